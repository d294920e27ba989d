import {
  DataContract,
  DataMember,
  Factory,
  StringConverter,
  deserialize,
  json,
  serialize,
  t,
  xml,
} from 'datacontract-ts';

@DataContract()
class Fraction {
  @DataMember(1, 'Num', t.bigint) readonly numer: bigint;
  @DataMember(2, 'Den', t.bigint) readonly denom: bigint;

  private constructor(numer: bigint, denom: bigint) {
    this.numer = numer;
    this.denom = denom;
    Object.freeze(this);
  }

  @Factory('numer', 'denom')
  static of(numer: bigint, denom: bigint): Fraction {
    return new Fraction(numer, denom);
  }

  static fromString(text: string): Fraction {
    const [numer, denom] = text.split('/').map(BigInt);
    return Fraction.of(numer, denom);
  }

  toString(): string {
    return `${this.numer}/${this.denom}`;
  }
}

@DataContract()
class Bar {
  @StringConverter() @DataMember('Length', Fraction) length = Fraction.of(2n, 4n);
}

const tree = serialize(Fraction.of(2n, 4n), xml());
console.log(tree, String(deserialize(Fraction, tree, xml())));
console.log(serialize(new Bar(), xml()), serialize(new Bar(), json()));
