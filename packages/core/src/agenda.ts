/** Few enough to fit any call stack, and more than a contract written by hand has. */
const MAX_NESTING = 32;

/** Does work on a graph of types depth first, but puts off what lies so deep that the call stack could overflow. */
export class Agenda {
  private nesting = 0;
  private waiting: (() => void)[] = [];

  add(work: () => void): void {
    if (this.nesting === MAX_NESTING) return void this.waiting.push(work);
    this.nesting++;
    try {
      work();
    } finally {
      this.nesting--;
    }
  }

  /** Does all that was put off. */
  finish(): void {
    while (this.waiting.length > 0) for (const work of this.waiting.splice(0)) this.add(work);
  }
}
