// Between the general reader and compiled code, in both directions.
import { compileJsonReader, levelLimitOf, MISS, settings } from '@datacontract/compiler';
import { EXACT_LENGTH, type ReadWalk, type ShortForm } from '@datacontract/core';
import type { CollectionReader } from './collection-reader';
import type { ObjectReader } from './object-reader';
import type { ListPlan, ObjectPlan, SlotPlan, VariantsPlan } from './plan';
import { CLOSE_BRACE, type JsonScanner, SLASH } from './scanner';

/** For an object that could have named a subtype. */
export interface Entry {
  /** After the opening brace, or after the tag if that comes first. */
  readonly from: number;
  readonly typeKey: string;
  readonly untagged: VariantsPlan | undefined;
}

/** Gives the value at `start`, or `MISS`. */
export type ValueFunction = (reading: CompiledReading, text: string, start: number, entry?: Entry) => unknown;

/** The function that reads by one plan, once that has been used enough. */
export class Compiled {
  read: ValueFunction = () => MISS;
  private uses = 0;

  use(plan: ObjectPlan | ListPlan, count = 1): void {
    if (this.uses > settings.threshold || (this.uses += count) <= settings.threshold) return;
    const isPlain =
      plan.kind === 'list'
        ? plan.type.container === 'array' && !plan.type.identity
        : plan.type.version === undefined && !plan.type.abstractBecause && !plan.type.isFallback;
    this.read = (isPlain && compileJsonReader(plan)) || this.read;
  }
}

const LEADING_TAG =
  /[ \n\r\t]*"([^"\\]*)"[ \n\r\t]*:[ \n\r\t]*(?:"[^"\\]*"|\d+)[ \n\r\t]*(?:,(?=[ \n\r\t]*")|(?=\}))/y;
/** So many digits, and their power of ten, are exact in a double. */
const EXACT_DIGITS = 15;
/** With no more, a number cannot be too large. */
const FINITE_DIGITS = 300;

export interface SlotReader {
  readonly compiled: CompiledReading | undefined;
  slot(plan: SlotPlan): unknown;
}

interface Readers extends SlotReader {
  readonly objects: ObjectReader;
  readonly collections: CollectionReader;
}

/** One call of a reader. All but `attempt` is for compiled code. */
export class CompiledReading {
  /** After the last value. */
  at = 0;
  readonly limit: number;

  constructor(
    readonly scanner: JsonScanner,
    readonly walk: ReadWalk,
    private readonly readers: Readers,
  ) {
    this.limit = levelLimitOf(walk);
  }

  /** Reads the value at the scanner, or gives `MISS`. `typeKey` is the key that has already told an object's type. */
  attempt(plan: ObjectPlan | ListPlan, typeKey?: string, untagged?: VariantsPlan): unknown {
    const { scanner } = this;
    const { text, position: start } = scanner;
    plan.compiled.use(plan);
    LEADING_TAG.lastIndex = start + 1;
    const isTagged = typeKey !== undefined && LEADING_TAG.exec(text)?.[1] === typeKey;
    const entry =
      typeKey === undefined
        ? undefined
        : { from: isTagged ? LEADING_TAG.lastIndex : start + 1, typeKey, untagged };
    const value = plan.compiled.read(this, text, start, entry);
    if (value === MISS) return value;
    scanner.position = this.at;
    scanner.mark = start;
    return value;
  }

  general(plan: SlotPlan, start: number): unknown {
    this.scanner.position = start;
    return this.settled(this.readers.slot(plan));
  }

  /** `at` is at a key, or else after a value or the opening brace. `last` is the position of the last member that was read. */
  restOfObject(
    plan: ObjectPlan,
    entry: Entry | undefined,
    start: number,
    at: number,
    isAtKey: boolean,
    values: unknown[],
    mark: number,
    last: number,
  ): unknown {
    const { scanner } = this;
    scanner.position = at;
    const begun = {
      start,
      values,
      mark,
      next: last + 1,
      isAtKey: isAtKey && scanner.peek() !== CLOSE_BRACE,
      hasTag: !!entry && entry.from > start + 1,
    };
    return this.settled(this.readers.objects.read(plan, 0, entry?.typeKey, entry?.untagged, begun));
  }

  /** `at` is after the last of `items`. */
  restOfList(plan: ListPlan, start: number, at: number, items: unknown[]): unknown {
    this.scanner.position = at;
    this.readers.collections.items(plan, items, items.length);
    this.scanner.mark = start;
    return this.settled(plan.type.finish(items));
  }

  /** Says where a fault is: in a member of the object at hand, at `offset`. */
  locate(key: string, offset: number): void {
    this.walk.keys[this.walk.level] = key;
    this.scanner.mark = offset;
  }

  /** Whether the character after a bracket or a comma is where the scanner would find an item. */
  startsValue(code: number): boolean {
    return code > 0x20 && code !== SLASH && code !== 0x5d;
  }

  /** The number at `start` if it has no exponent, fits and is no zero with a sign or a point. Otherwise NaN. */
  number(start: number, { kind, min, max }: ShortForm): number | string {
    const { text, limits } = this.scanner;
    const first = text.charCodeAt(start) === 0x2d ? start + 1 : start;
    let at = first;
    let digits = 0;
    let divisor = 0;
    for (let digit = text.charCodeAt(at) - 0x30; ; digit = text.charCodeAt(++at) - 0x30) {
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
        divisor *= 10;
      } else if (digit === -2 && divisor === 0 && at > first) divisor = 1;
      else break;
    }
    const hasLeadingZero =
      text.charCodeAt(first) === 0x30 && at > first + 1 && text.charCodeAt(first + 1) !== 0x2e;
    if (at === first || divisor === 1 || hasLeadingZero || (text.charCodeAt(at) | 0x20) === 0x65) return NaN;
    if (digits === 0 && at > start + 1) return NaN;
    this.at = at;
    if (kind === 'exact') return at - start <= EXACT_LENGTH ? text.slice(start, at) : NaN;
    const size = divisor > 0 ? digits / divisor : digits;
    const value = first > start ? -size : size;
    if (kind === 'integer') return divisor === 0 && value >= min && value <= max ? value : NaN;
    if (at - first <= EXACT_DIGITS) return value;
    return at - start <= Math.min(limits.maxDigits, FINITE_DIGITS) ? Number(text.slice(start, at)) : NaN;
  }

  private settled(value: unknown): unknown {
    this.at = this.scanner.position;
    return value;
  }
}
