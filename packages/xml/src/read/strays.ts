// Skipping what a contract does not know is fine. These are the cases where the skipped content is plainly the value
// itself, so that an empty list or a bare base class would be wrong. They count only where nothing hears of it.
import { anyOf, Fault, LIST_CURE, minifierHint, missingTag, quote, type ReadWalk } from '@datacontract/core';
import {
  inNamespace,
  isSameName,
  keyOf,
  showAttribute,
  showElement,
  trimSpace,
  type XmlName,
} from '../names';
import type { ChildPlan, Content, ElementPlan, ListContent, ObjectContent, ValuePlan } from '../plan/plan';
import type { XmlCursor } from './cursor';
import type { Stranger } from './missing';
import { START, TEXT } from './tokens';

/** An element that was skipped. */
interface Stray extends XmlName {
  readonly offset: number;
  readonly firstAttribute: XmlName | undefined;
  /** Text or elements. */
  readonly hasContent: boolean;
  readonly firstChild: string | undefined;
}

/** A fault that is raised once it is known that nothing else gave the value. */
export interface Loss {
  readonly offset: number;
  readonly fault: Fault;
  /** It is one even beside items that were read. */
  readonly isCertain?: boolean;
}

export function raise({ offset, fault }: Loss, cursor: XmlCursor, walk: ReadWalk): void {
  const { mark } = cursor;
  cursor.mark = offset;
  walk.fail(fault);
  cursor.mark = mark;
}

function lossAt(offset: number, reason: string): Loss {
  return { offset, fault: new Fault('unknown-member', reason) };
}

/** Passes the element at the cursor. */
function skipStray(cursor: XmlCursor): Stray {
  const { name, namespace, mark: offset, attributes, depth } = cursor;
  let hasContent = false;
  let firstChild: string | undefined;
  while (cursor.depth >= depth) {
    const kind = cursor.next(true);
    if (kind === START) firstChild ??= cursor.name;
    hasContent ||= kind === START || (kind === TEXT && trimSpace(cursor.text) !== '');
  }
  return { name, namespace, offset, firstAttribute: attributes.at(0), hasContent, firstChild };
}

/** With its members planned. */
function objectOf(content: Content): ObjectContent | undefined {
  if (content.kind !== 'object') return undefined;
  content.rest?.();
  return content;
}

function showItems(elements: readonly ElementPlan[]): string {
  return anyOf(elements.map((element) => showElement(element)));
}

function inOtherNamespace(expected: XmlName, stray: Stray): Loss {
  return lossAt(
    stray.offset,
    `expected ${showElement(expected, true)}, found it only ${inNamespace(stray.namespace)}; set the namespace, or for a .NET type its clrNamespace`,
  );
}

function namesSubtype(elements: readonly ElementPlan[], { name }: XmlName): boolean {
  return elements.some(({ value }) =>
    value.variants.some(({ typeName, content }) => content.kind === 'object' && typeName?.name === name),
  );
}

/** Passes an element in a list's wrapper that is none of its items. Gives the gravest loss so far. */
export function skipInList(
  cursor: XmlCursor,
  { items, cureFor }: ListContent,
  earlier: Loss | undefined,
): Loss | undefined {
  const stray = skipStray(cursor);
  const { elements } = items;
  const isSubtype = namesSubtype(elements, stray);
  if (earlier?.isCertain || (earlier && !isSubtype)) return earlier;
  const namesake = elements.find(({ name }) => name === stray.name);
  if (namesake) return inOtherNamespace(namesake, stray);
  if (elements.some(({ name }) => name === stray.firstChild) && !isSubtype) {
    const reason = `expected ${showItems(elements)} for each item, found it inside ${showElement(stray)}; give that wrapper a class or a list of its own`;
    return lossAt(stray.offset, reason);
  }
  if (!isSubtype && !(cureFor && (stray.hasContent || stray.firstAttribute))) return undefined;
  const isOfItem = elements.some(({ value }) => objectOf(value.content)?.bindingByName.has(keyOf(stray)));
  const cure = isSubtype
    ? `name the subtype with xsi:type, or add @XmlArrayItem(${stray.name}) with the class`
    : isOfItem
      ? 'that is a member of an item, so for items with no wrapper use @XmlElement'
      : cureFor?.(stray);
  const hint = elements[0].value.content.kind === 'object' ? minifierHint([elements[0].name]) : '';
  const reason = `expected ${showItems(elements)} for each item, found ${showElement(stray)}; ${cure}${hint}`;
  return { ...lossAt(stray.offset, reason), isCertain: isSubtype };
}

/** For visible text at the cursor, in a list's wrapper. */
export function textInList(cursor: XmlCursor, { items }: ListContent): Loss {
  cursor.markVisibleText();
  return lossAt(
    cursor.mark,
    `expected ${showItems(items.elements)} for each item, found the text ${quote(trimSpace(cursor.text))}; ` +
      'a @StringConverter reads a list from one text, and @XmlElement one whose items have no wrapper',
  );
}

/** For a wrapper that has an attribute of its items, and so is one of them. */
export function itemAsWrapper(cursor: XmlCursor, { items }: ListContent): Loss | undefined {
  const attribute = cursor.attributes.find((one) =>
    items.elements.some(({ value }) => objectOf(value.content)?.attributeByName.has(keyOf(one))),
  );
  return (
    attribute &&
    lossAt(
      cursor.mark,
      `expected ${showItems(items.elements)} for each item, found an item's attribute ${showAttribute(attribute)} on the list itself; for items with no wrapper, use @XmlElement('${cursor.name}')`,
    )
  );
}

/** What `stray` would be of a member that is a list, were the list declared in another way. */
function lossOfList(
  { kind, member, elements }: ChildPlan,
  stray: Stray,
  isRepeat: boolean,
): Loss | undefined {
  const own = elements?.elements ?? [];
  const isFilled = ({ value }: ElementPlan): boolean =>
    stray.hasContent || (!!stray.firstAttribute && value.content.kind === 'object');
  const namesake = own.find((element) => element.name === stray.name && isFilled(element));
  if (namesake) return inOtherNamespace(namesake, stray);
  if (kind === 'flat' && namesSubtype(own, stray) && own.every(({ value }) => value.expectsType)) {
    const reason = `expected ${showItems(own)} for each item, found ${showElement(stray)}; add @XmlElement(${stray.name}) with the class`;
    return { ...lossAt(stray.offset, reason), isCertain: true };
  }
  if (kind === 'flat') {
    const isWrapper =
      stray.name.toLowerCase() === (member.name ?? member.key).toLowerCase() &&
      own.some(({ name }) => name === stray.firstChild);
    const cure = `use @XmlArray('${stray.name}') and @XmlArrayItem('${stray.firstChild}')`;
    return isWrapper
      ? lossAt(
          stray.offset,
          `expected ${showItems(own)} with no wrapper, found it inside <${stray.name}>; ${cure}`,
        )
      : undefined;
  }
  const { content } = own[0].value;
  const isItem =
    content.kind === 'list' &&
    content.items.elements.some(
      // A lone text with a name that the user chose, such as `name`, may well be another member.
      (item) => isSameName(item, stray) && isFilled(item) && (isRepeat || !item.leaf || !!content.cureFor),
    );
  const cure = `for items with no wrapper, use @XmlElement('${stray.name}')`;
  return isItem
    ? lossAt(stray.offset, `expected <${stray.name}> inside ${showItems(own)}, found it outside; ${cure}`)
    : undefined;
}

/** Whether the first thing in `stray` is a member of the contract. */
function startsLike(
  { firstAttribute, firstChild }: Stray,
  { attributeByName, bindings }: ObjectContent,
): boolean {
  return (
    (!!firstAttribute && attributeByName.has(keyOf(firstAttribute))) ||
    bindings.some(({ name }) => name === firstChild)
  );
}

/** In place of a member's index: the loss counts if no member at all was read. */
export const WHOLE_OBJECT = -1;

/** Passes an element that is no member of an object. Notes by index the members that it may have been meant for. */
export function skipInObject(
  cursor: XmlCursor,
  plan: ObjectContent,
  losses: Map<number, Loss>,
  isRepeat: boolean,
): void {
  const { type, children } = plan;
  const stray = skipStray(cursor);
  if (!stray.hasContent && !stray.firstAttribute) return;
  const isItem =
    stray.name.toLowerCase() === type.name.toLowerCase() || (isRepeat && startsLike(stray, plan));
  if (isItem && !losses.has(WHOLE_OBJECT)) {
    const reason = `expected the members of ${type.name}, found only <${stray.name}>; ${LIST_CURE}, and name its items with @XmlArrayItem('${stray.name}')`;
    losses.set(WHOLE_OBJECT, lossAt(stray.offset, reason));
  }
  for (const child of children) {
    const isList = child.elements && (child.member.type.kind === 'list' || child.member.type.kind === 'map');
    const loss = isList && !losses.has(child.index) && lossOfList(child, stray, isRepeat);
    if (loss) losses.set(child.index, loss);
  }
}

/** For visible text at the cursor, in an object that has elements for its members and needs none of them. */
export function textInObject(cursor: XmlCursor, { type, table, bindings }: ObjectContent): Loss | undefined {
  if (bindings.length === 0 || !type.members.every((_, index) => table.mayBeAbsent(index))) return undefined;
  cursor.markVisibleText();
  return lossAt(
    cursor.mark,
    `expected the members of ${type.name}, found only the text ${quote(trimSpace(cursor.text))}; ` +
      'take it with @XmlText, or read the class from text with a @StringConverter',
  );
}

/** The fault for what is a member only of subtypes, in an element that names none. */
export function subtypeFault({ slot, variants }: ValuePlan, stranger: Stranger): Fault | undefined {
  const { name, namespace, isAttribute } = stranger;
  const tags = variants.flatMap(({ typeName, content: given }) => {
    const content = objectOf(given);
    if (!content) return [];
    const [exact, loose] = isAttribute
      ? [content.attributeByName, content.attributeInAnyCase]
      : [content.bindingByName, content.bindingInAnyCase];
    const isWrapper = !isAttribute && name === typeName?.name;
    return isWrapper || exact.has(keyOf(stranger)) || loose.get(name, namespace)
      ? [`xsi:type="${typeName?.name}"`]
      : [];
  });
  const member = isAttribute ? `the attribute ${showAttribute(stranger)}` : showElement(stranger);
  return tags.length > 0 ? missingTag(slot.type, tags, member) : undefined;
}
