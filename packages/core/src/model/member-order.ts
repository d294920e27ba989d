import { MemberDeclaration } from '../declare/declarations';
import { type Declarer, probe } from './lineage';
import { Fault } from '../fault';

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

function ownMembers(lineage: readonly Declarer[], index: number): MemberDeclaration[] {
  const { members, optOut } = lineage[index].declaration;
  if (members.size === 0 && !optOut) return [];
  const fields = optOut ? optOutFields(lineage, index) : [];
  const asMember = (key: string): MemberDeclaration =>
    Object.assign(new MemberDeclaration(key), members.get(key), { isMember: !members.get(key)?.excluded });
  const decorated = inSourceOrder([...members.values()]).filter(({ key }) => !fields.includes(key));
  const rank = (member: MemberDeclaration): number => member.options.order ?? -Number.MAX_VALUE;
  const markedByBase = (key: string): boolean =>
    lineage.slice(0, index).some(({ declaration }) => declaration.members.get(key)?.excluded);
  return [...fields.filter((key) => !markedByBase(key)).map(asMember), ...decorated].sort((a, b) =>
    Math.sign(rank(a) - rank(b)),
  );
}

/**
 * Base class first; within a class, members with no order as declared, then by order. A member that a subclass
 * decorates again keeps its place, and all that the subclass does not change.
 */
export function orderedMembers(lineage: readonly Declarer[]): OwnedMember[] {
  const byKey = new Map<string, OwnedMember>();
  lineage.forEach((owner, index) => {
    for (const declared of ownMembers(lineage, index)) {
      // Each class has its own `#x`.
      const key = declared.access ? `${declared.key} ${index}` : declared.key;
      const base = byKey.get(key);
      if (base && !base.declared.isMember) byKey.delete(key);
      byKey.set(key, {
        owner: base?.declared.isMember ? base.owner : owner,
        declared: base ? declared.over(base.declared) : declared,
      });
    }
  });
  return [...byKey.values()].filter(({ declared }) => declared.isMember && !declared.excluded);
}

/**
 * For an opt-out class: throws for a field that `new C()` lacked. Before ES2022 that is any field with no initial
 * value, which would otherwise be left out in silence.
 */
export function strayFieldCheck(lineage: readonly Declarer[]): ((instance: object) => void) | undefined {
  const self = lineage[lineage.length - 1];
  if (
    !self.declaration.optOut ||
    lineage.some(({ declaration }) => declaration.isContract && !declaration.optOut)
  )
    return undefined;
  const known = new Set([
    ...Object.keys(probe(self.class).instance ?? {}),
    ...lineage.flatMap(({ declaration }) => [...declaration.members.keys()]),
  ]);
  return (instance) => {
    const stray = Object.keys(instance).find((key) => !known.has(key) && fieldsOf(instance).includes(key));
    if (stray === undefined) return;
    throw new Fault(
      'invalid-value',
      `expected the fields of new ${self.name}(), found also ${stray}; give it @DataMember with a type, or @NonSerialized`,
    );
  };
}
