import type { Departures } from '@datacontract/core';
import {
  type Attribute,
  END,
  isDeclaration,
  isReserved,
  isSameName,
  keyOf,
  namespacesUsedBy,
  spansOfTag,
  START,
  type TagSpans,
  trimSpace,
  TYPE,
  type XmlCursor,
  type XmlName,
  XSI,
} from '@datacontract/xml';
import type { Ids, Part } from './part';

/** The writer escapes a CR in text, so with this as its indentation, layout can be told from content. */
export const INDENT_MARK = '\r';

export interface AttributePart extends Part {
  /** Absent for a namespace declaration. */
  readonly attribute: Attribute | undefined;
  readonly valueStart: number;
  /** What `xsi:type` names. */
  readonly typeName: XmlName | undefined;
}

/** All the text between two tags, with the comments in it. */
export interface TextPart extends Part {
  readonly kind: 'text';
  readonly value: string;
}

export interface ElementPart extends Part, XmlName {
  readonly kind: 'element';
  readonly prefix: string;
  readonly tag: TagSpans;
  /** Where the end tag starts. For `<a/>`, the end. */
  readonly contentEnd: number;
  readonly attributes: readonly AttributePart[];
  /** By prefix, the namespaces that it declares, and those that its values refer to. */
  readonly declared: readonly (readonly [string, string])[];
  readonly used: Readonly<Record<string, string>>;
  readonly children: readonly ChildPart[];
  readonly elements: readonly ElementPart[];
  /** Its text is only layout. */
  readonly isIndented: boolean;
}

export type ChildPart = ElementPart | TextPart;

const NO_PARTS: readonly Part[] = [];

/** Reads a well-formed document with the place of everything in it. The user's own has `departures`. */
export class XmlTree {
  constructor(
    private readonly cursor: XmlCursor,
    private readonly text: string,
    private readonly ids: Ids,
    private readonly departures?: Departures,
  ) {}

  root(): ElementPart {
    while (this.cursor.next() !== START);
    return this.element();
  }

  private element(): ElementPart {
    const { cursor, text, departures } = this;
    const { name, namespace, prefix, mark: start } = cursor;
    const tag = spansOfTag(text, start);
    const declared = cursor.scope.declaredSince(cursor.scopeMark);
    const attributes = this.attributes(tag);
    const uriOf = (used: string): string | undefined => cursor.scope.uriOf(used);
    let used = namespacesUsedBy(
      cursor.attributes.filter((one) => !isSameName(one, TYPE)),
      uriOf,
    );
    const children: ChildPart[] = [];
    let value = '';
    const endText = (end: number): void => {
      if (value !== '') children.push(this.textPart(value, children.at(-1)?.end ?? tag.end, end));
      value = '';
    };
    for (let kind = cursor.next(); kind !== END; kind = cursor.next()) {
      if (kind === START) {
        endText(cursor.mark);
        children.push(this.element());
      } else {
        if (children.length === 0 && value === '' && cursor.text.includes(':'))
          used = { ...used, ...namespacesUsedBy([{ name: '', namespace: '', value: cursor.text }], uriOf) };
        value += cursor.text;
      }
    }
    const end = cursor.mark;
    const contentEnd = end === tag.end ? end : text.lastIndexOf('<', end - 1);
    endText(contentEnd);

    const elements = children.filter((child) => child.kind === 'element');
    const isIndented = departures
      ? elements.length > 0 &&
        children.every((child) => child.kind === 'element' || trimSpace(child.value) === '')
      : text.startsWith(`\n${INDENT_MARK}`, tag.end);
    const key = keyOf({ name: departures?.names.get(start) ?? name, namespace });
    const parts = [...attributes.filter((one) => one.attribute), ...(isIndented ? elements : children)];
    const isUnknown = !!departures?.unknown.has(start);
    const id = this.ids.of(key, parts);
    // prettier-ignore
    return {
      kind: 'element', key, start, end, id, isUnknown, parts,
      name, namespace, prefix, tag, contentEnd, attributes, declared, used, children, elements, isIndented,
    };
  }

  private textPart(value: string, start: number, end: number): TextPart {
    const id = this.ids.of('#text', value);
    return { kind: 'text', key: '#text', start, end, id, isUnknown: false, parts: NO_PARTS, value };
  }

  private attributes(tag: TagSpans): AttributePart[] {
    const { cursor, departures } = this;
    let index = 0;
    return tag.attributes.map(({ name, start, valueStart, end }) => {
      const attribute = isDeclaration(name) ? undefined : cursor.attributes[index++];
      const typeName = attribute && isSameName(attribute, TYPE) ? this.resolve(attribute.value) : undefined;
      const key = attribute
        ? `@${keyOf({ ...attribute, name: departures?.names.get(start) ?? attribute.name })}`
        : name;
      const isUnknown =
        !attribute ||
        !!departures?.unknown.has(start) ||
        (attribute.namespace === XSI && !isReserved(attribute));
      const id = this.ids.of(key, typeName ? keyOf(typeName) : (attribute?.value ?? ''));
      return { key, start, end, id, isUnknown, parts: NO_PARTS, attribute, valueStart, typeName };
    });
  }

  /** In content that is only skipped, the prefix may be undeclared. */
  private resolve(qualified: string): XmlName | undefined {
    const prefix = /^\s*([^:]*):/.exec(qualified)?.[1] ?? '';
    return this.cursor.scope.uriOf(prefix) === undefined ? undefined : this.cursor.resolve(qualified);
  }
}
