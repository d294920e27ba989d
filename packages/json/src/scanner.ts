import {
  checkDigits,
  excerpt,
  Fault,
  type Limits,
  LIST_CURE,
  noDocument,
  overLimit,
  type Source,
} from '@datacontract/core';

export const QUOTE = 0x22;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;
export const BACKSLASH = 0x5c;
export const COMMA = 0x2c;
export const COLON = 0x3a;
const MINUS = 0x2d;
export const SLASH = 0x2f;
export const APOSTROPHE = 0x27;
const BARE_KEY = /[\p{L}\p{N}_$]+/uy;
const NON_FINITE = /NaN|-?INF|-?Infinity/y;
const BOOLEAN = /true|false/iy;
const LINE_END = /[\r\n]|$/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** A skipped container this long has its end remembered. */
const LONG_CONTAINER = 256;

/** What a dialect's documents may hold beyond RFC 8259. Comments and a comma after the last entry need no dialect. */
export interface Grammar {
  /** Single quotes, and keys with no quotes. */
  readonly javaScriptStrings?: boolean;
  /** `NaN`, `INF` and `Infinity` with no quotes. */
  readonly nonFinite?: boolean;
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function asJsonEscape(found: string): string {
  return found === '"' ? '\\"' : found === "\\'" ? "'" : found;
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

  constructor(
    readonly text: string,
    private readonly grammar: Grammar,
    readonly isStrict: boolean,
    readonly limits: Required<Limits>,
  ) {}

  /** Says what the text is, if its start shows that it is no JSON. */
  checkStart(): void {
    const first = this.peek() < 0 ? undefined : this.text[this.position];
    const fault =
      first === '<'
        ? new Fault('syntax', 'expected JSON, found what looks like XML; read it with xml()')
        : noDocument(first, 'JSON');
    if (fault) throw fault;
  }

  /** Moves to the next token and returns its first character's code, or -1 at the end. */
  peek(): number {
    const { text } = this;
    for (let position = this.position; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code === SLASH && !this.isStrict) position = this.afterComment(position) - 1;
      else if (code > 0x20 || (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09)) {
        this.position = this.mark = position;
        return code;
      }
    }
    this.position = this.mark = this.text.length;
    return -1;
  }

  private afterComment(start: number): number {
    const { text } = this;
    if (text[start + 1] === '/') {
      LINE_END.lastIndex = start;
      return (LINE_END.exec(text) as RegExpExecArray).index;
    }
    if (text[start + 1] !== '*') throw this.unexpected('a comment', start);
    const end = text.indexOf('*/', start + 2);
    if (end < 0) throw this.unexpected('"*/" to end the comment', text.length);
    return end + 2;
  }

  /** Takes what a sticky pattern matches at the position. */
  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    if (found) this.position += found.length;
    return found;
  }

  /** Takes `literal` if it stands at the position. */
  takes(literal: string): boolean {
    const end = this.position + literal.length;
    // In V8 this takes half the time of `startsWith`, or of a loop over the codes.
    if (this.text.slice(this.position, end) !== literal) return false;
    this.position = end;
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
    if (this.peek() !== close || this.isStrict) return true;
    this.position++;
    return false;
  }

  /** Reads a key and its colon, and leaves the mark on the key. */
  readKey(): string {
    const isQuoted = this.startsString(this.peek());
    const start = this.position;
    const key = isQuoted ? this.readString() : this.grammar.javaScriptStrings && this.match(BARE_KEY);
    if (typeof key !== 'string') throw this.unexpected('a key in double quotes');
    if (this.peek() !== COLON) throw this.unexpected('":"');
    this.position++;
    this.mark = start;
    return key;
  }

  startsString(code: number): boolean {
    return code === QUOTE || (code === APOSTROPHE && this.grammar.javaScriptStrings === true);
  }

  readString(): string {
    const { text } = this;
    const start = this.position;
    const quote = text.charCodeAt(start);
    let hasEscape = false;
    let position = start + 1;
    for (let code = text.charCodeAt(position); code !== quote; code = text.charCodeAt(position)) {
      if (code === BACKSLASH) {
        ESCAPE.lastIndex = position;
        if (ESCAPE.test(text)) position = ESCAPE.lastIndex;
        else if (text[position + 1] === "'" && this.grammar.javaScriptStrings) position += 2;
        else throw this.unexpected('an escape such as \\n, \\\\ or \\u00e9', position);
        hasEscape = true;
      } else if (code >= 0x20) position++;
      else throw this.unexpected('a closing quote', position);
    }
    this.position = position + 1;
    const content = text.slice(start + 1, position);
    if (!hasEscape) return content;
    return JSON.parse(
      `"${this.grammar.javaScriptStrings ? content.replace(/\\.|"/g, asJsonEscape) : content}"`,
    ) as string;
  }

  /** A string or a number that names a type, an id or a version. */
  readTag(key: string): string | number {
    const code = this.peek();
    if (this.startsString(code)) return this.readString();
    if (startsNumber(code)) return Number(this.readNumber());
    throw this.wrongKind(`a string as ${JSON.stringify(key)}`, '');
  }

  /**
   * The string or the number that comes next, if one does, or with `takesBoolean` also a boolean's text. It is still to be
   * read, and the mark stays.
   */
  peekTag(takesBoolean = false): string | number | undefined {
    const { position, mark } = this;
    const code = this.peek();
    const tag =
      this.startsString(code) || startsNumber(code)
        ? this.readTag('')
        : takesBoolean
          ? this.readBoolean()?.toString()
          : undefined;
    [this.position, this.mark] = [position, mark];
    return tag;
  }

  readBoolean(): boolean | undefined {
    if (this.takes('true')) return true;
    if (this.takes('false')) return false;
    const word = this.isStrict ? undefined : this.match(BOOLEAN);
    return word === undefined ? undefined : word.length === 'true'.length;
  }

  readNonFinite(): string | undefined {
    return this.grammar.nonFinite ? this.match(NON_FINITE) : undefined;
  }

  /** The number's own digits, so that its type can read them exactly. */
  readNumber(): string {
    const { text } = this;
    const start = this.position;
    let position = text.charCodeAt(start) === MINUS ? start + 1 : start;
    const negativeInfinity = text.charCodeAt(position) === 0x49 ? this.readNonFinite() : undefined;
    if (negativeInfinity) return negativeInfinity;
    position = text.charCodeAt(position) === 0x30 ? position + 1 : this.afterDigits(position);
    if (text.charCodeAt(position) === 0x2e) position = this.afterDigits(position + 1);
    if ((text.charCodeAt(position) | 0x20) === 0x65) {
      const sign = text.charCodeAt(position + 1);
      position = this.afterDigits(sign === MINUS || sign === 0x2b ? position + 2 : position + 1);
    }
    this.position = position;
    const digits = text.slice(start, position);
    checkDigits(digits, this.limits.maxDigits);
    return digits;
  }

  private afterDigits(start: number): number {
    let position = start;
    while (isDigit(this.text.charCodeAt(position))) position++;
    if (position === start) throw this.unexpected('a digit', position);
    return position;
  }

  skipValue(depth = 1): void {
    const code = this.peek();
    if (this.startsString(code)) this.readString();
    else if (startsNumber(code)) this.readNumber();
    else if (code === OPEN_BRACE || code === OPEN_BRACKET) this.skipContainer(code, depth);
    else if (this.readBoolean() === undefined && !this.takes('null') && !this.readNonFinite())
      throw this.unexpected('a value');
  }

  /** An envelope is no level, so each level in the value may be two containers. */
  skipEnveloped(): void {
    this.skipValue(1 - this.limits.maxDepth);
  }

  private skipContainer(open: number, depth: number): void {
    if (depth > this.limits.maxDepth) throw overLimit('maxDepth', this.limits.maxDepth);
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
    const code = this.peek();
    const first = this.startsString(code) ? this.text.charCodeAt(this.position + 1) : code;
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
    const code = this.peek();
    if (code === -1) return;
    const fault = this.unexpected('the end of the document');
    if (code === OPEN_BRACE)
      fault.message += '; JSON Lines are read by deserializeStream with json({ lines: true })';
    throw fault;
  }

  checkRest(): void {
    this.position = 0;
    this.skipValue();
    this.expectEnd();
  }

  /** The fault for a well-formed value of the wrong kind at the position. */
  wrongKind(expected: string, listCure = LIST_CURE): Fault {
    const code = this.peek();
    const start = this.position;
    this.skipValue();
    this.mark = start;
    const found =
      code === OPEN_BRACE
        ? 'an object'
        : code === OPEN_BRACKET
          ? `an array${listCure && `; ${listCure}`}`
          : excerpt(this.text.slice(start, this.position));
    return new Fault('invalid-value', `expected ${expected}, found ${found}`);
  }

  private unexpected(expected: string, position = this.position): Fault {
    this.mark = position;
    const token = /^(?:[\w.+-]+|\\.?|[^])/u.exec(this.text.slice(position, position + 20));
    const found = token ? JSON.stringify(token[0]) : 'the end of the document';
    return new Fault('syntax', `expected ${expected}, found ${found}${this.cureAt(position)}`);
  }

  private cureAt(position: number): string {
    const [before, after] = [
      this.text.slice(Math.max(position - 80, 0), position),
      this.text.slice(position, position + 5),
    ];
    if (/\d,$/.test(before) && /^\d/.test(after))
      return "; a decimal comma needs quotes and numberFormat: { decimal: ',' }, or write a point";
    if (/^[“”]/.test(after)) return '; replace curly quotes with straight ones';
    const isTolerated =
      /^(?:\/[/*]|true|false)/i.test(after) || (/,\s*$/.test(before) && /^[}\]]/.test(after));
    return this.isStrict && isTolerated
      ? '; strict refuses comments, trailing commas and other spellings'
      : '';
  }
}
