// A document of 20 MB has millions of parts. As objects in arrays and Maps they would take gigabytes, so a part is an
// index, its content is a hash, and all else is in typed arrays.

export const NONE = -1;
export const MANY = -2;

/** Gives 53 bits. A collision cannot change a value, since each patch is read back. */
export class Hasher {
  private low = 0;
  private high = 0;

  start(seed = 0): this {
    this.low = 0x2545f491;
    this.high = 0x6c8e9cf5;
    return this.number(seed);
  }

  /** Takes an earlier hash, or any other whole number. */
  number(value: number): this {
    this.add(value | 0);
    this.add((value / 0x100000000) | 0);
    return this;
  }

  text(text: string, start = 0, end = text.length): this {
    let at = start;
    for (; at + 1 < end; at += 2) this.add(text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16));
    if (at < end) this.add(text.charCodeAt(at));
    this.add(end - start);
    return this;
  }

  finish(): number {
    const { low, high } = this;
    this.add(high);
    this.add(~low);
    return (this.high >>> 11) * 0x100000000 + (this.low >>> 0);
  }

  private add(word: number): void {
    const low = Math.imul(this.low ^ word, 0x9e3779b1);
    const high = Math.imul(this.high + word, 0x85ebca6b);
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13);
  }
}

const hasher = new Hasher();

export function mix(first: number, second: number): number {
  return hasher.start(first).number(second).finish();
}

export function hashOf(text: string): number {
  return hasher.start().text(text).finish();
}

export function filled(length: number, value: number): Int32Array {
  return new Int32Array(length).fill(value);
}

/** From hashes to indexes. */
export class HashMap {
  private hashes = new Float64Array(8);
  private values = filled(8, NONE);
  private size = 0;

  get(hash: number): number {
    return this.values[this.slotOf(hash)];
  }

  /** `value` is not `NONE`. */
  set(hash: number, value: number): void {
    const slot = this.slotOf(hash);
    if (this.values[slot] === NONE) this.size++;
    this.hashes[slot] = hash;
    this.values[slot] = value;
    if (3 * this.size > 2 * this.values.length) this.grow();
  }

  /** Keeps `index` if it is the only one that claims the hash, and else `MANY`. */
  claim(hash: number, index: number): void {
    const holder = this.get(hash);
    if (holder !== index) this.set(hash, holder === NONE ? index : MANY);
  }

  private slotOf(hash: number): number {
    const { hashes, values } = this;
    const mask = values.length - 1;
    let slot = hash & mask;
    while (values[slot] !== NONE && hashes[slot] !== hash) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const { hashes, values } = this;
    this.hashes = new Float64Array(2 * values.length);
    this.values = filled(2 * values.length, NONE);
    this.size = 0;
    for (let slot = 0; slot < values.length; slot++)
      if (values[slot] !== NONE) this.set(hashes[slot], values[slot]);
  }
}

/** Hands out the indexes that have a hash, in order. */
export class Queues {
  private readonly heads = new HashMap();
  private readonly links: Int32Array;
  private readonly repeats: Uint8Array;
  /** The queue that was last in use stays out of the map, since the items of a list all have one hash. */
  private hash = NaN;
  private current = NONE;

  /** `hashAt` gives nothing for an index that is left out. */
  constructor(length: number, hashAt: (index: number) => number | undefined) {
    this.links = new Int32Array(length);
    this.repeats = new Uint8Array(length);
    for (let index = length - 1; index >= 0; index--) {
      const hash = hashAt(index);
      if (hash === undefined) continue;
      const following = (this.links[index] = this.head(hash));
      if (following !== NONE) this.repeats[index] = this.repeats[following] = 1;
      this.current = index;
    }
  }

  /** Whether another index has the same hash. */
  isRepeated(index: number): boolean {
    return this.repeats[index] === 1;
  }

  take(hash: number): number {
    const head = this.head(hash);
    if (head < 0) return NONE;
    this.current = this.links[head] === NONE ? MANY : this.links[head];
    return head;
  }

  private head(hash: number): number {
    if (hash === this.hash) return this.current;
    if (this.current !== NONE) this.heads.set(this.hash, this.current);
    this.hash = hash;
    return (this.current = this.heads.get(hash));
  }
}
