import { ContractError, isAlwaysPresent, isTyped } from '@datacontract/core';
import {
  type ChildPlan,
  type Content,
  type DocumentPlan,
  type ElementSet,
  keyOf,
  type MemberPlan,
  type ObjectContent,
  type ValuePlan,
  type XmlName,
} from '@datacontract/xml';

export function mustBePresent({ member, omitsNull }: MemberPlan): boolean {
  return isAlwaysPresent(member) && (member.required || !(omitsNull && member.nullable));
}

/** The member that is all of an element's content, if there is one. */
export function soleTextOf({ children }: ObjectContent): ChildPlan | undefined {
  return children.length === 1 && children[0].kind === 'text' ? children[0] : undefined;
}

/** The contents that a value's element can have, each with the `xsi:type` that announces it. */
export function formsOf({
  content,
  typeName,
  variants,
}: ValuePlan): { content: Content; typeName?: XmlName }[] {
  return [{ content, typeName }, ...variants].flatMap((form) => {
    if (form.content.kind !== 'surrogate') return form.content.kind === 'refused' ? [] : [form];
    const [own, ...others] = formsOf(form.content.wire);
    return form.typeName ? [{ ...own, typeName: form.typeName }] : [own, ...others];
  });
}

function describe(plan: MemberPlan & (ChildPlan | XmlName)): string {
  const names = 'kind' in plan ? (plan.elements?.elements ?? []) : [plan];
  const { key, type, nullable } = plan.member;
  return JSON.stringify([key, type.name, nullable, mustBePresent(plan), names.map(keyOf)]);
}

/** Whether XML Schema can say that `sub` is `base` and more. */
function canExtend(sub: ObjectContent, base: ObjectContent): boolean {
  const [baseClass, subClass] = [base, sub].map(({ type }) => type.identity?.class);
  if (!baseClass || !(subClass?.prototype instanceof baseClass)) return false;
  const attributes = sub.attributes.map(describe);
  const adds = sub.children.length > base.children.length;
  const keepsKind =
    base.children.length === 0
      ? !soleTextOf(sub)
      : !adds ||
        (!soleTextOf(base) && !base.anyElement && !sub.anyElement && !!sub.textTaker === !!base.textTaker);
  return (
    keepsKind &&
    sub.isTracked === base.isTracked &&
    sub.type.version === base.type.version &&
    base.attributes.every((attribute) => attributes.includes(describe(attribute))) &&
    base.children.every(
      (child, index) => index < sub.children.length && describe(child) === describe(sub.children[index]),
    )
  );
}

/** What must be known of a whole plan before any type is written. */
export class Survey {
  /** By `keyOf` the name, the types that `xsi:type` names. */
  readonly announced = new Map<string, { readonly name: XmlName; readonly content: Content }>();
  private readonly contents = new Set<Content>();
  private readonly nilled = new Set<Content>();
  private readonly bases = new Map<Content, ObjectContent | undefined>();

  constructor(private readonly plan: DocumentPlan) {
    this.visitSet(plan.root);
    const objects = [...this.contents].filter((content) => content.kind === 'object');
    const nearestFirst = objects.toSorted((a, b) => b.type.bases.length - a.type.bases.length);
    for (const { content: sub } of this.announced.values())
      if (sub.kind === 'object')
        this.bases.set(
          sub,
          nearestFirst.find((base) => canExtend(sub, base)),
        );
    for (const content of this.nilled) for (const base of this.lineageOf(content)) this.nilled.add(base);
  }

  baseOf(content: Content): ObjectContent | undefined {
    return this.bases.get(content);
  }

  /** The content, and all that it extends. */
  lineageOf(content: Content): Content[] {
    const base = this.baseOf(content);
    return base ? [content, ...this.lineageOf(base)] : [content];
  }

  /** `writesNull` is false where a null is left out. */
  isNillable({ slot, content }: ValuePlan, writesNull: boolean, isMember: boolean): boolean {
    if (writesNull && (slot.nullable || isTyped(slot) || (slot.optional && !isMember))) return true;
    if (content.kind === 'surrogate') return this.isNillable(content.wire, true, false);
    return (
      this.plan.hasObjectGraphIds && (content.kind === 'any' || ('isTracked' in content && content.isTracked))
    );
  }

  /** XML Schema demands the required attributes even of a nil element, which has none. */
  mayBeNil(content: Content): boolean {
    return this.nilled.has(content);
  }

  private visitSet(set: ElementSet | undefined, child?: ChildPlan): void {
    const isMember = child?.kind === 'one' && !set?.choice;
    for (const { value } of set?.elements ?? []) {
      const forms = formsOf(value);
      if (this.isNillable(value, !(isMember && child.omitsNull), isMember)) this.nilled.add(forms[0].content);
      for (const { content, typeName } of forms) {
        if (typeName) this.announce(typeName, content);
        this.visit(content);
      }
    }
  }

  private announce(name: XmlName, content: Content): void {
    const first = this.announced.get(keyOf(name))?.content;
    if (!first) this.announced.set(keyOf(name), { name, content });
    else if (
      first.kind === 'object' &&
      content.kind === 'object' &&
      first.type.identity?.class !== content.type.identity?.class
    )
      throw new ContractError([
        `Two classes have the xsi:type "${name.name}", and XML Schema has one type for a name; rename one`,
      ]);
  }

  private visit(content: Content): void {
    if (this.contents.has(content)) return;
    this.contents.add(content);
    if (content.kind === 'list') this.visitSet(content.items);
    else if (content.kind === 'choice') this.visitSet(content.options);
    else if (content.kind === 'object')
      for (const child of content.children) this.visitSet(child.elements, child);
  }
}
