import { levelLimitOf, settings } from '@datacontract/compiler';
import {
  asInstance,
  checkNothing,
  checkUndefined,
  type Chosen,
  ContractError,
  describe,
  duplicateMember,
  Fault,
  Indentation,
  isShort,
  isTyped,
  misfit,
  type Shared,
  type Slot,
  TextBuilder,
  type TextForm,
  variantIndex,
  writeShort,
  type WriteWalk,
  writtenIndex,
  writtenValue,
} from '@datacontract/core';
import { spotOf, use } from './compiled-writing';
import { KeptJson, type RawEntry } from './kept';
import {
  type ChoicePlan,
  ID_KEY,
  type ListPlan,
  type MapPlan,
  METADATA_KEYS,
  type ObjectPlan,
  REFERENCE_KEY,
  type SlotPlan,
  type SurrogatePlan,
  type TagPlan,
  type TuplePlan,
  type UnionPlan,
  VALUE_KEY,
  type ValuePlan,
  VALUES_KEY,
  type VariantsPlan,
  VERSION_KEY,
} from './plan';
import { rowOf } from './rows';
import { type Escape, isFreeText, type ScalarCodec } from './scalars';
import { CLOSE_BRACE, CLOSE_BRACKET, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './scanner';
import { checkReadsBack } from './unions';
import { plainNumber, reservedKey, tagFor } from './untagged';

export type Pair = readonly [unknown, unknown];

export class JsonWriter {
  readonly out = new TextBuilder();
  readonly limit: number;
  /** Absent where the output is one line. */
  private readonly indentation: Indentation | undefined;
  /** The innermost container has no entry yet. */
  private isEmpty = false;

  constructor(
    readonly walk: WriteWalk,
    indent: string,
    private readonly escape: Escape,
    /** The number of containers around the value. */
    private depth = 0,
  ) {
    this.indentation = Indentation.of(indent);
    this.limit = levelLimitOf(walk);
  }

  /** The text of one value. A writer serves once. */
  document(plan: SlotPlan, value: unknown): string {
    this.slot(plan, value);
    return this.out.finish();
  }

  private slot(plan: SlotPlan, value: unknown): void {
    if (value === null || value === undefined) {
      checkNothing(plan.slot, value);
      this.out.write('null');
    } else if (plan.scalar) {
      this.scalar(plan.scalar, value);
    } else if (plan.value.kind === 'union') {
      this.union(plan.slot, plan.value, value);
    } else if (plan.tag || plan.value.kind !== 'object' || settings.isOn || !this.row(plan.value, value)) {
      const index = plan.variants ? writtenIndex(plan.slot, value) : -1;
      const written = writtenValue(plan.slot, value);
      if (written === null) this.out.write('null');
      else if (index < 0) this.value(plan.value, written, plan.tag);
      else if (!this.bareNumber(plan, index, written))
        this.value((plan.variants as VariantsPlan).all[index].value, written, tagFor(plan, index, written));
    }
  }

  /** For compiled code: writes a value inside `depth` containers. */
  slotAt(plan: SlotPlan, value: unknown, depth: number): void {
    const outer = this.depth;
    this.depth = depth;
    this.slot(plan, value);
    this.depth = outer;
  }

  private isCompiled(plan: ObjectPlan | ListPlan, value: unknown, tag: TagPlan | undefined): boolean {
    const spot = settings.isOn && spotOf(plan, tag, this.indentation?.indent ?? '', this.depth);
    if (!spot) return false;
    use(plan, spot, Array.isArray(value) ? value.length + 1 : 1, this.escape);
    if (!spot.write(this, value)) return false;
    this.isEmpty = false;
    return true;
  }

  private row(plan: ObjectPlan, instance: unknown): boolean {
    if (plan.row === undefined) plan.row = rowOf(plan);
    const { row } = plan;
    if (!row) return false;
    const writeCells = this.indentation
      ? row.writerFor(this.indentation.indent, this.depth, '')
      : row.writerFor('', 0, '');
    return !!writeCells && row.write(this.out, this.walk, writeCells, instance);
  }

  private scalar({ token, write }: ScalarCodec, value: unknown): void {
    const { out } = this;
    if (!token) return out.write(write(value));
    const { kind, short, escaper } = token;
    if (kind === 'string') out.code(QUOTE);
    if (short && isShort(short, value)) writeShort(out, short, value, escaper);
    else out.escaped(token.format(value), escaper);
    if (kind === 'string') out.code(QUOTE);
  }

  private value(plan: ValuePlan, value: unknown, tag: TagPlan | undefined): void {
    if ((plan.kind === 'object' || plan.kind === 'list') && this.isCompiled(plan, value, tag)) return;
    if (plan.kind === 'object') return this.object(plan, value as object, tag);
    if ((plan.kind === 'list' || plan.kind === 'map') && plan.hasMetadata)
      return this.withMetadata(plan, value, tag);
    if (tag) this.openEnvelope(undefined, tag, VALUE_KEY);
    if (plan.kind === 'list') this.list(plan.type.itemsOf(value), value, plan.item);
    else if (plan.kind === 'map') this.map(plan, value, undefined, undefined);
    else if (plan.kind === 'tuple') this.tuple(plan, value);
    else if (plan.kind === 'choice') this.choice(plan, value);
    else if (plan.kind === 'surrogate') this.surrogate(plan, value);
    else if (plan.kind === 'scalar') this.scalar(plan.codec, value);
    if (tag) this.close(CLOSE_BRACE);
  }

  /** Writes a number with no tag, if it reads back as the same type. */
  private bareNumber({ slot, variants }: SlotPlan, index: number, value: unknown): boolean {
    const { value: plan, tag, plain } = (variants as VariantsPlan).all[index];
    if (plain !== 'number' || !tag || !Number.isFinite(value) || plan.kind !== 'scalar') return false;
    if (isTyped(slot) && variantIndex(slot, value) !== index) return false;
    // The codec checks the range.
    plan.codec.write(value);
    this.out.write(plainNumber(value as number));
    return true;
  }

  private open(bracket: number): void {
    this.out.code(bracket);
    this.depth++;
    this.isEmpty = true;
  }

  /** Starts the next entry of the container. */
  private entry(): void {
    if (!this.isEmpty) this.out.code(COMMA);
    if (this.indentation) this.out.markup(this.indentation.lineAt(this.depth));
    this.isEmpty = false;
  }

  private close(bracket: number): void {
    this.depth--;
    if (this.indentation && !this.isEmpty) this.out.markup(this.indentation.lineAt(this.depth));
    this.out.code(bracket);
    this.isEmpty = false;
  }

  /** Starts an entry of an object. `json` is its value, unless the caller writes that. */
  private property(key: string, json = '', needsEscape = true): void {
    this.entry();
    this.out.write(`"${needsEscape ? this.escape(key) : key}":${this.indentation ? ' ' : ''}${json}`);
  }

  /** Opens an object, with the properties that come before its members. */
  private openObject(shared: Shared | undefined, tag: TagPlan | undefined): void {
    this.open(OPEN_BRACE);
    if (shared) this.property(ID_KEY, `"${shared.id}"`);
    // Reading needs no assembly's name, so only writing can tell that one is missing.
    if (tag?.problem) throw new ContractError([tag.problem]);
    if (tag) this.property(tag.key, tag.text);
  }

  /** Starts an object of metadata and one value. */
  private openEnvelope(shared: Shared | undefined, tag: TagPlan | undefined, key: string): void {
    this.openObject(shared, tag);
    this.property(key);
  }

  /** Writes a reference, if the value was written before. */
  private refers(value: unknown): boolean {
    const id = this.walk.referenceTo(value);
    if (id === undefined) return false;
    this.open(OPEN_BRACE);
    this.property(REFERENCE_KEY, `"${id}"`);
    this.close(CLOSE_BRACE);
    return true;
  }

  private object(plan: ObjectPlan, given: object, tag: TagPlan | undefined): void {
    const { type, members } = plan;
    const { walk, out } = this;
    plan.rest?.();
    const instance = asInstance(type, given, walk);
    if (plan.isTracked && this.refers(instance)) return;
    const mark = walk.references.pending.length;
    const shared = plan.isTracked ? walk.share(instance, type) : undefined;
    const source = walk.enterObject(type, instance);
    const { level, keys } = walk;
    const kept = type.extension && walk.keptIn(type.extension, source, KeptJson);
    // What a fallback has read has its own tag.
    const own = tag && type.isFallback && kept?.keys().includes(tag.key) ? undefined : tag;
    this.openObject(shared, own);
    if (type.version !== undefined) this.property(VERSION_KEY, String(type.version));
    const places = kept?.placedAmong(members);
    for (let position = 0; position < members.length; position++) {
      if (places) this.keptEntries(plan, own, kept as KeptJson, places[position]);
      const { member, prefix, content, isDefault } = members[position];
      keys[level] = member.key;
      const value = member.get(source);
      if (value === undefined) checkUndefined(member);
      if (value === undefined || isDefault?.(value)) continue;
      this.entry();
      out.markup(prefix);
      if (this.indentation) out.code(0x20);
      this.slot(content, value);
    }
    if (places) this.keptEntries(plan, own, kept as KeptJson, places[members.length]);
    this.close(CLOSE_BRACE);
    walk.leaveObject(type, source, mark, shared);
  }

  private keptEntries(
    plan: ObjectPlan,
    tag: TagPlan | undefined,
    kept: KeptJson,
    entries: readonly RawEntry[],
  ): void {
    this.walk.keys[this.walk.level] = plan.type.extension?.key;
    for (const entry of entries) {
      const [key] = entry;
      const isOwn =
        key === tag?.key ||
        (key === VERSION_KEY && plan.type.version !== undefined) ||
        (plan.isTracked && (key === ID_KEY || key === REFERENCE_KEY));
      if (isOwn || plan.byName.has(key)) throw duplicateMember(`the key ${describe(key)}`);
      this.property(key);
      this.raw(kept, entry);
    }
  }

  private raw(kept: KeptJson, [key, value]: RawEntry): void {
    if (typeof value === 'string') return this.out.write(kept.rewrite(key, value, this.walk));
    const { brackets, entries } = value;
    this.walk.enter(value);
    this.open(brackets.charCodeAt(0));
    for (const entry of entries) {
      if (brackets === '{}') this.property(entry[0]);
      else this.entry();
      this.raw(kept, entry);
    }
    this.close(brackets.charCodeAt(1));
    this.walk.leave();
  }

  /** A list or a map, with the id and the type that it has. */
  private withMetadata(plan: ListPlan | MapPlan, collection: unknown, tag: TagPlan | undefined): void {
    const { walk } = this;
    if (plan.isTracked && this.refers(collection)) return;
    const mark = walk.references.pending.length;
    const shared = plan.isTracked ? walk.share(collection, plan.type) : undefined;
    if (plan.kind === 'map') this.map(plan, collection, shared, tag);
    else {
      if (shared || tag) this.openEnvelope(shared, tag, VALUES_KEY);
      this.list(plan.type.itemsOf(collection), collection, plan.item);
      if (shared || tag) this.close(CLOSE_BRACE);
    }
    if (shared) walk.references.close(shared, mark);
  }

  private union(slot: Slot, plan: UnionPlan, value: unknown): void {
    const { type } = slot.variants[variantIndex(slot, value)];
    const own =
      plan.alternatives.find((one) => one.slot.type === type) ??
      plan.alternatives.find((one) => one.slot.variants.some((heir) => heir.type === type));
    if (!own) throw misfit(slot.type, value);
    if (own.value.kind !== 'scalar') return this.slot(own, value);
    const text = own.value.codec.write(value);
    checkReadsBack(plan, own, text);
    this.out.write(text);
  }

  private tuple({ type, items }: TuplePlan, value: unknown): void {
    this.list(asInstance(type, value) as unknown[], value, items);
  }

  private list(items: readonly unknown[], list: unknown, item: SlotPlan | readonly SlotPlan[]): void {
    const level = this.walk.enter(list);
    this.open(OPEN_BRACKET);
    for (let index = 0; index < items.length; index++) {
      this.walk.keys[level] = index;
      this.entry();
      this.slot('slot' in item ? item : item[index], items[index]);
    }
    this.close(CLOSE_BRACKET);
    this.walk.leave();
  }

  protected entriesOf({ type }: MapPlan, map: unknown): readonly Pair[] {
    return type.itemsOf(map) as readonly Pair[];
  }

  private map(plan: MapPlan, map: unknown, shared: Shared | undefined, tag: TagPlan | undefined): void {
    const entries = this.entriesOf(plan, map);
    if (!plan.isObject && plan.entry) return this.list(entries, map, plan.entry);
    const level = this.walk.enter(map);
    if (plan.isObject) this.openObject(shared, tag);
    else this.open(OPEN_BRACKET);
    const names = plan.type.key.type.name === 'string' ? undefined : new Set<string>();
    for (let index = 0; index < entries.length; index++) {
      this.walk.keys[level] = plan.isObject ? undefined : index;
      if (!plan.isObject) this.pair(plan, entries[index]);
      else {
        this.key(plan, entries[index][0], names);
        this.slot(plan.value, entries[index][1]);
      }
    }
    this.close(plan.isObject ? CLOSE_BRACE : CLOSE_BRACKET);
    this.walk.leave();
  }

  /** `names` holds the keys so far, unless they are strings, which cannot repeat. */
  private key(plan: MapPlan, key: unknown, names: Set<string> | undefined): void {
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
    this.property(name, '', isFreeText(keyText.wire));
  }

  private pair(plan: MapPlan, entry: Pair): void {
    const { walk } = this;
    const level = walk.enter(entry);
    this.entry();
    this.open(OPEN_BRACKET);
    this.entry();
    walk.keys[level] = 'key';
    this.slot(plan.key, entry[0]);
    this.entry();
    walk.keys[level] = 'value';
    this.slot(plan.value, entry[1]);
    this.close(CLOSE_BRACKET);
    walk.leave();
  }

  private choice({ type, options }: ChoicePlan, chosen: unknown): void {
    if (!type.accepts(chosen)) throw misfit(type, chosen);
    const { kind, value } = chosen as Chosen;
    this.walk.keys[this.walk.enter(chosen)] = 'value';
    this.open(OPEN_BRACE);
    this.property('kind', `"${this.escape(kind)}"`);
    this.property('value');
    this.slot(options.get(kind) as SlotPlan, value);
    this.close(CLOSE_BRACE);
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
