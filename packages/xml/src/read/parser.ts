import { excerpt, type Limits, overLimit } from '@datacontract/core';
import { SaxesParser } from 'saxes';
import { showCharacter } from '../write/escape';
import { isReferable, type RawAttribute, SyntaxFault, type SyntaxRules } from './syntax';

const BARE_AMPERSAND = /&(?![^\s&<;"']+;)/;

/** saxes lets a lone surrogate swallow the character after it, even `<`. `text` starts at the offset `base`. */
export function surrogateFault(text: string, base: number): SyntaxFault | undefined {
  const lone = /\p{Surrogate}/u.exec(text);
  if (!lone) return undefined;
  const reason = `expected well-formed text, found the lone surrogate ${showCharacter(lone[0])}`;
  return new SyntaxFault(reason, base + lone.index);
}

/** saxes reports an element as closed before it finds that the end tag has another name. */
export function closedWrongly({ message }: SyntaxFault): boolean {
  return message.startsWith('unexpected close tag');
}

/**
 * saxes with limits and better messages. Being a subclass also keeps it out of V8's dictionary mode, into which its
 * handlers would push it.
 */
export class Parser extends SaxesParser {
  /** Where the last tag ended. */
  tagEnd: number;
  private lastClosed = '';
  private isFinishing = false;

  /** `skipped` characters come before the first that is written to it. */
  constructor(
    private readonly rules: SyntaxRules,
    private readonly skipped: number,
  ) {
    super({ xmlns: false, forceXMLVersion: true, defaultXMLVersion: '1.0' });
    this.tagEnd = skipped;
    // saxes asks this private method about character references only. Its version is pinned.
    if (rules.allowsControlCharacters) Object.assign(this, { isChar: isReferable });
  }

  onTags(
    onStart: (name: string, attributes: RawAttribute[] | undefined) => void,
    onEnd: (name: string) => void,
  ): void {
    let attributes: RawAttribute[] | undefined;
    let depth = 0;
    this.on('attribute', (attribute) => {
      if ((attributes ??= []).push(attribute) > this.rules.maxAttributes) this.refuse('maxAttributes');
    });
    this.on('opentag', ({ name }) => {
      // An element that holds only text is no level.
      if (depth++ > this.rules.maxDepth) this.refuse('maxDepth');
      this.tagEnd = this.skipped + this.position;
      onStart(name, attributes);
      attributes = undefined;
    });
    this.on('closetag', ({ name }) => {
      depth--;
      this.tagEnd = this.skipped + this.position;
      onEnd((this.lastClosed = name));
    });
  }

  finish(): void {
    this.isFinishing = true;
    this.close();
  }

  override fail(reason: string): never {
    throw new SyntaxFault(reason, this.skipped + this.position);
  }

  private refuse(limit: keyof Limits & keyof SyntaxRules): never {
    const { message, code } = overLimit(limit, this.rules[limit]);
    throw new SyntaxFault(message, this.skipped + this.position - 1, code);
  }

  /**
   * Rewords what saxes reports far from its cause, or without saying what it expected. `text` starts at the offset
   * `base`, and holds at least the last tag and all after it.
   */
  explained(fault: SyntaxFault, text: string, base: number): SyntaxFault {
    if (fault.code !== 'syntax') return fault;
    const { message } = fault;
    const end = this.isFinishing ? text.length : Math.min(fault.offset - base, text.length);
    const from = Math.max(this.tagEnd - base, 0);
    const pending = text
      .slice(from, end)
      .replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g, (hidden) => ' '.repeat(hidden.length));
    const ampersand = this.isFinishing || message.includes('entity') ? BARE_AMPERSAND.exec(pending) : null;
    if (ampersand) {
      const reason = 'expected a reference after "&"; write a literal one as &amp;';
      return new SyntaxFault(reason, base + from + ampersand.index);
    }
    const atLast = (opener: string, expected: string, cure = ''): SyntaxFault => {
      const start = text.lastIndexOf(opener, end - 1);
      return new SyntaxFault(
        `expected ${expected}, found ${excerpt(text.slice(start, end))}${cure}`,
        base + start,
      );
    };
    if (message.startsWith('malformed character entity'))
      return atLast('&', 'a character that XML 1.0 allows');
    if (message.startsWith('undefined entity')) {
      const cure = '; a DTD is never read, so write the character or its number, as in &#160;';
      return atLast('&', "one of XML's five entities", cure);
    }
    if (closedWrongly(fault)) return atLast('<', `</${excerpt(this.lastClosed)}>`);
    const reason = message.slice(0, 100).replace(/\.$/, '');
    return this.isFinishing
      ? new SyntaxFault(`the document ends too early (${reason})`, base + end)
      : new SyntaxFault(`the XML is not well-formed (${reason})`, base + Math.max(end - 1, 0));
  }
}
