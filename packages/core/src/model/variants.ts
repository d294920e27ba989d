import { scalars } from '../scalars';
import { descriptors } from '../t';
import type { ModelBuilder } from './builder';
import { choosyList } from './collections';
import { asContract } from './conversions';
import { extendsType, isTyped, slotAccepts } from './slots';
import { specOfScalar } from './typed';
import type { ContractType, Slot, TextType, TypeModel, Variant } from './types';
import { olderVersionsOf } from './versions';

/** A value in `t.any` takes the first of these that accepts it. The scalars that are missing can only be read. */
const PRIMITIVES: readonly TextType[] = [
  scalars.string,
  scalars.boolean,
  { ...scalars.int32, accepts: (value) => typeof value === 'number' && Object.is(value, value | 0) },
  scalars.double,
  { ...scalars.int64, accepts: (value) => typeof value === 'bigint' && BigInt.asIntN(64, value) === value },
  scalars.bigint,
  scalars.Date,
  scalars.DateTime,
  scalars.DateTimeOffset,
  scalars.TimeSpan,
  scalars.bytes,
  scalars.URL,
];

function variantOf(type: TypeModel): Variant {
  return { type, discriminator: type.name };
}

function builtIn(type: TypeModel, spec = specOfScalar(type as TextType)): Variant {
  return { ...variantOf(type), spec, isBuiltIn: true };
}

function extendsAny(type: TypeModel, bases: readonly TypeModel[]): boolean {
  return bases.some((base) => extendsType(type, base));
}

/** A known type that is broken cannot be told to be a subtype, and must not vanish unreported. */
function isBroken(type: TypeModel): boolean {
  return type.identity === undefined && (type.problems?.length ?? 0) > 0;
}

function variantsOf(slot: Slot, admits: readonly TypeModel[], builder: ModelBuilder): Variant[] {
  const { type } = slot;
  const { known } = builder;
  const admitted = admits
    .filter((other, index) => other !== type && admits.indexOf(other) === index)
    .map((other) => known.find((variant) => variant.type === other) ?? variantOf(other));
  const others = known.filter((variant) => !admitted.includes(variant));
  if (type.kind !== 'any' || type.isClosed) {
    return [...admitted, ...others.filter((variant) => extendsAny(variant.type, [type, ...admits]))];
  }
  const item = type.remembers ? descriptors.typed : descriptors.any;
  const containers = [descriptors.array(item), descriptors.record(item)];
  const isNew = (other: TypeModel): boolean =>
    ![...PRIMITIVES, ...admits].some(({ name }) => name === other.name);
  return [
    ...admitted,
    ...PRIMITIVES.filter((primitive) => !admits.some(({ name }) => name === primitive.name)).map((one) =>
      builtIn(one),
    ),
    ...others
      .filter((variant) => variant.type.kind !== 'text' || variant.type.identity)
      .map((variant) =>
        variant.type.kind === 'list'
          ? { ...variant, type: choosyList(variant.type), discriminator: listDiscriminator(variant) }
          : variant,
      ),
    ...containers.map((spec) => builtIn(builder.slot(spec, 't.any').type, spec)),
    ...Object.values(scalars)
      .filter(isNew)
      .map((one) => builtIn(one)),
  ];
}

function listDiscriminator({ type, discriminator }: Variant): string | number {
  return type.kind === 'list' && discriminator === type.name ? `${type.item.type.name}[]` : discriminator;
}

/** Replaces each surrogate that travels as one contract with a contract. */
function viewSurrogates(slots: readonly Slot[]): void {
  const views = new Map<TypeModel, TypeModel>();
  const view = (type: TypeModel): TypeModel => {
    if (
      type.kind !== 'surrogate' ||
      type.wire.variants.length > 0 ||
      type.wire.nullable ||
      type.wire.optional
    )
      return type;
    const wire = view(type.wire.type);
    if (wire.kind !== 'contract') return type;
    if (!views.has(type)) views.set(type, asContract(type, wire));
    return views.get(type) as TypeModel;
  };
  for (const slot of slots) {
    slot.type = view(slot.type);
    for (const variant of slot.variants) variant.type = view(variant.type);
  }
}

function isMutable(type: TypeModel, value: unknown): boolean {
  if (type.kind === 'list' && type.accepts(value))
    return type.itemsOf(value).some((item) => isMutable(type.item.type, item));
  return type.kind === 'contract' && type.allocate !== undefined && !Object.isFrozen(value);
}

function checkContract(type: ContractType, all: readonly TypeModel[]): string[] {
  const problems = type.members
    .filter(
      (member) =>
        member.default &&
        !isBroken(member.type) &&
        !isTyped(member) &&
        !slotAccepts(member, member.default.value),
    )
    .map((member) => `${member.label} has a default that is not ${member.type.expected}`);
  for (const member of type.members.filter((one) => one.default && isMutable(one.type, one.default.value))) {
    problems.push(
      `${member.label} has a default that all instances would share; freeze it, or use an initial value`,
    );
  }
  if (type.abstractBecause && !all.some((other) => extendsAny(other, [type]))) {
    problems.push(`${type.name} cannot be built: ${type.abstractBecause}`);
  }
  return problems;
}

/** The last step of building a model: only now are all known types in sight. */
export function completeModel(builder: ModelBuilder): readonly string[] {
  // The loop also visits the slots that `variantsOf` adds.
  for (const [slot, admits] of builder.slots) slot.variants = variantsOf(slot, admits, builder);
  const slots = [...builder.slots.keys()];
  const types = [...new Set(slots.map((slot) => slot.type))];
  const subtypes = [...new Set(slots.flatMap((slot) => slot.variants.map((variant) => variant.type)))];
  for (const type of types) {
    if (type.kind === 'contract') (type.problems as string[]).push(...checkContract(type, subtypes));
  }
  for (const { type, discriminator, aliases } of builder.known)
    if (type.kind === 'contract') Object.assign(type, { discriminator, aliases });
  for (const type of types)
    if (type.kind === 'contract') type.older = olderVersionsOf(type, type.problems as string[]);
  viewSurrogates(slots);
  return builder.known.flatMap(({ type }) => (isBroken(type) ? (type.problems ?? []) : []));
}
