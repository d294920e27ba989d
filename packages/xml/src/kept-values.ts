import { duplicateMember, LIST_CURE, located, ShapeDescriptor, type Type } from '@datacontract/core';
import type { KeptXml } from './kept';
import { XmlNode } from './node';

function isText({ attributes, children }: XmlNode): boolean {
  return attributes.length === 0 && children.every(({ kind }) => kind === 'text');
}

/** What `ExtensionDataObject.get` gives. Elements that stand several times are the items of a list. */
export function keptValue(
  kept: KeptXml,
  name: string,
  type: Type | undefined,
  read: (type: Type, element: XmlNode) => unknown,
): unknown {
  const elements = kept
    .nodes()
    .filter((node) => node.name === name)
    .map((node) => (node.kind === 'element' ? node : XmlNode.element(name, { children: [node.value] })));
  const [first, second] = elements;
  if (!type) {
    const values = elements.map((element) => (isText(element) ? element.textContent : element));
    return second ? values : values[0];
  }
  const shape = type instanceof ShapeDescriptor ? type.shape : undefined;
  if (shape?.kind === 'array' && (second || (isText(first) && first.textContent.trim() !== '')))
    return elements.map((element) => read(shape.of as Type, element));
  if (second) throw located(duplicateMember(`<${name}>`, LIST_CURE), { path: name });
  return read(type, first);
}
