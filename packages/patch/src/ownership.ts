// Which new item continues which old one. Comments and unknown members follow that choice, so where it could be wrong
// and an item has any, the patch is refused.
import { excerpt, Fault } from '@datacontract/core';
import { longestRise, pairEqual, type Pairs } from './align';
import { Items, Likeness } from './likeness';
import { HashMap, mix, NONE, Queues } from './numbers';
import { Row } from './outline';

/** What the original says about each position of `old`. */
export interface Belongings {
  /** A `member` is known by its key, an `entry` by its map's key, and an `item` only by its content. */
  kindOf(from: number): 'member' | 'entry' | 'item';
  /** The text of the item and its comments, if it has any comment or unknown member. Otherwise empty. */
  textOf(from: number): string;
  hasUnknown(from: number): boolean;
  /** Whether it has unknown members that no extension data holds. */
  hasUnkept(from: number): boolean;
  /** The ids of the unknown members that its extension data holds. */
  keptBy(from: number): number[];
  offsetOf(from: number): number;
}

/** It knows where in the original the item stands. */
export class Ambiguity extends Fault {
  constructor(
    item: string,
    readonly offset: number,
    hasUnknown: boolean,
  ) {
    super(
      'not-patchable',
      `expected to tell which item continues ${excerpt(item.replace(/\s+/g, ' ').trim())}, which has a comment or unknown members, found two ways; ` +
        `patch each removal, move and changed value by itself${hasUnknown ? ', or give the class @ExtensionData' : ''}`,
    );
  }
}

/** For each position, the stretch that it lies in, between two parts that stay in place. */
interface Stretches {
  readonly ofOld: Int32Array;
  readonly ofNext: Int32Array;
}

/** A stretch goes by the position in `old` of the part before it. */
function stretchesOf({ sources, targets }: Pairs): Stretches {
  const stays = longestRise(sources);
  const [ofOld, ofNext] = [new Int32Array(targets.length), new Int32Array(sources.length)];
  for (let to = 0, last = NONE; to < sources.length; to++) ofNext[to] = last = stays[to] ? sources[to] : last;
  for (let from = 0, last = NONE; from < targets.length; from++)
    ofOld[from] = last = stays[targets[from]] ? from : last;
  return { ofOld, ofNext };
}

function reversed({ outline, parts }: Row): Row {
  return new Row(outline, parts.toReversed());
}

class Pairing {
  readonly pairs: Pairs;
  private readonly items: Items;

  constructor(
    private readonly old: Row,
    private readonly next: Row,
    private readonly belongings: Belongings,
  ) {
    this.items = new Items(old, next);
    const pairs = (this.pairs = pairEqual(old, next));
    const changed = this.onlyChange();
    if (changed !== NONE && this.isItem(changed)) {
      if (this.isEdited(changed, changed)) pairs.add(changed, changed);
      return;
    }
    if (changed === NONE && pairs.count < old.length) this.checkTwins();
    this.pairByKey();
    if (pairs.hasRest) this.checkRenames();
    if (pairs.hasRest) this.pairByExtensionData();
    if (pairs.hasRest) this.pairChanged();
  }

  /** The position of the one part that differs, if all others are equal and in their places. It is the commonest edit. */
  private onlyChange(): number {
    const { old, next } = this;
    const { sources, count } = this.pairs;
    if (old.length !== next.length || count + 1 !== old.length) return NONE;
    for (let to = 0; to < sources.length; to++) if (sources[to] !== to && sources[to] !== NONE) return NONE;
    const at = sources.indexOf(NONE);
    return old.key(at) === next.key(at) ? at : NONE;
  }

  private isItem(from: number): boolean {
    return this.belongings.kindOf(from) === 'item';
  }

  private refuse(from: number): never {
    const { belongings } = this;
    throw new Ambiguity(belongings.textOf(from), belongings.offsetOf(from), belongings.hasUnknown(from));
  }

  /** Where one of several equal items went, pairing from the other end must give the same text. */
  private checkTwins(): void {
    const { old, next, belongings } = this;
    const mirrored = pairEqual(reversed(old), reversed(next)).sources;
    const textOf = (from: number): string => (from === NONE ? '' : belongings.textOf(from));
    this.pairs.sources.forEach((from, to) => {
      const found = mirrored[next.length - 1 - to];
      const other = found === NONE ? NONE : old.length - 1 - found;
      if (from !== other && textOf(from) !== textOf(other)) this.refuse(textOf(from) ? from : other);
    });
  }

  private pairByKey(): void {
    const { old, next, belongings, pairs } = this;
    pairs.addInOrder(
      (from) => (belongings.kindOf(from) === 'member' ? old.key(from) : undefined),
      (to) => next.key(to),
    );
    const entryKey = (row: Row, at: number): number =>
      mix(row.key(at), row.outline.entryKeyOf(row.parts[at]));
    pairs.addInOrder(
      (from) => (belongings.kindOf(from) === 'entry' ? entryKey(old, from) : undefined),
      (to) => entryKey(next, to),
    );
  }

  /** An entry that goes while one with its value comes may have been renamed, and must then keep its unknown members. */
  private checkRenames(): void {
    const { old, next, belongings, pairs } = this;
    let added: Set<number> | undefined;
    for (let from = 0; from < old.length; from++) {
      const isGone = pairs.targets[from] === NONE && belongings.kindOf(from) === 'entry';
      if (!isGone || !belongings.hasUnknown(from)) continue;
      added ??= new Set(
        Array.from(
          next.parts.filter((_, to) => pairs.sources[to] === NONE),
          (part) => next.outline.entryValueOf(part),
        ),
      );
      if (added.has(old.outline.entryValueOf(old.parts[from])) && belongings.hasUnkept(from))
        this.refuse(from);
    }
  }

  private idsIn(to: number): number[] {
    const row = this.next.outline.partsOf(this.next.parts[to]);
    return Array.from(row.parts, (_, at) => row.id(at));
  }

  /** Whether the new item has the old one's extension data. Nothing if that has none. */
  private carries(from: number, to: number): boolean | undefined {
    const kept = this.belongings.keptBy(from);
    if (kept.length === 0) return undefined;
    const ids = new Set(this.idsIn(to));
    return kept.every((id) => ids.has(id));
  }

  private pairByExtensionData(): void {
    const { old, next, pairs } = this;
    const [keepers, carriers] = [new HashMap(), new HashMap()];
    let isAnyKept = false;
    for (let from = 0; from < old.length; from++) {
      const kept = pairs.targets[from] === NONE && this.isItem(from) ? this.belongings.keptBy(from) : [];
      for (const id of kept) keepers.claim(id, from);
      isAnyKept ||= kept.length > 0;
    }
    const eachKept = (use: (id: number, to: number) => void): void => {
      for (let to = 0; isAnyKept && to < next.length; to++)
        if (pairs.sources[to] === NONE)
          for (const id of this.idsIn(to)) if (keepers.get(id) >= 0) use(id, to);
    };
    eachKept((id, to) => carriers.claim(id, to));
    eachKept((id, to) => {
      const from = keepers.get(id);
      const isSame = carriers.get(id) === to && pairs.areFree(from, to) && old.key(from) === next.key(to);
      if (isSame && this.carries(from, to)) pairs.add(from, to);
    });
  }

  private pairChanged(): void {
    const { pairs } = this;
    const [ofOld, ofNext] = this.items.favourites(pairs, (from) => this.isItem(from));
    /** One of the two also shares a value with a third item, as after a list was sorted and numbered anew. */
    const isContested = (from: number, to: number): boolean =>
      ofOld.hasRival(from, to) || ofNext.hasRival(to, from);
    const mutual = ofNext.best.map((_, to) => {
      const from = ofNext.clearBest(to);
      if (from === NONE || ofOld.clearBest(from) !== to) return NONE;
      return !isContested(from, to) || new Likeness(this.items, from, to).hasSameName ? from : NONE;
    });
    const stretches = stretchesOf(pairs);
    const crosses = crossingsOf(mutual);
    mutual.forEach((from, to) => {
      if (from === NONE) return;
      const isInPlace = stretches.ofOld[from] === stretches.ofNext[to] && !crosses[to];
      if (isInPlace ? this.isEdited(from, to) : this.isMoved(from, to)) pairs.add(from, to);
    });

    if (pairs.hasRest) this.pairByPosition(isContested);
    // An item that seems to be gone may have lost a tie.
    ofOld.best.forEach((to, from) => {
      if (to === NONE || pairs.targets[from] !== NONE || mutual[to] !== NONE) return;
      if (this.belongings.textOf(from) !== '' && new Likeness(this.items, from, to).isTelling)
        this.settle(from, to);
    });
  }

  /** What is left in one stretch is edited in place, if there is as much on either side. */
  private pairByPosition(isContested: (from: number, to: number) => boolean): void {
    const { old, next, pairs } = this;
    const { ofOld, ofNext } = stretchesOf(pairs);
    const oldPlace = (from: number): number | undefined =>
      pairs.targets[from] === NONE && this.isItem(from) ? mix(ofOld[from], old.key(from)) : undefined;
    const nextPlace = (to: number): number | undefined =>
      pairs.sources[to] === NONE ? mix(ofNext[to], next.key(to)) : undefined;
    const [oldCounts, nextCounts] = [countsOf(old.length, oldPlace), countsOf(next.length, nextPlace)];
    const queues = new Queues(next.length, nextPlace);
    const lastTaken = new HashMap();

    for (let from = 0; from < old.length; from++) {
      const place = oldPlace(from);
      if (place === undefined || nextCounts.get(place) === NONE) continue;
      const taken = queues.take(place);
      if (taken !== NONE) lastTaken.set(place, taken);
      const to = lastTaken.get(place);
      const isClear = oldCounts.get(place) === nextCounts.get(place) && !isContested(from, to);
      const isSame = isClear ? this.isEdited(from, to) : this.settle(from, to);
      if (isSame && taken !== NONE) pairs.add(from, to);
    }
  }

  /** For two items in one place. */
  private isEdited(from: number, to: number): boolean {
    const { old } = this;
    if (old.outline.isPlain(old.parts[from]) && !this.belongings.hasUnknown(from)) return true;
    const likeness = new Likeness(this.items, from, to);
    const { shared, differing } = likeness;
    if (shared.length > differing) return true;
    if (this.belongings.textOf(from) === '') return true;
    const isLike = shared.length === differing || likeness.isOneEdit;
    return (isLike && this.carries(from, to) !== false) || likeness.hasSameName || this.settle(from, to);
  }

  /** For two items in different places, which must be more alike, since a removal and an addition is as short a way. */
  private isMoved(from: number, to: number): boolean {
    if (this.belongings.textOf(from) === '') return true;
    const likeness = new Likeness(this.items, from, to);
    const { shared, differing } = likeness;
    if (differing === 0 || (shared.length > differing && likeness.hasSameName)) return true;
    return likeness.isTelling && this.settle(from, to);
  }

  /** For two items that may be the same or not. It does not matter, or extension data decides, or it is refused. */
  private settle(from: number, to: number): boolean {
    if (this.belongings.textOf(from) === '') return true;
    return this.carries(from, to) ?? this.refuse(from);
  }
}

function countsOf(length: number, hashAt: (at: number) => number | undefined): HashMap {
  const counts = new HashMap();
  for (let at = 0; at < length; at++) {
    const hash = hashAt(at);
    if (hash !== undefined) counts.set(hash, Math.max(counts.get(hash), 0) + 1);
  }
  return counts;
}

/** Marks the values that have a greater one before them, or a lesser one after. */
function crossingsOf(values: Int32Array): Uint8Array {
  const crosses = new Uint8Array(values.length);
  for (let at = 0, greatest = NONE; at < values.length; at++) {
    if (values[at] < greatest) crosses[at] = 1;
    else greatest = values[at];
  }
  for (let at = values.length - 1, least = Infinity; at >= 0; at--) {
    if (values[at] > least) crosses[at] = 1;
    else if (values[at] !== NONE) least = values[at];
  }
  return crosses;
}

export function pairsOf(old: Row, next: Row, belongings: Belongings): Pairs {
  return new Pairing(old, next, belongings).pairs;
}
