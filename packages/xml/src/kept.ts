import { Kept, type Member, type ReadWalk, type WriteWalk } from '@datacontract/core';
import { ID, isSameName, REFERENCE, type XmlName } from './names';
import { loneTextOf, XmlNode } from './node';

/** The unknown attributes, elements and text of one object. */
export class KeptXml extends Kept<XmlNode> {
  attributes: XmlNode[] | undefined;
  hasText = false;
  /** The unknown `xsi:type` of an object that a fallback has read, or null if it had none. */
  typeName: XmlName | null | undefined;

  /** Attributes first. */
  nodes(): XmlNode[] {
    return [...(this.attributes ?? []), ...this.pieces()];
  }

  keys(): string[] {
    return this.nodes().flatMap(({ kind, name }) => (kind === 'text' ? [] : [name]));
  }

  override contents(): unknown[] {
    return [this.typeName, this.nodes()];
  }

  addAttribute(attribute: XmlNode): void {
    if (this.attributes) this.attributes.push(attribute);
    else this.attributes = [attribute];
  }

  addText(text: string, follows: Member | undefined): void {
    this.add(XmlNode.text(text), follows);
    this.hasText = true;
  }

  /** Notes the ids that an element defines and refers to, at any depth. */
  noteIds(element: XmlNode, walk: ReadWalk): void {
    for (const attribute of element.attributes) {
      const { value } = attribute;
      const identified = isSameName(attribute, ID)
        ? walk.keepId(value)
        : isSameName(attribute, REFERENCE) && walk.identify(value);
      if (identified) (this.ids ??= new Map()).set(value, identified);
    }
    if (loneTextOf(element) === undefined) for (const child of element.children) this.noteIds(child, walk);
  }

  /** The new number of the id that an attribute defines or refers to, if it does. */
  idOf(attribute: XmlNode, walk: WriteWalk): string | undefined {
    const identified = this.ids?.get(attribute.value);
    if (identified && isSameName(attribute, ID)) return walk.keptId(identified);
    return identified && isSameName(attribute, REFERENCE) ? walk.keptReference(identified) : undefined;
  }
}
