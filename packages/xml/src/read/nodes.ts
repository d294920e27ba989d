import type { ReadWalk } from '@datacontract/core';
import { namespacesUsedBy, XmlNode } from '../node';
import type { Attribute, XmlCursor } from './cursor';
import { END, START } from './tokens';

export function attributeNode(attribute: Attribute): XmlNode {
  return XmlNode.attribute(attribute.name, attribute.value, attribute);
}

/** Reads the rest of the current element as it stands. */
export function readNode(cursor: XmlCursor, walk: ReadWalk, own = cursor.attributes): XmlNode {
  const { name, namespace, prefix } = cursor;
  const uriOf = (used: string): string | undefined => cursor.scope.uriOf(used);
  const attributes = own.map(attributeNode);
  const namespaces = namespacesUsedBy(attributes, uriOf);
  const children: XmlNode[] = [];
  let scopeOfText: Record<string, string> = {};
  walk.enter();
  for (let kind = cursor.next(); kind !== END; kind = cursor.next()) {
    const child = kind === START ? readNode(cursor, walk) : XmlNode.text(cursor.text);
    // The element's declarations are gone once its end tag is read, so a text at its start is looked at now.
    if (kind !== START && children.length === 0) scopeOfText = namespacesUsedBy([child], uriOf);
    children.push(child);
  }
  walk.leave();
  return XmlNode.element(name, {
    namespace,
    prefix,
    attributes,
    children,
    namespaces: { ...namespaces, ...scopeOfText },
  });
}
