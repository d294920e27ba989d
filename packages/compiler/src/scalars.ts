// Code for one value that is text.
import {
  type Escaper,
  isShort,
  parseShort,
  type ShortForm,
  type TextCodec,
  unlessRefused,
  writeShort,
} from '@datacontract/core';
import { type Code, constant, js } from './source';

export type Scalar = TextCodec & { readonly short: ShortForm | undefined };

/** With more, a lookup is faster than comparing with each. */
const FEW_NAMES = 6;

/** Whether `parsed` cannot throw. */
export function isTextItself({ short }: Scalar): boolean {
  return short?.kind === 'string';
}

/** The value of the variable `text`. */
export function parsed(scalar: Scalar, text: Code): Code {
  const { short, parse, format } = scalar;
  if (isTextItself(scalar)) return text;
  if (!short) return js`${parse}(${text})`;
  if (!short.names) return js`${parseShort}(${scalar}, ${text})`;
  const values = short.names.size > FEW_NAMES ? [] : [...short.names.keys()];
  return values
    .filter((value) => unlessRefused(() => parse(format(value))) === value)
    .reduceRight<Code>(
      (rest, value) => js`${text} === ${format(value)} ? ${constant(value)} : ${rest}`,
      js`${parse}(${text})`,
    );
}

/** Whether `shortWritten` takes the variable `v`. Its text is then not empty. */
export function isShortValue(short: ShortForm): Code {
  return short.kind === 'string' ? js`typeof v === 'string' && v !== ''` : js`${isShort}(${short}, v)`;
}

export function shortWritten(short: ShortForm, escaper: Escaper | undefined): Code {
  return short.kind === 'string' ? textWritten(js`v`, escaper) : js`${writeShort}(out, ${short}, v);`;
}

export function textWritten(text: Code, escaper: Escaper | undefined): Code {
  return escaper ? js`out.escaped(${text}, ${escaper});` : js`out.write(${text});`;
}

/** Writes the text of the variable `v`. */
export function valueWritten({ short, format }: Omit<Scalar, 'parse'>, escaper: Escaper | undefined): Code {
  const general = textWritten(js`${format}(v)`, escaper);
  return short ? js`if (${isShortValue(short)}) ${shortWritten(short, escaper)} else ${general}` : general;
}
