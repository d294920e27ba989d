import type { ContractType, Member, TextCodec } from '../model/types';
import { type Escaper, Markup, type TextBuilder } from '../text/builder';
import { MAX_RUN_LENGTH } from '../text/run';
import { isShort, type ShortForm, writeShort } from '../text/short-forms';
import type { WriteWalk } from './write-walk';

/** Layouts depend on the data, and a plan lives for good. */
const KEPT_LAYOUTS = 16;

export interface Cell {
  readonly member: Member;
  readonly isDefault: ((value: unknown) => boolean) | undefined;
  readonly format: TextCodec['format'];
  readonly short: ShortForm | undefined;
  readonly escaper: Escaper | undefined;
}

/** What the fixed text of a row depends on. */
export interface Layout {
  readonly indent: string;
  readonly depth: number;
  /** Anything else that the format needs. */
  readonly variant: string;
}

/**
 * Writes a contract whose members are all scalars, as most items of long lists are. The text between two values is
 * then fixed, so the format's writer has nothing to decide.
 */
export class Row {
  private readonly layouts: (Layout & { readonly gaps: readonly Markup[] })[] = [];

  private constructor(
    private readonly type: ContractType,
    private readonly cells: readonly Cell[],
    private readonly gapsOf: (layout: Layout) => readonly string[],
  ) {}

  /** `gapsOf` gives the text before each cell and after the last. A member with no cell rules the row out. */
  static of(type: ContractType, cells: readonly (Cell | undefined)[], gapsOf: Row['gapsOf']): Row | null {
    const hasMore =
      type.version ?? type.extension ?? type.beforeWrite ?? type.afterWrite ?? type.abstractBecause;
    const isPlain =
      hasMore === undefined &&
      cells.length > 0 &&
      cells.length <= MAX_RUN_LENGTH &&
      cells.every((cell) => cell !== undefined);
    return isPlain ? new Row(type, cells, gapsOf) : null;
  }

  gapsFor(indent: string, depth: number, variant: string): readonly Markup[] | undefined {
    const { layouts } = this;
    for (const one of layouts)
      if (one.depth === depth && one.variant === variant && one.indent === indent) return one.gaps;
    if (layouts.length === KEPT_LAYOUTS) return undefined;
    const gaps = this.gapsOf({ indent, depth, variant }).map((gap) => new Markup(gap));
    layouts.push({ indent, depth, variant, gaps });
    return gaps;
  }

  /** Writes nothing and gives false for an instance of another class, or with a member that is absent, null or empty. */
  write(out: TextBuilder, walk: WriteWalk, gaps: readonly Markup[], instance: unknown): boolean {
    const { cells } = this;
    if (!this.type.accepts(instance)) return false;
    const level = walk.enter(instance);
    const { keys } = walk;
    const start = out.mark();
    let index = 0;
    for (; index < cells.length; index++) {
      const { member, isDefault, format, short, escaper } = cells[index];
      keys[level] = member.key;
      const value = member.get(instance as object);
      if (value === undefined || value === null || isDefault?.(value)) break;
      out.markup(gaps[index]);
      if (short && isShort(short, value)) writeShort(out, short, value, escaper);
      else {
        const text = format(value);
        if (text === '') break;
        out.escaped(text, escaper);
      }
    }
    walk.leave();
    if (index < cells.length) out.undo(start);
    else out.markup(gaps[index]);
    return index === cells.length;
  }
}
