// jsonc-parser is no use here: it takes plain values, which round a 64-bit integer and drop a decimal's scale, it
// parses the document again for each edit, and it does not read Newtonsoft.Json's single quotes.
import type { Departures } from '@datacontract/core';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  type JsonScanner,
  OPEN_BRACE,
  OPEN_BRACKET,
  REFERENCE_KEY,
} from '@datacontract/json';
import { type GapSyntax, Layout } from './layout';
import { type Documents, Ids, type Part } from './part';
import { stepsOf } from './steps';

/** A value, with its key if it has one. */
interface Entry extends Part {
  readonly parts: readonly Entry[];
  /** Where the key ends, or the start for an item. */
  readonly keyEnd: number;
  readonly valueStart: number;
  /** Values of one shape are edited. One of another shape is written anew. */
  readonly shape: '{' | '[' | 'reference' | 'scalar';
}

const BARE = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?|true|false)$/i;
const QUOTED = /^["']/;

function parse(scanner: JsonScanner, ids: Ids, departures: Departures | undefined, hasKey = false): Entry {
  scanner.peek();
  const start = scanner.position;
  const given = hasKey ? scanner.readKey() : '';
  const key = (hasKey && departures?.names.get(start)) || given;
  let keyEnd = hasKey ? scanner.position - 1 : start;
  while (hasKey && /\s/.test(scanner.text[keyEnd - 1])) keyEnd--;
  const code = scanner.peek();
  const valueStart = scanner.position;
  const parts: Entry[] = [];
  const isObject = code === OPEN_BRACE;
  const isScalar = !isObject && code !== OPEN_BRACKET;
  const close = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
  if (isScalar) scanner.skipValue();
  else
    for (let more = scanner.opens(close); more; more = scanner.continues(close))
      parts.push(parse(scanner, ids, departures, isObject));
  const end = scanner.position;
  const shape = isScalar
    ? 'scalar'
    : !isObject
      ? '['
      : parts[0]?.key === REFERENCE_KEY && parts.length === 1
        ? 'reference'
        : '{';
  const id = ids.of(`${shape} ${key}`, isScalar ? scanner.text.slice(valueStart, end) : parts);
  const isUnknown = hasKey && !!departures?.unknown.has(start);
  return { key, start, keyEnd, valueStart, end, id, shape, parts, isUnknown };
}

/** The new scalar in the quotes, or with the lack of them, that the user chose for the old one. */
function respelt(original: string, old: string, next: string): string {
  const contentOf = (text: string): string => (QUOTED.test(text) ? text.slice(1, -1) : text);
  const content = contentOf(next);
  const hasOwnForm =
    QUOTED.test(original) !== QUOTED.test(old) && BARE.test(contentOf(original)) && BARE.test(content);
  if (!QUOTED.test(hasOwnForm ? original : next)) return content;
  if (original[0] !== "'") return `"${content}"`;
  return `'${content.replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;
}

class JsonPatch {
  private readonly layout: Layout;
  private readonly colon: string;
  private readonly syntax: GapSyntax;

  constructor(
    private readonly documents: Documents,
    private readonly departures: Departures,
    private readonly root: Entry,
  ) {
    this.layout = new Layout(documents.original);
    let first = root.parts.at(0);
    while (first && first.keyEnd === first.start) first = first.parts.at(0);
    const colon = first && documents.original.slice(first.keyEnd, first.valueStart);
    this.colon = colon && /^ ?: ?$/.test(colon) ? colon : /\s/.test(documents.original) ? ': ' : ':';
    this.syntax = {
      comment: /\/\/[^\r\n]*|\/\*[^]*?\*\//g,
      separator: ',',
      space: this.colon.endsWith(' ') ? ' ' : '',
    };
  }

  apply(old: Entry, next: Entry): string {
    const {
      root,
      documents: { original },
    } = this;
    return (
      original.slice(0, root.start) +
      this.change(root, old, next, this.layout.lineOfRoot(root)) +
      original.slice(root.end)
    );
  }

  private change(entry: Entry, given: Entry, next: Entry, line: string): string {
    const { original } = this.documents;
    if (given.id === next.id) return original.slice(entry.start, entry.end);
    const old = this.departures.upgraded.has(entry.valueStart) || given.shape !== entry.shape ? entry : given;
    const key = original.slice(entry.start, entry.valueStart);
    if (entry.shape !== next.shape) return key + this.print(next, line);
    if (entry.shape === 'scalar') {
      const oldText = old === entry ? original : (this.documents.old as string);
      return (
        key + respelt(valueOf(entry, original), valueOf(old, oldText), valueOf(next, this.documents.next))
      );
    }
    const { parts } = entry;
    const container = { start: entry.valueStart + 1, end: entry.end - 1, parts, line };
    const content = this.layout.fill(
      container,
      this.syntax,
      stepsOf(parts, old.parts, next.parts),
      (step, own) => {
        if (step.kind === 'add') return this.added(step.next, own, parts[step.seat ?? -1]);
        const part = parts[step.seat];
        return step.kind === 'change'
          ? this.change(part, step.old, step.next, own)
          : original.slice(part.start, part.end);
      },
    );
    return key + original[entry.valueStart] + content + original[entry.end - 1];
  }

  /** Beside a row that takes one line, so does the new one. */
  private added(entry: Entry, line: string, neighbour: Entry | undefined): string {
    const inside = neighbour?.shape === entry.shape ? neighbour.parts.at(0) : undefined;
    const isRow = inside && !this.layout.startsLine(inside.start);
    const padding = isRow && this.documents.original[inside.start - 1] === ' ' ? ' ' : '';
    return this.keyOf(entry) + this.print(entry, isRow ? '' : line, padding);
  }

  private keyOf({ start, keyEnd }: Entry): string {
    return keyEnd > start ? this.documents.next.slice(start, keyEnd) + this.colon : '';
  }

  private print(entry: Entry, line: string, padding = ''): string {
    const text = valueOf(entry, this.documents.next);
    if (entry.parts.length === 0) return text;
    const inner = line && line + this.layout.unit;
    const entries = entry.parts.map(
      (part) => this.keyOf(part) + this.print(part, inner, part.shape === entry.shape ? padding : ''),
    );
    return (
      text[0] +
      (inner || padding) +
      entries.join(`,${inner || this.syntax.space}`) +
      (line || padding) +
      text.slice(-1)
    );
  }
}

function valueOf({ valueStart, end }: Entry, text: string): string {
  return text.slice(valueStart, end);
}

export function patchJson(
  documents: Documents,
  departures: Departures,
  scan: (text: string) => JsonScanner,
): string {
  const ids = new Ids();
  const root = parse(scan(documents.original), ids, departures);
  const old = documents.old === undefined ? root : parse(scan(documents.old), ids, undefined);
  return new JsonPatch(documents, departures, root).apply(old, parse(scan(documents.next), ids, undefined));
}
