import { DataContract, DataMember, json, t, validate } from 'datacontract-ts';

@DataContract()
class Server {
  @DataMember('Port', t.uint16) port = 80;
  @DataMember('Mode', t.enum(['Fast', 'Safe'])) mode: 'Fast' | 'Safe' = 'Safe';
}

for (const fault of validate(Server, '{\n  "Prot": 80,\n  "Mode": "Fsat"\n}', json({ strict: true }))) {
  console.log(`${fault.message}\n${fault.frame}`);
}
