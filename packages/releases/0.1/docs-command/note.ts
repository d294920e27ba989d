import { DataContract, DataMember, t, xml } from 'datacontract-ts';

@DataContract()
export class Note {
  @DataMember(t.uint8) lane = 0;
}

export const wire = xml({ naming: 'PascalCase' });
