import { Fault } from '@datacontract/core';
import { SaxesParser } from 'saxes';
import { showCharacter } from '../write/escape';

export const START = 0;
export const TEXT = 1;
export const END = 2;
export const END_OF_INPUT = 3;
export type TokenKind = typeof START | typeof TEXT | typeof END | typeof END_OF_INPUT;

export interface RawAttribute {
  readonly name: string;
  readonly value: string;
}

/** A piece of well-formed XML, before namespaces are resolved. */
export interface Token {
  readonly kind: TokenKind;
  /** A start tag's name with its prefix, or the text. */
  readonly value: string;
  readonly attributes: readonly RawAttribute[] | undefined;
  readonly offset: number;
}

export class SyntaxFault extends Fault {
  constructor(
    reason: string,
    readonly offset: number,
  ) {
    super('syntax', reason);
  }
}

/** Few enough tokens wait at a time to die young. */
const CHUNK_LENGTH = 8192;
const BARE_AMPERSAND = /&(?![^\s&<;"']+;)/;

/** Being a subclass also keeps the parser out of V8's dictionary mode, into which its handlers would push it. */
class Parser extends SaxesParser {
  override fail(reason: string): never {
    throw new SyntaxFault(reason, this.position);
  }
}

/** Turns the events of saxes, the authority on well-formedness, into tokens that a reader pulls. */
export class SaxesTokens {
  private readonly parser = new Parser({ xmlns: false, forceXMLVersion: true, defaultXMLVersion: '1.0' });
  private queue: Token[] = [];
  private taken = 0;
  private fed = 0;
  /** Where the last tag ended. */
  private tagEnd = 0;
  private failure: SyntaxFault | undefined;

  constructor(
    private readonly text: string,
    allowsControlCharacters: boolean,
  ) {
    const { parser } = this;
    // saxes asks this private method about character references only. Its version is pinned.
    if (allowsControlCharacters)
      Object.assign(parser, {
        isChar: (code: number) => code < 0xd800 || (code > 0xdfff && code <= 0x10ffff),
      });
    let attributes: RawAttribute[] | undefined;
    const onText = (value: string): void =>
      void this.queue.push({ kind: TEXT, value, attributes: undefined, offset: this.tagEnd });
    parser.on('text', onText);
    parser.on('cdata', onText);
    parser.on('attribute', (attribute) => void (attributes ??= []).push(attribute));
    parser.on('opentag', ({ name }) => {
      this.tagEnd = parser.position;
      this.queue.push({
        kind: START,
        value: name,
        attributes,
        offset: text.lastIndexOf('<', this.tagEnd - 1),
      });
      attributes = undefined;
    });
    parser.on('closetag', ({ name }) => {
      this.tagEnd = parser.position;
      this.queue.push({ kind: END, value: name, attributes: undefined, offset: this.tagEnd });
    });
    // saxes lets a lone surrogate swallow the character after it, even `<`.
    const lone = /\p{Surrogate}/u.exec(text);
    if (lone)
      this.failure = new SyntaxFault(
        `expected well-formed text, found the lone surrogate ${showCharacter(lone[0])}`,
        lone.index,
      );
  }

  next(): Token {
    while (this.taken === this.queue.length) this.refill();
    return this.queue[this.taken++];
  }

  private refill(): void {
    if (this.failure) throw this.failure;
    this.queue = [];
    this.taken = 0;
    try {
      if (this.fed < this.text.length) {
        this.parser.write(this.text.slice(this.fed, (this.fed += CHUNK_LENGTH)));
      } else {
        if (this.fed !== Infinity) this.parser.close();
        this.fed = Infinity;
        this.queue.push({ kind: END_OF_INPUT, value: '', attributes: undefined, offset: this.text.length });
      }
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      this.failure = this.explained(error);
    }
  }

  /** Rewords what saxes reports far from its cause, or without saying what it expected. */
  private explained({ message, offset: position }: SyntaxFault): SyntaxFault {
    const { text } = this;
    const end = Math.min(position, text.length);
    const isAtEnd =
      this.fed >= text.length && /^(?:unclosed tag|unexpected end|document must contain)/.test(message);
    const pending = text
      .slice(this.tagEnd, end)
      .replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g, (hidden) => ' '.repeat(hidden.length));
    const ampersand = isAtEnd || message.includes('entity') ? BARE_AMPERSAND.exec(pending) : null;
    if (ampersand)
      return new SyntaxFault(
        'expected a reference after "&"; write a literal one as &amp;',
        this.tagEnd + ampersand.index,
      );
    if (message.startsWith('malformed character entity')) {
      const start = text.lastIndexOf('&', end - 1);
      return new SyntaxFault(
        `expected a character that XML 1.0 allows, found ${text.slice(start, end).slice(0, 40)}`,
        start,
      );
    }
    if (message.startsWith('undefined entity')) {
      const start = text.lastIndexOf('&', end - 1);
      const reason = `expected one of XML's five entities, found ${text.slice(start, end).slice(0, 40)}`;
      return new SyntaxFault(
        `${reason}; a DTD is never read, so write the character or its number, as in &#160;`,
        start,
      );
    }
    const closed = this.queue.at(-1);
    if (message.startsWith('unexpected close tag') && closed?.kind === END) {
      const start = text.lastIndexOf('<', end - 1);
      this.queue.pop();
      return new SyntaxFault(
        `expected </${closed.value}>, found ${text.slice(start, end).slice(0, 40)}`,
        start,
      );
    }
    const reason = message.replace(/\.$/, '');
    return isAtEnd
      ? new SyntaxFault(`the document ends too early (${reason})`, text.length)
      : new SyntaxFault(`the XML is not well-formed (${reason})`, Math.max(end - 1, 0));
  }
}
