import { Markup } from './builder';

/** Deeper lines are rare, and not worth their memory. */
const KEPT_LINES = 64;

/** A line break and the indentation inside `depth` containers, or nothing where there is no `indent`. */
export function lineBreak(indent: string, depth: number): string {
  return indent && `\n${indent.repeat(depth)}`;
}

/** The line breaks of an indented document. */
export class Indentation {
  private static last: Indentation | undefined;
  private readonly lines: Markup[] = [];

  private constructor(readonly indent: string) {}

  /** Nothing for a document of one line. */
  static of(indent: string): Indentation | undefined {
    if (indent === '') return undefined;
    return Indentation.last?.indent === indent
      ? Indentation.last
      : (Indentation.last = new Indentation(indent));
  }

  lineAt(depth: number): Markup {
    if (depth >= KEPT_LINES) return this.make(depth);
    while (this.lines.length <= depth) this.lines.push(this.make(this.lines.length));
    return this.lines[depth];
  }

  private make(depth: number): Markup {
    return new Markup(lineBreak(this.indent, depth));
  }
}
