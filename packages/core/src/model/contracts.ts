import { describe, Fault, userFault } from '../fault';
import { synchronous } from '../runtime/user-code';
import { instanceTest } from './accessors';
import type { ModelBuilder } from './builder';
import { callbacksOf, constructionOf } from './construction';
import { type Declarer, probe } from './lineage';
import { orderedMembers, type OwnedMember, strayFieldCheck } from './member-order';
import { memberType } from './member-types';
import type { ContractType, Member, Slot } from './types';

const NONE: readonly never[] = [];

function isField({ owner, declared: { key, access } }: OwnedMember): boolean {
  return !access && !(key in (owner.class.prototype as object));
}

function getterOf(member: OwnedMember): Member['get'] {
  const { key, access } = member.declared;
  const read = access?.get ?? ((source: object): unknown => (source as Record<string, unknown>)[key]);
  if (isField(member)) return read;
  const subject = `the getter ${key}`;
  return (source) => {
    let value: unknown;
    try {
      value = read(source);
    } catch (cause) {
      throw userFault('callback-failed', `${subject} threw`, cause);
    }
    return synchronous(value, 'callback-failed', subject);
  };
}

function initialValue(get: Member['get'], sample: object | undefined): unknown {
  try {
    return sample && get(sample);
  } catch (error) {
    // A getter may rightly refuse an instance whose members are not yet set.
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function memberOf(
  builder: ModelBuilder,
  self: Declarer,
  owned: OwnedMember,
  sample: object | undefined,
): Member {
  const { declared, owner } = owned;
  const get = getterOf(owned);
  const initial = initialValue(
    get,
    sample ?? (owner.declaration.optOut ? probe(self.class).instance : undefined),
  );
  const isOwnField = isField(owned) && !(declared.key in (self.class.prototype as object));
  const resolve = (): Member =>
    resolved(builder, owned, initial, {
      get,
      isField: isOwnField,
      hasInitialValue: sample !== undefined && initial !== undefined,
    });
  // Such a member is the same in every subclass.
  return initial === undefined && isOwnField && owner !== self
    ? builder.inherited(declared, resolve)
    : resolve();
}

function resolved(
  builder: ModelBuilder,
  owned: OwnedMember,
  initial: unknown,
  { get, isField, hasInitialValue }: Pick<Member, 'get' | 'isField' | 'hasInitialValue'>,
): Member {
  const { declared, owner } = owned;
  const { options } = declared;
  const label = `${owner.name}.${declared.key}`;
  const { slot, inferred, itemTypes, admits } = memberType(builder, owned, initial, label);
  const isOrderValid = options.order === undefined || Number.isInteger(options.order);
  const list = slot.type.kind === 'list' ? slot.type : undefined;
  const member: Member = {
    type: list && declared.nullableItems ? builder.withNullItems(list) : slot.type,
    optional: slot.optional,
    nullable: slot.nullable || inferred || declared.nullable || (declared.nullableItems && !list),
    variants: [],
    key: declared.key,
    label,
    name: options.name,
    order: options.order,
    aliases: options.aliases ?? NONE,
    required: options.required ?? false,
    emitDefaultValue: options.emitDefaultValue ?? true,
    default: options.default === undefined ? undefined : { value: options.default },
    inferred,
    hasInitialValue,
    owner: owner.identity,
    annotations: declared.annotations,
    itemTypes,
    problems: isOrderValid
      ? NONE
      : [`${label} needs an integer as its order, found ${describe(options.order)}`],
    get,
    isField,
  };
  return builder.track(member, admits);
}

/** `publish` gets the type before its members are resolved, so that they can refer back to it. */
export function contractType(
  builder: ModelBuilder,
  lineage: readonly Declarer[],
  publish: (type: ContractType) => void,
): ContractType {
  const self = lineage[lineage.length - 1];
  const prototype: unknown = self.class.prototype;
  const owned = orderedMembers(lineage);
  const construction = constructionOf(lineage, owned);
  const problems = lineage.flatMap(({ name, declaration }) =>
    declaration.problems.map((text) => `${name}: ${text}`),
  );
  const options = lineage.map(({ declaration }) => declaration.options).reverse();
  const { version, skipConstructor } = self.declaration.options;
  const onSerializing = callbacksOf(lineage, 'OnSerializing');
  const checkFields = strayFieldCheck(lineage);
  const members: Member[] = [];
  const typeArguments: Slot[] = [];
  const upgrades: ContractType['upgrades'][number][] = [];
  const type: ContractType = {
    kind: 'contract',
    name: self.name,
    expected: `an instance of ${self.name}`,
    identity: self.identity,
    accepts: instanceTest(prototype),
    members,
    typeArguments,
    bases: lineage
      .slice(0, -1)
      .map((base) => base.identity)
      .reverse(),
    problems,
    isEntry: false,
    isReference: options.find((own) => own.isReference !== undefined)?.isReference ?? false,
    discriminatorKey: options.find((own) => own.discriminatorKey !== undefined)?.discriminatorKey,
    version,
    upgrades,
    older: [],
    extension: undefined,
    abstractBecause: construction.obstacle,
    allocate: construction.allocate,
    create: construction.create,
    blueprint: construction.blueprint,
    beforeWrite:
      (onSerializing ?? checkFields) && ((value) => (onSerializing?.(value), checkFields?.(value), value)),
    afterWrite: callbacksOf(lineage, 'OnSerialized'),
    afterRead: callbacksOf(lineage, 'OnDeserialized'),
  };
  publish(type);

  problems.push(...construction.problems);
  if (owned.length === 0 && !self.declaration.isContract && self.declaration.knownTypes.length === 0) {
    problems.push(`${self.name} is not a contract; use @DataContract(), @StringConverter() or a surrogate`);
  }
  if (self.name === '') problems.push("A class with no name needs one: @DataContract({ name: '…' })");
  if (version !== undefined && !(Number.isInteger(version) && version >= 0)) {
    problems.push(`${self.name} needs a whole number as its version, found ${describe(version)}`);
  }
  const fields = self.declaration.optOut ? probe(self.class) : undefined;
  if (fields && !fields.instance && (skipConstructor || !construction.allocate)) {
    problems.push(
      `${self.name} is @Serializable, which finds the fields by new ${self.name}(), but ${fields.failure}; ` +
        'use @DataContract and list the members',
    );
  }
  builder.soon(() => {
    for (const argument of self.declaration.options.genericTypeArguments ?? []) {
      const slot = builder.slot(argument, `a type argument of ${self.name}`);
      typeArguments.push(slot);
      if (!slot.type.identity) problems.push(...(slot.type.problems ?? []));
    }
    for (const member of owned) members.push(memberOf(builder, self, member, construction.sample));
    const [extension, rival] = members.filter((_, index) => owned[index].declared.isExtension);
    type.extension = extension;
    if (rival) problems.push(`${extension.label} and ${rival.label} both have @ExtensionData; keep one`);
    for (const { type: old, upgrade } of self.declaration.upgrades)
      upgrades.push({ from: builder.slot(old, `an @Upgrade of ${self.name}`).type, upgrade });
  });
  return type;
}
