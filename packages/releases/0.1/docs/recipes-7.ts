import { NonSerialized, Serializable, XmlIgnore, json, serialize, xml } from 'datacontract-ts';

@Serializable()
class Account {
  name = '';
  @XmlIgnore() theme = 'light';
  @NonSerialized() session = new Map<string, string>();

  private constructor() {}

  static named(name: string): Account {
    return Object.assign(new Account(), { name });
  }
}

console.log(serialize(Account.named('Ada'), xml()));
console.log(serialize(Account.named('Ada'), json()));
