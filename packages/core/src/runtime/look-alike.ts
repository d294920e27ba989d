/** Enough unknown names to find a misspelling among. */
export const REMEMBERED_NAMES = 32;

/** Edit distance in which swapping two neighbours, the commonest slip, is one edit. Levenshtein counts two. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
      );
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

/** The candidate that differs from `name` by letter case, separators or a slip of the hand. */
export function lookAlike(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(name);
  let limit = wanted.length < 3 ? 0 : wanted.length < 7 ? 1 : 2;
  let best: string | undefined;
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (Math.abs(folded.length - wanted.length) > limit) continue;
    const edits = distance(wanted, folded);
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** The end of a message about a name that is none of `candidates`, if one looks like it. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const meant = lookAlike(name, candidates);
  return meant === undefined ? undefined : `did you mean "${meant}"?`;
}

/** Finds a value by its name in any letter case, where only one can be meant. */
export class CaseIndex<T> {
  private readonly values = new Map<string, T | undefined>();

  /** The letter case of `scope` does count. */
  add(name: string, value: T, scope = ''): void {
    const key = `${name.toLowerCase()} ${scope}`;
    this.values.set(key, this.values.has(key) && this.values.get(key) !== value ? undefined : value);
  }

  get(name: string, scope = ''): T | undefined {
    return this.values.get(`${name.toLowerCase()} ${scope}`);
  }
}
