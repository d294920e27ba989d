import { DataContract, DataMember, ExtensionData, Upgrade } from 'datacontract-ts';
import { deserialize, json, serialize, t } from 'datacontract-ts';

@DataContract({ name: 'Save', version: 1 })
class SaveV1 {
  @DataMember(t.int32) minutes = 0;
}

@DataContract({ version: 2 })
@Upgrade(SaveV1, (old) => Object.assign(new Save(), { seconds: old.minutes * 60 }))
class Save {
  @DataMember({ type: t.int32, aliases: ['secs'] }) seconds = 0;
  @ExtensionData() extra: unknown;
}

for (const text of ['{"minutes":2}', '{"$version":2,"theme":"dark","secs":5}']) {
  console.log(serialize(deserialize(Save, text, json()), json()));
}
