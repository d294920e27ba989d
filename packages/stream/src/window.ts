import {
  checkSize,
  FIRST_POSITION,
  Lines,
  located,
  overLimit,
  type Position,
  type Reading,
} from '@datacontract/core';

/** Finds the items in a text that comes in pieces. */
export interface Splitter {
  /** Takes the piece that was just added to the window, or nothing at the end. Gives the items that it completes. */
  feed(piece: string | undefined): Iterable<unknown>;
}

/** The part of a stream's text that is still needed. Offsets count from the start of the stream. */
export class Window {
  text = '';
  /** The offset of the text. */
  base = 0;
  /** The number of items so far. */
  count = 0;
  private origin: Position = FIRST_POSITION;

  constructor(
    private readonly label: string,
    private readonly maxBytes: number,
  ) {}

  get end(): number {
    return this.base + this.text.length;
  }

  /** Lets go of what comes before `offset`, and refuses to hold more than one item may have. */
  keepFrom(offset: number): void {
    this.drop(offset);
    if (this.end - offset > this.maxBytes) throw this.error(overLimit('maxBytes', this.maxBytes), offset);
  }

  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  /** Reads the next item. */
  item(start: number, end: number, read: (text: string, reading: Reading) => unknown): unknown {
    this.drop(start);
    // A slice would keep its whole chunk alive, for as long as any string of the item lives.
    const text = ` ${this.slice(start, end)}`.slice(1);
    try {
      checkSize(text, this.maxBytes);
    } catch (fault) {
      throw this.error(fault, start);
    }
    return read(text, { root: `${this.label}[${this.count++}]`, origin: this.positionOf(start) });
  }

  /** The public error for a fault outside the items. */
  error(fault: unknown, offset: number): unknown {
    const place = new Lines(this.text, this.origin).placeOf(Math.max(offset - this.base, 0));
    return located(fault, { path: this.label, ...place });
  }

  private positionOf(offset: number): Position {
    if (offset === this.base) return this.origin;
    return new Lines(this.slice(this.base, offset), this.origin).positionOf(offset - this.base);
  }

  private drop(offset: number): void {
    if (offset <= this.base) return;
    // A CR may be half of a line break.
    const cut = this.text[offset - this.base - 1] === '\r' ? offset - 1 : offset;
    this.origin = this.positionOf(cut);
    this.text = this.text.slice(cut - this.base);
    this.base = cut;
  }
}
