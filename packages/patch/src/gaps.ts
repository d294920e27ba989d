// The white space and comments between the parts of a container, and whose they are.
import type { Row } from './outline';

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
  readonly row: Row;
  /** The line break and indentation before the container, or nothing if it does not start a line. */
  readonly line: string;
}

/** What stands before one part, or after the last. */
export interface Gap {
  /** These two belong to the part before: up to the separator, and the rest of that line. */
  readonly beforeSeparator: string;
  readonly trail: string;
  /** Up to the last blank line. It parts two groups, and belongs to no part. */
  readonly divider: string;
  /** Belongs to the part after. */
  readonly lead: string;
  readonly isSeparated: boolean;
}

export const BREAK = /[\r\n]/;
const MASK = '\0';
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t]*(?=[\r\n])/g;

export function isBlank(text: string): boolean {
  return !/\S/.test(text);
}

/** The last line break and indentation of a gap, or the spaces at its end. */
export function lastSpace(gap: string): string {
  let start = gap.length;
  while (gap[start - 1] === ' ' || gap[start - 1] === '\t') start--;
  if (gap[start - 1] === '\n') start--;
  return gap.slice(gap[start - 1] === '\r' ? start - 1 : start);
}

export function lineOf(space: string): string {
  return BREAK.test(space) ? space : '';
}

export class Gaps {
  /** Most gaps of a container are the same. */
  private last: { readonly text: string; readonly gap: Gap } | undefined;

  constructor(
    private readonly container: Container,
    private readonly syntax: GapSyntax,
  ) {}

  before(seat: number): Gap {
    const { start, end, row } = this.container;
    const isLast = seat === row.length;
    const text = row.outline.text.slice(seat > 0 ? row.end(seat - 1) : start, isLast ? end : row.start(seat));
    if (isLast) return this.split(text, true);
    if (this.last?.text !== text) this.last = { text, gap: this.split(text, false) };
    return this.last.gap;
  }

  /** The comments that belong to the part at a seat. */
  commentsOf(seat: number): string {
    const { beforeSeparator, trail } = this.before(seat + 1);
    return [this.before(seat).lead, beforeSeparator, trail].map((text) => text.trim()).join('');
  }

  private split(text: string, isLast: boolean): Gap {
    const { comment, separator } = this.syntax;
    const masked = text.replace(comment, (found) => MASK.repeat(found.length));
    const at = separator ? masked.indexOf(separator) : -1;
    const breakAt = masked.slice(at + 1).search(BREAK);
    const restOfLine = breakAt < 0 ? Math.max(at + 1, isLast ? text.trimEnd().length : 0) : at + 1 + breakAt;
    // Stray text in XML is no comment, and so belongs to no part.
    const stray = separator ? 0 : masked.replaceAll(MASK, ' ').trimEnd().length;
    const cut = stray > 0 && masked.search(/[^\s\0]/) < restOfLine ? 0 : restOfLine;
    const blank = [...masked.slice(cut).matchAll(BLANK_LINE)].at(-1);
    const leadStart = Math.max(blank ? cut + blank.index + blank[0].length : cut, stray);
    return {
      beforeSeparator: text.slice(0, Math.max(at, 0)),
      trail: text.slice(at + 1, cut),
      divider: text.slice(cut, leadStart),
      lead: text.slice(leadStart),
      isSeparated: at >= 0,
    };
  }
}

/** A longer text is a part that holds others. Joining would copy it at each level. */
const SHORT_TEXT = 4096;
const PIECES = 4096;

/** Joins gaps and parts, so that no part ends up inside a comment that runs to the end of its line. */
export class Joiner {
  isBlank = true;
  private done = '';
  private pieces: string[] = [];
  private isInComment = false;

  constructor(
    private readonly syntax: GapSyntax,
    private readonly newline: string,
  ) {}

  gap(gap: string): void {
    if (gap === '') return;
    if (!BREAK.test(gap[0])) this.endComment();
    this.add(gap);
    this.isBlank &&= isBlank(gap);
    const last = gap.includes('//') ? [...gap.matchAll(this.syntax.comment)].at(-1) : undefined;
    this.isInComment = !!last && last[0].startsWith('//') && last.index + last[0].length === gap.length;
  }

  part(text: string): void {
    this.endComment();
    this.add(text);
    this.isBlank = false;
  }

  finish(): string {
    this.endComment();
    return this.done + this.pieces.join('');
  }

  private endComment(): void {
    if (this.isInComment) this.add(this.newline);
    this.isInComment = false;
  }

  private add(text: string): void {
    if (text.length <= SHORT_TEXT && this.pieces.length < PIECES) return void this.pieces.push(text);
    this.done += this.pieces.join('') + text;
    this.pieces = [];
  }
}
