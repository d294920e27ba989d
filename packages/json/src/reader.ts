import {
  duplicateMember,
  INVALID,
  mismatch,
  missingMember,
  quote,
  readNothing,
  type ReadWalk,
  scalars,
  travelsAsNull,
  unknownType,
  type ValidatingWalk,
} from '@datacontract/core';
import { besideReference, CollectionReader } from './collection-reader';
import { ObjectReader } from './object-reader';
import {
  type ChoicePlan,
  type DocumentPlan,
  type PlainKind,
  REFERENCE_KEY,
  type SlotPlan,
  type SurrogatePlan,
  TYPE_KEY,
  VALUE_KEY,
  type ValuePlan,
  type VariantsPlan,
} from './plan';
import { CLOSE_BRACE, type JsonScanner, OPEN_BRACE, OPEN_BRACKET, startsNumber } from './scanner';

export class JsonReader {
  private readonly collections: CollectionReader;
  private readonly objects: ObjectReader;

  constructor(
    protected readonly scanner: JsonScanner,
    protected readonly walk: ReadWalk,
    private readonly document: DocumentPlan,
  ) {
    this.collections = new CollectionReader(scanner, walk, this);
    this.objects = new ObjectReader(scanner, walk, this, document);
  }

  slot(plan: SlotPlan): unknown {
    const { scanner } = this;
    const code = scanner.peek();
    if (code === 0x6e && !travelsAsNull(plan.slot.type) && scanner.takes('null'))
      return readNothing(plan.slot);
    if (plan.scalar) return plan.scalar.read(scanner, code);
    const plain = plan.value.kind === 'object' && !plan.variants && this.objects.readPlain(plan.value);
    if (plain) return plain;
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
        return this.objects.read(plan, code, typeKey);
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
      if (!named) throw unknownType(String(tag), [...byTag.keys()].map(String));
    }
    scanner.position = scanner.mark = start;
    if (named?.kind === 'object') return this.objects.read(named, code, key);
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
    return (code | 0x20) === 0x74 || (code | 0x20) === 0x66 ? 'boolean' : 'number';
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
    return value === INVALID ? value : type.from(value);
  }
}

/** Goes on after a fault, with the next value. */
export class ValidatingJsonReader extends JsonReader {
  declare protected readonly walk: ValidatingWalk;

  override slot(plan: SlotPlan): unknown {
    const { scanner } = this;
    const start = scanner.position;
    return this.walk.attempt(
      () => super.slot(plan),
      () => {
        scanner.position = start;
        scanner.skipValue();
      },
    );
  }
}
