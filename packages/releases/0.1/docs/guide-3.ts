import { DataContract, DataMember, KnownType, deserialize, json, serialize, t, xml } from 'datacontract-ts';

@DataContract()
@KnownType(() => Disc, { discriminator: 'disc' })
abstract class Shape {}

@DataContract()
class Disc extends Shape {
  @DataMember(t.double) radius = 1;
}

console.log(serialize(new Disc(), json(), { type: Shape }));
console.log(serialize(new Disc(), xml(), { type: Shape }));
console.log(deserialize(Shape, '<Disc><radius>2</radius></Disc>', xml()));
