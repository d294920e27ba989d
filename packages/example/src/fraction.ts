import { StringConverter } from 'datacontract-ts';

/** Kept as it was written: 2/4 says something about the grid that 1/2 does not. */
@StringConverter()
export class Fraction {
  private constructor(
    readonly numer: bigint,
    readonly denom: bigint,
  ) {
    Object.freeze(this);
  }

  static fromString(text: string): Fraction {
    const match = /^\s*(-?\d+)\/(0*[1-9]\d*)\s*$/.exec(text);
    if (!match) throw new RangeError('write two integers such as 1/3, the second above zero');
    return new Fraction(BigInt(match[1]), BigInt(match[2]));
  }

  plus(whole: bigint): Fraction {
    return new Fraction(this.numer + whole * this.denom, this.denom);
  }

  toString(): string {
    return `${this.numer}/${this.denom}`;
  }
}
