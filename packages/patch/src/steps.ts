import { align, longestRise } from './align';
import type { Part } from './part';

/** What happens at one place of a container. `seat` is the index of a part of the original. */
export type Step<P> =
  | { readonly kind: 'keep' | 'remove'; readonly seat: number }
  /** The part goes from `old` to `next`, which may be equal. It may have come from another place. */
  | { readonly kind: 'change'; readonly seat: number; readonly old: P; readonly next: P }
  /** `seat` is the neighbour whose layout it follows. */
  | { readonly kind: 'add'; readonly seat: number | undefined; readonly next: P };

/** Hands out the indexes of the parts that have a key, in order. */
function queuesOf(parts: readonly Part[]): (key: string) => number | undefined {
  const queues = new Map<string, number[]>();
  for (let index = parts.length - 1; index >= 0; index--) {
    const queue = queues.get(parts[index].key);
    if (queue) queue.push(index);
    else queues.set(parts[index].key, [index]);
  }
  return (key) => queues.get(key)?.pop();
}

/** Carries the difference between `old` and `next` over to `original`, in the order of the result. */
export function stepsOf<P extends Part>(
  original: readonly P[],
  old: readonly P[],
  next: readonly P[],
): Step<P>[] {
  const takeSeat = queuesOf(original);
  const seats = old.map(({ key }) => takeSeat(key));
  const matches = align(old, next);
  const staying = longestRise(matches.map((from) => (seats[from ?? -1] === undefined ? undefined : from)));
  // Before each seat, on it, and after it.
  const places: (Step<P>[] | undefined)[] = new Array<undefined>(original.length * 3 + 1);
  const put = (place: number, step: Step<P>): unknown => (places[place] ??= []).push(step);

  let previous: number | undefined;
  let waiting: (Step<P> & { readonly next: P })[] = [];
  /** What waits goes after the previous part, but an item joins its list wherever that stands. */
  const settle = (following: number | undefined): void => {
    let isBefore = false;
    for (const step of waiting) {
      const { key } = step.next;
      isBefore ||= key === original[following ?? -1]?.key && key !== original[previous ?? -1]?.key;
      const neighbour = isBefore ? following : previous;
      const place = neighbour === undefined ? 0 : neighbour * 3 + (isBefore ? 0 : 2);
      put(
        place,
        step.kind === 'add' ? { ...step, seat: neighbour ?? (original.length > 0 ? 0 : undefined) } : step,
      );
    }
    waiting = [];
  };

  const used = new Set<number>();
  next.forEach((part, index) => {
    const from = matches[index];
    // The original may state what the writer leaves out, and leave out what the writer states.
    const seat = from === undefined ? takeSeat(part.key) : seats[from];
    if (seat === undefined) {
      if (old[from ?? -1]?.id !== part.id) waiting.push({ kind: 'add', seat, next: part });
      return;
    }
    used.add(seat);
    const step = {
      kind: 'change',
      seat,
      old: from === undefined ? original[seat] : old[from],
      next: part,
    } as const;
    if (from !== undefined && !staying.has(index)) return void waiting.push(step);
    settle(seat);
    put(seat * 3 + 1, step);
    previous = seat;
  });
  settle(undefined);

  const described = new Set(seats);
  original.forEach(({ isUnknown }, seat) => {
    if (!used.has(seat))
      put(seat * 3 + 1, { kind: described.has(seat) && !isUnknown ? 'remove' : 'keep', seat });
  });
  return places.flatMap((steps) => steps ?? []);
}
