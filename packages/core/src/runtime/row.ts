import type { ContractType, Member, TextCodec } from '../model/types';
import { type Escaper, Markup, type TextBuilder } from '../text/builder';
import { isShort, type ShortForm, writeShort } from '../text/short-forms';
import type { PathKey } from './walk';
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

/** Gives false, with nothing written and no converter run, if a value has no place in the row. */
type CellsWriter = (out: TextBuilder, keys: PathKey[], level: number, instance: object) => boolean;

function hasNoPlace({ isDefault }: Cell, value: unknown): boolean {
  return (
    value === undefined || value === null || value === '' || (isDefault !== undefined && isDefault(value))
  );
}

/** Writes the gap before a value, and the value. Returns the gap to write after it. */
function writeText(out: TextBuilder, cell: Cell, before: Markup, after: Markup, value: unknown): Markup {
  const text = cell.format(value);
  if (text === '' && cell.whenEmpty)
    [before, after] = cell.whenEmpty(before.text, after.text).map((one) => new Markup(one));
  out.markup(before);
  out.escaped(text, cell.escaper);
  return after;
}

function loopOver(cells: readonly Cell[], gaps: readonly Markup[]): CellsWriter {
  return (out, keys, level, instance) => {
    const values = new Array<unknown>(cells.length);
    for (let index = 0; index < cells.length; index++) {
      keys[level] = cells[index].member.key;
      if (hasNoPlace(cells[index], (values[index] = cells[index].member.get(instance)))) return false;
    }
    let gap = gaps[0];
    for (let index = 0; index < cells.length; index++) {
      const { member, short, escaper } = cells[index];
      keys[level] = member.key;
      if (short && isShort(short, values[index])) {
        out.markup(gap);
        writeShort(out, short, values[index], escaper);
        gap = gaps[index + 1];
      } else gap = writeText(out, cells[index], gap, gaps[index + 1], values[index]);
    }
    out.markup(gap);
    return true;
  };
}

/**
 * Writes a contract whose members are all scalars, as most items of long lists are. The text between two values is
 * then fixed, so the format's writer has nothing to decide. It serves only where no code can be compiled.
 */
export class Row {
  private readonly layouts: (Layout & { readonly write: CellsWriter })[] = [];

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

  writerFor(indent: string, depth: number, variant: string): CellsWriter | undefined {
    const { layouts, cells } = this;
    for (const one of layouts)
      if (one.depth === depth && one.variant === variant && one.indent === indent) return one.write;
    if (layouts.length === KEPT_LAYOUTS) return undefined;
    const gaps = this.gapsOf({ indent, depth, variant }).map((gap) => new Markup(gap));
    const write = loopOver(cells, gaps);
    layouts.push({ indent, depth, variant, write });
    return write;
  }

  /**
   * Gives false for an instance of another class, or with a member that is absent, null or an empty string. It has then
   * written nothing, and run no converter.
   */
  write(out: TextBuilder, walk: WriteWalk, writeCells: CellsWriter, instance: unknown): boolean {
    if (!this.type.accepts(instance)) return false;
    const isWritten = writeCells(out, walk.keys, walk.enter(instance), instance as object);
    walk.leave();
    return isWritten;
  }
}
