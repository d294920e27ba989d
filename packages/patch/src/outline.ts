import { type Findings, MARK } from '@datacontract/core';
import { Hasher } from './numbers';

/** The three texts of a patch. Only the `original` is the user's; the writer made the others. */
export interface Documents {
  readonly original: string;
  /** The value that the original holds. Without it, the original is compared with `next` directly. */
  readonly old: string | undefined;
  /** Reading has changed what the original says, as a factory that sorts a list does. */
  readonly isNormalised: boolean;
  readonly next: string;
  readonly findings: Findings;
  /** Spells the characters of new text that the original's encoding lacks. */
  readonly escape: (text: string) => string;
}

/** What a part says about which item it is in: nothing, as an id that is numbered anew; its type; or a value. */
export type Role = 'incidental' | 'tag' | 'value';

/** Of a longer text only both ends are hashed, or each level of a deep document would hash all below it. */
const HASHED_LENGTH = 2048;

function grown(column: Int32Array): Int32Array {
  const larger = new Int32Array(2 * column.length);
  larger.set(column);
  return larger;
}

/**
 * The parts of a well-formed document: members, items, attributes and runs of text. Each is an index, in the order of
 * the text, so the root is 0 and all that a part holds follows it. Only their places are found at once, since most
 * parts of a large document are never looked at.
 */
export abstract class Outline {
  /** Of the old value: its items may not stand in the original's order. */
  isNormalised = false;
  starts: Int32Array;
  ends: Int32Array;
  /** The index after all that the part holds. */
  afters: Int32Array;
  /** For the format's own use. */
  protected details: Int32Array;
  protected count = 0;
  protected readonly hasher = new Hasher();
  private ids: Float64Array | undefined;

  /** Only the user's own document has `findings`. */
  constructor(
    readonly text: string,
    readonly findings: Findings | undefined,
  ) {
    const room = 8 + (text.length >> 3);
    [this.starts, this.ends, this.afters, this.details] = [0, 0, 0, 0].map(() => new Int32Array(room));
  }

  /** A hash that tells it from its siblings. The items of a list share one. */
  abstract keyOf(part: number): number;

  abstract roleOf(part: number): Role;

  /** Whether it is no object, so that a new value in its place is the only way to edit it. */
  abstract isPlain(part: number): boolean;

  /** The hash of the key of a map's entry. */
  abstract entryKeyOf(part: number): number;

  /** The same for its value. */
  abstract entryValueOf(part: number): number;

  abstract hasComment(part: number): boolean;

  /** Hashes a part, once the parts in it have their `ids`. */
  protected abstract identify(part: number, ids: Float64Array): number;

  /** The same for parts with the same key and content, however they are spelt. */
  idOf(part: number): number {
    if (this.isEmpty(part)) return this.identify(part, NO_IDS);
    const ids = (this.ids ??= new Float64Array(this.count));
    if (ids[part] === 0)
      for (let inner = this.afters[part] - 1; inner >= part; inner--)
        ids[inner] ||= this.identify(inner, ids);
    return ids[part];
  }

  /** The writer spells equal values alike, so two of its documents are compared by their texts, which is far quicker. */
  isSame(part: number, other: Outline, otherPart: number): boolean {
    if (!this.findings && !other.findings) {
      if (this.textOf(part) === other.textOf(otherPart)) return true;
      // A prefix in an attribute may be numbered anew.
      if (
        !this.isEmpty(part) ||
        !other.isEmpty(otherPart) ||
        this.ends[part] - this.starts[part] > HASHED_LENGTH
      )
        return false;
    }
    return this.idOf(part) === other.idOf(otherPart);
  }

  hashOfText(part: number): number {
    const [start, end] = [this.starts[part], this.ends[part]];
    const middle = Math.min(start + HASHED_LENGTH, end);
    const { hasher, text } = this;
    return hasher
      .start(end - start)
      .text(text, start, middle)
      .text(text, Math.max(middle, end - HASHED_LENGTH), end)
      .finish();
  }

  is(part: number, mark: number): boolean {
    return this.findings?.has(this.starts[part], mark) ?? false;
  }

  /** No contract describes it, so it is never removed. */
  isUnknown(part: number): boolean {
    return this.is(part, MARK.unknown);
  }

  isEmpty(part: number): boolean {
    return this.afters[part] === part + 1;
  }

  textOf(part: number): string {
    return this.text.slice(this.starts[part], this.ends[part]);
  }

  /** `end` is the index before which they stand. */
  partsOf(parent: number, isWanted?: (part: number) => boolean, end = this.afters[parent]): Row {
    const { afters } = this;
    let count = 0;
    for (let part = parent + 1; part < end; part = afters[part]) if (!isWanted || isWanted(part)) count++;
    const parts = new Int32Array(count);
    for (let part = parent + 1, at = 0; at < count; part = afters[part])
      if (!isWanted || isWanted(part)) parts[at++] = part;
    return new Row(this, parts);
  }

  protected open(start: number, detail: number): number {
    const part = this.count++;
    if (part === this.starts.length) this.grow();
    this.starts[part] = start;
    this.details[part] = detail;
    return part;
  }

  protected close(part: number, end: number): void {
    this.ends[part] = end;
    this.afters[part] = this.count;
  }

  private grow(): void {
    [this.starts, this.ends, this.afters, this.details] = [
      this.starts,
      this.ends,
      this.afters,
      this.details,
    ].map(grown);
  }
}

const NO_IDS = new Float64Array();

/** How many characters two texts have in common, going forwards or backwards from these offsets. */
export function commonLength(
  a: string,
  inA: number,
  b: string,
  inB: number,
  limit: number,
  step: 1 | -1,
): number {
  const piece = (text: string, from: number, length: number, size: number): string =>
    step > 0
      ? text.slice(from + length, from + length + size)
      : text.slice(from - length - size, from - length);
  let length = 0;
  for (let size = 65_536; size > 0; size >>= 1)
    while (length + size <= limit && piece(a, inA, length, size) === piece(b, inB, length, size))
      length += size;
  return length;
}

/** Siblings. A position among them is an `at`. */
export class Row {
  readonly length: number;

  constructor(
    readonly outline: Outline,
    readonly parts: Int32Array,
  ) {
    this.length = parts.length;
  }

  key(at: number): number {
    return this.outline.keyOf(this.parts[at]);
  }

  id(at: number): number {
    return this.outline.idOf(this.parts[at]);
  }

  isSame(at: number, other: Row, otherAt: number): boolean {
    return this.outline.isSame(this.parts[at], other.outline, other.parts[otherAt]);
  }

  start(at: number): number {
    return this.outline.starts[this.parts[at]];
  }

  end(at: number): number {
    return this.outline.ends[this.parts[at]];
  }
}
