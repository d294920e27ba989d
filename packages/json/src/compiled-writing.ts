// The depths and indentations at which a plan is written. Each is compiled once it has been used enough.
import { compileJsonWriter, settings } from '@datacontract/compiler';
import { type ListPlan, type ObjectPlan, type TagPlan, type ValuePlan, VERSION_KEY } from './plan';
import type { Escape } from './scalars';
import type { JsonWriter } from './writer';

/** Writes a whole value, or gives false and has written nothing. */
export type ValueWriter = (writer: JsonWriter, value: unknown) => boolean;

export interface JsonSpot {
  readonly indent: string;
  /** 0 where there is no `indent`. */
  readonly depth: number;
  readonly tag: TagPlan | undefined;
  uses: number;
  write: ValueWriter;
}

/** What the compiler asks of the general writer. */
export interface JsonWriting {
  readonly spotOf: typeof spotOf;
  /** The properties that come before an object's members. */
  readonly leadingOf: (plan: ObjectPlan, spot: JsonSpot) => string[];
}

/** Depths come from data, and a plan lives for good. */
const MAX_SPOTS = 32;

/** Nothing for what only the general writer writes. */
export function spotOf(
  plan: ValuePlan,
  tag: TagPlan | undefined,
  indent: string,
  given: number,
): JsonSpot | undefined {
  if ((plan.kind !== 'object' && plan.kind !== 'list') || plan.isTracked || tag?.problem) return undefined;
  if (plan.kind === 'list' ? tag || plan.type.container !== 'array' : plan.type.abstractBecause)
    return undefined;
  const { spots } = plan;
  const depth = indent === '' ? 0 : given;
  for (let index = 0; index < spots.length; index++) {
    const spot = spots[index];
    if (
      spot.depth === depth &&
      spot.indent === indent &&
      spot.tag?.text === tag?.text &&
      spot.tag?.key === tag?.key
    )
      return spot;
  }
  return spots.length < MAX_SPOTS
    ? spots[spots.push({ indent, depth, tag, uses: 0, write: () => false }) - 1]
    : undefined;
}

/** Counts uses by the general writer. Enough of those compile it. */
export function use(plan: ObjectPlan | ListPlan, spot: JsonSpot, count: number, escape: Escape): void {
  if (spot.uses > settings.threshold || (spot.uses += count) <= settings.threshold) return;
  if (plan.kind === 'object') plan.rest?.();
  const leadingOf: JsonWriting['leadingOf'] = ({ type }, { tag, indent }) =>
    [tag, type.version === undefined ? undefined : { key: VERSION_KEY, text: String(type.version) }].flatMap(
      (one) => (one ? [`"${escape(one.key)}":${indent && ' '}${one.text}`] : []),
    );
  spot.write = compileJsonWriter(plan, spot, { spotOf, leadingOf }) ?? spot.write;
}
