// The types of a large model serve other roots too. What a slot admits depends on the `@KnownType`s that its root can
// reach, so a root builds on them only where its own would give each of those slots the same.
import type { ClassDeclaration } from '../declare/declarations';
import { descriptors } from '../t';
import { ancestorsOf } from './heirs';
import { type KnownEntry, variantsOfKnown } from './known';
import type { TypeModel, Variant } from './types';

/** A class, a descriptor, or the declaration of a class or a member. */
export type GraphNode = unknown;

/** What a builder has resolved. */
export interface Graph {
  readonly types: ReadonlyMap<GraphNode, TypeModel>;
  /** From each node to those that resolving it has led to. */
  readonly edges: ReadonlyMap<GraphNode, readonly GraphNode[]>;
  readonly entries: readonly (KnownEntry & { readonly declaration: ClassDeclaration })[];
}

export class Foundation {
  private readonly known: ReadonlyMap<unknown, Variant>;

  constructor(readonly graph: Graph) {
    this.known = variantsOfKnown(graph.entries);
  }

  /** The nodes that can be reached from `starts`. */
  reach(starts: Iterable<GraphNode>): Set<GraphNode> {
    const reached = new Set(starts);
    for (const node of reached) for (const next of this.graph.edges.get(node) ?? []) reached.add(next);
    return reached;
  }

  /** Whether the slots among `reached` admit what they would with these known types. */
  agrees(reached: ReadonlySet<GraphNode>, known: ReadonlyMap<unknown, Variant>): boolean {
    const holdsAny = reached.has(descriptors.any) || reached.has(descriptors.typed);
    const namesOf = (variant: Variant | undefined): string | undefined =>
      variant && JSON.stringify([variant.discriminator, variant.aliases, variant.isFallback]);
    const matters = ([key, variant]: readonly [unknown, Variant]): boolean =>
      namesOf(known.get(key)) !== namesOf(this.known.get(key)) &&
      (holdsAny || [variant.spec, ...ancestorsOf(variant.type)].some((one) => reached.has(one)));
    return ![...known].some(matters) && ![...this.known].some(matters);
  }
}
