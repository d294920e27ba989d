import { MISS } from '@datacontract/compiler';
import {
  duplicateMember,
  Fault,
  INVALID,
  MARK,
  missingMember,
  quote,
  type ReadWalk,
  type Shared,
  type TextForm,
} from '@datacontract/core';
import type { SlotReader } from './compiled-reading';
import { besideReference, type Metadata } from './metadata';
import {
  type DocumentPlan,
  ID_KEY,
  type ListPlan,
  type MapPlan,
  METADATA_KEYS,
  REFERENCE_KEY,
  type TuplePlan,
  VALUES_KEY,
} from './plan';
import { CLOSE_BRACE, CLOSE_BRACKET, type JsonScanner, OPEN_BRACE, OPEN_BRACKET } from './scanner';

/** Reads lists and maps, in each of the forms that a dialect has for them. */
export class CollectionReader {
  constructor(
    private readonly scanner: JsonScanner,
    private readonly walk: ReadWalk,
    private readonly reader: SlotReader,
    private readonly document: DocumentPlan,
    private readonly metadata: Metadata,
  ) {}

  read(plan: ListPlan | MapPlan, code: number): unknown {
    const { walk } = this;
    const { compiled } = this.reader;
    const list = compiled && plan.kind === 'list' ? compiled.attempt(plan) : MISS;
    if (list !== MISS) return list;
    const collection = plan.type.empty();
    const mark = walk.references.pending.length;
    const start = this.scanner.position;
    let shared: Shared | undefined;
    if (plan.kind === 'list' && plan.type.allowsSingle && !this.startsList(plan, code))
      this.single(plan, collection);
    else if (code === OPEN_BRACKET && (plan.kind === 'list' || plan.entry || !plan.isObject))
      this.items(plan, collection);
    else if (code === OPEN_BRACE && (plan.kind === 'list' ? plan.hasMetadata : plan.keyText))
      shared = this.properties(plan, collection);
    else
      throw this.scanner.wrongKind(
        plan.kind === 'list' ? 'an array' : plan.isObject ? 'an object' : 'an array of pairs',
        '',
      );
    this.scanner.mark = start;
    return shared ? walk.finishShared(shared, collection, mark) : plan.type.finish(collection);
  }

  private startsList({ hasMetadata }: ListPlan, code: number): boolean {
    const { scanner } = this;
    const start = scanner.position;
    const hasValues = code === OPEN_BRACE && hasMetadata && scanner.seek(VALUES_KEY);
    scanner.position = scanner.mark = start;
    return hasValues || code === OPEN_BRACKET;
  }

  private single({ type, item }: ListPlan, list: unknown): void {
    const { walk } = this;
    walk.note(MARK.upgraded);
    walk.enter();
    walk.add(type, list, this.reader.slot(item));
    walk.leave();
  }

  tuple({ type, items }: TuplePlan, code: number): unknown {
    const { scanner, walk } = this;
    if (code !== OPEN_BRACKET) throw scanner.wrongKind(type.expected);
    const start = scanner.position;
    const mark = walk.references.pending.length;
    const level = walk.enter();
    const values: unknown[] = [];
    let count = 0;
    for (let more = scanner.opens(CLOSE_BRACKET); more; more = scanner.continues(CLOSE_BRACKET), count++) {
      walk.keys[level] = count;
      if (count < items.length) values.push(this.reader.slot(items[count]));
      else scanner.skipValue();
    }
    walk.keys[level] = undefined;
    scanner.mark = start;
    // An optional item at the end may be absent.
    if (count > items.length || items.slice(count).some(({ slot }) => !slot.optional))
      throw new Fault('invalid-value', `expected ${type.expected}, found one of ${count}`);
    return walk.finishObject(
      type,
      items.map((_, index) => values[index]),
      mark,
      undefined,
    );
  }

  /** With a `count`, the scanner is after that many items. */
  items(plan: ListPlan | MapPlan, collection: unknown, count = 0): void {
    const { scanner, walk } = this;
    const item = plan.kind === 'list' ? plan.item : plan.entry;
    const level = walk.enter();
    let index = count;
    if (count > 0) walk.keys[level] = count - 1;
    let more = count > 0 ? scanner.continues(CLOSE_BRACKET) : scanner.opens(CLOSE_BRACKET);
    for (; more; more = scanner.continues(CLOSE_BRACKET)) {
      walk.keys[level] = index++;
      walk.note(plan.kind === 'map' ? MARK.entry : MARK.item);
      walk.add(plan.type, collection, item ? this.reader.slot(item) : this.pair(plan as MapPlan));
    }
    walk.leave();
    if (plan.kind === 'list' && this.reader.compiled) plan.compiled.use(plan, index);
  }

  /** A map's entries, or a list's `$values`, among the metadata. */
  private properties(plan: ListPlan | MapPlan, collection: unknown): Shared | undefined {
    const { scanner, walk } = this;
    const start = scanner.position;
    let shared: Shared | undefined;
    let hasValues = false;
    for (let more = scanner.opens(CLOSE_BRACE); more; more = scanner.continues(CLOSE_BRACE)) {
      const key = scanner.readKey();
      if (this.isMetadata(plan, key)) shared = this.readMetadata(plan, collection, key, shared);
      else if (plan.kind === 'map') {
        const { mark } = scanner;
        const parsed = this.openEntry(plan, key);
        this.closeEntry(plan, collection, parsed, this.reader.slot(plan.value), mark);
      } else if (key !== VALUES_KEY) {
        walk.unknown('property', key);
        scanner.skipValue();
      } else {
        if (hasValues) throw duplicateMember(`the key ${quote(key)}`);
        if (scanner.peek() !== OPEN_BRACKET) throw scanner.wrongKind('an array');
        hasValues = true;
        this.items(plan, collection);
      }
    }
    scanner.mark = start;
    if (plan.kind === 'list' && !hasValues)
      throw missingMember(`an array, or the key "${VALUES_KEY}"`, undefined);
    return shared;
  }

  private isMetadata(plan: ListPlan | MapPlan, key: string): boolean {
    if (!plan.hasMetadata || !METADATA_KEYS.includes(key)) return false;
    if (plan.kind === 'list') return true;
    if (key === ID_KEY) return this.metadata.isId(plan.isTracked);
    if (key === REFERENCE_KEY) return this.metadata.isReference(plan.isTracked);
    const tag = this.scanner.peekTag();
    return tag !== undefined && this.document.namesType(tag);
  }

  private readMetadata(
    { type }: ListPlan | MapPlan,
    collection: unknown,
    key: string,
    shared: Shared | undefined,
  ): Shared | undefined {
    if (key === REFERENCE_KEY) throw besideReference();
    if (key === ID_KEY && shared) throw duplicateMember(`the key ${quote(key)}`);
    const tag = this.scanner.readTag(key);
    // The declared type decides what is built, whichever collection class `$type` names.
    return key === ID_KEY ? this.walk.share(String(tag), type, collection) : shared;
  }

  /** Gives the entry's key. Its value is read by the caller, which spares the stack a frame for each level. */
  private openEntry({ keyText }: MapPlan, name: string): unknown {
    const { walk } = this;
    walk.keys[walk.enter()] = { key: name };
    walk.note(MARK.entry);
    try {
      return (keyText as TextForm).parse(name);
    } catch (error) {
      return walk.fail(error);
    }
  }

  private closeEntry(plan: MapPlan, map: unknown, key: unknown, value: unknown, start: number): void {
    this.scanner.mark = start;
    if (key !== INVALID) this.walk.add(plan.type, map, [key, value]);
    this.walk.leave();
  }

  private pair(plan: MapPlan): unknown {
    const { scanner, walk } = this;
    if (scanner.peek() !== OPEN_BRACKET) throw scanner.wrongKind('a [key, value] pair');
    const start = scanner.position;
    const level = walk.enter();
    const pair: unknown[] = [];
    let more = scanner.opens(CLOSE_BRACKET);
    for (; more && pair.length < 2; more = scanner.continues(CLOSE_BRACKET)) {
      walk.keys[level] = pair.length === 0 ? 'key' : 'value';
      pair.push(this.reader.slot(pair.length === 0 ? plan.key : plan.value));
    }
    walk.leave();
    scanner.mark = start;
    if (more || pair.length < 2)
      throw new Fault(
        'invalid-value',
        `expected a [key, value] pair, found ${more ? 'more' : 'fewer'} items`,
      );
    return pair[0] === INVALID ? INVALID : pair;
  }
}
