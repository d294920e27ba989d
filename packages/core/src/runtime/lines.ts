export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into lines and columns. It looks at the text only when first asked. */
export class Lines {
  private starts: number[] | undefined;

  constructor(private readonly text: string) {}

  positionOf(offset: number): Position {
    if (!this.starts) {
      this.starts = [0];
      for (const end of this.text.matchAll(/\r\n?|\n/g)) this.starts.push(end.index + end[0].length);
    }
    let low = 0;
    for (let high = this.starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }
}
