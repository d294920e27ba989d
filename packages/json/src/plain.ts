import {
  type Infer,
  isDate,
  isPlainObject,
  mismatch,
  modelOf,
  refuseOptions,
  type RootModel,
  rootTypeOf,
  scalars,
  type SerializationError,
  type SerializeOptions,
  type Type,
  WriteWalk,
} from '@datacontract/core';
import { planFor, readJson } from './json';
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

/** The default JSON shape as plain values, for a framework that writes the body itself. */
export function toPlain(value: unknown, options?: SerializeOptions): unknown {
  const model = modelOf(rootTypeOf('toPlain', value, options));
  const { root, escape } = planFor(model, {});
  const walk = new WriteWalk(model.label, {});
  return JSON.parse(walk.run(() => new PlainWriter(walk, '', escape).document(root, value)));
}

/** Unlike `JSON.stringify`, it keeps NaN, -0 and bigints, and refuses what it would turn into `{}`. */
function stringify(data: unknown, walk: WriteWalk): string {
  if (data === null || data === undefined) return 'null';
  if (typeof data === 'string') return JSON.stringify(data);
  if (typeof data === 'number') return Number.isFinite(data) ? plainNumber(data) : `"${data}"`;
  if (typeof data === 'boolean' || typeof data === 'bigint') return String(data);
  if (isDate(data)) return `"${scalars.Date.format(data)}"`;
  if (!Array.isArray(data) && !isPlainObject(data)) throw mismatch('plain data', data);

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
export function readPlain(model: RootModel, data: unknown, faults?: SerializationError[]): unknown {
  const plan = planFor(model, {});
  const walk = new WriteWalk(model.label, {});
  const text = walk.run(() => stringify(data, walk));
  return readJson(plan, text, {}, { root: model.label, isUnseen: true, faults });
}

/** Builds an instance from plain values in the default JSON shape, such as a body that a framework has parsed. */
export function fromPlain<S extends Type>(type: S, data: unknown): Infer<S>;
export function fromPlain(type: Type, data: unknown, options?: unknown): unknown {
  refuseOptions('fromPlain', options);
  return readPlain(modelOf(type), data);
}
