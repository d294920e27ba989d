import {
  DataContract,
  XmlArray,
  XmlArrayItem,
  XmlAttribute,
  XmlElement,
  XmlRoot,
  serialize,
  t,
  xml,
} from 'datacontract-ts';

enum Fuel {
  Petrol,
  Electric,
}

@DataContract()
class Car {
  @XmlAttribute('licence-plate', t.string) plate = 'AB 123';
  @XmlElement('Colour', { type: t.string, order: 2, isNullable: true }) colour: string | null = null;
  @XmlElement('Fuel', { type: t.enum(Fuel, { names: { Electric: 'EV' } }), order: 1 }) fuel = Fuel.Electric;
  @XmlElement('Price', { type: t.decimal, order: 3, namespace: 'urn:sales' }) price = '9.50';
}

@DataContract()
class SportsCar extends Car {
  @XmlAttribute('top-speed', t.int32) topSpeed = 300;
}

@XmlRoot('Garage')
class Garage {
  @XmlArray('Cars') @XmlArrayItem(Car) @XmlArrayItem(SportsCar) cars: Car[] = [new SportsCar()];
}

console.log(serialize(new Garage(), xml({ indent: 2, prefixes: { s: 'urn:sales' } })));
