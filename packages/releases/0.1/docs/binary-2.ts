import { DataContract, DataMember, deserialize, serialize, t } from 'datacontract-ts';
import { BinaryField, binaryFormatter } from 'datacontract-ts/binary';

// namespace Game; [Serializable] class Save { public string Name { get; set; } int[] scores; }
@DataContract({ clrNamespace: 'Game' })
class Save {
  @BinaryField({ useAutoProperties: true }) @DataMember('Name', t.string) name = 'Ada';
  @BinaryField({ useArrays: true }) @DataMember(t.array(t.int32)) scores = [7];
}

@DataContract({ clrNamespace: 'Game' })
class Settings {}

const bytes = serialize(new Save(), binaryFormatter({ assemblyName: 'Game' }));
console.log(deserialize(Save, bytes, binaryFormatter()));
try {
  deserialize(Settings, bytes, binaryFormatter());
} catch (error) {
  console.log(String(error).split(';')[0]);
}
