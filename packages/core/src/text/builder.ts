export const BUFFER_BYTES = 32_768;
/** A longer text is joined as it is, which is faster than copying it by the character. */
const LONG_TEXT = 64;
/** A start tag with a namespace declaration fits. */
const LONG_MARKUP = 256;
const DIGIT_ZERO = 0x30;

/** A text that goes around the buffer, with its place in it. */
interface Insert {
  readonly at: number;
  readonly text: string;
}

interface Store {
  readonly view: DataView;
  /** The text of its first bytes. */
  readonly textOf: (length: number) => string;
}

/** The store of the last builder that finished. */
let spare: Store | undefined;

/** Node's `Buffer` takes a third of the time of a `TextDecoder` for a short text. Some runtimes, such as jsdom, have neither. */
function newStore(): Store {
  const bytes = new Uint8Array(BUFFER_BYTES + LONG_MARKUP);
  const { Buffer } = globalThis as {
    Buffer?: { from(bytes: ArrayBuffer): { latin1Slice?(start: number, end: number): string } };
  };
  const inNode = Buffer?.from(bytes.buffer);
  const slice = inNode?.latin1Slice?.bind(inNode, 0);
  const decoder = !slice && typeof TextDecoder === 'function' ? new TextDecoder() : undefined;
  const decode = (part: Uint8Array): string =>
    decoder ? decoder.decode(part) : String.fromCharCode(...part);
  return {
    view: new DataView(bytes.buffer),
    textOf: slice ?? ((length) => decode(bytes.subarray(0, length))),
  };
}

const word = new DataView(new ArrayBuffer(8));

/** Fixed text, made ready to be copied eight characters at a time. */
export class Markup {
  /** Empty where the text cannot be copied so. The bytes of ASCII never make a NaN, whose bits could change. */
  readonly words: number[] = [];
  readonly length: number;

  constructor(readonly text: string) {
    this.length = text.length;
    if (text.length > LONG_MARKUP || /[^\n\r\t -~]/.test(text)) return;
    for (let from = 0; from < text.length; from += 8) {
      for (let at = 0; at < 8; at++) word.setUint8(at, text.charCodeAt(from + at) || 0);
      this.words.push(word.getFloat64(0, true));
    }
  }
}

/** An escape function, and the ASCII characters that it leaves alone. */
export class Escaper {
  private static readonly known = new WeakMap<(text: string) => string, Escaper>();
  readonly isPlain: Uint8Array = new Uint8Array(0x80);

  private constructor(readonly escape: (text: string) => string) {
    for (let code = 0x20; code < 0x7f; code++) {
      const character = String.fromCharCode(code);
      if (escape(character) === character) this.isPlain[code] = 1;
    }
  }

  /** `escape` must change a text only for a character that it also changes alone. */
  static of(escape: (text: string) => string): Escaper {
    let escaper = Escaper.known.get(escape);
    if (!escaper) Escaper.known.set(escape, (escaper = new Escaper(escape)));
    return escaper;
  }
}

/**
 * Builds a long string from short pieces, through a buffer of ASCII. `+=` would leave a tree with a node for each
 * piece, whose cost grows faster than the text. Other characters go around the buffer, since one of them would make
 * decoding it five times as slow.
 */
export class TextBuilder {
  private readonly store = spare ?? newStore();
  /** Compiled code copies words into it by itself, moves `length`, and calls `flush` from `BUFFER_BYTES` on. */
  readonly buffer: DataView = this.store.view;
  length = 0;
  private inserts: Insert[] | undefined;
  private done = '';

  constructor() {
    spare = undefined;
  }

  /** One ASCII character. */
  code(code: number): void {
    this.buffer.setUint8(this.length, code);
    this.advance(this.length + 1);
  }

  /** The last `count` digits of an integer from 0 to 2^31. */
  digits(value: number, count: number): void {
    const { buffer, length } = this;
    for (let at = length + count - 1, rest = value | 0; at >= length; at--) {
      const next = (rest / 10) | 0;
      buffer.setUint8(at, DIGIT_ZERO + rest - next * 10);
      rest = next;
    }
    this.advance(length + count);
  }

  markup(markup: Markup): void {
    const { buffer, length } = this;
    const { words } = markup;
    if (words.length === 0) return this.insert(markup.text);
    for (let index = 0; index < words.length; index++)
      buffer.setFloat64(length + 8 * index, words[index], true);
    this.advance(length + markup.length);
  }

  write(text: string): void {
    const count = text.length;
    if (count > LONG_TEXT) return this.insert(text);
    const { buffer, length } = this;
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return this.insert(text);
      buffer.setUint8(length + index, code);
    }
    this.advance(length + count);
  }

  /** Most texts need no escape, so they are checked as they are copied. */
  escaped(text: string, escaper: Escaper | undefined): void {
    if (!escaper) return this.write(text);
    const count = text.length;
    if (count > LONG_TEXT) return this.insert(escaper.escape(text));
    const { buffer, length } = this;
    const { isPlain } = escaper;
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80 || isPlain[code] === 0) return this.insert(escaper.escape(text));
      buffer.setUint8(length + index, code);
    }
    this.advance(length + count);
  }

  /** What was written since the last call. */
  take(): string {
    this.flush();
    const { done } = this;
    this.done = '';
    return done;
  }

  /** The same as `take`, after which the builder must not be used. */
  finish(): string {
    spare = this.store;
    return this.take();
  }

  private insert(text: string): void {
    (this.inserts ??= []).push({ at: this.length, text });
  }

  private advance(length: number): void {
    this.length = length;
    if (length >= BUFFER_BYTES) this.flush();
  }

  flush(): void {
    const ascii = this.store.textOf(this.length);
    this.length = 0;
    this.done += this.inserts ? this.withInserts(ascii, this.inserts) : ascii;
    this.inserts = undefined;
  }

  private withInserts(ascii: string, inserts: readonly Insert[]): string {
    let [all, from] = ['', 0];
    for (const { at, text } of inserts) all += ascii.slice(from, (from = at)) + text;
    return all + ascii.slice(from);
  }
}
