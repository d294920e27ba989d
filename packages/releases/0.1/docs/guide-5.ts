import { DataContract, DataMember, SerializationError, deserialize, t, xml } from 'datacontract-ts';

@DataContract()
class Server {
  @DataMember('Port', t.uint16) port!: number;
}

try {
  deserialize(Server, '<Server>\n  <Prot>80</Prot>\n</Server>', xml());
} catch (error) {
  if (error instanceof SerializationError) console.log(error.code, error.message);
}
