import { mismatch, outOfRange } from '../fault';
import type { TextType } from '../model/types';
import { isString, scalar, type ScalarName } from './scalar';

// `Number` and `BigInt` alone would take '', '0x10' and ' 1 '.
const INTEGER = /^[+-]?\d+$/;
const REAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const CANONICAL_DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
/** Keeps `1e999999999` from asking for a gigabyte of zeros. */
const MAX_DECIMAL_EXPONENT = 1000;
const NON_FINITE = new Map([
  ['NaN', NaN],
  ['INF', Infinity],
  ['+INF', Infinity],
  ['-INF', -Infinity],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
]);

export function isReal(text: string): boolean {
  return REAL.test(text);
}

function isNumber(value: unknown): value is number {
  return typeof value === 'number';
}

/**
 * The value of up to 15 digits with an optional minus and point, else NaN. Both the digits and the power of ten
 * are exact, so one division rounds correctly. Twice as fast as a pattern and `Number`.
 */
export function shortNumber(text: string, allowsPoint: boolean): number {
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  if (text.length === start || text.length > 15) return NaN;
  let digits = 0;
  let divisor = 0;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (digit === -2 && allowsPoint && divisor === 0 && index > start) divisor = 1;
    else return NaN;
  }
  const size = divisor > 1 ? digits / divisor : digits;
  return start === 1 ? -size : size;
}

export function integer(name: ScalarName, min: number, max: number): TextType {
  const range = `an integer from ${min} to ${max}`;
  return scalar<number>(name, {
    expected: 'an integer',
    range: [min, max],
    zero: 0,
    accepts: (value): value is number => Number.isInteger(value),
    format(value) {
      if (value < min || value > max) throw outOfRange(range, String(value));
      return `${value}`;
    },
    parse(text) {
      let value = shortNumber(text, false);
      if (Number.isNaN(value)) {
        if (!INTEGER.test(text)) throw mismatch('an integer', text);
        value = Number(text);
      }
      if (value < min || value > max) throw outOfRange(range, text);
      return value + 0;
    },
  });
}

export function parseBigInteger(text: string, bounds?: readonly [bigint, bigint]): bigint {
  if (!INTEGER.test(text)) throw mismatch('an integer', text);
  return checkBounds(BigInt(text), bounds);
}

function checkBounds(value: bigint, bounds: readonly [bigint, bigint] | undefined): bigint {
  if (bounds && (value < bounds[0] || value > bounds[1])) {
    throw outOfRange(`an integer from ${bounds[0]} to ${bounds[1]}`, String(value));
  }
  return value;
}

export function bigInteger(name: ScalarName, bounds?: readonly [bigint, bigint]): TextType {
  return scalar<bigint>(name, {
    expected: 'a bigint',
    zero: 0n,
    accepts: (value) => typeof value === 'bigint',
    format: (value) => String(checkBounds(value, bounds)),
    parse: (text) => parseBigInteger(text, bounds),
  });
}

/** A float keeps the digits that it was given, so both 0.1 and `Math.fround(0.1)` come back unchanged. */
export function real(name: 'float' | 'double'): TextType {
  const range = `a number of at most ${name === 'float' ? '3.4028235e+38' : Number.MAX_VALUE} in size`;
  const fits = name === 'float' ? (value: number) => Number.isFinite(Math.fround(value)) : Number.isFinite;
  return scalar<number>(name, {
    expected: 'a number',
    zero: 0,
    accepts: isNumber,
    format(value) {
      if (!fits(value) && Number.isFinite(value)) throw outOfRange(range, String(value));
      return Object.is(value, -0) ? '-0' : `${value}`;
    },
    parse(text) {
      const short = shortNumber(text, true);
      if (!Number.isNaN(short)) return short;
      if (!REAL.test(text)) {
        const special = NON_FINITE.get(text);
        if (special === undefined) throw mismatch('a number', text);
        return special;
      }
      const value = Number(text);
      if (!fits(value)) throw outOfRange(range, text);
      return value;
    },
  });
}

/** Keeps the scale. Drops a plus sign and leading zeros, and works an exponent into the digits. */
function canonicalDecimal(text: string): string {
  if (CANONICAL_DECIMAL.test(text)) return text;
  const match = REAL.exec(text);
  if (!match) throw mismatch('a decimal number', text);
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const shift = Number(exponent);
  if (Math.abs(shift) > MAX_DECIMAL_EXPONENT)
    throw outOfRange(`an exponent of at most ${MAX_DECIMAL_EXPONENT}`, text);
  const scale = Math.max(fraction.length - shift, 0);
  const zeros = '0'.repeat(Math.max(shift - fraction.length, 0));
  const digits = (whole + fraction + zeros).replace(/^0+/, '').padStart(scale + 1, '0');
  const point = digits.length - scale;
  return (sign === '-' ? '-' : '') + digits.slice(0, point) + (scale ? `.${digits.slice(point)}` : '');
}

export const decimal: TextType = scalar<string>('decimal', {
  expected: "a decimal as a string, such as '12.50'",
  zero: '0',
  accepts: isString,
  format: canonicalDecimal,
  parse: canonicalDecimal,
});
