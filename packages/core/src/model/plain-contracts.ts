// Contracts whose values are plain objects and arrays.
import { Annotations } from '../declare/annotations';
import type { ClassOf } from '../descriptor';
import { isPlainObject, setOwn } from '../guards';
import { withoutHash } from '../naming';
import { ABSENT } from '../runtime/absence';
import type { ModelBuilder } from './builder';
import { bareContract, bareMember } from './collections';
import { contractType } from './contracts';
import { lineageOf } from './lineage';
import { brokenType } from './slots';
import type { ContractType, Member, TypeModel } from './types';

/** In a plain object, a `#` is part of the key. */
function asProperty(member: Member, key: string): Member {
  const name = member.name ?? (key.startsWith('#') ? key : undefined);
  const isField = !(key in {});
  const get = (source: object): unknown =>
    isField || Object.hasOwn(source, key) ? (source as Record<string, unknown>)[key] : undefined;
  return Object.assign(member, { key, name, get, isField, hasInitialValue: false });
}

/** `members` may still be empty. */
function asPlainObject(type: ContractType, members: readonly Member[]): ContractType {
  const create: ContractType['create'] = (values, object = {}) => {
    for (let index = 0; index < members.length; index++) {
      const { key, only } = members[index];
      if (values[index] !== ABSENT && only !== 'write')
        setOwn(object as Record<string, unknown>, key, values[index]);
    }
    return object;
  };
  return Object.assign(type, {
    plain: 'object' as const,
    expected: 'a plain object',
    identity: { ...type.identity, class: undefined },
    accepts: isPlainObject,
    allocate: () => ({}),
    members,
    create,
    own: { members, create },
  });
}

export function objectType(builder: ModelBuilder, spec: unknown, declarer: ClassOf): ContractType {
  const type = contractType(builder, lineageOf(declarer), (made) =>
    builder.publish(spec, asPlainObject(made, made.members)),
  );
  builder.lastSteps.push(() => type.members.forEach((member) => asProperty(member, member.key)));
  return type;
}

export function partialType(builder: ModelBuilder, spec: unknown, of: unknown, label: string): TypeModel {
  const whole = builder.slot(of, label).type;
  if (whole.kind !== 'contract' || !whole.own)
    return brokenType(
      ...(whole.problems?.length
        ? whole.problems
        : [`${label}: t.partial needs a contract or a t.object, found ${whole.expected}`]),
    );
  const members: Member[] = [];
  const partial = builder.publish(spec, partialOf(whole, members));
  builder.lastSteps.push(() => addPartialMembers(builder, whole, members, new Map([[whole, partial]])));
  return partial;
}

function partialOf(whole: ContractType, members: readonly Member[]): ContractType {
  const { name, identity, bases, typeArguments, problems, version, upgrades } = whole;
  const type = { ...bareContract(name, members), identity, bases, typeArguments, problems, version };
  return asPlainObject({ ...type, lacksUpgrades: upgrades.length > 0 }, members);
}

function keyIn({ plain }: ContractType, { key }: Member): string {
  return plain ? key : withoutHash(key);
}

const UNSET = {
  isPartial: true,
  required: false,
  default: undefined,
  emitDefaultValue: true,
  hasInitialValue: false,
};

/** The members of a flattened contract stand in the same object, so each of them may be absent too. */
function addPartialMembers(
  builder: ModelBuilder,
  whole: ContractType,
  members: Member[],
  made: Map<ContractType, ContractType>,
): void {
  const flattenedPart = (whole: ContractType): ContractType => {
    const known = made.get(whole);
    if (known) return known;
    const inner: Member[] = [];
    const asPlain = (instance: object): object =>
      Object.fromEntries(whole.own?.members.map((one) => [keyIn(whole, one), one.get(instance)]) ?? []);
    const part = Object.assign(partialOf(whole, inner), {
      isReference: whole.isReference,
      accepts: (value: unknown) => isPlainObject(value) || whole.accepts(value),
      beforeWrite: (value: object) => (isPlainObject(value) ? value : asPlain(value)),
    });
    made.set(whole, builder.publish({}, part));
    addPartialMembers(builder, whole, inner, made);
    return part;
  };
  for (const member of whole.own?.members ?? []) {
    const { type } = member;
    const isPart = member.flatten && type.kind === 'contract' && type.own;
    if (!member.isExtension)
      members.push(
        builder.track(
          asProperty(
            { ...member, ...UNSET, type: isPart ? flattenedPart(type) : type },
            keyIn(whole, member),
          ),
        ),
      );
  }
}

/** To .NET it is a `Tuple`. */
export function tupleType(
  builder: ModelBuilder,
  spec: unknown,
  parts: readonly unknown[],
  label: string,
): TypeModel {
  const members = parts.map((_, index) => ({
    ...bareMember(index, String(index), `Item${index + 1}`, undefined),
    label: `${label}[${index}]`,
    order: index + 1,
  }));
  const type = builder.publish(spec, {
    ...bareContract('Tuple', members),
    plain: 'tuple' as const,
    expected: `an array of ${parts.length} items`,
    identity: { clrNamespace: 'System', annotations: new Annotations() },
    typeArguments: members,
    accepts: (value: unknown) => Array.isArray(value) && value.length === parts.length,
  });
  members.forEach((member, index) => builder.fill(member, parts[index], label));
  return type;
}
