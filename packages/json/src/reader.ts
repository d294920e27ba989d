import {
  ABSENT,
  duplicateMember,
  lookAlike,
  mismatch,
  missingMember,
  quote,
  readNothing,
  type ReadWalk,
  scalars,
  type Shared,
  travelsAsNull,
  unknownType,
} from '@datacontract/core';
import { besideReference, CollectionReader } from './collection-reader';
import {
  type ChoicePlan,
  type DocumentPlan,
  ID_KEY,
  type MemberPlan,
  type ObjectPlan,
  type PlainKind,
  REFERENCE_KEY,
  type SlotPlan,
  type SurrogatePlan,
  TYPE_KEY,
  VALUE_KEY,
  type ValuePlan,
  type VariantsPlan,
  VERSION_KEY,
} from './plan';
import { CLOSE_BRACE, type JsonScanner, OPEN_BRACE, OPEN_BRACKET, startsNumber } from './scanner';

/** Enough unknown names to find a misspelling among. */
const REMEMBERED_UNKNOWNS = 32;

/** What an object held besides its members. */
class Extras {
  shared: Shared | undefined;
  readonly names: string[] = [];
}

export class JsonReader {
  private readonly collections: CollectionReader;

  constructor(
    private readonly scanner: JsonScanner,
    private readonly walk: ReadWalk,
    private readonly document: DocumentPlan,
  ) {
    this.collections = new CollectionReader(scanner, walk, this);
  }

  slot(plan: SlotPlan): unknown {
    const { scanner } = this;
    const code = scanner.peek();
    if (code === 0x6e && !travelsAsNull(plan.slot.type) && scanner.takes('null'))
      return readNothing(plan.slot);
    if (plan.scalar) return plan.scalar.read(scanner, code);
    if (code === OPEN_BRACE && scanner.firstKeyMayBeMetadata()) {
      const referenced = this.reference(plan);
      if (referenced) return referenced;
    }
    return plan.variants ? this.variant(plan, plan.variants, code) : this.value(plan.value, code, undefined);
  }

  /** `typeKey` is the key that has already told the type. */
  private value(plan: ValuePlan, code: number, typeKey: string | undefined): unknown {
    switch (plan.kind) {
      case 'object':
        return this.object(plan, code, typeKey);
      case 'list':
      case 'map':
        return this.collections.read(plan, code);
      case 'choice':
        return this.choice(plan, code);
      case 'surrogate':
        return this.surrogate(plan);
      case 'scalar':
        return plan.codec.read(this.scanner, code);
      case 'any':
        throw this.scanner.wrongKind(`a value that names its type with "${TYPE_KEY}"`);
    }
  }

  /** Reads `{"$ref":"1"}`, or nothing if the object is something else. */
  private reference({ slot, value }: SlotPlan): unknown {
    const { scanner } = this;
    const isAny = value.kind === 'any';
    if (
      value.kind === 'object'
        ? value.byName.has(REFERENCE_KEY)
        : !isAny && !('hasMetadata' in value && value.hasMetadata)
    )
      return undefined;
    const start = scanner.position;
    scanner.opens(CLOSE_BRACE);
    if (scanner.readKey() === REFERENCE_KEY && (!isAny || scanner.startsString(scanner.peek()))) {
      const id = String(this.scanner.readTag(REFERENCE_KEY));
      if (!isAny || this.walk.knows(id)) {
        const instance = this.walk.resolve(id, slot);
        if (scanner.continues(CLOSE_BRACE)) throw besideReference();
        return instance;
      }
    }
    scanner.position = start;
    return undefined;
  }

  private variant(plan: SlotPlan, variants: VariantsPlan, code: number): unknown {
    const { scanner } = this;
    const { key, byTag } = variants;
    const start = scanner.position;
    let named: ValuePlan | undefined;
    if (code === OPEN_BRACE && scanner.seek(key)) {
      const tag = this.scanner.readTag(key);
      named = byTag.get(this.document.normalise(tag));
      if (!named) throw unknownType(quote(String(tag)), [...byTag.keys()].map(String));
    }
    scanner.position = scanner.mark = start;
    if (named?.kind === 'object') return this.object(named, code, key);
    if (named && 'hasMetadata' in named && named.hasMetadata) return this.collections.read(named, code);
    if (named) return this.envelope(key, VALUE_KEY, () => this.value(named, scanner.peek(), undefined));

    const kind = this.plainKindAt(code);
    const plain = variants.plain[kind];
    const { type } = plan.slot;
    if (kind === 'number' && type.kind === 'any' && !type.isClosed) return this.anyNumber();
    return this.value(plain ?? plan.value, code, key);
  }

  private plainKindAt(code: number): PlainKind {
    if (this.scanner.startsString(code)) return 'string';
    if (code === OPEN_BRACE) return 'object';
    if (code === OPEN_BRACKET) return 'array';
    return code === 0x74 || code === 0x66 ? 'boolean' : 'number';
  }

  /** An integer that a number cannot hold exactly becomes a bigint. */
  private anyNumber(): number | bigint {
    const { scanner } = this;
    const text = startsNumber(scanner.peek()) ? scanner.readNumber() : scanner.readNonFinite();
    if (text === undefined) throw scanner.wrongKind('a value');
    return /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text))
      ? BigInt(text)
      : (scalars.double.parse(text) as number);
  }

  /** Reads an object of two keys: one that has already told the type, and one that holds the value. */
  private envelope(tagKey: string, valueKey: string, read: () => unknown): unknown {
    const { scanner } = this;
    const start = scanner.position;
    const seen = new Set<string>();
    let value: unknown;
    for (let more = scanner.opens(CLOSE_BRACE); more; more = scanner.continues(CLOSE_BRACE)) {
      const key = scanner.readKey();
      if (key !== tagKey && key !== valueKey) this.walk.unknown('property', key);
      else if (seen.size === seen.add(key).size) throw duplicateMember(`the key ${quote(key)}`);
      if (key === valueKey) value = read();
      else scanner.skipValue();
    }
    scanner.mark = start;
    if (!seen.has(valueKey)) throw missingMember(`the key ${quote(valueKey)}`, undefined);
    return value;
  }

  private object(plan: ObjectPlan, code: number, typeKey: string | undefined): object {
    const { scanner, walk } = this;
    const { type, members } = plan;
    if (code !== OPEN_BRACE) throw scanner.wrongKind(`an object for ${type.name}`);
    walk.checkConcrete(type);
    const start = scanner.position;
    const mark = walk.references.pending.length;
    const level = walk.enter();
    const { keys } = walk;
    const values = plan.table.start();
    let extras: Extras | undefined;
    let found = 0;
    let next = 0;
    for (let more = scanner.opens(CLOSE_BRACE); more; more = scanner.continues(CLOSE_BRACE)) {
      let planned: MemberPlan | undefined = next < members.length ? members[next] : undefined;
      if (!planned || !scanner.takesCodes(planned.prefixCodes)) {
        keys[level] = undefined;
        const key = scanner.readKey();
        planned = plan.byName.get(key) ?? plan.byLowerCaseName?.get(key.toLowerCase());
        if (!planned) {
          this.extra(plan, key, typeKey, (extras ??= new Extras()));
          continue;
        }
      }
      keys[level] = planned.member.key;
      if (values[planned.index] !== ABSENT) throw duplicateMember(`the key ${quote(planned.name)}`);
      values[planned.index] = this.slot(planned.content);
      next = planned.position + 1;
      found++;
    }
    scanner.mark = start;
    const missing = found < values.length ? plan.table.complete(values) : -1;
    if (missing >= 0) {
      const { member, name } = members.find(({ index }) => index === missing) as MemberPlan;
      const similar = lookAlike(name, extras?.names ?? []);
      keys[level] = member.key;
      throw missingMember(`the key ${quote(name)}`, similar && quote(similar));
    }
    return walk.finishObject(type, values, mark, extras?.shared);
  }

  private extra(
    { type, ownTags, typeKey: ownKey }: ObjectPlan,
    key: string,
    typeKey: string | undefined,
    extras: Extras,
  ): void {
    const { walk } = this;
    const isTypeKey = key === (typeKey ?? ownKey);
    const isVersion = key === VERSION_KEY && type.version !== undefined;
    if (key === REFERENCE_KEY) throw besideReference();
    if (!isTypeKey && !isVersion && key !== ID_KEY) {
      walk.unknown('property', key);
      if (extras.names.length < REMEMBERED_UNKNOWNS) extras.names.push(key);
      return this.scanner.skipValue();
    }
    if (extras.names.includes(key)) throw duplicateMember(`the key ${quote(key)}`);
    extras.names.push(key);
    const tag = this.scanner.readTag(key);
    if (isVersion) walk.checkVersion(type, String(tag));
    else if (!isTypeKey) extras.shared = walk.share(String(tag), type);
    else if (!typeKey && !ownTags.includes(this.document.normalise(tag)))
      throw unknownType(quote(String(tag)), [String(ownTags[1])]);
  }

  private choice({ type, options }: ChoicePlan, code: number): unknown {
    const { scanner, walk } = this;
    if (code !== OPEN_BRACE) throw scanner.wrongKind(type.expected);
    const start = scanner.position;
    if (!scanner.seek('kind')) {
      scanner.mark = start;
      throw missingMember('the key "kind"', undefined);
    }
    const kind = this.scanner.readTag('kind');
    const option = options.get(kind as string);
    if (!option) throw mismatch(type.expected, kind);
    scanner.position = start;
    const value = this.envelope('kind', 'value', () => {
      walk.keys[walk.enter()] = 'value';
      const content = this.slot(option);
      walk.leave();
      return content;
    });
    return { kind, value };
  }

  private surrogate({ type, wire }: SurrogatePlan): unknown {
    const { scanner, walk } = this;
    const start = scanner.position;
    const mark = walk.references.pending.length;
    walk.enter();
    const value = this.slot(wire);
    walk.leave();
    scanner.mark = start;
    walk.references.checkComplete(type, mark);
    return type.from(value);
  }
}
