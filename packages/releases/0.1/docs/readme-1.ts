import { DataContract, DataMember, Factory, StringConverter, XmlAttribute, XmlIgnore } from 'datacontract-ts';
import { deserialize, json, serialize, t, xml } from 'datacontract-ts';

@StringConverter()
class Fraction {
  private constructor(
    readonly numer: bigint,
    readonly denom: bigint,
  ) {
    Object.freeze(this);
  }

  static fromString(text: string): Fraction {
    const match = /^(-?\d+)\/([1-9]\d*)$/.exec(text);
    if (!match) throw new RangeError('write it like 1/3');
    return new Fraction(BigInt(match[1]), BigInt(match[2]));
  }

  toString(): string {
    return `${this.numer}/${this.denom}`;
  }
}

@DataContract()
class Note {
  @XmlAttribute() @DataMember(1, 'Lane', t.int32) readonly lane: number;
  @DataMember(2, 'Beat', Fraction) readonly beat: Fraction;
  @XmlIgnore() @DataMember(3, 'Hint', t.optional(t.string)) readonly hint?: string;

  private constructor(lane: number, beat: Fraction, hint?: string) {
    this.lane = lane;
    this.beat = beat;
    this.hint = hint;
    Object.freeze(this);
  }

  @Factory('lane', 'beat', 'hint')
  static of(lane: number, beat: Fraction, hint?: string): Note {
    return new Note(lane, beat, hint);
  }
}

const note = Note.of(2, Fraction.fromString('1/3'), 'hold');
console.log(serialize(note, xml()));
console.log(serialize(note, json()));
console.log(deserialize(Note, '<Note Lane="2"><Beat>1/3</Beat></Note>', xml()).beat.denom);

try {
  deserialize(Note, '<Note Lane="2">\n  <Beat>0.33</Beat>\n</Note>', xml());
} catch (error) {
  console.log(String(error));
}
