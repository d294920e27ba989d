import {
  checkNothing,
  checkUndefined,
  type Chosen,
  ContractError,
  describe,
  duplicateMember,
  Fault,
  misfit,
  type Shared,
  type TextForm,
  variantIndex,
  type WriteWalk,
} from '@datacontract/core';
import { KeptJson, type RawEntry } from './kept';
import {
  type ChoicePlan,
  type Gap,
  GAPS,
  ID_KEY,
  type ListPlan,
  type MapPlan,
  METADATA_KEYS,
  type ObjectPlan,
  REFERENCE_KEY,
  type SlotPlan,
  type SurrogatePlan,
  type TagPlan,
  VALUE_KEY,
  type ValuePlan,
  VALUES_KEY,
  type VariantsPlan,
  VERSION_KEY,
} from './plan';
import { type Escape, isFreeText } from './scalars';

export type Pair = readonly [unknown, unknown];

/** An integer beyond 2^53 gets an exponent, or `t.any` would read it back as a bigint. */
export function plainNumber(value: number): string {
  if (Object.is(value, -0)) return '-0';
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? value.toExponential() : String(value);
}

/** Whether a plain object's own keys would be taken for a type's name or a reference. */
function looksTagged(record: Record<string, unknown>, typeKey: string): boolean {
  const reference = record[REFERENCE_KEY];
  return Object.hasOwn(record, typeKey) || (typeof reference === 'string' && /^\d+$/.test(reference));
}

function reservedKey(found: string): Fault {
  return new Fault('invalid-value', `expected keys that the dialect does not reserve, found ${found}`);
}

export class JsonWriter {
  out = '';
  /** A line break and the current indentation; empty when the output is one line. */
  private newline: string;
  private readonly space: string;

  constructor(
    private readonly walk: WriteWalk,
    private readonly indent: string,
    private readonly escape: Escape,
    /** The number of containers around the value. */
    depth = 0,
  ) {
    this.newline = indent && `\n${indent.repeat(depth)}`;
    this.space = indent && ' ';
  }

  slot(plan: SlotPlan, value: unknown): void {
    if (value === null || value === undefined) {
      checkNothing(plan.slot, value);
      this.out += 'null';
    } else if (plan.scalar) {
      this.out += plan.scalar.write(value);
    } else {
      const index = plan.variants ? variantIndex(plan.slot, value) : -1;
      if (index < 0) this.value(plan.value, value, plan.tag);
      else this.variant(plan.variants as VariantsPlan, index, value);
    }
  }

  private value(plan: ValuePlan, value: unknown, tag: TagPlan | undefined): void {
    if (plan.kind === 'object') return this.object(plan, value as object, tag);
    if ((plan.kind === 'list' || plan.kind === 'map') && plan.hasMetadata)
      return this.withMetadata(plan, value, tag);
    if (tag) return this.envelope(this.tagProperty(tag), VALUE_KEY, () => this.value(plan, value, undefined));
    if (plan.kind === 'list') this.list(plan.type.itemsOf(value), value, plan.item);
    else if (plan.kind === 'map') this.map(plan, value, '');
    else if (plan.kind === 'choice') this.choice(plan, value);
    else if (plan.kind === 'surrogate') this.surrogate(plan, value);
    else if (plan.kind === 'scalar') this.out += plan.codec.write(value);
  }

  private variant({ all, key }: VariantsPlan, index: number, value: unknown): void {
    const { value: plan, tag, plain } = all[index];
    if (plain === 'number' && tag && Number.isFinite(value) && plan.kind === 'scalar') {
      // The codec checks the range.
      plan.codec.write(value);
      this.out += plainNumber(value as number);
      return;
    }
    const needsTag =
      plain === 'object' ? looksTagged(value as Record<string, unknown>, key) : !plain || plain === 'number';
    if (needsTag && !tag && plain === 'object') throw reservedKey(`"${key}" or "${REFERENCE_KEY}"`);
    this.value(plan, value, needsTag ? tag : undefined);
  }

  private property(key: string): string {
    return `"${this.escape(key)}":${this.space}`;
  }

  private tagProperty({ key, text, problem }: TagPlan): string {
    // Reading needs no assembly's name, so only writing can tell that one is missing.
    if (problem) throw new ContractError([problem]);
    return this.property(key) + text;
  }

  /** The properties that come before an object's members, at the indentation of the members. */
  private header(shared: Shared | undefined, tag: TagPlan | undefined, version?: number): string {
    const properties = [
      shared && `${this.property(ID_KEY)}"${shared.id}"`,
      tag && this.tagProperty(tag),
      version !== undefined && this.property(VERSION_KEY) + version,
    ];
    return properties.filter(Boolean).join(`,${this.newline}${this.indent}`);
  }

  /** Returns the outer line break, for `close`. */
  private deepen(): string {
    const outer = this.newline;
    if (outer) this.newline = outer + this.indent;
    return outer;
  }

  /** Ends a container whose entries each wrote their own opener or comma. */
  private close(outer: string, brackets: '{}' | '[]', isEmpty = false): void {
    this.newline = outer;
    this.out += isEmpty ? brackets : outer + brackets[1];
  }

  /** An object of a header and one value. */
  private envelope(header: string, key: string, write: () => void): void {
    const outer = this.deepen();
    this.out += `{${this.newline}${header},${this.newline}${this.property(key)}`;
    write();
    this.close(outer, '{}');
  }

  /** Writes a reference, if the value was written before. */
  private refers(value: unknown): boolean {
    const id = this.walk.referenceTo(value);
    if (id !== undefined)
      this.out += `{${this.newline}${this.indent}${this.property(REFERENCE_KEY)}"${id}"${this.newline}}`;
    return id !== undefined;
  }

  private object(plan: ObjectPlan, instance: object, tag: TagPlan | undefined): void {
    const { type, members } = plan;
    const { walk } = this;
    if (!type.accepts(instance)) throw misfit(type, instance);
    if (plan.isTracked && this.refers(instance)) return;
    const mark = walk.references.pending.length;
    const shared = plan.isTracked ? walk.share(instance, type) : undefined;
    const source = walk.enterObject(type, instance);
    const { level, keys } = walk;
    let gap: Gap = 0;
    if (shared || tag || type.version !== undefined) {
      this.out += `{${this.newline}${this.indent}${this.header(shared, tag, type.version)}`;
      gap = 1;
    }
    const outer = this.deepen();
    const { newline, space } = this;
    const kept = type.extension && walk.keptIn(type.extension, source, KeptJson);
    const places = kept?.placedAmong(members);
    for (let position = 0; position < members.length; position++) {
      if (places) gap = this.keptEntries(plan, kept as KeptJson, places[position], gap);
      const { member, prefix, gaps, stringGaps, content, isDefault } = members[position];
      keys[level] = member.key;
      const value = member.get(source);
      if (value === undefined) checkUndefined(member);
      if (value === undefined || isDefault?.(value)) continue;
      const unquoted = space === '' && value !== null ? content.scalar?.unquoted : undefined;
      if (unquoted) {
        this.out = this.out + stringGaps[gap] + unquoted(value);
        gap = 2;
      } else {
        this.out += space === '' ? gaps[gap] : GAPS[gap] + newline + prefix + space;
        gap = 1;
        this.slot(content, value);
      }
    }
    if (places) gap = this.keptEntries(plan, kept as KeptJson, places[members.length], gap);
    if (gap === 2) this.out += '"}';
    else this.close(outer, '{}', gap === 0);
    walk.leaveObject(type, source, mark, shared);
  }

  /** Returns the gap after them. */
  private keptEntries(plan: ObjectPlan, kept: KeptJson, entries: readonly RawEntry[], gap: Gap): Gap {
    this.walk.keys[this.walk.level] = plan.type.extension?.key;
    for (const entry of entries) {
      if (plan.byName.has(entry[0]) || (entry[0] === VERSION_KEY && plan.type.version !== undefined))
        throw duplicateMember(`the key ${describe(entry[0])}`);
      this.out += GAPS[gap] + this.newline + this.property(entry[0]);
      this.raw(kept, entry);
      gap = 1;
    }
    return gap;
  }

  private raw(kept: KeptJson, [key, value]: RawEntry): void {
    if (typeof value === 'string') {
      this.out += kept.rewrite(key, value, this.walk);
      return;
    }
    const { brackets, entries } = value;
    this.walk.enter(value);
    const outer = this.deepen();
    entries.forEach((entry, index) => {
      this.out +=
        (index === 0 ? brackets[0] : ',') + this.newline + (brackets === '{}' ? this.property(entry[0]) : '');
      this.raw(kept, entry);
    });
    this.close(outer, brackets, entries.length === 0);
    this.walk.leave();
  }

  /** A list or a map, with the id and the type that it has. */
  private withMetadata(plan: ListPlan | MapPlan, collection: unknown, tag: TagPlan | undefined): void {
    const { walk } = this;
    if (plan.isTracked && this.refers(collection)) return;
    const mark = walk.references.pending.length;
    const shared = plan.isTracked ? walk.share(collection, plan.type) : undefined;
    const header = shared || tag ? this.header(shared, tag) : '';
    if (plan.kind === 'map') this.map(plan, collection, header);
    else if (header)
      this.envelope(header, VALUES_KEY, () =>
        this.list(plan.type.itemsOf(collection), collection, plan.item),
      );
    else this.list(plan.type.itemsOf(collection), collection, plan.item);
    if (shared) walk.references.close(shared, mark);
  }

  private list(items: readonly unknown[], list: unknown, item: SlotPlan): void {
    const level = this.walk.enter(list);
    const outer = this.deepen();
    for (let index = 0; index < items.length; index++) {
      this.walk.keys[level] = index;
      this.out += (index === 0 ? '[' : ',') + this.newline;
      this.slot(item, items[index]);
    }
    this.close(outer, '[]', items.length === 0);
    this.walk.leave();
  }

  protected entriesOf({ type }: MapPlan, map: unknown): readonly Pair[] {
    return type.itemsOf(map) as readonly Pair[];
  }

  private map(plan: MapPlan, map: unknown, header: string): void {
    const entries = this.entriesOf(plan, map);
    if (!plan.isObject && plan.entry) return this.list(entries, map, plan.entry);
    const level = this.walk.enter(map);
    const outer = this.deepen();
    if (header) this.out += `{${this.newline}${header}`;
    const names = plan.type.key.type.name === 'string' ? undefined : new Set<string>();
    entries.forEach((entry, index) => {
      this.out += (index > 0 || header ? ',' : plan.isObject ? '{' : '[') + this.newline;
      this.walk.keys[level] = plan.isObject ? undefined : index;
      if (plan.isObject) this.keyed(plan, entry, names);
      else this.pair(plan, entry);
    });
    this.close(outer, plan.isObject ? '{}' : '[]', entries.length === 0 && !header);
    this.walk.leave();
  }

  /** `names` holds the keys so far, unless they are strings, which cannot repeat. */
  private keyed(plan: MapPlan, [key, value]: Pair, names: Set<string> | undefined): void {
    const keyText = plan.keyText as TextForm;
    const name = keyText.format(key);
    this.walk.keys[this.walk.level] = { key: name };
    if (names && names.size === names.add(name).size) {
      throw new Fault(
        'duplicate-member',
        `expected keys with different texts, found ${describe(name)} twice`,
      );
    }
    if (plan.hasMetadata && METADATA_KEYS.includes(name)) throw reservedKey(describe(name));
    this.out += isFreeText(keyText.wire) ? this.property(name) : `"${name}":${this.space}`;
    this.slot(plan.value, value);
  }

  private pair(plan: MapPlan, entry: Pair): void {
    const { walk } = this;
    const level = walk.enter(entry);
    const outer = this.deepen();
    this.out += `[${this.newline}`;
    walk.keys[level] = 'key';
    this.slot(plan.key, entry[0]);
    this.out += `,${this.newline}`;
    walk.keys[level] = 'value';
    this.slot(plan.value, entry[1]);
    this.close(outer, '[]');
    walk.leave();
  }

  private choice({ type, options }: ChoicePlan, chosen: unknown): void {
    if (!type.accepts(chosen)) throw misfit(type, chosen);
    const { kind, value } = chosen as Chosen;
    this.walk.keys[this.walk.enter(chosen)] = 'value';
    this.envelope(`${this.property('kind')}"${this.escape(kind)}"`, 'value', () =>
      this.slot(options.get(kind) as SlotPlan, value),
    );
    this.walk.leave();
  }

  private surrogate({ type, wire }: SurrogatePlan, value: unknown): void {
    const { walk } = this;
    const mark = walk.references.pending.length;
    walk.enterSurrogate(value);
    this.slot(wire, type.to(value));
    walk.leave();
    walk.references.checkComplete(type, mark);
  }
}
