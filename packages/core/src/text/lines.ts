export interface Position {
  readonly line: number;
  readonly column: number;
}

export const FIRST_POSITION: Position = { line: 1, column: 1 };

/** How much of a long line is shown on each side of the caret. */
const FRAME_REACH = 60;

/** Turns offsets into lines and columns. It looks at the text only when first asked. */
export class Lines {
  private starts: number[] | undefined;

  /** `origin` is where the text stands in a longer one. */
  constructor(
    private readonly text: string,
    private readonly origin = FIRST_POSITION,
  ) {}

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
    const { line, column } = this.origin;
    return { line: line + low, column: offset - this.starts[low] + (low === 0 ? column : 1) };
  }

  /** The position, and the line with a caret under it. */
  placeOf(offset: number): Position & { readonly frame: string } {
    const position = this.positionOf(offset);
    const reach = Math.min(position.column - 1, FRAME_REACH, offset);
    const before = (reach < position.column - 1 ? '…' : '') + this.text.slice(offset - reach, offset);
    const [rest] = this.text.slice(offset, offset + FRAME_REACH + 1).split(/[\r\n]/, 1);
    const after = rest.length > FRAME_REACH ? `${rest.slice(0, FRAME_REACH)}…` : rest;
    // A document must not send escape sequences to a terminal.
    const shown = (before + after).replace(/\p{Cc}/gu, ' ');
    const margin = ' '.repeat(String(position.line).length);
    return { ...position, frame: `${position.line} | ${shown}\n${margin} | ${' '.repeat(before.length)}^` };
  }
}
