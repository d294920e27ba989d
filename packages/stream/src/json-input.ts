import { Fault } from '@datacontract/core';

/** Yielded where the text has run out. */
export const MORE: unique symbol = Symbol('more');
export type Waiting<Result> = Generator<typeof MORE, Result>;

const BLANK = /[ \t\r\n]*/y;
const LINE_END = /[\r\n]/g;
const DELIMITERS = ',:]}/ \t\r\n';

/** Moves through JSON that comes in pieces. It only finds where values end, and leaves judging them to the scanner. */
export class JsonInput {
  /** The offset of the value or line that is being passed. */
  start: number | undefined;
  private piece = '';
  private at = 0;
  private base = 0;
  private isAtEnd = false;

  constructor(
    private readonly isStrict: boolean,
    private readonly maxDepth: number,
  ) {}

  get offset(): number {
    return this.base + this.at;
  }

  /** With no piece, the text ends. */
  add(piece: string | undefined): void {
    [this.base, this.at] = [this.base + this.piece.length, 0];
    this.piece = piece ?? '';
    this.isAtEnd = piece === undefined;
  }

  *hasMore(): Waiting<boolean> {
    while (this.at >= this.piece.length && !this.isAtEnd) yield MORE;
    return !this.isAtEnd;
  }

  /** Moves to the next token and returns its first character, or nothing at the end. */
  *peek(): Waiting<string> {
    while (this.at < this.piece.length || (yield* this.hasMore())) {
      BLANK.lastIndex = this.at;
      BLANK.test(this.piece);
      this.at = BLANK.lastIndex;
      const character = this.piece.charAt(this.at);
      if (character === '/' && !this.isStrict) yield* this.passComment();
      else if (character !== '') return character;
    }
    return '';
  }

  /** Passes the character that `peek` gave. */
  take(): void {
    this.at++;
  }

  *unexpected(expected: string): Waiting<Fault> {
    const found = (yield* this.hasMore()) ? JSON.stringify(this.piece[this.at]) : 'the end of the document';
    return new Fault('syntax', `expected ${expected}, found ${found}`);
  }

  /** Passes a line and its end, and returns its offset. */
  *passLine(): Waiting<number> {
    const start = (this.start = this.offset);
    yield* this.toLineEnd();
    if (!this.isAtEnd) this.take();
    this.start = undefined;
    return start;
  }

  /** Passes the next value or key, and returns its offset. Where it is plainly damaged, it stops early. */
  *passValue(expected: string): Waiting<number> {
    yield* this.peek();
    const start = (this.start = this.offset);
    const state = { depth: 0, quote: 0, isEscaped: false };
    while ((yield* this.hasMore()) && !this.advance(state))
      if (this.at < this.piece.length) yield* this.passComment();
    this.start = undefined;
    if (this.offset === start) throw yield* this.unexpected(expected);
    return start;
  }

  /** Goes on to the end of the value, which it tells, or to a comment or the end of the piece. */
  private advance(state: { depth: number; quote: number; isEscaped: boolean }): boolean {
    const { piece } = this;
    let { depth, quote, isEscaped } = state;
    let isDone = false;
    let { at } = this;
    for (; at < piece.length && !isDone; at++) {
      const code = piece.charCodeAt(at);
      if (isEscaped) isEscaped = false;
      else if (quote !== 0) {
        if (code === quote) quote = 0;
        isEscaped = code === 0x5c;
        isDone = code < 0x20 || (quote === 0 && depth === 0);
      } else if (code === 0x22 || code === 0x27) quote = code;
      else if (code === 0x7b || code === 0x5b) isDone = ++depth > this.maxDepth;
      else if (depth === 0 ? DELIMITERS.includes(piece[at]) : code === 0x2f) {
        isDone = depth === 0;
        break;
      } else if (code === 0x7d || code === 0x5d) isDone = --depth === 0;
    }
    this.at = at;
    Object.assign(state, { depth, quote, isEscaped });
    return isDone;
  }

  private *toLineEnd(): Waiting<void> {
    while (yield* this.hasMore()) {
      LINE_END.lastIndex = this.at;
      this.at = LINE_END.exec(this.piece)?.index ?? this.piece.length;
      if (this.at < this.piece.length) return;
    }
  }

  private *passComment(): Waiting<void> {
    this.take();
    const kind = (yield* this.hasMore()) ? this.piece[this.at] : '';
    if (kind === '/') return yield* this.toLineEnd();
    if (kind !== '*') throw yield* this.unexpected('a comment');
    this.take();
    for (let last = ''; this.at < this.piece.length || (yield* this.hasMore());) {
      const character = this.piece[this.at++];
      if (last === '*' && character === '/') return;
      last = character;
    }
    throw yield* this.unexpected('"*/" to end the comment');
  }
}
