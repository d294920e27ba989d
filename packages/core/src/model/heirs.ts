import type { TypeModel } from './types';

/** The classes that a type's class extends, nearest first. */
export function ancestorsOf({ identity }: TypeModel): unknown[] {
  const ancestors: unknown[] = [];
  let base: unknown = identity?.class;
  while (typeof base === 'function' && typeof (base = Object.getPrototypeOf(base)) === 'function')
    ancestors.push(base);
  return ancestors;
}

/** Finds those of some types that extend a contract, with no search through all of them. */
export class Heirs<T extends { readonly type: TypeModel }> {
  private readonly byAncestor = new Map<unknown, T[]>();

  constructor(all: Iterable<T>) {
    for (const one of all) {
      for (const ancestor of ancestorsOf(one.type)) {
        const heirs = this.byAncestor.get(ancestor);
        if (heirs) heirs.push(one);
        else this.byAncestor.set(ancestor, [one]);
      }
    }
  }

  /** In their order. The same contract gets the same array. */
  of(base: TypeModel): readonly T[] {
    return (base.kind === 'contract' && this.byAncestor.get(base.identity?.class)) || NONE;
  }
}

const NONE: readonly never[] = [];
