import { checkDepth, excerpt, Fault, type Source } from '@datacontract/core';

export const QUOTE = 0x22;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const COLON = 0x3a;
const MINUS = 0x2d;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** A skipped container this long has its end remembered. */
const LONG_CONTAINER = 256;

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function startsNumber(code: number): boolean {
  return isDigit(code) || code === MINUS;
}

/** Reads the tokens of RFC 8259. `JSON.parse` would round 64-bit integers, drop a decimal's scale and give no positions. */
export class JsonScanner implements Source {
  position = 0;
  mark = 0;
  /** Without these, looking ahead for a key at each level of a deep document would take quadratic time. */
  private ends: Map<number, number> | undefined;

  constructor(private readonly text: string) {}

  /** Moves to the next token and returns its first character's code, or -1 at the end. */
  peek(): number {
    const { text } = this;
    for (let position = this.position; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code > 0x20 || (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09)) {
        this.position = this.mark = position;
        return code;
      }
    }
    this.position = this.mark = this.text.length;
    return -1;
  }

  /** Takes `literal` if it stands at the position. */
  takes(literal: string): boolean {
    if (!this.text.startsWith(literal, this.position)) return false;
    this.position += literal.length;
    return true;
  }

  /** The same for character codes, which compare faster than `startsWith`. */
  takesCodes(codes: readonly number[]): boolean {
    const { text, position } = this;
    for (let index = 0; index < codes.length; index++) {
      if (text.charCodeAt(position + index) !== codes[index]) return false;
    }
    this.position = position + codes.length;
    return true;
  }

  /** Takes the opening character at the position, and tells whether anything comes before `close`. */
  opens(close: number): boolean {
    this.position++;
    if (this.peek() !== close) return true;
    this.position++;
    return false;
  }

  /** After an entry: takes a comma and moves to the next entry, or takes `close`. */
  continues(close: number): boolean {
    const code = this.peek();
    if (code !== COMMA && code !== close) throw this.unexpected(`"," or "${String.fromCharCode(close)}"`);
    this.position++;
    if (code === close) return false;
    this.peek();
    return true;
  }

  /** Reads a key and its colon, and leaves the mark on the key. */
  readKey(): string {
    if (this.peek() !== QUOTE) throw this.unexpected('a key in double quotes');
    const start = this.position;
    const key = this.readString();
    if (this.peek() !== COLON) throw this.unexpected('":"');
    this.position++;
    this.mark = start;
    return key;
  }

  readString(): string {
    const { text } = this;
    const start = this.position;
    let hasEscape = false;
    let position = start + 1;
    for (let code = text.charCodeAt(position); code !== QUOTE; code = text.charCodeAt(position)) {
      if (code === BACKSLASH) {
        ESCAPE.lastIndex = position;
        if (!ESCAPE.test(text)) throw this.unexpected('an escape such as \\n, \\\\ or \\u00e9', position);
        position = ESCAPE.lastIndex;
        hasEscape = true;
      } else if (code >= 0x20) position++;
      else throw this.unexpected('a closing quote', position);
    }
    this.position = position + 1;
    return hasEscape
      ? (JSON.parse(text.slice(start, position + 1)) as string)
      : text.slice(start + 1, position);
  }

  /** The number's own digits, so that its type can read them exactly. */
  readNumber(): string {
    const { text } = this;
    const start = this.position;
    let position = text.charCodeAt(start) === MINUS ? start + 1 : start;
    position = text.charCodeAt(position) === 0x30 ? position + 1 : this.afterDigits(position);
    if (text.charCodeAt(position) === 0x2e) position = this.afterDigits(position + 1);
    if ((text.charCodeAt(position) | 0x20) === 0x65) {
      const sign = text.charCodeAt(position + 1);
      position = this.afterDigits(sign === MINUS || sign === 0x2b ? position + 2 : position + 1);
    }
    this.position = position;
    return text.slice(start, position);
  }

  private afterDigits(start: number): number {
    let position = start;
    while (isDigit(this.text.charCodeAt(position))) position++;
    if (position === start) throw this.unexpected('a digit', position);
    return position;
  }

  skipValue(depth = 1): void {
    const code = this.peek();
    if (code === QUOTE) this.readString();
    else if (startsNumber(code)) this.readNumber();
    else if (code === OPEN_BRACE || code === OPEN_BRACKET) this.skipContainer(code, depth);
    else if (!this.takes('true') && !this.takes('false') && !this.takes('null'))
      throw this.unexpected('a value');
  }

  private skipContainer(open: number, depth: number): void {
    checkDepth(depth);
    const start = this.position;
    const end = this.ends?.get(start);
    if (end !== undefined) {
      this.position = end;
      return;
    }
    const close = open === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
    for (let more = this.opens(close); more; more = this.continues(close)) {
      if (open === OPEN_BRACE) this.readKey();
      this.skipValue(depth + 1);
    }
    if (this.position - start >= LONG_CONTAINER) (this.ends ??= new Map()).set(start, this.position);
  }

  /** Tells cheaply whether the first key of the object at the position starts with `$`, or with an escape. */
  firstKeyMayBeMetadata(): boolean {
    const start = this.position++;
    const first = this.peek() === QUOTE ? this.text.charCodeAt(this.position + 1) : -1;
    this.position = this.mark = start;
    return first === 0x24 || first === BACKSLASH;
  }

  /** In the object at the position, moves to the value of `key`. The caller sets the position back. */
  seek(key: string): boolean {
    for (let more = this.opens(CLOSE_BRACE); more; more = this.continues(CLOSE_BRACE)) {
      if (this.readKey() === key) return true;
      this.skipValue();
    }
    return false;
  }

  expectEnd(): void {
    if (this.peek() !== -1) throw this.unexpected('the end of the document');
  }

  checkRest(): void {
    this.position = 0;
    this.skipValue();
    this.expectEnd();
  }

  /** The fault for a well-formed value of the wrong kind at the position. */
  wrongKind(expected: string): Fault {
    const code = this.peek();
    const start = this.position;
    this.skipValue();
    this.mark = start;
    const found =
      code === OPEN_BRACE
        ? 'an object'
        : code === OPEN_BRACKET
          ? 'an array'
          : excerpt(this.text.slice(start, this.position));
    return new Fault('invalid-value', `expected ${expected}, found ${found}`);
  }

  private unexpected(expected: string, position = this.position): Fault {
    this.mark = position;
    const token = /^(?:[\w.+-]+|\\.?|[^])/u.exec(this.text.slice(position, position + 20));
    return new Fault(
      'syntax',
      `expected ${expected}, found ${token ? JSON.stringify(token[0]) : 'the end of the document'}`,
    );
  }
}
