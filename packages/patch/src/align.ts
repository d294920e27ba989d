import type { Part } from './part';

const MANY = -1;

/** By each label that `labelsOf` gives, the index of the one free part that has it. */
function uniqueIndex(
  parts: readonly Part[],
  isFree: (index: number) => boolean,
  labelsOf: (part: Part) => readonly unknown[],
): Map<unknown, number> {
  const index = new Map<unknown, number>();
  parts.forEach((part, at) => {
    if (isFree(at))
      for (const label of labelsOf(part)) index.set(label, (index.get(label) ?? at) === at ? at : MANY);
  });
  return index;
}

/** For each of `next`, the index of the one in `old` that it continues, if any. Takes linear time. */
export function align(old: readonly Part[], next: readonly Part[]): (number | undefined)[] {
  const matches = new Array<number | undefined>(next.length).fill(undefined);
  const isTaken = new Array<boolean>(old.length).fill(false);
  const match = (from: number, to: number): boolean => {
    if (isTaken[from] || matches[to] !== undefined || old[from]?.key !== next[to].key) return false;
    matches[to] = from;
    return (isTaken[from] = true);
  };
  const matchEqual = (from: number, to: number): boolean => old[from]?.id === next[to].id && match(from, to);
  const matchUnique = (labelsOf: (part: Part) => readonly unknown[]): void => {
    const inOld = uniqueIndex(old, (at) => !isTaken[at], labelsOf);
    for (const [label, to] of uniqueIndex(next, (at) => matches[at] === undefined, labelsOf)) {
      const from = inOld.get(label) ?? MANY;
      if (from !== MANY && to !== MANY) match(from, to);
    }
  };

  for (let to = 0; to < next.length && matchEqual(to, to);) to++;
  for (let to = next.length - 1; to >= 0 && matchEqual(to + old.length - next.length, to);) to--;
  matchUnique(({ id }) => [id]);
  if (old.length === next.length) next.forEach((_, at) => matchEqual(at, at));
  // A changed item is known by something in it that no other has, such as its name.
  matchUnique(({ parts }) => parts.map(({ id }) => id));
  let from = 0;
  next.forEach((_, to) => {
    match(from, to);
    from = (matches[to] ?? from - 1) + 1;
  });
  matchUnique(({ key }) => [key]);
  return matches;
}

/** The positions of a longest rising run in `values`. Those parts keep their places, and the others move. */
export function longestRise(values: readonly (number | undefined)[]): Set<number> {
  const ends: number[] = [];
  const before: number[] = [];
  values.forEach((value, at) => {
    if (value === undefined) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((values[ends[middle]] as number) < value) low = middle + 1;
      else high = middle;
    }
    before[at] = ends[low - 1];
    ends[low] = at;
  });
  const rise = new Set<number>();
  for (let at = ends.at(-1); at !== undefined; at = before[at]) rise.add(at);
  return rise;
}
