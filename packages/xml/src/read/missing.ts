import {
  anyOf,
  duplicateMember,
  type Fault,
  LIST_CURE,
  lookAlike,
  type Member,
  missingMember,
} from '@datacontract/core';
import { showAttribute, showElement, type XmlName } from '../names';
import type { Binding, ObjectContent } from '../plan/plan';

/** An element or attribute that matched no member. */
export interface Stranger extends XmlName {
  readonly isAttribute: boolean;
}

function show(name: XmlName, isAttribute: boolean, withNamespace: boolean): string {
  return isAttribute
    ? `the attribute ${showAttribute(name, withNamespace)}`
    : `the element ${showElement(name, withNamespace)}`;
}

/** The fault for an absent member. It names a misspelling, or the same name in another namespace or position. */
export function missingFault(plan: ObjectContent, member: Member, strangers: readonly Stranger[]): Fault {
  const attribute = plan.attributes.find((candidate) => candidate.member === member);
  const names = attribute
    ? [attribute]
    : plan.children.find((child) => child.member === member)?.elements?.elements;
  if (!names)
    return missingMember(
      plan.textTaker?.member === member ? 'text' : 'content that no member matches',
      undefined,
    );
  for (const name of names) {
    const similar = lookAlike(
      name.name,
      strangers.map((stranger) => stranger.name),
    );
    const stranger = strangers.find((candidate) => candidate.name === similar);
    if (!stranger) continue;
    const differs = stranger.namespace !== name.namespace;
    return missingMember(show(name, !!attribute, differs), show(stranger, stranger.isAttribute, differs));
  }
  return missingMember(anyOf(names.map((name) => show(name, !!attribute, false))), undefined);
}

/** The fault for the second element of a member that has one. */
export function repeatedFault({ child: { elements, member }, element }: Binding): Fault {
  const name = elements?.only ? `the element ${showElement(element)}` : `an element for ${member.label}`;
  const isList = member.type.kind === 'list' || member.type.kind === 'map';
  return duplicateMember(
    name,
    isList ? 'for items with no wrapper, use @XmlElement' : `${LIST_CURE}, beside @XmlElement`,
  );
}
