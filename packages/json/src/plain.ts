import {
  checkOptions,
  CodecFormat,
  excerpt,
  Fault,
  type Format,
  type Infer,
  isContract,
  isDate,
  isPlainObject,
  mismatch,
  modelOf,
  type OptionRule,
  refuseOptions,
  type RootModel,
  rootTypeOf,
  scalars,
  type SerializationError,
  type SerializeOptions,
  type Type,
  WriteWalk,
} from '@datacontract/core';
import { asJsonFormat, JsonFormat, planFor, readJson } from './json';
import type { JsonOptions } from './options';
import { plainNumber } from './untagged';
import { JsonWriter, type Pair } from './writer';
import { type MapPlan } from './plan';

/** A plain object lists its integer keys first. Written in that order, an id still comes before its references. */
class PlainWriter extends JsonWriter {
  protected override entriesOf(plan: MapPlan, map: unknown): readonly Pair[] {
    const entries = super.entriesOf(plan, map);
    const { keyText } = plan;
    const reordered =
      keyText && Object.values(Object.fromEntries(entries.map((entry) => [keyText.format(entry[0]), entry])));
    return reordered?.length === entries.length ? reordered : entries;
  }
}

/** The option that the verbs for plain values have. */
export interface PlainOptions {
  /** A `json(…)`, whose naming, dialect, groups and other options then hold. */
  readonly format?: Format;
}

export const PLAIN_OPTIONS: Readonly<Record<keyof PlainOptions, OptionRule>> = {
  format: ['the format json()', (value) => value instanceof JsonFormat],
};

/** Those of the format that the options of `verb` give. */
function plainOptionsOf(verb: string, options: PlainOptions = {}): JsonOptions {
  checkOptions(verb, options, PLAIN_OPTIONS);
  return options.format ? asJsonFormat(options.format).options : {};
}

/** A .NET dialect writes numbers that `JSON.parse` would round or refuse. */
function checkExact(text: string): string {
  for (const [token] of /[\d.]{16}|NaN|INF/.test(text)
    ? text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\dNI][\w.+-]*/g)
    : []) {
    const digitsOf = (number: string): string => number.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '');
    if (
      token[0] !== '"' &&
      (Number.isNaN(Number(token)) || digitsOf(token) !== digitsOf(String(Number(token))))
    )
      throw new Fault(
        'out-of-range',
        `expected numbers that JavaScript holds exactly, found ${excerpt(token)}; use serialize, or the default dialect`,
      );
  }
  return text;
}

/**
 * A value in its JSON shape as plain data, for a framework that writes the body itself.
 * @example res.json(toPlain(user, { format: json({ groups: ['admin'] }) }))
 */
export function toPlain(value: unknown, options?: SerializeOptions & PlainOptions): unknown {
  const { format, ...rest } = isPlainObject(options) ? (options as PlainOptions) : {};
  const own = plainOptionsOf('toPlain', { format });
  const model = modelOf(rootTypeOf('toPlain', value, isPlainObject(options) ? rest : options));
  const { root, escape } = planFor(model, own);
  const walk = new WriteWalk(model.label, own);
  const write = (): string => new PlainWriter(walk, '', escape).document(root, value);
  return JSON.parse(walk.run(() => (own.dialect ? checkExact(write()) : write())));
}

/** Unlike `JSON.stringify`, it keeps NaN, -0 and bigints, and refuses what it would turn into `{}`. */
function stringify(data: unknown, walk: WriteWalk): string {
  if (data === null || data === undefined) return 'null';
  if (typeof data === 'string') return JSON.stringify(data);
  if (typeof data === 'number') return Number.isFinite(data) ? plainNumber(data) : `"${data}"`;
  if (typeof data === 'boolean' || typeof data === 'bigint') return String(data);
  if (isDate(data)) return `"${scalars.Date.format(data)}"`;
  if (!Array.isArray(data) && !isPlainObject(data))
    throw mismatch(
      'plain data',
      data,
      isContract(data.constructor)
        ? "for a response, use toPlain, or standardSchema with io: 'output'"
        : undefined,
    );

  const level = walk.enter(data);
  const child = (key: string | number, value: unknown): string => {
    walk.keys[level] = key;
    return stringify(value, walk);
  };
  const text = Array.isArray(data)
    ? `[${Array.from(data, (item, index) => child(index, item)).join()}]`
    : `{${Object.entries(data)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${JSON.stringify(key)}:${child(key, value)}`)
        .join()}}`;
  walk.leave();
  return text;
}

/** With `faults`, reading goes on after a fault where it can, and the result counts only if there is none. */
export function readPlain(
  model: RootModel,
  data: unknown,
  options: JsonOptions,
  faults?: SerializationError[],
): unknown {
  const plan = planFor(model, options);
  const walk = new WriteWalk(model.label, options);
  const text = walk.run(() => stringify(data, walk));
  return readJson(plan, text, options, { root: model.label, isUnseen: true, faults });
}

/**
 * Builds an instance from plain data in its JSON shape, such as a body that a framework has parsed.
 * @example fromPlain(User, req.body, { format: json({ naming: 'snake_case' }) })
 */
export function fromPlain<S extends Type>(type: S, data: unknown, options?: PlainOptions): Infer<S> {
  const { format, ...rest } = isPlainObject(options) ? (options as PlainOptions) : {};
  refuseOptions('fromPlain', rest);
  if (options instanceof CodecFormat)
    throw new TypeError('fromPlain takes a format as an option; write { format: json(…) }');
  return readPlain(modelOf(type), data, plainOptionsOf('fromPlain', { format })) as Infer<S>;
}
