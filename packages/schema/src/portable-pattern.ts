// A user's RegExp in the syntax that XML Schema and JSON Schema share, which has no flags and matches a whole text.
import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';

const ANY = '[\\s\\S]';
const SETS = {
  digit: '0-9',
  word: 'A-Za-z0-9_',
  space: '\\t\\n\\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff',
};
const ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** For what XML Schema cannot say, such as a look-ahead. */
class Untranslatable extends Error {}

function characterOf(code: number): string {
  const character = String.fromCodePoint(code);
  if (!ESCAPES[character] && (code < 0x20 || /[\ud800-\udfff\ufffe\uffff]/u.test(character)))
    throw new Untranslatable();
  return ESCAPES[character] ?? character.replace(/[\\[\]^-]/, '\\$&');
}

class Translator {
  constructor(private readonly flags: AST.Flags) {}

  /** An alternative with no anchor may have any text on that side. */
  whole({ elements }: AST.Alternative): string {
    const isAnchor = (node: AST.Element | undefined, kind: string): boolean =>
      node?.type === 'Assertion' && node.kind === kind && !this.flags.multiline;
    const [starts, ends] = [isAnchor(elements[0], 'start'), isAnchor(elements.at(-1), 'end')];
    const inner = this.sequence(elements.slice(Number(starts), elements.length - Number(ends)));
    return (starts ? '' : `${ANY}*`) + inner + (ends ? '' : `${ANY}*`);
  }

  private sequence(elements: readonly AST.Element[]): string {
    return elements.map((element) => this.element(element)).join('');
  }

  private element(node: AST.Element): string {
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup':
        if (node.type === 'Group' && node.modifiers) throw new Untranslatable();
        return `(${node.alternatives.map(({ elements }) => this.sequence(elements)).join('|')})`;
      case 'Quantifier':
        return (
          this.element(node.element) + node.raw.slice(node.element.raw.length, node.greedy ? undefined : -1)
        );
      case 'Character': {
        const item = this.item(node);
        return /^[\w\u0080-\uffff <>&'"=:;,/@#%!~`]$/.test(item) ? item : `[${item}]`;
      }
      case 'CharacterSet':
        if (node.kind === 'any') return this.flags.dotAll ? ANY : '[^\\n\\r\u2028\u2029]';
        return node.kind === 'property' ? this.item(node) : `[${node.negate ? '^' : ''}${SETS[node.kind]}]`;
      case 'CharacterClass':
        if (/^\[(?:\^|\\s\\S|\\S\\s)\]$/.test(node.raw)) return ANY;
        if (node.elements.length === 0) throw new Untranslatable();
        return `[${node.negate ? '^' : ''}${node.elements.map((one) => this.item(one)).join('')}]`;
      default:
        throw new Untranslatable();
    }
  }

  /** As it stands between brackets. */
  private item(node: AST.CharacterClassElement): string {
    if (node.type === 'Character') return this.range(node.value, node.value);
    if (node.type === 'CharacterClassRange') return this.range(node.min.value, node.max.value);
    if (node.type !== 'CharacterSet') throw new Untranslatable();
    const isCategory =
      node.kind === 'property' && /^\\[pP]\{[A-Z][a-z]?\}$/.test(node.raw) && !this.flags.ignoreCase;
    if (isCategory) return node.raw;
    if (node.kind === 'property' || node.negate) throw new Untranslatable();
    return SETS[node.kind];
  }

  private range(min: number, max: number): string {
    const span = (from: number, to: number): string =>
      from > to ? '' : from === to ? characterOf(from) : `${characterOf(from)}-${characterOf(to)}`;
    if (!this.flags.ignoreCase) return span(min, max);
    if (max > 0x7f) throw new Untranslatable();
    const mirrored = (first: number, shift: number): string =>
      span(Math.max(min, first) + shift, Math.min(max, first + 25) + shift);
    return span(min, max) + mirrored(0x41, 0x20) + mirrored(0x61, -0x20);
  }
}

/** Nothing where that syntax cannot say the same. */
export function portablePattern(given: RegExp): string | undefined {
  const { pattern, flags } = parseRegExpLiteral(given);
  try {
    return pattern.alternatives.map((one) => new Translator(flags).whole(one)).join('|');
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}
