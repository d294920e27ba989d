import { Annotations } from '../declare/annotations';
import type { GivenItemType, MemberDeclaration } from '../declare/declarations';
import type { ClassOf } from '../descriptor';
import { isDate, isPlainObject } from '../guards';
import { scalarOfClass } from '../scalars';
import { descriptors } from '../t';
import type { ModelBuilder } from './builder';
import { listType } from './collections';
import { convertedType } from './conversions';
import { lineageOf } from './lineage';
import type { OwnedMember } from './member-order';
import { brokenType, extendsType, isTyped, slotOf } from './slots';
import type { Slot, TypeModel } from './types';

export interface MemberType {
  readonly slot: Slot;
  readonly inferred: boolean;
  readonly itemTypes: ReadonlyMap<object, Slot>;
  /** The types that this member admits besides its own, where it is not a list. */
  readonly admits: readonly TypeModel[];
}

const NO_ITEMS: Pick<MemberType, 'itemTypes' | 'admits'> = { itemTypes: new Map(), admits: [] };

const UNTYPED = slotOf(brokenType());

function plainly(slot: Slot, inferred = false): MemberType {
  return { slot, inferred, itemTypes: NO_ITEMS.itemTypes, admits: NO_ITEMS.admits };
}

function designType({ owner, declared }: OwnedMember): unknown {
  return Reflect.getOwnMetadata?.('design:type', owner.class.prototype as object, declared.key);
}

function isUsableClass(type: unknown): type is ClassOf {
  return scalarOfClass.has(type) || (typeof type === 'function' && lineageOf(type).length > 0);
}

function typeOfValue(value: unknown): unknown {
  if (value === null || value === undefined || isPlainObject(value)) return undefined;
  if (isDate(value)) return Date;
  if (!Array.isArray(value)) return isUsableClass(value.constructor) ? value.constructor : undefined;
  const item = typeOfValue(value[0]);
  const isUniform = item !== undefined && value.every((other) => typeOfValue(other) === item);
  return isUniform ? descriptors.array(item as ClassOf) : undefined;
}

/** `isErased` is true where the compiler or the initial value shows only that it is some object. */
function missingType(
  label: string,
  { key }: MemberDeclaration,
  isList: boolean,
  isErased: boolean,
): TypeModel {
  const erased =
    "an interface or a union is gone at run time, so declare a class, t.enum(['a', 'b']), t.nullable(T), t.record(T) or t.any";
  const example = `declare one, as in: @DataMember(${isList ? 't.array(t.string)' : 't.string'}) ${key}`;
  const cure = isList ? example : isErased ? erased : `${example}. Note that ${erased}`;
  return brokenType(`${label} has no type that can be inferred; ${cure}`);
}

/** The one type that holds all the others, else a type that is any of them. */
function commonType(types: readonly TypeModel[]): TypeModel {
  const base = types.find((candidate) =>
    types.every((type) => type === candidate || extendsType(type, candidate)),
  );
  const expected = [...new Set(types.map((type) => type.expected))].join(' or ');
  return base ?? { kind: 'any', name: 'any', expected, isClosed: true, accepts: () => false };
}

function withItemTypes(
  builder: ModelBuilder,
  whole: Slot | undefined,
  given: readonly GivenItemType[],
  label: string,
): MemberType {
  const itemTypes = new Map(given.map(({ annotation, type }) => [annotation, builder.slot(type, label)]));
  const items = [...itemTypes.values()];
  const types = items.map((item) => item.type);
  const list = whole?.type.kind === 'list' ? whole.type : undefined;
  const declared = list ? list.item : (whole ?? slotOf(commonType(types)));
  const stranger = types.find((type) => type !== declared.type && !extendsType(type, declared.type));
  if (stranger && (declared.type.kind !== 'any' || isTyped(declared))) {
    const problems = stranger.problems?.length
      ? stranger.problems
      : [
          `${label} holds ${declared.type.expected}, so it cannot admit ${stranger.name}; make the types agree`,
        ];
    return plainly(slotOf(brokenType(...problems)));
  }
  if (whole && !list) return { slot: whole, inferred: false, itemTypes, admits: types };

  const item = builder.track(
    { ...declared, nullable: declared.nullable || items.some((slot) => slot.nullable) },
    types,
  );
  const type = list ? { ...list, item } : listType('array', item);
  return { slot: { ...(whole ?? slotOf(type)), type }, inferred: false, itemTypes, admits: [] };
}

function withConverter(
  builder: ModelBuilder,
  member: OwnedMember,
  initial: unknown,
  label: string,
): MemberType {
  const { declared } = member;
  const given = declared.types[0] ?? declared.itemTypes.find((item) => !item.isImplied);
  const slot = slotOf(brokenType());
  const inner = given ? builder.unwrap(given.type, slot) : (designType(member) ?? initial?.constructor);
  const isClass =
    typeof inner === 'function' && ![Object, String, Number, Boolean, BigInt].includes(inner as never);
  const identity = isClass ? { class: inner, annotations: new Annotations() } : undefined;
  slot.type = convertedType(identity, isClass ? inner.name : 'value', declared.converter ?? {}, label);
  return plainly(slot, !given);
}

/** The declared type; else `design:type`; else the type of the initial value. */
export function memberType(
  builder: ModelBuilder,
  member: OwnedMember,
  initial: unknown,
  label: string,
): MemberType {
  const { declared } = member;
  if (declared.isExtension) return plainly(UNTYPED, true);
  if (declared.converter) return withConverter(builder, member, initial, label);

  const design = designType(member);
  const looksLikeList = design === Array || Array.isArray(initial);
  const wholes = declared.types.map(({ type }) => builder.slot(type, label));
  let items = declared.itemTypes.some((item) => !item.isImplied) ? declared.itemTypes : [];
  if (items.length === 1 && !items[0].alwaysItem) {
    const lone = builder.slot(items[0].type, label);
    const isWhole = wholes[0]
      ? wholes[0].type === lone.type
      : !looksLikeList ||
        lone.type.kind === 'list' ||
        lone.type.kind === 'surrogate' ||
        lone.type.kind === 'any';
    if (isWhole) [items, wholes[wholes.length]] = [[], lone];
  }
  if (wholes.some((other) => other.type !== wholes[0].type)) {
    return plainly(slotOf(brokenType(`${label} is declared with two different types; keep one`)));
  }
  if (items.length > 0) return withItemTypes(builder, wholes[0], items, label);
  if (wholes.length > 0) return plainly(wholes[0]);
  if (declared.impliedType) return plainly(builder.slot(declared.impliedType, label));

  const inferred = isUsableClass(design) ? design : typeOfValue(initial);
  const isErased = design === Object || isPlainObject(initial);
  if (!inferred) return plainly(slotOf(missingType(label, declared, looksLikeList, isErased)));
  return plainly(builder.slot(inferred, label), true);
}
