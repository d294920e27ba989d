import type { ScalarName, TextType } from '@datacontract/core';
import { type JsonScanner, QUOTE, startsNumber } from './scanner';

/** How one scalar is spelt in JSON. */
export interface ScalarCodec {
  readonly write: (value: unknown) => string;
  /** For a scalar that is always a string: what stands between the quotes. */
  readonly unquoted: ((value: unknown) => string) | undefined;
  /** `code` is that of the value's first character, at the scanner's position. */
  readonly read: (scanner: JsonScanner, code: number) => unknown;
}

// eslint-disable-next-line no-control-regex -- JSON must escape them
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

function escape(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text;
}

export function quoteString(text: string): string {
  return `"${escape(text)}"`;
}

function asString({ format, parse, scalar, expected }: TextType): ScalarCodec {
  const mayNeedEscape = ['string', 'char', 'enum', 'converted', 'URL'].includes(scalar);
  const wanted = scalar === 'enum' || expected === 'a string' ? expected : `${expected} as a string`;
  const unquoted = mayNeedEscape ? (value: unknown) => escape(format(value)) : format;
  return {
    write: (value) => `"${unquoted(value)}"`,
    unquoted,
    read(scanner, code) {
      if (code !== QUOTE) throw scanner.wrongKind(wanted);
      return parse(scanner.readString());
    },
  };
}

function asBoolean({ format, expected }: TextType): ScalarCodec {
  return {
    write: format,
    unquoted: undefined,
    read(scanner, code) {
      if (code === 0x74 && scanner.takes('true')) return true;
      if (code === 0x66 && scanner.takes('false')) return false;
      throw scanner.wrongKind(expected);
    },
  };
}

function asInteger({ format, parse, expected }: TextType): ScalarCodec {
  return {
    write: format,
    unquoted: undefined,
    read(scanner, code) {
      if (!startsNumber(code)) throw scanner.wrongKind(expected);
      return parse(scanner.readNumber());
    },
  };
}

/** JSON has no number for NaN and the infinities, so they are strings. */
function asReal({ format, parse, expected }: TextType): ScalarCodec {
  return {
    write: (value) => (Number.isFinite(value) ? format(value) : `"${format(value)}"`),
    unquoted: undefined,
    read(scanner, code) {
      if (startsNumber(code)) return parse(scanner.readNumber());
      const start = scanner.position;
      const text = code === QUOTE ? scanner.readString() : '';
      if (/^(?:NaN|-?Infinity|-?INF)$/.test(text)) return parse(text);
      scanner.position = start;
      throw scanner.wrongKind(expected);
    },
  };
}

/** A string, which no JavaScript reader rounds. A bare number is read too, digit for digit. */
function asExactNumber({ format, parse, scalar }: TextType): ScalarCodec {
  return {
    write: (value) => `"${format(value)}"`,
    unquoted: format,
    read(scanner, code) {
      if (code === QUOTE) return parse(scanner.readString());
      if (!startsNumber(code))
        throw scanner.wrongKind(scalar === 'decimal' ? 'a decimal number' : 'an integer');
      return parse(scanner.readNumber());
    },
  };
}

const SPELLINGS: Partial<Record<TextType['scalar'], (type: TextType) => ScalarCodec>> = {
  boolean: asBoolean,
  int8: asInteger,
  int16: asInteger,
  int32: asInteger,
  uint8: asInteger,
  uint16: asInteger,
  uint32: asInteger,
  float: asReal,
  double: asReal,
  int64: asExactNumber,
  uint64: asExactNumber,
  bigint: asExactNumber,
  decimal: asExactNumber,
  ticks: asExactNumber,
} satisfies Partial<Record<ScalarName, unknown>>;

export function scalarCodec(type: TextType): ScalarCodec {
  return (SPELLINGS[type.scalar] ?? asString)(type);
}

export function isBareNumber(type: TextType): boolean {
  return SPELLINGS[type.scalar] === asInteger || SPELLINGS[type.scalar] === asReal;
}
