import { MARK } from '@datacontract/core';
import { longestRise } from './align';
import { filled, HashMap, NONE } from './numbers';
import type { Outline, Row } from './outline';
import { type Belongings, pairsOf } from './ownership';
import { Seats } from './seats';

/** One part of one of the three documents. */
export interface Part<O extends Outline> {
  readonly outline: O;
  readonly part: number;
}

/** What happens at one place of a container. `seat` is a position in the original. */
export type Step<O extends Outline> =
  /** The parts from `seat` to `last` stay as they are. One that `isMoved` has come from another place. */
  | { readonly kind: 'keep'; readonly seat: number; readonly last: number; readonly isMoved: boolean }
  | {
      readonly kind: 'change';
      readonly seat: number;
      readonly old: Part<O>;
      readonly next: number;
      readonly isMoved: boolean;
    }
  /** The part is gone from here. If `withComments`, its own go with it. */
  | {
      readonly kind: 'remove';
      readonly seat: number;
      readonly withComments: boolean;
      readonly isMoved: boolean;
    }
  /** `seat` is the neighbour whose layout it follows, or `NONE`. */
  | { readonly kind: 'add'; readonly seat: number; readonly next: number };

/** The same siblings in the three documents. */
export interface Rows {
  readonly original: Row;
  readonly old: Row;
  readonly next: Row;
  /** Of the container, where unknown siblings such as `<clear/>` may act on the items before them. */
  readonly holds?: 'only items' | 'items too';
  /** The comments around the part at a seat that belong to it. */
  readonly commentsOf?: (seat: number) => string;
}

const BEFORE = 0;
const AFTER = 1;

/** Carries the difference between `old` and `next` over to `original`. */
class Planner<O extends Outline> implements Belongings {
  private readonly rows: Rows;
  private readonly seating: Seats;
  /** For each of `old`, its position in the original. */
  private readonly seats: Int32Array;
  private readonly sources: Int32Array;
  private readonly equals: Uint8Array;
  /** For each of `next`, its position in the original, and for one with none the neighbour. */
  private readonly nextSeats: Int32Array;
  private readonly neighbours: Int32Array;
  /** For each seat, the one of `next` that takes it, and whether that stays there. */
  private readonly takers: Int32Array;
  private readonly stays: Uint8Array;
  /** Chains of those that are added or moved, before and after each seat. */
  private readonly heads: Int32Array;
  private readonly links: Int32Array;

  constructor(rows: Rows) {
    const { original, next } = rows;
    const { old, ofOld } = (this.seating = new Seats(original, rows.old));
    [this.rows, this.seats] = [{ ...rows, old }, ofOld];
    ({ sources: this.sources, equals: this.equals } = pairsOf(old, next, this));
    // The original may state what the writer leaves out, and leave out what the writer states.
    this.nextSeats = this.sources.map((from, to) =>
      from === NONE ? this.seating.takeSpare(next.key(to)) : this.seats[from],
    );
    this.neighbours = new Int32Array(next.length);
    this.takers = filled(original.length, NONE);
    this.stays = new Uint8Array(original.length);
    this.heads = filled(2 * original.length + 1, NONE);
    this.links = new Int32Array(next.length);
    this.place();
  }

  kindOf(from: number): 'member' | 'entry' | 'item' {
    return this.seats[from] === NONE ? 'member' : this.seating.kindAt(this.seats[from]);
  }

  textOf(from: number): string {
    const { original, commentsOf } = this.rows;
    const seat = this.seats[from];
    if (seat === NONE || original.outline.isUnknown(original.parts[seat])) return '';
    const comments = commentsOf?.(seat) ?? '';
    const hasAny =
      comments !== '' ||
      this.hasUnknown(from) ||
      (!!commentsOf && original.outline.hasComment(original.parts[seat]));
    return hasAny ? `${original.outline.textOf(original.parts[seat])} ${comments}` : '';
  }

  hasUnknown(from: number): boolean {
    const { original } = this.rows;
    const seat = this.seats[from];
    return !!original.outline.findings?.hasBetween(
      original.start(seat) + 1,
      original.end(seat),
      MARK.unknown,
    );
  }

  hasUnkept(from: number): boolean {
    const { original, old } = this.rows;
    const within = ({ outline, parts }: Row, at: number): number[] =>
      Array.from({ length: outline.afters[parts[at]] - parts[at] }, (_, offset) => parts[at] + offset);
    const kept = new Set(within(old, from).map((part) => old.outline.keyOf(part)));
    const { outline } = original;
    return within(original, this.seats[from]).some(
      (part) => outline.isUnknown(part) && (old.outline === outline || !kept.has(outline.keyOf(part))),
    );
  }

  keptBy(from: number): number[] {
    const { original, old } = this.rows;
    const { outline } = original;
    if (old.outline === outline) return [];
    const unknown = outline.partsOf(original.parts[this.seats[from]], (part) =>
      outline.is(part, MARK.unknown),
    );
    if (unknown.length === 0) return [];
    const keys = new Set(Array.from(unknown.parts, (_, at) => unknown.key(at)));
    const kept = old.outline.partsOf(old.parts[from], (part) => keys.has(old.outline.keyOf(part)));
    return Array.from(kept.parts, (_, at) => kept.id(at));
  }

  offsetOf(from: number): number {
    return this.rows.original.start(this.seats[from]);
  }

  /** In the order of the result. Neighbours that stay as they are come as one step. */
  *steps(): Generator<Step<O>, void> {
    const { original } = this.rows;
    const { heads, takers, stays } = this;
    const isRepeat = this.seating.repeatsOf(
      (seat) => takers[seat] === NONE || !this.isUnchanged(takers[seat]),
    );
    const isUntouched = (seat: number): boolean =>
      takers[seat] === NONE
        ? original.outline.isUnknown(original.parts[seat]) ||
          !(this.seating.isDescribed(seat) || isRepeat(seat))
        : stays[seat] === 1 && this.isUnchanged(takers[seat]);

    for (let seat = 0; seat <= original.length; seat++) {
      yield* this.chain(2 * seat + BEFORE);
      if (seat === original.length) return;
      if (isUntouched(seat)) {
        const first = seat;
        while (
          seat + 1 < original.length &&
          heads[2 * seat + AFTER] === NONE &&
          heads[2 * seat + 2] === NONE &&
          isUntouched(seat + 1)
        )
          seat++;
        yield { kind: 'keep', seat: first, last: seat, isMoved: false };
      } else if (stays[seat]) yield this.stepOf(takers[seat], false);
      else {
        const isMoved = takers[seat] !== NONE;
        yield {
          kind: 'remove',
          seat,
          withComments: isMoved || this.seating.kindAt(seat) !== 'member',
          isMoved,
        };
      }
      yield* this.chain(2 * seat + AFTER);
    }
  }

  private isUnchanged(to: number): boolean {
    const { original, old, next } = this.rows;
    const from = this.sources[to];
    if (from === NONE) return original.isSame(this.nextSeats[to], next, to);
    return this.equals[to] === 1 || old.isSame(from, next, to);
  }

  private *chain(place: number): Generator<Step<O>, void> {
    for (let to = this.heads[place]; to !== NONE; to = this.links[to]) yield this.stepOf(to, true);
  }

  private stepOf(to: number, isMoved: boolean): Step<O> {
    const { original, old, next } = this.rows;
    const [seat, from] = [this.nextSeats[to], this.sources[to]];
    if (seat === NONE) return { kind: 'add', seat: this.neighbours[to], next: next.parts[to] };
    if (this.isUnchanged(to)) return { kind: 'keep', seat, last: seat, isMoved };
    const [{ outline, parts }, at] = from === NONE ? [original, seat] : [old, from];
    return {
      kind: 'change',
      seat,
      old: { outline: outline as O, part: parts[at] },
      next: next.parts[to],
      isMoved,
    };
  }

  private place(): void {
    const { next } = this.rows;
    const { sources, nextSeats } = this;
    const rise = longestRise(this.thoseThatMayStay());
    const places = filled(next.length, NONE);
    nextSeats.forEach((seat, to) => {
      if (seat === NONE) return;
      this.takers[seat] = to;
      this.stays[seat] = Number(sources[to] === NONE || rise[to] === 1);
    });
    let previous = NONE;
    let waitingFrom = 0;
    for (let to = 0; to <= next.length; to++) {
      const seat = to < next.length ? nextSeats[to] : NONE;
      if (to < next.length && !this.stays[seat]) continue;
      if (waitingFrom < to) this.placeBetween(previous, seat, waitingFrom, to, places);
      previous = seat;
      waitingFrom = to + 1;
    }
    for (let to = next.length - 1; to >= 0; to--) {
      if (places[to] === NONE) continue;
      this.links[to] = this.heads[places[to]];
      this.heads[places[to]] = to;
    }
  }

  /**
   * For each of `next` that may keep its seat, its position in `old`. An item that followed an unknown sibling must still
   * do so, or a `<clear/>` would undo it. So it stays, and those that it now precedes move behind it.
   */
  private thoseThatMayStay(): Int32Array {
    const { original, next, holds } = this.rows;
    const { sources, nextSeats } = this;
    const staying = sources.map((from, to) => (nextSeats[to] === NONE ? NONE : from));
    if (!holds) return staying;
    let count = 0;
    const unknownBefore = original.parts.map((part) => (count += Number(original.outline.isUnknown(part))));
    const firstSeats = new HashMap();
    for (let seat = original.length - 1; count > 0 && seat >= 0; seat--)
      firstSeats.set(original.key(seat), seat);
    const isItem = (to: number): boolean =>
      staying[to] !== NONE && this.seating.kindAt(nextSeats[to]) !== 'member';
    for (let to = 0, first = NONE, floor = NONE; count > 0 && to < next.length; to++) {
      if (!isItem(to)) continue;
      const seat = nextSeats[to];
      if (first === NONE || original.key(first) !== original.key(seat))
        [first, floor] = [firstSeats.get(original.key(seat)), NONE];
      if (seat < floor) staying[to] = NONE;
      else if (unknownBefore[seat] > unknownBefore[Math.max(first, floor)]) floor = seat;
    }
    return staying;
  }

  /** What waits goes after the previous part, but an item joins its list wherever that stands. */
  private placeBetween(
    previous: number,
    following: number,
    first: number,
    end: number,
    places: Int32Array,
  ): void {
    const { original, next, holds } = this.rows;
    const keyAt = (seat: number): number | undefined => (seat === NONE ? undefined : original.key(seat));
    let after = previous;
    let hasPassed = false;
    let isBefore = false;
    for (let to = first; to < end; to++) {
      if (this.nextSeats[to] === NONE && this.sources[to] !== NONE && this.isUnchanged(to)) continue;
      const key = next.key(to);
      isBefore ||= key === keyAt(following) && key !== keyAt(previous);
      const passesUnknown = holds === 'only items' ? following === NONE : holds && key !== keyAt(previous);
      if (passesUnknown && !hasPassed) [after, hasPassed] = [this.lastUnknownAfter(previous), true];
      places[to] = isBefore ? 2 * following + BEFORE : after === NONE ? 0 : 2 * after + AFTER;
      const model = isBefore ? following : key === keyAt(previous) ? previous : after;
      this.neighbours[to] = model === NONE && original.length > 0 ? 0 : model;
    }
  }

  /** The last unknown sibling before the next part that stays, or `previous` if there is none. */
  private lastUnknownAfter(previous: number): number {
    const { outline, parts } = this.rows.original;
    let last = previous;
    for (let seat = previous + 1; seat < parts.length; seat++) {
      if (outline.isUnknown(parts[seat])) last = seat;
      else if (this.seating.kindAt(seat) === 'member' || this.stays[seat]) break;
    }
    return last;
  }
}

export function stepsOf<O extends Outline>(rows: Rows): Iterable<Step<O>> {
  return new Planner<O>(rows).steps();
}

/** Up to here, looking at each member for each is quicker than planning. */
const FEW_MEMBERS = 32;

/** The steps of an object in which only the values of members change, in the order of the text. Nothing for any other. */
export function changesOf<O extends Outline>({
  original,
  old,
  next,
}: Rows): (Step<O> & { kind: 'change' })[] | undefined {
  if (old.length !== next.length || Math.max(old.length, original.length) > FEW_MEMBERS) return undefined;
  const keysOf = (row: Row): number[] => Array.from({ length: row.length }, (_, at) => row.key(at));
  const [own, keys] = [keysOf(original), keysOf(old)];
  const changes: (Step<O> & { kind: 'change' })[] = [];
  for (let at = 0; at < keys.length; at++) {
    if (keys[at] !== next.key(at) || keys.indexOf(keys[at]) < at) return undefined;
    if (old.isSame(at, next, at)) continue;
    const seat = own.indexOf(keys[at]);
    if (seat < 0 || original.outline.is(original.parts[seat], MARK.item | MARK.entry)) return undefined;
    const source = { outline: old.outline as O, part: old.parts[at] };
    changes.push({ kind: 'change', seat, old: source, next: next.parts[at], isMoved: false });
  }
  return changes.sort((a, b) => a.seat - b.seat);
}
