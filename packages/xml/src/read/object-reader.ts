import { ABSENT, type Collection, duplicateMember, type ReadWalk } from '@datacontract/core';
import { isReserved, isSameName, keyOf, showAttribute, showElement, trimSpace, VERSION, XSI } from '../names';
import { XmlNode } from '../node';
import type { AttributePlan, Binding, ChildPlan, ElementPlan, MemberPlan, ObjectContent } from '../plan/plan';
import type { Attribute, XmlCursor } from './cursor';
import { missingFault, type Stranger } from './missing';
import { attributeNode, readNode } from './nodes';
import { END, START } from './tokens';

/** Enough unknown names to find a misspelling among. */
const REMEMBERED_STRANGERS = 32;

/** Reads the element at the cursor by its plan. */
export interface ElementReader {
  readonly cursor: XmlCursor;
  readonly walk: ReadWalk;
  element(plan: ElementPlan): unknown;
  unknownText(): void;
}

/** Reads the attributes and the content of one element into one instance of a contract. */
export class ObjectReader {
  private readonly values: unknown[];
  private readonly level: number;
  /** The number of items read so far, for each member that is an unwrapped list. */
  private counts: number[] | undefined;
  private strangers: Stranger[] | undefined;
  private text = '';

  constructor(
    private readonly reader: ElementReader,
    private readonly plan: ObjectContent,
  ) {
    this.values = plan.table.start();
    this.level = reader.walk.enter();
  }

  read(id: string | undefined): object {
    const { cursor, walk } = this.reader;
    const { type, table, textTaker } = this.plan;
    const start = cursor.mark;
    const mark = walk.references.pending.length;
    walk.checkConcrete(type);
    const shared = id === undefined ? undefined : walk.share(id, type);
    const { attributes } = cursor;
    for (let index = 0; index < attributes.length; index++) this.attribute(attributes[index], index);
    this.content();
    cursor.mark = start;
    if (textTaker) this.takeText(textTaker);
    const missing = table.complete(this.values);
    if (missing >= 0) {
      walk.keys[this.level] = type.members[missing].key;
      throw missingFault(this.plan, type.members[missing], this.strangers ?? []);
    }
    return walk.finishObject(type, this.values, mark, shared);
  }

  private attribute(attribute: Attribute, position: number): void {
    const { cursor, walk } = this.reader;
    const { attributes, attributeByName } = this.plan;
    const likely = position < attributes.length ? attributes[position] : undefined;
    const plan: AttributePlan | undefined =
      likely && isSameName(likely, attribute) ? likely : attributeByName.get(keyOf(attribute));
    cursor.markAttribute(attribute);
    walk.keys[this.level] = plan?.member.key;
    if (!plan) return this.otherAttribute(attribute);
    if (this.values[plan.index] !== ABSENT) throw duplicateMember(`the attribute ${showAttribute(plan)}`);
    this.values[plan.index] = plan.text.parse(attribute.value);
  }

  private otherAttribute(attribute: Attribute): void {
    const { walk } = this.reader;
    const { type, anyAttribute } = this.plan;
    if (isReserved(attribute)) return;
    if (type.version !== undefined && isSameName(attribute, VERSION))
      return walk.checkVersion(type, trimSpace(attribute.value));
    this.remember({ name: attribute.name, namespace: attribute.namespace, isAttribute: true });
    if (anyAttribute) this.append(anyAttribute, () => attributeNode(attribute));
    else if (attribute.namespace !== XSI) walk.unknown('attribute', attribute.name, attribute.namespace);
  }

  private content(): void {
    const { reader, values, level } = this;
    const { cursor, walk } = reader;
    const { bindings, bindingByName, textTaker } = this.plan;
    let next = 0;
    for (let kind = cursor.next(); kind !== END; kind = cursor.next()) {
      if (kind !== START) {
        walk.keys[level] = undefined;
        if (textTaker) this.text += cursor.text;
        else reader.unknownText();
        continue;
      }
      if (textTaker?.list) this.takeText(textTaker);
      const likely = next < bindings.length ? bindings[next] : undefined;
      const binding: Binding | undefined =
        likely && isSameName(likely, cursor) ? likely : bindingByName.get(keyOf(cursor));
      if (!binding) {
        this.otherElement();
        continue;
      }
      const { child, element } = binding;
      next = binding.next;
      walk.keys[level] = child.member.key;
      if (child.kind === 'flat') this.append(child, () => reader.element(element));
      else if (values[child.index] === ABSENT) values[child.index] = reader.element(element);
      else
        throw duplicateMember(
          child.elements?.only
            ? `the element ${showElement(element)}`
            : `an element for ${child.member.label}`,
        );
    }
  }

  private otherElement(): void {
    const { cursor, walk } = this.reader;
    const { anyElement } = this.plan;
    this.remember({ name: cursor.name, namespace: cursor.namespace, isAttribute: false });
    if (anyElement) return this.append(anyElement, () => readNode(cursor, walk));
    walk.keys[this.level] = undefined;
    walk.unknown('element', cursor.name, cursor.namespace);
    cursor.skip();
  }

  private remember(stranger: Stranger): void {
    if ((this.strangers ??= []).length < REMEMBERED_STRANGERS) this.strangers.push(stranger);
  }

  /** Adds an item to a member that is an unwrapped list. */
  private append({ member, index }: MemberPlan, read: () => unknown): void {
    const { walk } = this.reader;
    const list = member.type as Collection;
    const counts = (this.counts ??= []);
    if (this.values[index] === ABSENT) [this.values[index], counts[index]] = [list.empty(), 0];
    walk.keys[this.level] = member.key;
    walk.keys[walk.enter()] = counts[index]++;
    list.add(this.values[index], read());
    walk.leave();
  }

  /** Gives the text gathered so far to the member that takes it. */
  private takeText(taker: ChildPlan): void {
    const { text } = this;
    const { member, list, text: content } = taker;
    this.text = '';
    if (list) {
      if (text !== '') this.append(taker, () => (content ? content.parse(text) : XmlNode.text(text)));
      return;
    }
    const mayBeLeftOut =
      member.optional || (member.nullable && !member.inferred) || taker.isDefault !== undefined;
    const isAbsent = content?.mayBeEmpty
      ? text === '' && mayBeLeftOut && !member.required
      : trimSpace(text) === '' && !content?.isFreeText;
    this.reader.walk.keys[this.level] = member.key;
    if (!isAbsent && (text !== '' || content?.mayBeEmpty)) this.values[taker.index] = content?.parse(text);
  }
}
