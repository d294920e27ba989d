import { type ClassDeclaration, declarationOf } from '../declare/declarations';
import type { ClassOf } from '../descriptor';
import { messageOf } from '../fault';
import type { Identity } from './types';

/** A class that has declarations of its own. */
export interface Declarer {
  readonly class: ClassOf;
  readonly declaration: ClassDeclaration;
  readonly identity: Identity;
  /** The contract's name, which unlike the class's survives a minifier when it is given. */
  readonly name: string;
}

/** The declared classes among `target` and its bases, base first. */
export function lineageOf(target: ClassOf): Declarer[] {
  const lineage: Declarer[] = [];
  for (
    let current: unknown = target;
    typeof current === 'function';
    current = Object.getPrototypeOf(current)
  ) {
    const declaration = declarationOf(current);
    if (!declaration) continue;
    const { name } = declaration.options;
    const identity = { ...declaration.options, class: current, annotations: declaration.annotations };
    lineage.unshift({ class: current, declaration, identity, name: name ?? current.name });
  }
  return lineage;
}

/** The result of one `new C()`, from which initial values and opt-out fields are learnt. */
export type Probe =
  { readonly instance: object } | { readonly instance?: undefined; readonly failure: string };

const probes = new WeakMap<ClassOf, Probe>();

export function probe(target: ClassOf): Probe {
  let result = probes.get(target);
  if (result) return result;
  try {
    result =
      target.length > 0
        ? { failure: 'its constructor has parameters' }
        : { instance: Reflect.construct(target, []) as object };
  } catch (thrown) {
    result = { failure: `new ${target.name}() threw (${messageOf(thrown)})` };
  }
  probes.set(target, result);
  return result;
}
