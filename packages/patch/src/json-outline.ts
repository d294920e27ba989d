import type { Findings } from '@datacontract/core';
import {
  APOSTROPHE,
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  ID_KEY,
  type JsonScanner,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  REFERENCE_KEY,
  SLASH,
  TYPE_KEY,
} from '@datacontract/json';
import { hashOf, NONE } from './numbers';
import { Outline, type Role } from './outline';

const ITEM = 0;
const REFERENCE = hashOf(REFERENCE_KEY);
const ROLES = new Map<number, Role>([
  [hashOf(ID_KEY), 'incidental'],
  [REFERENCE, 'incidental'],
  [hashOf(TYPE_KEY), 'tag'],
  [hashOf('__type'), 'tag'],
]);

/** After a string, a number or a word that is known to be well-formed. */
function afterToken(text: string, start: number): number {
  const first = text.charCodeAt(start);
  let at = start + 1;
  if (first === QUOTE || first === APOSTROPHE) {
    for (; ; at++) {
      let before = (at = text.indexOf(text[start], at));
      while (text.charCodeAt(before - 1) === BACKSLASH) before--;
      if ((at - before) % 2 === 0) return at + 1;
    }
  }
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (
      code <= 0x20 ||
      code === COMMA ||
      code === COLON ||
      code === SLASH ||
      code === CLOSE_BRACE ||
      code === CLOSE_BRACKET
    )
      break;
  }
  return at;
}

/** It finds the tokens itself, in a third of the time that the scanner takes with its checks. A part is a value, with its key if it has one. */
export class JsonOutline extends Outline {
  constructor(
    private readonly scanner: JsonScanner,
    findings?: Findings,
  ) {
    super(scanner.text, findings);
    const { text } = this;
    const open: number[] = [];
    /** Where the key of the next value starts, if it has one. */
    let keyStart = NONE;
    let isKeyNext = false;
    for (let at = 0; this.count === 0 || open.length > 0;) {
      const code = text.charCodeAt(at);
      if (code <= 0x20 || code === COLON) at++;
      else if (code === COMMA) {
        isKeyNext = this.isObject(open[open.length - 1]);
        at++;
      } else if (code === SLASH) at = this.afterComments(at);
      else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) this.close(open.pop() as number, ++at);
      else if (isKeyNext) {
        isKeyNext = false;
        at = afterToken(text, (keyStart = at));
      } else {
        const part = this.open(keyStart === NONE ? at : keyStart, at);
        keyStart = NONE;
        if (code === OPEN_BRACE || code === OPEN_BRACKET) {
          open.push(part);
          isKeyNext = code === OPEN_BRACE;
          at++;
        } else this.close(part, (at = afterToken(text, at)));
      }
    }
  }

  keyOf(part: number): number {
    const start = this.starts[part];
    if (start === this.valueStart(part)) return ITEM;
    this.scanner.position = start;
    return hashOf(this.findings?.names.get(start) ?? this.scanner.readKey());
  }

  valueStart(part: number): number {
    return this.details[part];
  }

  /** Where the key ends, or the start for an item. */
  keyEnd(part: number): number {
    const { scanner } = this;
    let end = (scanner.position = this.starts[part]);
    if (end === this.valueStart(part)) return end;
    scanner.readKey();
    for (end = scanner.position - 1; /\s/.test(this.text[end - 1]);) end--;
    return end;
  }

  valueText(part: number): string {
    return this.text.slice(this.valueStart(part), this.ends[part]);
  }

  /** Values of one shape are edited. One of another shape is written anew. */
  shapeOf(part: number): '{' | '[' | 'reference' | 'scalar' {
    const first = this.text[this.valueStart(part)];
    if (first !== '{') return first === '[' ? first : 'scalar';
    return this.afters[part] === part + 2 && this.keyOf(part + 1) === REFERENCE && !this.isUnknown(part + 1)
      ? 'reference'
      : first;
  }

  roleOf(part: number): Role {
    return this.isUnknown(part) ? 'incidental' : (ROLES.get(this.keyOf(part)) ?? 'value');
  }

  isPlain(part: number): boolean {
    return !this.isObject(part);
  }

  entryKeyOf(part: number): number {
    return this.keyOf(part) === ITEM && !this.isEmpty(part) ? this.idOf(part + 1) : this.keyOf(part);
  }

  entryValueOf(part: number): number {
    if (this.keyOf(part) === ITEM) return this.idOf(this.partsOf(part).parts.at(-1) ?? part);
    return this.hasher.start(0).text(this.valueText(part)).finish();
  }

  /** A slash outside the strings starts a comment. */
  hasComment(part: number): boolean {
    const text = this.textOf(part);
    let quote = '';
    for (let at = 0; at < text.length; at++) {
      const character = text[at];
      if (quote === '' && character === '/') return true;
      if (character === '\\') at++;
      else if (character === quote) quote = '';
      else if (quote === '' && (character === '"' || character === "'")) quote = character;
    }
    return false;
  }

  private isObject(part: number): boolean {
    return this.text.charCodeAt(this.valueStart(part)) === OPEN_BRACE;
  }

  private afterComments(start: number): number {
    this.scanner.position = start;
    this.scanner.peek();
    return this.scanner.position;
  }

  protected identify(part: number, ids: Float64Array): number {
    const { hasher, afters, text } = this;
    hasher.start(this.keyOf(part));
    const start = this.valueStart(part);
    if (text[start] !== '{' && text[start] !== '[') return hasher.text(text, start, this.ends[part]).finish();
    hasher.number(text.charCodeAt(start));
    for (let inner = part + 1; inner < afters[part]; inner = afters[inner])
      if (!this.isUnknown(inner)) hasher.number(ids[inner]);
    return hasher.finish();
  }
}
