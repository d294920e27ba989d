import { StringConverter, deserialize, serialize, xml } from 'datacontract-ts';

@StringConverter()
class Suit {
  static readonly Hearts = new Suit('Hearts');
  static readonly Spades = new Suit('Spades');

  private constructor(readonly name: string) {}

  static fromString(name: string): Suit | undefined {
    return [Suit.Hearts, Suit.Spades].find((suit) => suit.name === name);
  }

  toString(): string {
    return this.name;
  }
}

const text = serialize(Suit.Spades, xml());
console.log(text, deserialize(Suit, text, xml()) === Suit.Spades);
