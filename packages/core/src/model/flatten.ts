// Turns the members that a class has into those that its documents have.
import { asInstance } from '../instances/literals';
import { withDiscreetRules } from '../rules/restriction';
import { ABSENT, checkUndefined, fallbackOf, isAlwaysPresent } from '../runtime/absence';
import { missingMember } from '../runtime/member-table';
import { checkNothing } from './slots';
import type { ContractType, Member } from './types';

/** One member of the class, and those of the documents that stand for it. */
interface Part {
  readonly member: Member;
  /** Its contract, if it is flattened. */
  readonly inner: ContractType | undefined;
  readonly members: readonly Member[];
  readonly valueOf: (values: readonly unknown[]) => unknown;
}

function obstacleOf({ type, variants, name }: Member): string | undefined {
  if (type.kind !== 'contract' || !type.own) return 'only the members of a contract can stand in their owner';
  if (variants.length > 0 || type.abstractBecause) return 'no document could then name its subtype';
  if (type.version !== undefined || type.isReference)
    return 'no document could then give its version or its id';
  return name === undefined ? undefined : 'it then has no name; drop one of them';
}

/** The value of a flattened member of which a document may have nothing. Once it has anything, it must have all. */
function wholeOrNothing(outer: Member, inner: ContractType, values: readonly unknown[]): unknown {
  if (values.every((value) => value === ABSENT))
    return fallbackOf(outer)?.() ?? (outer.nullable && !outer.isPartial && !outer.optional ? null : ABSENT);
  const all = inner.members.map((member, index) => {
    if (values[index] !== ABSENT) return values[index];
    const fallback = fallbackOf(member) ?? (member.type.kind === 'list' ? member.type.empty : undefined);
    if (fallback) return fallback();
    throw missingMember(`${member.label} beside the other members of ${outer.label}`, undefined);
  });
  return built(inner, all);
}

function built(type: ContractType, values: readonly unknown[]): object {
  const instance = type.create(values);
  type.afterRead?.(instance);
  return instance;
}

function flattened(outer: Member, inner: ContractType): Part {
  const mayLack = outer.optional || outer.isPartial || (outer.nullable && !outer.inferred);
  const members = inner.members.map((member): Member => ({
    ...member,
    key: `${outer.key}.${member.key}`,
    ownKey: member.ownKey ?? member.key,
    owner: outer.owner,
    order: outer.order,
    annotations: member.annotations.over(outer.annotations),
    only: member.only ?? outer.only,
    groups: member.groups ?? outer.groups,
    ...((mayLack || outer.groups) && { isPartial: true, required: false, emitDefaultValue: true }),
    get(source) {
      const value = member.get(source);
      if (value === undefined) checkUndefined(member);
      return value;
    },
  }));
  // A writer never leaves all of them out, so their absence can stand for the owner's own value.
  const hasOwnValue = (outer.hasInitialValue || !!outer.default) && inner.members.some(isAlwaysPresent);
  const isSure = (values: readonly unknown[]): boolean =>
    !mayLack &&
    !outer.groups &&
    (values.some((value) => value !== ABSENT) ||
      (!hasOwnValue && inner.members.every((one) => fallbackOf(one))));
  return {
    member: outer,
    inner,
    members,
    valueOf: (values) =>
      outer.only === 'write'
        ? ABSENT
        : isSure(values)
          ? built(inner, values)
          : wholeOrNothing(outer, inner, values),
  };
}

/** The object that holds the members of a flattened contract, if there is one. */
function sourceOf({ member, inner }: Part, owner: object): object | undefined {
  if (!inner) return owner;
  const value = member.only === 'read' ? undefined : member.get(owner);
  if (value === undefined) checkUndefined(member);
  else if (value === null) checkNothing(member, value);
  if (value === undefined || value === null) return undefined;
  const instance = asInstance(inner, value);
  return inner.beforeWrite ? inner.beforeWrite(instance) : instance;
}

/** The members then read from an array of the instance and of each part's source. */
function withParts(type: ContractType, parts: readonly Part[]): Partial<ContractType> {
  const { create, beforeWrite, afterWrite } = type;
  return {
    members: parts.flatMap(({ members }, at) =>
      members.map((member) => ({
        ...member,
        isField: false,
        get(sources: object) {
          const source = (sources as (object | undefined)[])[at + 1];
          return source && member.get(source);
        },
      })),
    ),
    create(values, allocated) {
      let from = 0;
      return create(
        parts.map(({ members, valueOf }) => valueOf(values.slice(from, (from += members.length)))),
        allocated,
      );
    },
    beforeWrite(instance) {
      const owner = beforeWrite ? beforeWrite(instance) : instance;
      return [owner, ...parts.map((part) => sourceOf(part, owner))];
    },
    afterWrite(given) {
      const [owner, ...sources] = given as object[];
      parts.forEach(({ inner }, at) => sources[at] && inner?.afterWrite?.(sources[at]));
      afterWrite?.(owner);
    },
  };
}

function unwritten(member: Member): Member {
  return member.only === 'read' ? { ...member, isField: false, get: () => undefined } : member;
}

/** Gives each of `types` its members as documents have them. */
export function spreadMembers(types: ReadonlySet<ContractType>, track: (member: Member) => void): void {
  const isDone = new Map<ContractType, boolean>();
  const spread = (type: ContractType): void => {
    if (
      isDone.has(type) ||
      !types.has(type) ||
      !type.members.some(({ flatten, only }) => flatten || only === 'read')
    )
      return;
    isDone.set(type, false);
    const problems = type.problems as string[];
    const parts = type.members.map((member): Part => {
      if (member.only === 'read') member.type = withDiscreetRules(member.type);
      const inner = member.type as ContractType;
      const obstacle =
        member.flatten && (obstacleOf(member) ?? (isDone.get(inner) === false && 'it holds itself'));
      if (obstacle) problems.push(`${member.label} cannot be flattened, since ${obstacle}`);
      if (!member.flatten || obstacle)
        return { member, inner: undefined, members: [member], valueOf: ([value]) => value };
      spread(inner);
      problems.push(...member.problems, ...(inner.problems ?? []));
      return flattened(member, inner);
    });
    if (parts.some(({ inner }) => inner)) Object.assign(type, withParts(type, parts));
    const members = type.members.map(unwritten);
    const [extension, rival] = members.filter(({ isExtension }) => isExtension);
    if (rival) problems.push(`${extension.label} and ${rival.label} both have @ExtensionData; keep one`);
    Object.assign(type, { members, extension });
    members.forEach(track);
    isDone.set(type, true);
  };
  types.forEach(spread);
}
