import type { MemberOptions } from '../declare/options';
import { isNameList } from '../guards';
import { keepsRules } from '../rules/checking';
import { describe, Fault, userFault } from '../fault';
import { synchronous } from '../runtime/user-code';
import { instanceTest } from './accessors';
import type { ModelBuilder } from './builder';
import { callbacksOf, type Construction, constructionOf } from './construction';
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

function optionProblems({ order, only, groups }: MemberOptions, isDefaultBroken: boolean): string[] {
  const problems: string[] = [];
  if (order !== undefined && !Number.isInteger(order))
    problems.push(`needs an integer as its order, found ${describe(order)}`);
  if (only !== undefined && only !== 'read' && only !== 'write')
    problems.push(`needs 'read' or 'write' as only, found ${describe(only)}`);
  if (groups !== undefined && !(isNameList(groups) && groups.length > 0))
    problems.push(`needs an array of names as its groups, such as ['admin']`);
  if (isDefaultBroken) problems.push('has a default that breaks its rules');
  return problems;
}

/** A member that is only written gets no value. */
function ownConstruction(lineage: readonly Declarer[], owned: readonly OwnedMember[]): Construction {
  const isSet = owned.map(({ declared }) => declared.options.only !== 'write');
  if (!isSet.includes(false)) return constructionOf(lineage, owned);
  const construction = constructionOf(
    lineage,
    owned.filter((_, index) => isSet[index]),
  );
  return {
    ...construction,
    create: (values, allocated) =>
      construction.create(
        values.filter((_, index) => isSet[index]),
        allocated,
      ),
  };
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
  const isDefaultBroken = options.default !== undefined && !keepsRules(slot.type, options.default);
  const problems = optionProblems(options, isDefaultBroken);
  const isLiteral = slot.type.kind === 'text' && slot.type.enumeration?.isLiteral;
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
    emitDefaultValue: isLiteral || (options.emitDefaultValue ?? true),
    default: options.default === undefined || isDefaultBroken ? undefined : { value: options.default },
    isExtension: declared.isExtension,
    flatten: options.flatten,
    only: options.only,
    groups: isNameList(options.groups) ? options.groups : undefined,
    inferred,
    // One that breaks a rule, such as '' beside minLength, only stands in until the member is set.
    hasInitialValue: hasInitialValue && keepsRules(slot.type, initial),
    owner: owner.identity,
    annotations: declared.annotations,
    itemTypes,
    problems: problems.length > 0 ? problems.map((problem) => `${label} ${problem}`) : NONE,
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
  const construction = ownConstruction(lineage, owned);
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
    own: { members, create: construction.create },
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
    abstractBecause: self.declaration.options.abstract ? 'it is abstract' : construction.obstacle,
    allocate: construction.allocate,
    create: construction.create,
    blueprint: construction.blueprint,
    beforeWrite:
      (onSerializing ?? checkFields) && ((value) => (onSerializing?.(value), checkFields?.(value), value)),
    afterWrite: callbacksOf(lineage, 'OnSerialized'),
    afterRead: callbacksOf(lineage, 'OnDeserialized'),
  };
  publish(type);

  if (!self.declaration.options.abstract) problems.push(...construction.problems);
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
