import { DataContract, DataMember, deserialize, json, serialize, t } from 'datacontract-ts';

@DataContract({ isReference: true })
class Person {
  @DataMember(t.optional(() => Person)) partner?: Person;
}

const ada = new Person();
ada.partner = new Person();
ada.partner.partner = ada;

const text = serialize(ada, json());
const read = deserialize(Person, text, json());
console.log(text, read.partner?.partner === read);
