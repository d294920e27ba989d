import { didYouMean, Fault, quote, REMEMBERED_NAMES } from '@datacontract/core';

/** The way to the items, and how far a document has followed it. */
export class Path {
  /** The number of steps that were found. */
  reached = 0;
  /** What stood where the next step could. */
  private strangers: string[] = [];

  constructor(
    readonly steps: readonly string[],
    private readonly isStrict: boolean,
  ) {}

  /** Whether `name` is the step at `index`. */
  matches(index: number, name: string): boolean {
    const step = this.steps[index];
    const isMatch = name === step || (!this.isStrict && name.toLowerCase() === step.toLowerCase());
    if (index !== this.reached) return isMatch;
    if (isMatch) [this.reached, this.strangers] = [index + 1, []];
    else if (this.strangers.length < REMEMBERED_NAMES) this.strangers.push(name);
    return isMatch;
  }

  lookAlike(): string | undefined {
    return didYouMean(this.steps.at(this.reached) ?? '', this.strangers);
  }

  /** Throws if the document had fewer than `needed` steps, or something that looks like the next. */
  checkReached(needed: number, cure = this.lookAlike()): void {
    const step = this.steps.at(this.reached);
    if (step === undefined) return;
    if (this.reached >= needed && !cure) return;
    const found =
      this.strangers.length > 0 ? [...new Set(this.strangers)].slice(0, 5).map(quote).join(', ') : 'none';
    throw new Fault(
      'missing-member',
      `expected ${quote(step)} of the path, found ${found}${cure ? `; ${cure}` : ''}`,
    );
  }
}
