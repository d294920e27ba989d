import { filled, HashMap, NONE, Queues } from './numbers';
import { commonLength, type Row } from './outline';

/** Which parts of `next` continue which of `old`, by their positions. */
export class Pairs {
  /** For each of `next`, its position in `old`, or `NONE`. */
  readonly sources: Int32Array;
  /** The other way round. */
  readonly targets: Int32Array;
  /** For each of `next`, whether it is known to be the same as its source. */
  readonly equals: Uint8Array;
  count = 0;

  constructor(oldLength: number, nextLength: number) {
    this.sources = filled(nextLength, NONE);
    this.targets = filled(oldLength, NONE);
    this.equals = new Uint8Array(nextLength);
  }

  /** Whether each side has a part that is not paired. */
  get hasRest(): boolean {
    return this.count < Math.min(this.sources.length, this.targets.length);
  }

  get isComplete(): boolean {
    return this.count === Math.max(this.sources.length, this.targets.length);
  }

  /** False for a position that does not exist. */
  areFree(from: number, to: number): boolean {
    return this.targets[from] === NONE && this.sources[to] === NONE;
  }

  add(from: number, to: number): void {
    this.sources[to] = from;
    this.targets[from] = to;
    this.count++;
  }

  /** Pairs the free parts that have the same hash, in order. */
  addInOrder(
    oldHashAt: (from: number) => number | undefined,
    nextHashAt: (to: number) => number,
    add = (from: number, to: number): unknown => this.add(from, to),
  ): void {
    const { sources, targets } = this;
    if (!this.hasRest) return;
    const queues = new Queues(targets.length, (from) =>
      targets[from] === NONE ? oldHashAt(from) : undefined,
    );
    for (let to = 0; to < sources.length; to++) {
      const from = sources[to] === NONE ? queues.take(nextHashAt(to)) : NONE;
      if (from !== NONE) add(from, to);
    }
  }
}

/** How many parts at one end lie in a stretch of text that both rows have. It saves comparing a long list part by part. */
function countSameText(old: Row, next: Row, step: 1 | -1): number {
  const count = Math.min(old.length, next.length);
  // A row that is turned round goes against its text.
  if (count < 2 || old.start(0) > old.start(1)) return 0;
  const edge = (row: Row): number => (step > 0 ? row.start(0) : row.end(row.length - 1));
  const reach = (row: Row, parts: number): number =>
    step > 0 ? row.end(parts - 1) - row.start(0) : edge(row) - row.start(row.length - parts);
  const limit = Math.min(reach(old, count), reach(next, count));
  const common = commonLength(old.outline.text, edge(old), next.outline.text, edge(next), limit, step);
  let same = 0;
  while (same < count && reach(old, same + 1) < common) same++;
  return same;
}

/** Hashes that equal parts share. Only the free parts have one. */
function hashesOf(row: Row, partners: Int32Array, isByText: boolean): Float64Array {
  const hashes = new Float64Array(row.length);
  for (let at = 0; at < row.length; at++)
    if (partners[at] === NONE) hashes[at] = isByText ? row.outline.hashOfText(row.parts[at]) : row.id(at);
  return hashes;
}

function uniqueAmong(hashes: Float64Array, partners: Int32Array): HashMap {
  const unique = new HashMap();
  for (let at = 0; at < hashes.length; at++) if (partners[at] === NONE) unique.claim(hashes[at], at);
  return unique;
}

/** Pairs the parts that are equal, in linear time. Among several equal ones, it prefers those nearer to the start. */
export function pairEqual(old: Row, next: Row): Pairs {
  const pairs = new Pairs(old.length, next.length);
  const { sources, targets, equals } = pairs;
  const pair = (from: number, to: number): boolean => {
    if (!pairs.areFree(from, to) || !old.isSame(from, next, to)) return false;
    pairs.add(from, to);
    equals[to] = 1;
    return true;
  };

  const isByText = !old.outline.findings;
  for (const step of [1, -1] as const) {
    let [from, to] = step > 0 ? [0, 0] : [old.length - 1, next.length - 1];
    for (
      let left = isByText ? countSameText(old, next, step) : 0;
      left > 0 && pairs.areFree(from, to);
      left--, from += step, to += step
    ) {
      pairs.add(from, to);
      equals[to] = 1;
    }
    for (; pair(from, to); from += step) to += step;
  }
  if (!pairs.hasRest || pairs.count + 1 === Math.max(old.length, next.length)) return pairs;

  const [oldHashes, nextHashes] = [hashesOf(old, targets, isByText), hashesOf(next, sources, isByText)];
  const [inOld, inNext] = [uniqueAmong(oldHashes, targets), uniqueAmong(nextHashes, sources)];
  const pairLike = (from: number, to: number): boolean =>
    oldHashes[from] === nextHashes[to] && pair(from, to);
  for (let to = 0; to < next.length; to++)
    if (inNext.get(nextHashes[to]) === to) pairLike(inOld.get(nextHashes[to]), to);
  // One that has twins is known by its neighbour, or else by its position.
  for (let to = 1; to < next.length; to++) if (sources[to - 1] !== NONE) pairLike(sources[to - 1] + 1, to);
  for (let to = next.length - 2; to >= 0; to--) if (sources[to + 1] > 0) pairLike(sources[to + 1] - 1, to);
  if (old.length === next.length) for (let at = 0; at < next.length; at++) pairLike(at, at);
  pairs.addInOrder(
    (from) => oldHashes[from],
    (to) => nextHashes[to],
    pair,
  );
  return pairs;
}

/** Marks a longest rising run among the values that are not `NONE`. Those parts keep their places, and the others move. */
export function longestRise(values: Int32Array): Uint8Array {
  const ends = new Int32Array(values.length);
  const before = new Int32Array(values.length);
  let length = 0;
  values.forEach((value, at) => {
    if (value === NONE) return;
    let low = length > 0 && values[ends[length - 1]] < value ? length : 0;
    for (let high = length; low < high;) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]] < value) low = middle + 1;
      else high = middle;
    }
    before[at] = low > 0 ? ends[low - 1] : NONE;
    ends[low] = at;
    if (low === length) length++;
  });
  const rise = new Uint8Array(values.length);
  for (let at = length > 0 ? ends[length - 1] : NONE; at !== NONE; at = before[at]) rise[at] = 1;
  return rise;
}
