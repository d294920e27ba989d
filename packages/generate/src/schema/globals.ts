import { didYouMean } from '@datacontract/core';
import { SERIALIZATION, XSD } from '@datacontract/dotnet';
import { inNamespace, keyOf, type XmlName } from '@datacontract/xml';
import { SourceError, type Warnings } from '../report';
import { childrenNamed, requiredAttribute, resolveName, type SourceElement } from '../source';
import type { SchemaDocument } from './documents';

const KINDS = ['element', 'attribute', 'group', 'attributeGroup', 'simpleType', 'complexType'];
const LINKS = ['import', 'include', 'redefine', 'override'];

const TYPE_SUFFIX = /(?<=[a-z\d]|._)Type$|(?<=.)[-_.]type$/;

/** An element of a schema, with the document that gives its names their namespace. */
export interface Node {
  readonly source: SourceElement;
  readonly document: SchemaDocument;
}

export function docOf({ source }: Node): string[] {
  return childrenNamed(source, 'annotation')
    .flatMap((annotation) => childrenNamed(annotation, 'documentation'))
    .flatMap((documentation) => documentation.allText().split(/\n\s*\n/))
    .filter((text) => text.trim() !== '');
}

/** What .NET noted about a data contract. */
export function appInfoOf({ source }: Node, name: string): string | undefined {
  return childrenNamed(source, 'annotation')
    .flatMap((annotation) => childrenNamed(annotation, 'appinfo'))
    .flatMap((info) => childrenNamed(info, name, SERIALIZATION))
    .at(0)?.text;
}

export function globalNameOf({ source, document }: Node): XmlName {
  return { name: requiredAttribute(source, 'name'), namespace: document.namespace };
}

/** The name that a reference in one of the node's attributes stands for. */
export function referenceIn({ source, document }: Node, qualified: string): XmlName {
  const name = resolveName(source, qualified);
  return name.namespace === document.ownName ? { ...name, namespace: document.namespace } : name;
}

/** The named components of all schemas, as they stand in the text. */
export class Globals {
  private readonly nodes = new Map<string, Node>();
  private readonly childNodes = new Map<Node, Node[]>();
  private readonly open = new Set<Node>();
  private hasSuffixHabit: boolean | undefined;

  constructor(
    documents: readonly SchemaDocument[],
    readonly warnings: Warnings,
  ) {
    for (const document of documents) {
      for (const node of this.children({ source: document.root, document }, [...KINDS, ...LINKS])) {
        const { name: kind, place, children } = node.source;
        if (!LINKS.includes(kind)) this.add(node);
        else if (children.some(({ name }) => name !== 'annotation'))
          warnings.add(place, `<xs:${kind}> is read as an include, so its changes are left out`);
      }
    }
  }

  private add(node: Node): void {
    const { name: kind, place } = node.source;
    const key = `${kind.replace(/^\w+Type$/, 'type')} ${keyOf(globalNameOf(node))}`;
    const first = this.nodes.get(key)?.source.place;
    if (first)
      this.warnings.add(
        place,
        `this <xs:${kind}> is left out, since ${first.file}:${first.line} has its name`,
      );
    else this.nodes.set(key, node);
  }

  all(): Node[] {
    return [...this.nodes.values()];
  }

  /** Names to try for a named type. Where most end as `wptType` does, the ending says nothing. */
  typeHints(name: string): string[] {
    if (this.hasSuffixHabit === undefined) {
      const types = this.all().filter(({ source }) => source.name === 'complexType');
      const suffixed = types.filter((node) => TYPE_SUFFIX.test(globalNameOf(node).name));
      this.hasSuffixHabit = suffixed.length > 1 && suffixed.length > types.length * 0.7;
    }
    return [...(this.hasSuffixHabit ? [name.replace(TYPE_SUFFIX, '')] : []), name, `${name} type`];
  }

  /** `from` is where the reference stands. */
  find(
    kind: 'element' | 'attribute' | 'group' | 'attributeGroup' | 'type',
    name: XmlName,
    from: SourceElement,
  ): Node {
    const node = this.nodes.get(`${kind} ${keyOf(name)}`);
    if (node) return node;
    const neighbours = this.all().filter(({ document }) => document.namespace === name.namespace);
    const cure =
      didYouMean(
        name.name,
        neighbours.map((one) => globalNameOf(one).name).filter((other) => other !== name.name),
      ) ?? 'name its schema as one more source';
    throw new SourceError(
      from.place,
      `the ${kind} "${name.name}" ${inNamespace(name.namespace)} is not defined; ${cure}`,
    );
  }

  /** The children that the caller knows. Any other is a warning. A node's children are the same objects each time. */
  children(parent: Node, known: readonly string[]): Node[] {
    const { source, document } = parent;
    if (!this.childNodes.has(parent))
      this.childNodes.set(
        parent,
        source.children.map((child) => ({ source: child, document })),
      );
    return (this.childNodes.get(parent) as Node[]).filter(({ source: { name, namespace, place } }) => {
      if (namespace === XSD && (known.includes(name) || name === 'annotation')) return name !== 'annotation';
      const effect = ['key', 'keyref', 'unique', 'assert'].includes(name) ? 'is not checked' : 'is left out';
      this.warnings.add(place, `<${namespace === XSD ? 'xs:' : ''}${name}> ${effect}`);
      return false;
    });
  }

  /** Runs `work` on a component that must not be made of itself. */
  once<T>(node: Node, work: () => T): T {
    const { name, place } = node.source;
    if (this.open.has(node)) throw new SourceError(place, `this <xs:${name}> is made of itself`);
    this.open.add(node);
    const result = work();
    this.open.delete(node);
    return result;
  }
}
