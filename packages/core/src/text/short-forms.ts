// The commonest values, read and written with no call of their codec, and with no string between them and the output.
import { unlessRefused } from '../fault';
import type { TextCodec, TextType, TypeModel } from '../model/types';
import { shortNumber } from '../scalars/numbers';
import { type Escaper, Markup, type TextBuilder } from './builder';

/** How a type's values can be written, where its codec spells them in the usual way. */
export interface ShortForm {
  readonly kind: 'string' | 'integer' | 'decimals' | 'exact' | 'names';
  /** The range of a number that has a short form. */
  readonly min: number;
  readonly max: number;
  readonly names: ReadonlyMap<unknown, Markup> | undefined;
}

const MINUS = 0x2d;
const POINT = 0x2e;
const MAX_SHORT = 2 ** 31 - 1;
/** A double is short from one of these parts up, and a whole number of them is written digit by digit. */
const PARTS = 10_000;
const PART_DIGITS = 4;
/** A decimal is short if .NET can hold it as it stands, and it is no zero with a sign. */
export const EXACT_LENGTH = 28;
const EXACT = /^(?:-?[1-9]\d*|0|-0(?=\.0*[1-9]))(?:\.\d+)?$/;

function formOf(
  kind: ShortForm['kind'],
  min = -MAX_SHORT,
  max = MAX_SHORT,
  names?: ShortForm['names'],
): ShortForm {
  return { kind, min: Math.max(min, -MAX_SHORT), max: Math.min(max, MAX_SHORT), names };
}

/** A type with rules has none. */
export function shortFormOf(
  type: TypeModel,
  codec: TextCodec,
  escaper: Escaper | undefined,
): ShortForm | undefined {
  return type.kind === 'text' && !type.restrictions ? formOfText(type, codec, escaper) : undefined;
}

/** A codec without its type's rules, for compiled code, which checks those by itself. */
export interface Unruled extends TextCodec {
  readonly type: TextType;
  readonly short: ShortForm | undefined;
}

/** `bare` is the format's own codec for the type. */
export function unruledOf(
  type: TypeModel,
  bare: TextCodec | undefined,
  escaper: Escaper | undefined,
): Unruled | undefined {
  if (type.kind !== 'text' || !type.restrictions || !bare) return undefined;
  return { type, format: bare.format, parse: bare.parse, short: formOfText(type, bare, escaper) };
}

/** A dialect or an option that gives numbers another spelling, or fewer digits, shows it in the samples. */
function formOfText(
  type: TextType,
  { format, parse }: TextCodec,
  escaper: Escaper | undefined,
): ShortForm | undefined {
  if (type.scalar === 'string') return formOf('string');
  if (type.scalar === 'decimal') {
    const isKept = (sample: string): boolean => format(sample) === sample && parse(sample) === sample;
    return unlessRefused(() => ['5', '-0.50', '9'.repeat(EXACT_LENGTH)].every(isKept))
      ? formOf('exact')
      : undefined;
  }
  const values =
    type.scalar === 'boolean' ? [true, false] : type.enumeration?.entries.map(({ value }) => value);
  if (values) {
    const names = new Map<unknown, Markup>();
    for (const value of values) {
      const text = unlessRefused(() => (escaper ? escaper.escape(format(value)) : format(value)));
      if (text) names.set(value, new Markup(text));
    }
    return formOf('names', 0, 0, names);
  }
  const samples = type.scalar === 'double' ? [2, 1 / PARTS, 1.234, 0.1 + 0.2, 0.5 - MAX_SHORT] : type.range;
  const isUsual = (sample: number): boolean =>
    format(sample) === String(sample) && parse(String(sample)) === sample;
  if (!samples || !unlessRefused(() => samples.every(isUsual) && parse('000000000000001') === 1))
    return undefined;
  return type.range ? formOf('integer', ...type.range) : formOf('decimals');
}

/** What `codec.parse` gives. */
export function parseShort(
  codec: TextCodec & { readonly short: ShortForm | undefined },
  text: string,
): unknown {
  const { short } = codec;
  if (!short || short.names) return codec.parse(text);
  if (short.kind === 'string') return text;
  if (short.kind === 'exact') return isShort(short, text) ? text : codec.parse(text);
  const value = shortNumber(text, short.kind === 'decimals');
  return value >= short.min && value <= short.max && (value !== 0 || text === '0')
    ? value
    : codec.parse(text);
}

/** Whether `writeShort` takes the value. Its text is then never empty. */
export function isShort({ kind, min, max, names }: ShortForm, value: unknown): boolean {
  if (kind === 'string') return typeof value === 'string' && value !== '';
  if (kind === 'exact') return typeof value === 'string' && value.length <= EXACT_LENGTH && EXACT.test(value);
  if (names) return names.has(value);
  if (typeof value !== 'number' || !(value >= min && value <= max)) return false;
  if (kind === 'integer') return (value | 0) === value;
  return Math.abs(value) >= 1 / PARTS || Object.is(value, 0);
}

export function writeShort(
  out: TextBuilder,
  form: ShortForm,
  value: unknown,
  escaper: Escaper | undefined,
): void {
  if (form.kind === 'string') out.escaped(value as string, escaper);
  else if (form.kind === 'exact') out.write(value as string);
  else if (form.names) out.markup(form.names.get(value) as Markup);
  else writeNumber(out, value as number);
}

/** For a number that `isShort`. */
export function writeNumber(out: TextBuilder, value: number): void {
  // With at most 15 digits, no other decimal gives the same double, so this one is also the shortest.
  if (Math.round(value * PARTS) / PARTS !== value) return out.write(`${value}`);
  if (value < 0) out.code(MINUS);
  const size = Math.abs(value);
  const whole = size | 0;
  let count = 1;
  for (let limit = 10; limit <= whole; limit *= 10) count++;
  out.digits(whole, count);
  if (whole === size) return;
  let parts = Math.round((size - whole) * PARTS) | 0;
  for (count = PART_DIGITS; parts % 10 === 0; count--) parts = (parts / 10) | 0;
  out.code(POINT);
  out.digits(parts, count);
}
