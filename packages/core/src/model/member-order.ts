import { MemberDeclaration } from '../declare/declarations';
import { type Declarer, probe } from './lineage';

export interface OwnedMember {
  readonly owner: Declarer;
  readonly declared: MemberDeclaration;
}

/** Undoes the standard decorators' habit of running getters and accessors before fields. */
function inSourceOrder(members: readonly MemberDeclaration[]): MemberDeclaration[] {
  const ordered = members.filter((member) => !member.ranEarly);
  let from = 0;
  for (const early of members.filter((member) => member.ranEarly)) {
    const calledAt = early.calledAt ?? Infinity;
    const before = ordered.findIndex((field, index) => index >= from && (field.calledAt ?? -1) > calledAt);
    from = (before < 0 ? ordered.length : before) + 1;
    ordered.splice(from - 1, 0, early);
  }
  return ordered;
}

function fieldsOf(instance: object | undefined): string[] {
  return Object.entries(instance ?? {}).flatMap(([key, value]) => (typeof value === 'function' ? [] : [key]));
}

/** The fields that an opt-out class adds to those of its declared base. */
function optOutFields(lineage: readonly Declarer[], index: number): string[] {
  const base = lineage[index - 1] as Declarer | undefined;
  const inherited = base?.declaration.isContract ? fieldsOf(probe(base.class).instance) : [];
  const instance = lineage.slice(index).find((heir) => probe(heir.class).instance);
  return fieldsOf(instance && probe(instance.class).instance).filter((key) => !inherited.includes(key));
}

function ownMembers(
  lineage: readonly Declarer[],
  index: number,
  taken: ReadonlySet<string>,
): MemberDeclaration[] {
  const { members, optOut } = lineage[index].declaration;
  const fields = optOut ? optOutFields(lineage, index).filter((key) => !taken.has(key)) : [];
  const decorated = inSourceOrder([...members.values()]).filter(({ key }) => !fields.includes(key));
  const all = [
    ...fields.map((key) => members.get(key) ?? new MemberDeclaration(key)),
    ...decorated.filter((member) => member.isMember || member.excluded),
  ];
  const rank = (member: MemberDeclaration): number => member.options.order ?? -Number.MAX_VALUE;
  return all.sort((a, b) => Math.sign(rank(a) - rank(b)));
}

/**
 * Base class first; within a class, members with no order as declared, then by order. A member that a subclass
 * declares again keeps its place.
 */
export function orderedMembers(lineage: readonly Declarer[]): OwnedMember[] {
  const byKey = new Map<string, OwnedMember>();
  lineage.forEach((owner, index) => {
    for (const declared of ownMembers(lineage, index, new Set(byKey.keys()))) {
      // Each class has its own `#x`.
      const key = declared.access ? `${declared.key} ${index}` : declared.key;
      byKey.set(key, { owner, declared });
    }
  });
  return [...byKey.values()].filter(({ declared }) => !declared.excluded);
}
