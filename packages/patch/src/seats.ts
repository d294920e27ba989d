// Where in the original each part of the old value stands.
import { MARK } from '@datacontract/core';
import { NONE, Queues } from './numbers';
import { Row } from './outline';
import { type Belongings, pairsOf } from './ownership';

/**
 * The nth part with a key is as a rule the nth in the original. Where reading has sorted a list, or dropped items as a set
 * does, its items are found by their content.
 */
export class Seats {
  /** With its items in the original's order. */
  readonly old: Row;
  /** For each of `old`, its position in the original. */
  readonly ofOld: Int32Array;
  private readonly free: Queues;
  private readonly isByContent: boolean;
  private readonly isTaken: Uint8Array;

  constructor(
    private readonly original: Row,
    old: Row,
  ) {
    this.free = new Queues(original.length, (seat) => original.key(seat));
    const inTurn = old.parts.map((_, from) => this.free.take(old.key(from)));
    this.isTaken = new Uint8Array(original.length);
    for (const seat of inTurn) this.isTaken[seat] = 1;
    this.isByContent =
      old.outline.isNormalised ||
      original.parts.some((part, seat) => !this.isTaken[seat] && original.outline.is(part, MARK.item));
    [this.old, this.ofOld] = this.isByContent ? this.byContent(old, inTurn) : [old, inTurn];
  }

  kindAt(seat: number): ReturnType<Belongings['kindOf']> {
    const { outline, parts } = this.original;
    if (outline.is(parts[seat], MARK.entry)) return 'entry';
    return outline.is(parts[seat], MARK.item) || this.free.isRepeated(seat) ? 'item' : 'member';
  }

  /** Whether a part of the old value stands there. */
  isDescribed(seat: number): boolean {
    return this.isTaken[seat] === 1;
  }

  /** A seat for a new part, since the original may state what the writer leaves out. */
  takeSpare(key: number): number {
    const seat = this.free.take(key);
    return seat !== NONE && this.isByContent && this.kindAt(seat) !== 'member' ? NONE : seat;
  }

  /** Tells the items that reading dropped as repeats of one that `isGone`. They would take its place. */
  repeatsOf(isGone: (seat: number) => boolean): (seat: number) => boolean {
    const { original } = this;
    if (!this.isByContent) return () => false;
    const gone = new Set(
      Array.from(this.ofOld).flatMap((seat) => (seat !== NONE && isGone(seat) ? [original.id(seat)] : [])),
    );
    return (seat) => this.kindAt(seat) === 'item' && gone.has(original.id(seat));
  }

  private byContent(old: Row, inTurn: Int32Array): [Row, Int32Array] {
    const { original } = this;
    const isMember = (seat: number): boolean => seat === NONE || this.kindAt(seat) === 'member';
    // A wrong guess shows when the result is read, so none is refused here.
    const { sources } = pairsOf(original, old, {
      kindOf: (seat) => this.kindAt(seat),
      textOf: () => '',
      hasUnknown: () => false,
      hasUnkept: () => false,
      keptBy: () => [],
      offsetOf: (seat) => original.start(seat),
    });
    const seats = inTurn.map((seat, from) =>
      !isMember(sources[from]) ? sources[from] : isMember(seat) ? seat : NONE,
    );
    const order = Int32Array.from(seats.keys());
    const items = order.filter((from) => !isMember(seats[from]));
    items.toSorted((a, b) => seats[a] - seats[b]).forEach((from, at) => (order[items[at]] = from));
    this.isTaken.fill(0);
    for (const seat of seats) this.isTaken[seat] = 1;
    return [
      new Row(
        old.outline,
        order.map((from) => old.parts[from]),
      ),
      order.map((from) => seats[from]),
    ];
  }
}
