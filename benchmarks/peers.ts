// Each peer is set up as its docs advise, and a hand-written mapping completes its job.
import { instanceToPlain, plainToInstance } from 'class-transformer';
import compileStringify from 'fast-json-stringify';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import type * as Txml from 'txml/txml' with { 'resolution-mode': 'import' };
import { TypedJSON } from 'typedjson';
import { Builder, Parser } from 'xml2js';
import { create } from 'xmlbuilder2';
import type { Class, HandCodec, JsonCodecs, TreeReader, Workload, XmlCodecs } from './workloads/workload';

// Its typings are for ES modules only.
const txml = module.require('txml') as typeof Txml;

export type Peers = Record<string, Partial<HandCodec<object>>>;

/** Children and attributes by name, as three of the peers have them. */
interface Keyed {
  [name: string]: string | Keyed | (string | Keyed)[];
}
type Entry = readonly [name: string, content: string | Keyed];

function keyedReader(attribute: TreeReader<Keyed>['attribute']): TreeReader<Keyed> {
  return {
    attribute,
    child: (node, name) => node[name] as Keyed,
    children: (node, name) => (Array.isArray(node[name]) ? node[name] : [node[name]]) as Keyed[],
    text: (node, name) => node[name] as string | undefined,
  };
}

function keyedTree(codecs: XmlCodecs<object>, value: object, withAttributes: (given: Keyed) => Keyed): Keyed {
  const [rootName, root] = codecs.toTree<Entry>(value, (name, content, attributes) => {
    if (typeof content === 'string') return [name, content];
    const node = attributes ? withAttributes(attributes) : {};
    // Only a list has two children of one name.
    if (content.length > 1 && content[0][0] === content[1][0])
      node[content[0][0]] = content.map(([, child]) => child);
    else for (const [key, child] of content) node[key] = child;
    return [name, node];
  });
  return { [rootName]: root };
}

/** xmlbuilder2's own object form leaves entities in the text, so its DOM is read. */
const DOM: TreeReader<Element> = {
  attribute: (node, name) => node.getAttribute(name) as string,
  child: (node, name) => [...node.childNodes].find(({ nodeName }) => nodeName === name) as Element,
  children: (node, name) => [...node.childNodes].filter(({ nodeName }) => nodeName === name) as Element[],
  text: (node, name) => DOM.child(node, name)?.textContent ?? undefined,
};

function rootOf(document: unknown): Keyed {
  return Object.values(document as Keyed)[0] as Keyed;
}

function xmlPeers(codecs: XmlCodecs<object>): Peers {
  const { indent } = codecs;
  const grouped = { ignoreAttributes: false, attributeNamePrefix: '', attributesGroupName: '$' };
  const fastParser = new XMLParser({ ...grouped, parseTagValue: false });
  const fastBuilder = new XMLBuilder({
    ...grouped,
    format: !!indent,
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  });
  const xml2jsParser = new Parser({ explicitArray: false });
  const xml2jsBuilder = new Builder({ headless: true, renderOpts: { pretty: !!indent } });
  const inGroup = keyedReader((node, name) => (node.$ as Keyed)[name] as string);
  const childOf = (node: Txml.TNode, name: string): Txml.TNode =>
    node.children.find((child) => (child as Txml.TNode).tagName === name) as Txml.TNode;
  const nodes: TreeReader<Txml.TNode> = {
    attribute: (node, name) => node.attributes[name] as string,
    child: childOf,
    children: (node) => node.children as Txml.TNode[],
    text: (node, name) => childOf(node, name)?.children[0] as string | undefined,
  };
  return {
    'fast-xml-parser': {
      read: (text) => codecs.fromTree(rootOf(fastParser.parse(text)), inGroup),
      write: (value) => fastBuilder.build(keyedTree(codecs, value, ($) => ({ $ }))),
    },
    xml2js: {
      read(text) {
        let document: unknown;
        xml2jsParser.parseString(text, (_, result) => (document = result as unknown));
        return codecs.fromTree(rootOf(document), inGroup);
      },
      write: (value) => xml2jsBuilder.buildObject(keyedTree(codecs, value, ($) => ({ $ }))),
    },
    txml: {
      read: (text) =>
        codecs.fromTree(
          txml.parse(text, { decodeEntities: true, selfClosingTags: [] })[0] as Txml.TNode,
          nodes,
        ),
      write: (value) =>
        txml.stringify(
          codecs.toTree<Txml.TNode>(value, (tagName, content, attributes = {}) => ({
            tagName,
            attributes,
            children: typeof content === 'string' ? [content] : content,
          })),
          { encodeEntities: true },
        ),
    },
    xmlbuilder2: {
      read: (text) => codecs.fromTree(create(text).root().node as unknown as Element, DOM),
      write: (value) =>
        create(keyedTree(codecs, value, (given) => ({ '@': given }))).end({
          headless: true,
          prettyPrint: !!indent,
        }),
    },
  };
}

function jsonPeers(codecs: JsonCodecs<object>, type: Class<object>): Peers {
  const typed = new TypedJSON(type);
  const stringify = compileStringify(codecs.jsonSchema as never) as (plain: unknown) => string;
  return {
    'class-transformer': {
      read: (text) => plainToInstance(type, JSON.parse(text) as object),
      write: (value) => JSON.stringify(instanceToPlain(value)),
    },
    typedjson: { read: (text) => typed.parse(text) as object, write: (value) => typed.stringify(value) },
    zod: { read: (text) => codecs.zod.parse(JSON.parse(text)) },
    'fast-json-stringify': { write: (value) => stringify(codecs.toPlain(value)) },
  };
}

export function peersOf({ codecs, value }: Workload): Peers {
  return codecs.kind === 'XML' ? xmlPeers(codecs) : jsonPeers(codecs, value.constructor as Class<object>);
}
