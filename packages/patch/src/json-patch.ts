// jsonc-parser is no use here: it takes plain values, which round a 64-bit integer and drop a decimal's scale, it
// parses the document again for each edit, and it does not read Newtonsoft.Json's single quotes.
import { MARK } from '@datacontract/core';
import type { JsonScanner } from '@datacontract/json';
import type { GapSyntax } from './gaps';
import { type Job, run } from './job';
import { JsonOutline } from './json-outline';
import { Layout } from './layout';
import { NONE } from './numbers';
import type { Documents } from './outline';
import type { Part } from './steps';

const BARE = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?|true|false)$/i;
const QUOTED = /^["']/;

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
    private readonly original: JsonOutline,
    private readonly next: JsonOutline,
    private readonly escape: Documents['escape'],
  ) {
    this.layout = new Layout(original);
    let first = 0;
    while (original.starts[first] === original.valueStart(first) && !original.isEmpty(first)) first++;
    const colon = original.text.slice(original.keyEnd(first), original.valueStart(first));
    this.colon = /^ ?: ?$/.test(colon) ? colon : /\s/.test(original.text) ? ': ' : ':';
    this.syntax = {
      comment: /\/\/[^\r\n]*|\/\*[^]*?\*\//g,
      separator: ',',
      space: this.colon.endsWith(' ') ? ' ' : '',
    };
  }

  apply(old: JsonOutline): string {
    const { layout } = this;
    return layout.around(run(this.change(0, { outline: old, part: 0 }, 0, layout.lineOfRoot())));
  }

  /** `part` is in the original, and `target` in the new document. */
  private *change(part: number, given: Part<JsonOutline>, target: number, line: string): Job {
    const { original, next } = this;
    if (given.outline.isSame(given.part, next, target)) return original.textOf(part);
    const valueStart = original.valueStart(part);
    const shape = original.shapeOf(part);
    const isOwn =
      original.findings?.has(valueStart, MARK.upgraded) || given.outline.shapeOf(given.part) !== shape;
    const old = isOwn ? { outline: original, part } : given;
    const key = original.text.slice(original.starts[part], valueStart);
    if (shape !== next.shapeOf(target)) return key + this.print(target, line, '');
    if (shape === 'scalar')
      return (
        key +
        this.escape(
          respelt(original.valueText(part), old.outline.valueText(old.part), next.valueText(target)),
        )
      );

    const row = original.partsOf(part);
    const end = original.ends[part] - 1;
    const content = yield this.layout.fill<JsonOutline>(
      { start: valueStart + 1, end, row, line },
      this.syntax,
      { old: old.outline.partsOf(old.part), next: next.partsOf(target) },
      (step, own) =>
        step.kind === 'add'
          ? this.added(step.next, own, row.parts[step.seat] ?? NONE)
          : this.change(row.parts[step.seat], step.old, step.next, own),
    );
    return key + original.text[valueStart] + content + original.text[end];
  }

  /** Beside a row that takes one line, so does the new one. */
  private added(part: number, line: string, neighbour: number): string {
    const { original } = this;
    const isLike =
      neighbour !== NONE &&
      !original.isEmpty(neighbour) &&
      original.shapeOf(neighbour) === this.next.shapeOf(part);
    const inside = original.starts[neighbour + 1];
    const isRow = isLike && !this.layout.startsLine(inside);
    const padding = isRow && original.text[inside - 1] === ' ' ? ' ' : '';
    return this.keyOf(part) + this.print(part, isRow ? '' : line, padding);
  }

  private keyOf(part: number): string {
    const { next } = this;
    const key = next.text.slice(next.starts[part], next.keyEnd(part));
    return key && this.escape(key) + this.colon;
  }

  private print(part: number, line: string, padding: string): string {
    const { next } = this;
    const text = next.valueText(part);
    if (next.isEmpty(part)) return this.escape(text);
    const inner = line && line + this.layout.unit;
    const entries: string[] = [];
    for (let one = part + 1; one < next.afters[part]; one = next.afters[one])
      entries.push(
        this.keyOf(one) + this.print(one, inner, next.shapeOf(one) === next.shapeOf(part) ? padding : ''),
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

export function patchJson(
  { original, old, isNormalised, next, findings, escape }: Documents,
  scan: (text: string) => JsonScanner,
): string {
  const own = new JsonOutline(scan(original), findings);
  const patch = new JsonPatch(own, new JsonOutline(scan(next)), escape);
  return patch.apply(old === undefined ? own : Object.assign(new JsonOutline(scan(old)), { isNormalised }));
}
