// Code for one value that is text.
import {
  BUFFER_BYTES,
  type Escaper,
  isShort,
  Markup,
  parseShort,
  type ShortForm,
  type TextCodec,
  unlessRefused,
  type Unruled,
  writeNumber,
  writeShort,
} from '@datacontract/core';
import { ruled } from './rules';
import { type Code, constant, js } from './source';

export type Scalar = TextCodec & { readonly short: ShortForm | undefined; readonly unruled?: Unruled };

/** With more, a lookup is faster than comparing with each. */
const FEW_NAMES = 6;

/** Whether `parsed` cannot throw. */
export function isTextItself({ short }: Scalar): boolean {
  return short?.kind === 'string';
}

/** The value of the variable `text`. */
export function parsed(scalar: Scalar, text: Code): Code {
  const { short, parse, format, unruled } = scalar;
  if (unruled) return ruled(unruled.type, parsed(unruled, text), true);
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

/** Copied in line, since V8 would leave most calls in a long function as calls. It needs `buffer` and `n`. */
export function markup(text: string): Code {
  const ready = new Markup(text);
  const { words } = ready;
  if (words.length === 0) return js`${text !== '' && js`out.markup(${ready});`}`;
  return js`{ n = out.length; ${words.map((word, index) => js`buffer.setFloat64(n + ${8 * index}, ${word}, true);`)}
    if ((out.length = n + ${text.length}) >= ${BUFFER_BYTES}) out.flush(); }`;
}

/** The function that writes the value `o` by `body`. */
export function writer(body: Code): Code {
  return js`return (w, o) => {
    const { walk, out } = w, { keys } = walk, { buffer } = out;
    if (walk.level > w.limit) return false;
    let v, n;
    ${body}
    return true;
  };`;
}

/** Writes the variable `v` between two fixed texts if it has a short form, whose text is never empty. Else does `general`. */
export function shortOr(
  short: ShortForm | undefined,
  escaper: Escaper | undefined,
  [before, after]: readonly [string, string],
  general: Code,
): Code {
  if (!short) return js`{ ${general} }`;
  const { kind, names, min, max } = short;
  if (names && names.size <= FEW_NAMES)
    return [...names].reduceRight(
      (rest, [value, { text }]) =>
        js`if (v === ${constant(value)}) { ${markup(before + text + after)} } else ${rest}`,
      js`{ ${general} }`,
    );
  const fits =
    kind === 'string'
      ? js`typeof v === 'string' && v !== ''`
      : kind === 'integer'
        ? js`typeof v === 'number' && (v | 0) === v && v >= ${min} && v <= ${max}`
        : js`${isShort}(${short}, v)`;
  const written =
    kind === 'string'
      ? textWritten(js`v`, escaper)
      : kind === 'integer' || kind === 'decimals'
        ? js`${writeNumber}(out, v);`
        : js`${writeShort}(out, ${short}, v);`;
  return js`if (${fits}) { ${markup(before)} ${written} ${markup(after)} } else { ${general} }`;
}

export function textWritten(text: Code, escaper: Escaper | undefined): Code {
  return escaper ? js`out.escaped(${text}, ${escaper});` : js`out.write(${text});`;
}

/** Writes the text of the variable `v` between two fixed texts. */
export function valueWritten(
  { short, format, unruled }: Omit<Scalar, 'parse'>,
  escaper: Escaper | undefined,
  around: readonly [string, string],
): Code {
  if (unruled) return js`{ ${valueWritten(unruled, escaper, around)} ${ruled(unruled.type, js`v`, false)}; }`;
  const general = js`${markup(around[0])} ${textWritten(js`${format}(v)`, escaper)} ${markup(around[1])}`;
  return shortOr(short, escaper, around, general);
}
