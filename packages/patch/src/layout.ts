import type { Part } from './part';
import type { Step } from './steps';

/** How a kind of container spells what stands between its parts. */
export interface GapSyntax {
  /** Global. */
  readonly comment: RegExp;
  readonly separator: ',' | '';
  /** What separates parts on one line, where no neighbours show it. */
  readonly space: string;
}

export interface Container {
  readonly start: number;
  readonly end: number;
  readonly parts: readonly Part[];
  /** The line break and indentation before the container, or nothing if it does not start a line. */
  readonly line: string;
}

/** What belongs to a part besides its own text: the lines above it, and the rest of its last line. */
interface Seat {
  readonly lead: string;
  readonly beforeSeparator: string;
  readonly trail: string;
}

const BREAK = /[\r\n]/;

/** The last line break and indentation of a gap, or the spaces at its end. */
function lastSpace(gap: string): string {
  let start = gap.length;
  while (gap[start - 1] === ' ' || gap[start - 1] === '\t') start--;
  if (gap[start - 1] === '\n') start--;
  return gap.slice(gap[start - 1] === '\r' ? start - 1 : start);
}

function lineOf(space: string): string {
  return BREAK.test(space) ? space : '';
}

/** The white space and comments of one document, and how new parts fit among them. */
export class Layout {
  readonly newline: string;
  /** One level of indentation. */
  readonly unit: string;

  constructor(private readonly text: string) {
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.unit = /[\r\n]([ \t]+)[<"'{[]/.exec(text)?.[1] ?? '  ';
  }

  /** The `line` of the root, which is empty in a document of one line. */
  lineOfRoot({ start, end, parts }: Part): string {
    const isInline = !BREAK.test(parts.length > 0 ? this.text.slice(start, end) : this.text);
    return isInline ? '' : lineOf(lastSpace(this.text.slice(0, start))) || this.newline;
  }

  /** Whether what stands at `offset` starts a line. */
  startsLine(offset: number): boolean {
    let before = offset - 1;
    while (this.text[before] === ' ' || this.text[before] === '\t') before--;
    return BREAK.test(this.text[before] ?? '');
  }

  /** The content of a container after `steps`. `render` gives a part's text, for a part that has that `line`. */
  fill<P>(
    container: Container,
    syntax: GapSyntax,
    steps: readonly Step<P>[],
    render: (step: Step<P>, line: string) => string,
  ): string {
    const { opening, seats, closing, hasLastSeparator } = this.split(container, syntax);
    const live = steps.filter(({ kind }) => kind !== 'remove');
    const fresh = container.line && container.line + this.unit;
    const firstSpace = seats.length > 0 ? lastSpace(seats[0].lead) : fresh;
    const laterSpace = (seat = 0): string =>
      seats.length > 1 ? lastSpace(seats[Math.max(seat, 1)].lead) : lineOf(firstSpace) || syntax.space;

    const out = new Gaps(syntax, this.newline);
    out.gap(opening);
    for (const step of steps) {
      const seat = step.kind === 'add' ? undefined : seats[step.seat];
      if (seat && step.kind === 'remove') {
        const remark = (seat.beforeSeparator + seat.trail).trim();
        out.gap(seat.lead.trimEnd());
        if (remark) out.gap(lastSpace(seat.lead) + remark);
        continue;
      }
      const isFirst = step === live[0];
      const hasOwnLead = seat && (isFirst === (step.seat === 0) || seat.lead.trim() !== '');
      const lead = hasOwnLead ? seat.lead : isFirst ? firstSpace : laterSpace(step.seat);
      const isSeparated = step !== live.at(-1) || hasLastSeparator;
      out.gap(lead);
      out.part(render(step, lineOf(lastSpace(lead))));
      out.gap(seat?.beforeSeparator ?? '');
      if (isSeparated) out.part(syntax.separator);
      out.gap(seat?.trail ?? '');
    }
    const isFilledNow = seats.length === 0 && live.length > 0;
    const isEmptiedNow =
      seats.length > 0 && live.length === 0 && out.text.trim() === '' && closing.trim() === '';
    out.gap(isFilledNow && closing.trim() === '' ? container.line : closing);
    out.part('');
    return isEmptiedNow ? '' : out.text;
  }

  private split(
    { start, end, parts }: Container,
    { comment, separator }: GapSyntax,
  ): { opening: string; seats: Seat[]; closing: string; hasLastSeparator: boolean } {
    const gaps = [...parts, { start: end }].map((part, index) => {
      const gap = this.text.slice(parts[index - 1]?.end ?? start, part.start);
      const masked = gap.replace(comment, (found) => 'x'.repeat(found.length));
      const at = separator ? masked.indexOf(separator) : -1;
      const breakAt = masked.slice(at + 1).search(BREAK);
      const restOfLine = index === parts.length ? gap.trimEnd().length : 0;
      const cut = breakAt < 0 ? Math.max(at + 1, restOfLine) : at + 1 + breakAt;
      const beforeSeparator = gap.slice(0, Math.max(at, 0));
      return { beforeSeparator, trail: gap.slice(at + 1, cut), lead: gap.slice(cut), isSeparated: at >= 0 };
    });
    return {
      opening: gaps[0].trail,
      seats: parts.map((_, index) => ({ ...gaps[index + 1], lead: gaps[index].lead })),
      closing: gaps[parts.length].lead,
      hasLastSeparator: gaps[parts.length].isSeparated,
    };
  }
}

/** Joins gaps and parts, so that no part ends up inside a comment that runs to the end of its line. */
class Gaps {
  text = '';
  private isInComment = false;

  constructor(
    private readonly syntax: GapSyntax,
    private readonly newline: string,
  ) {}

  gap(gap: string): void {
    if (gap === '') return;
    if (!BREAK.test(gap[0])) this.part('');
    this.text += gap;
    const last = gap.includes('//') ? [...gap.matchAll(this.syntax.comment)].at(-1) : undefined;
    this.isInComment = !!last && last[0].startsWith('//') && last.index + last[0].length === gap.length;
  }

  part(text: string): void {
    this.text += this.isInComment ? this.newline + text : text;
    this.isInComment = false;
  }
}
