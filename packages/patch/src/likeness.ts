// How much a changed item is like an old one, by the values in it.
import type { Pairs } from './align';
import { filled, HashMap, mix, NONE } from './numbers';
import type { Row } from './outline';

/** Enough to know an item by. With no bound, each level of a deep document would look at all below it. */
const MAX_LABELS = 256;

interface Labels {
  /** A hash for each value in the item, with the way to it. */
  readonly all: Set<number>;
  /** That of the first value, which is most often a name or an id. */
  readonly first: number | undefined;
}

function labelsOf({ outline, parts }: Row, at: number): Labels {
  const { afters } = outline;
  const item = parts[at];
  const all = new Set<number>();
  let first: number | undefined;
  const ways = [{ after: afters[item], hash: outline.keyOf(item) }];
  for (let part = item + 1; part < afters[item] && all.size < MAX_LABELS && part < item + 16 * MAX_LABELS;) {
    while (ways[ways.length - 1].after <= part) ways.pop();
    const way = ways[ways.length - 1].hash;
    const role = outline.roleOf(part);
    if (role !== 'incidental' && outline.isEmpty(part)) {
      const label = mix(way, outline.idOf(part));
      all.add(label);
      if (role === 'value') first ??= label;
    } else if (role !== 'incidental') ways.push({ after: afters[part], hash: mix(way, outline.keyOf(part)) });
    part = role === 'incidental' ? afters[part] : part + 1;
  }
  return { all, first };
}

/** With one more for all of them together, which is the item apart from its id. */
function votesOf(row: Row, at: number): number[] {
  const all = [...labelsOf(row, at).all];
  return [...all, all.reduce(mix, row.key(at))];
}

export class Likeness {
  /** The values of the old item that the new one has too, and those that it lacks. */
  readonly shared: number[];
  readonly differing: number;
  /** The values that only the new one has. */
  private readonly added: number;
  private readonly first: number | undefined;

  constructor(
    private readonly items: Items,
    private readonly from: number,
    to: number,
  ) {
    const { all, first } = labelsOf(items.old, from);
    const others = labelsOf(items.next, to).all;
    this.shared = [...all].filter((label) => others.has(label));
    this.differing = all.size - this.shared.length;
    this.added = others.size - this.shared.length;
    this.first = first !== undefined && others.has(first) ? first : undefined;
  }

  /** One value was changed, or values only came or only went. */
  get isOneEdit(): boolean {
    return this.differing * this.added <= 1;
  }

  /** They share a value that no other old item has. */
  get isTelling(): boolean {
    return this.shared.some((label) => this.items.holderOf(label) === this.from);
  }

  /** The first value is such a one. */
  get hasSameName(): boolean {
    return this.first !== undefined && this.items.holderOf(this.first) === this.from;
  }
}

/** For each position, the one on the other side that it is most like. */
export class Favourites {
  readonly best: Int32Array;
  private readonly votes: Int32Array;
  private readonly isTied: Uint8Array;
  private readonly offers: Int32Array;

  constructor(length: number) {
    this.best = filled(length, NONE);
    this.votes = new Int32Array(length);
    this.isTied = new Uint8Array(length);
    this.offers = new Int32Array(length);
  }

  offer(at: number, other: number, votes: number): void {
    this.offers[at]++;
    if (votes < this.votes[at]) return;
    this.isTied[at] = Number(votes === this.votes[at]);
    this.votes[at] = votes;
    this.best[at] = other;
  }

  /** Whether any but `other` has got a vote. */
  hasRival(at: number, other: number): boolean {
    return this.offers[at] > Number(this.best[at] === other);
  }

  /** `NONE` where two are as good. */
  clearBest(at: number): number {
    return this.isTied[at] ? NONE : this.best[at];
  }
}

/** The two sides of one list. */
export class Items {
  private holders: HashMap | undefined;

  constructor(
    readonly old: Row,
    readonly next: Row,
  ) {}

  /** The one old item that has a value, if only one does. */
  holderOf(label: number): number {
    if (!this.holders) {
      this.holders = new HashMap();
      for (let from = 0; from < this.old.length; from++)
        for (const one of labelsOf(this.old, from).all) this.holders.claim(one, from);
    }
    return this.holders.get(label);
  }

  /** Among the free parts, each value that just one on either side has is a vote for those two. */
  favourites(
    { sources, targets }: Pairs,
    isItem: (from: number) => boolean,
  ): [ofOld: Favourites, ofNext: Favourites] {
    const { old, next } = this;
    const [inOld, inNext] = [new HashMap(), new HashMap()];
    for (let from = 0; from < old.length; from++)
      if (targets[from] === NONE && isItem(from))
        for (const label of votesOf(old, from)) inOld.claim(label, from);
    for (let to = 0; to < next.length; to++)
      if (sources[to] === NONE) for (const label of votesOf(next, to)) inNext.claim(label, to);

    const [ofOld, ofNext] = [new Favourites(old.length), new Favourites(next.length)];
    for (let to = 0; to < next.length; to++) {
      if (sources[to] !== NONE || next.outline.isPlain(next.parts[to])) continue;
      const votes = new Map<number, number>();
      for (const label of votesOf(next, to)) {
        const from = inNext.get(label) === to ? inOld.get(label) : NONE;
        if (from >= 0) votes.set(from, (votes.get(from) ?? 0) + 1);
      }
      for (const [from, count] of votes) {
        ofOld.offer(from, to, count);
        ofNext.offer(to, from, count);
      }
    }
    return [ofOld, ofNext];
  }
}
