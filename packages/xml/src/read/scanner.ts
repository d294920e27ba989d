import { type Match, MAX_RUN_LENGTH, type Run } from '@datacontract/core';
import { isName } from '@datacontract/dotnet';
import { isSpace } from '../names';
import {
  attributeText,
  elementText,
  literalText,
  PLAIN_ATTRIBUTE_TEXT,
  PLAIN_TEXT,
  SPACE as S,
} from './character-data';
import { declarationOffset } from './prolog';
import type { RawAttribute, SyntaxRules } from './syntax';
import { END, END_OF_INPUT, START, TEXT, type Token, type TokenKind } from './tokens';

const LESS = 0x3c;
const GREATER = 0x3e;
const SLASH = 0x2f;
const BANG = 0x21;
const QUESTION = 0x3f;

const pseudoAttribute = (name: string, value: string): string =>
  `${S}+${name}${S}*=${S}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `<\\?xml${pseudoAttribute('version', '1\\.0')}(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${pseudoAttribute('standalone', '(?:yes|no)')})?${S}*\\?>`,
  'y',
);
/** With no declarations of its own. */
const DOCTYPE = /<!DOCTYPE[\w\s:.-]+(?:"[ !#-~]*"[ \t\r\n]*){0,2}>/y;
const INSTRUCTION = new RegExp(`<\\?(?![xX][mM][lL](?:${S}|\\?))[A-Za-z_][\\w.-]*(?=${S}|\\?>)`, 'y');
const ASCII_NAME = /[A-Za-z_][\w.-]*(?::[A-Za-z_][\w.-]*)?/y;
const ANY_NAME = /[^ \t\r\n/>=]*/y;
const TEXT_TO_TAG = new RegExp(`${PLAIN_TEXT}*`, 'y');
const PLAIN_ATTRIBUTE = new RegExp(`${S}+(${ASCII_NAME.source})="(${PLAIN_ATTRIBUTE_TEXT}*)"`, 'y');
const QUOTED_VALUE = new RegExp(`${S}*=${S}*(?:"([^"<]*)"|'([^'<]*)')`, 'y');
/** Up to here, comparing each name with each is faster than a set. */
const FEW_ATTRIBUTES = 16;

function repeatsName(attributes: readonly RawAttribute[]): boolean {
  if (attributes.length > FEW_ATTRIBUTES)
    return new Set(attributes.map(({ name }) => name)).size < attributes.length;
  for (let later = 1; later < attributes.length; later++) {
    for (let index = 0; index < later; index++)
      if (attributes[index].name === attributes[later].name) return true;
  }
  return false;
}

/**
 * Gives the tokens that saxes would, and is itself the current token. It words no fault:
 * at anything malformed, unusual or over a limit it gives up, and saxes goes on from `position`.
 */
export class XmlScanner implements Token {
  kind: TokenKind = END;
  value = '';
  attributes: RawAttribute[] | undefined = undefined;
  offset = 0;
  /** The end of the last token. */
  position = 0;
  /** The names of the open elements. */
  private readonly open: string[] = [];
  private isEmptyElement = false;

  constructor(
    private readonly text: string,
    private readonly rules: SyntaxRules,
  ) {}

  /** Moves to the next token, or gives up. With `skipsSpace`, white space between two tags is no token. */
  next(skipsSpace: boolean): boolean {
    if (this.isEmptyElement) {
      this.isEmptyElement = false;
      return this.closed(this.position);
    }
    if (this.open.length === 0) return this.position === 0 ? this.prolog() : this.epilog();
    const at = skipsSpace ? this.afterSpace(this.position) : this.position;
    if (this.text.charCodeAt(at) !== LESS) return this.content(skipsSpace);
    const code = this.text.charCodeAt(at + 1);
    if (code === SLASH) return this.endTag(at);
    return code === BANG || code === QUESTION ? this.content(skipsSpace) : this.startTag(at);
  }

  /** Takes the whole elements that a run matches after any white space. The offset is then where they start. */
  takeRun(run: Run): Match | null {
    const { maxDepth, maxAttributes } = this.rules;
    // A run is up to two levels deep, and checks no limit itself.
    if (this.isEmptyElement || this.open.length >= maxDepth || maxAttributes < MAX_RUN_LENGTH) return null;
    this.offset = this.afterSpace(this.position);
    const match = run.match(this.text, this.offset);
    if (!match || run.end === this.offset) return null;
    this.position = run.end;
    return match;
  }

  /** Where the next child of the open element would start, or -1 if that is empty. */
  get nextChild(): number {
    return this.isEmptyElement ? -1 : this.afterSpace(this.position);
  }

  /** Goes on at `position`, inside `depth` elements. Those that it has not seen open get `name`. */
  moveTo(position: number, depth: number, name = ''): void {
    const { open } = this;
    while (open.length > depth) open.pop();
    while (open.length < depth) open.push(name);
    this.position = position;
    this.isEmptyElement = false;
  }

  /** Moves to the start tag at `start`, if one stands there that it can take. */
  takesStartTag(start: number): boolean {
    return this.text.charCodeAt(start) === LESS && this.startTag(start);
  }

  private prolog(): boolean {
    if (this.text.charCodeAt(0) === LESS && this.text.charCodeAt(1) > QUESTION) return this.startTag(0);
    const start = this.rules.isStrict ? 0 : declarationOffset(this.text);
    let at = this.afterRemarks(Math.max(this.after(DECLARATION, start), 0));
    const doctypeEnd = this.after(DOCTYPE, at);
    if (doctypeEnd >= 0 && literalText(this.text.slice(at, doctypeEnd))) at = this.afterRemarks(doctypeEnd);
    return this.text.charCodeAt(at) === LESS && this.startTag(at);
  }

  private epilog(): boolean {
    if (this.afterRemarks(this.position) < this.text.length) return false;
    this.kind = END_OF_INPUT;
    this.offset = this.text.length;
    return true;
  }

  private startTag(start: number): boolean {
    const { text, rules } = this;
    let at = this.afterName(start + 1);
    if (at < 0 || this.open.length > rules.maxDepth) return false;
    const name = text.slice(start + 1, at);
    this.attributes = undefined;
    if (text.charCodeAt(at) !== GREATER) {
      at = this.afterAttributes(at);
      if (at < 0) return false;
      const isEmpty = text.charCodeAt(at) === SLASH;
      if (text.charCodeAt(isEmpty ? ++at : at) !== GREATER) return false;
      this.isEmptyElement = isEmpty;
    }
    this.open.push(name);
    this.kind = START;
    this.value = name;
    this.offset = start;
    this.position = at + 1;
    return true;
  }

  private afterAttributes(start: number): number {
    const { text } = this;
    const attributes: RawAttribute[] = [];
    for (let at = start; attributes.length <= this.rules.maxAttributes;) {
      const next = this.afterSpace(at);
      const code = text.charCodeAt(next);
      if (next === at || code === GREATER || code === SLASH) {
        if (attributes.length > 0) this.attributes = attributes;
        return repeatsName(attributes) ? -1 : next;
      }
      PLAIN_ATTRIBUTE.lastIndex = at;
      const plain = PLAIN_ATTRIBUTE.exec(text);
      if (plain) attributes.push({ name: plain[1], value: plain[2] });
      at = plain ? PLAIN_ATTRIBUTE.lastIndex : this.afterAttribute(next, attributes);
      if (at < 0) break;
    }
    return -1;
  }

  private afterAttribute(start: number, attributes: RawAttribute[]): number {
    const nameEnd = this.afterName(start);
    if (nameEnd < 0) return -1;
    QUOTED_VALUE.lastIndex = nameEnd;
    const quoted = QUOTED_VALUE.exec(this.text);
    const value = quoted ? attributeText(quoted[1] ?? quoted[2], this.rules) : undefined;
    if (value === undefined) return -1;
    attributes.push({ name: this.text.slice(start, nameEnd), value });
    return QUOTED_VALUE.lastIndex;
  }

  private endTag(start: number): boolean {
    const name = this.open[this.open.length - 1];
    const nameEnd = start + 2 + name.length;
    if (this.text.slice(start + 2, nameEnd) !== name) return false;
    const end = this.afterSpace(nameEnd);
    return this.text.charCodeAt(end) === GREATER && this.closed(end + 1);
  }

  private closed(end: number): true {
    this.open.pop();
    this.kind = END;
    this.offset = this.position = end;
    return true;
  }

  /** All that stands before the next tag, as one text. */
  private content(skipsSpace: boolean): boolean {
    const { text, position } = this;
    let value = '';
    let at = position;
    for (;;) {
      const plainEnd = this.after(TEXT_TO_TAG, at);
      const end = text.charCodeAt(plainEnd) === LESS ? plainEnd : text.indexOf('<', plainEnd);
      if (end < 0) return false;
      const piece = end === plainEnd ? text.slice(at, end) : elementText(text.slice(at, end), this.rules);
      if (piece === undefined) return false;
      value += piece;
      at = end;
      const code = text.charCodeAt(at + 1);
      if (code !== BANG && code !== QUESTION) break;
      if (text.startsWith('<![CDATA[', at)) {
        const start = at + '<![CDATA['.length;
        at = this.afterLiteral(start, ']]>');
        if (at >= 0) value += literalText(text.slice(start, at - ']]>'.length)) as string;
      } else at = this.afterRemark(at);
      if (at < 0) return false;
    }
    this.position = at;
    if (value === '') return this.next(skipsSpace);
    this.kind = TEXT;
    this.value = value;
    this.offset = position;
    return true;
  }

  // Each of the following gives the offset after what it names, or -1 where that does not stand at `start`.

  private after(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  private afterName(start: number): number {
    const asciiEnd = this.after(ASCII_NAME, start);
    if (asciiEnd >= 0 && this.text.charCodeAt(asciiEnd) <= GREATER && this.text[asciiEnd] !== ':')
      return asciiEnd;
    const end = this.after(ANY_NAME, start);
    return this.text.slice(start, end).split(':').every(isName) ? end : -1;
  }

  /** A comment or a processing instruction. */
  private afterRemark(start: number): number {
    if (this.text.startsWith('<!--', start)) {
      const end = this.afterLiteral(start + '<!--'.length, '--');
      return end >= 0 && this.text.charCodeAt(end) === GREATER ? end + 1 : -1;
    }
    const targetEnd = this.after(INSTRUCTION, start);
    return targetEnd < 0 ? -1 : this.afterLiteral(targetEnd, '?>');
  }

  private afterLiteral(start: number, closer: string): number {
    const end = this.text.indexOf(closer, start);
    return end < 0 || literalText(this.text.slice(start, end)) === undefined ? -1 : end + closer.length;
  }

  // These two never fail.

  private afterSpace(start: number): number {
    const { text } = this;
    let at = start;
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    return at;
  }

  private afterRemarks(start: number): number {
    for (let at = this.afterSpace(start); ;) {
      const end = at < this.text.length ? this.afterRemark(at) : -1;
      if (end < 0) return at;
      at = this.afterSpace(end);
    }
  }
}
