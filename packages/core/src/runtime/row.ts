import type { ContractType, Member, TextCodec } from '../model/types';
import { type Escaper, Markup, type TextBuilder } from '../text/builder';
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
  /** Gives the gaps on both sides of an empty text, where the format spells that in a way of its own. */
  readonly whenEmpty?: (before: string, after: string) => readonly [before: string, after: string];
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
    const isPlain = hasMore === undefined && cells.length > 0 && cells.every((cell) => cell !== undefined);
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

  /**
   * Gives false for an instance of another class, or with a member that is absent, null or an empty string. It has then
   * written nothing, and run no converter.
   */
  write(out: TextBuilder, walk: WriteWalk, gaps: readonly Markup[], instance: unknown): boolean {
    if (!this.type.accepts(instance)) return false;
    walk.enter(instance);
    const values = this.valuesOf(walk, instance as object);
    if (values) this.writeValues(out, walk, gaps, values);
    walk.leave();
    return values !== undefined;
  }

  private valuesOf({ keys, level }: WriteWalk, instance: object): unknown[] | undefined {
    const { cells } = this;
    const values = new Array<unknown>(cells.length);
    for (let index = 0; index < cells.length; index++) {
      const { member, isDefault } = cells[index];
      keys[level] = member.key;
      const value = (values[index] = member.get(instance));
      if (value === undefined || value === null || value === '' || isDefault?.(value)) return undefined;
    }
    return values;
  }

  private writeValues(
    out: TextBuilder,
    { keys, level }: WriteWalk,
    gaps: readonly Markup[],
    values: unknown[],
  ): void {
    let gap = gaps[0];
    for (let index = 0; index < values.length; index++) {
      const { member, format, short, escaper, whenEmpty } = this.cells[index];
      const value = values[index];
      let next = gaps[index + 1];
      keys[level] = member.key;
      const text = short && isShort(short, value) ? undefined : format(value);
      if (text === '' && whenEmpty)
        [gap, next] = whenEmpty(gap.text, next.text).map((one) => new Markup(one));
      out.markup(gap);
      if (text === undefined) writeShort(out, short as ShortForm, value, escaper);
      else out.escaped(text, escaper);
      gap = next;
    }
    out.markup(gap);
  }
}
