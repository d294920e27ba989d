import {
  classDecorator,
  deserialize,
  type Format,
  type Infer,
  modelOf,
  serialize,
  type SerializeOptions,
  type Type,
} from '@datacontract/core';
import { asXmlFormat, OWN_XML, type OwnXml, xml, XmlNode } from '@datacontract/xml';
import { builder, create, type XMLBuilder } from 'xmlbuilder2';
import { appendElement, domOf, elementOf, nodeOf, protectAmpersands } from './tree';

function builderOf(element: Element): XMLBuilder {
  return builder(element as never);
}

/** Appends a value to a document, fragment or element of your own, and returns the new element. */
export function appendTo(
  parent: XMLBuilder,
  value: unknown,
  format: Format = xml(),
  options?: SerializeOptions,
): XMLBuilder {
  const text = serialize(value, xml({ ...asXmlFormat(format).options, indent: undefined }), options);
  const element = appendElement(domOf(parent), deserialize(XmlNode, text, xml()));
  protectAmpersands(element);
  return builderOf(element);
}

/** A value as an xmlbuilder2 document. */
export function toDocument(value: unknown, format: Format = xml(), options?: SerializeOptions): XMLBuilder {
  const document = create();
  appendTo(document, value, format, options);
  return document;
}

/** Reads an xmlbuilder2 document or element. Its errors have a path, but no line and column. */
export function fromNode<S extends Type>(type: S, node: XMLBuilder, format: Format = xml()): Infer<S> {
  const element = elementOf(domOf(node));
  if (!element) throw new TypeError('expected an element or a document that holds one, found none');
  const { read } = asXmlFormat(format).codecFor(modelOf(type));
  return read(serialize(nodeOf(element), xml()), { isUnseen: true }) as Infer<S>;
}

/** A class that writes and reads its own XML. */
export interface XmlSerializableClass {
  readonly prototype: {
    /** Adds attributes and children to the element that stands for this instance. */
    writeXml(element: XMLBuilder): void;
  };
  /** Returns a new instance. */
  readXml(element: XMLBuilder): unknown;
}

export interface XmlSerializableDecorator {
  (target: XmlSerializableClass, context?: { readonly kind: 'class' }): void;
  (): (target: XmlSerializableClass, context?: { readonly kind: 'class' }) => void;
}

function scratch(node: XmlNode): Element {
  return appendElement(domOf(create()), node);
}

const ownXml: OwnXml = {
  problemsOf(target) {
    const { prototype, readXml, name } = target as {
      prototype: { writeXml?: unknown };
      readXml?: unknown;
      name: string;
    };
    const isWhole = typeof prototype.writeXml === 'function' && typeof readXml === 'function';
    return isWhole
      ? []
      : [`${name} is @XmlSerializable, so it needs writeXml(element) and static readXml(element)`];
  },
  write(instance, { name, namespace }) {
    const element = scratch(XmlNode.element(name, { namespace }));
    (instance as XmlSerializableClass['prototype']).writeXml(builderOf(element));
    return nodeOf(element);
  },
  read: (target, node) => (target as XmlSerializableClass).readXml(builderOf(scratch(node))),
};

/** The class writes its XML in `writeXml(element)`, and is built by its static `readXml(element)`. */
export const XmlSerializable: XmlSerializableDecorator = classDecorator('XmlSerializable', (declaration) =>
  declaration.annotations.prepend(OWN_XML, ownXml),
);
