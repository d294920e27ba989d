import {
  duplicateMember,
  Fault,
  INVALID,
  missingMember,
  quote,
  type ReadWalk,
  type Shared,
  type TextForm,
} from '@datacontract/core';
import {
  ID_KEY,
  type ListPlan,
  type MapPlan,
  METADATA_KEYS,
  REFERENCE_KEY,
  type SlotPlan,
  VALUES_KEY,
} from './plan';
import { CLOSE_BRACE, CLOSE_BRACKET, type JsonScanner, OPEN_BRACE, OPEN_BRACKET } from './scanner';

export function besideReference(): Fault {
  return new Fault(
    'bad-reference',
    `expected "${REFERENCE_KEY}" to stand alone in its object, found other keys`,
  );
}

/** Reads lists and maps, in each of the forms that a dialect has for them. */
export class CollectionReader {
  constructor(
    private readonly scanner: JsonScanner,
    private readonly walk: ReadWalk,
    private readonly reader: { slot(plan: SlotPlan): unknown },
  ) {}

  read(plan: ListPlan | MapPlan, code: number): unknown {
    const { walk } = this;
    const collection = plan.type.empty();
    const mark = walk.references.pending.length;
    let shared: Shared | undefined;
    if (code === OPEN_BRACKET && (plan.kind === 'list' || plan.entry || !plan.isObject))
      this.items(plan, collection);
    else if (code === OPEN_BRACE && (plan.kind === 'list' ? plan.hasMetadata : plan.keyText))
      shared = this.properties(plan, collection);
    else
      throw this.scanner.wrongKind(
        plan.kind === 'list' ? 'an array' : plan.isObject ? 'an object' : 'an array of pairs',
      );
    return shared ? walk.finishShared(shared, collection, mark) : plan.type.finish(collection);
  }

  private items(plan: ListPlan | MapPlan, collection: unknown): void {
    const { scanner, walk } = this;
    const item = plan.kind === 'list' ? plan.item : plan.entry;
    const level = walk.enter();
    let index = 0;
    for (let more = scanner.opens(CLOSE_BRACKET); more; more = scanner.continues(CLOSE_BRACKET)) {
      walk.keys[level] = index++;
      this.add(plan, collection, item ? this.reader.slot(item) : this.pair(plan as MapPlan));
    }
    walk.leave();
  }

  private add({ type }: ListPlan | MapPlan, collection: unknown, item: unknown): void {
    try {
      if (item !== INVALID) type.add(collection, item);
    } catch (error) {
      this.walk.fail(error);
    }
  }

  /** A map's entries, or a list's `$values`, among the metadata. */
  private properties(plan: ListPlan | MapPlan, collection: unknown): Shared | undefined {
    const { scanner, walk } = this;
    const start = scanner.position;
    let shared: Shared | undefined;
    let hasValues = false;
    for (let more = scanner.opens(CLOSE_BRACE); more; more = scanner.continues(CLOSE_BRACE)) {
      const key = scanner.readKey();
      if (plan.hasMetadata && METADATA_KEYS.includes(key)) {
        if (key === REFERENCE_KEY) throw besideReference();
        if (key === ID_KEY && shared) throw duplicateMember(`the key ${quote(key)}`);
        const tag = scanner.readTag(key);
        // The declared type decides what is built, whichever collection class `$type` names.
        if (key === ID_KEY) shared = walk.share(String(tag), plan.type, collection);
      } else if (plan.kind === 'map') this.keyed(plan, collection, key);
      else if (key !== VALUES_KEY) {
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

  private keyed(plan: MapPlan, map: unknown, name: string): void {
    const { scanner, walk } = this;
    const start = scanner.mark;
    walk.keys[walk.enter()] = { key: name };
    let key: unknown = INVALID;
    try {
      key = (plan.keyText as TextForm).parse(name);
    } catch (error) {
      walk.fail(error);
    }
    const value = this.reader.slot(plan.value);
    scanner.mark = start;
    if (key !== INVALID) this.add(plan, map, [key, value]);
    walk.leave();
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
