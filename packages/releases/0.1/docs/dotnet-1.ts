import { DataContract, DataMember, json, serialize, t, xml } from 'datacontract-ts';

// namespace Shop;
// [DataContract] public class Order {
//   [DataMember] public long Id { get; set; }
//   [DataMember] public string? Note { get; set; }
//   [DataMember] public List<decimal> Prices { get; set; }
// }
@DataContract({ clrNamespace: 'Shop' })
class Order {
  @DataMember('Id', t.int64) id = 9007199254740993n;
  @DataMember('Note', t.nullable(t.string)) note: string | null = null;
  @DataMember('Prices', t.array(t.decimal)) prices = ['12.50'];
}

console.log(serialize(new Order(), xml({ dialect: 'DataContractSerializer' })));
console.log(serialize(new Order(), json({ dialect: 'System.Text.Json' })));
