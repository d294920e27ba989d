import { Fault, mismatch, type WriteWalk } from '@datacontract/core';
import { XmlNode } from '../node';
import { escapeAttribute, escapeText } from './escape';
import type { XmlOutput } from './output';

export function checkNode(node: unknown, ...kinds: readonly XmlNode['kind'][]): XmlNode {
  if (!(node instanceof XmlNode)) throw mismatch('an XmlNode', node);
  if (kinds.includes(node.kind)) return node;
  throw new Fault(
    'invalid-value',
    `expected an XmlNode of the kind ${kinds.join(' or ')}, found one of the kind ${node.kind}`,
  );
}

export function writeAttributeNode(output: XmlOutput, attribute: XmlNode): void {
  output.tag.attribute(attribute, escapeAttribute(attribute.value), attribute.prefix);
}

/** The attributes and children of `element`, inside the tag that is open. */
export function writeNodeContent(output: XmlOutput, walk: WriteWalk, element: XmlNode): void {
  walk.enter(element);
  output.keepInline();
  for (const attribute of element.attributes) writeAttributeNode(output, attribute);
  for (const child of element.children) writeNode(output, walk, child);
  walk.leave();
}

export function writeNode(output: XmlOutput, walk: WriteWalk, node: XmlNode): void {
  if (node.kind === 'text') return output.text(escapeText(node.value));
  output.start(node, node.prefix, node.namespaces);
  writeNodeContent(output, walk, node);
  output.end();
}
