import { declarationOf } from '../declare/declarations';
import type { ClassOf, Infer, Type } from '../descriptor';
import { ContractError } from '../errors';
import { describe } from '../fault';
import { isOrdinaryInstance, isPlainObject } from '../guards';
import { modelOf } from '../model/root';
import { problemsOf } from '../model/slots';
import type { RootModel } from '../model/types';
import { WriteWalk } from '../runtime/write-walk';
import { LiteralBuilder } from './literals';
import type { Changes, ValuesFor } from './value-types';

function building<T>(
  verb: string,
  { slot, label }: RootModel,
  values: unknown,
  work: (builder: LiteralBuilder) => T,
): T {
  const { type } = slot;
  const problems = problemsOf(type);
  if (problems.length > 0) throw new ContractError(problems);
  const hasMembers = type.kind === 'contract' ? !!type.own : verb === 'create' && slot.variants.length > 0;
  if (!hasMembers && !(type.restrictions && type.kind === 'surrogate'))
    throw new ContractError([
      `${verb} needs a contract with members, and ${type.name} has none; build it with its own function`,
    ]);
  if (!isPlainObject(values))
    throw new TypeError(`${verb} needs a plain object of values, found ${describe(values)}`);
  const walk = new WriteWalk(label, {});
  return walk.run(() => work(new LiteralBuilder(walk, true)));
}

/**
 * Builds an instance from values by property name, through the class's factory if it has one. A nested contract may be a
 * literal. Types and rules are checked, and a member that is left out gets its default or initial value.
 * @example create(Order, { id: 1, lines: [{ sku: 'A1' }] })
 */
export function create<S extends Type>(type: S, values: NoInfer<ValuesFor<S>>): Infer<S>;
export function create(type: Type, values: unknown): unknown {
  const model = modelOf(type);
  return building('create', model, values, (builder) => builder.slot(model.slot, values));
}

/**
 * A new instance with some members changed, through the class's factory if it has one. It shares the other members' values
 * with `instance`, unknown members too.
 * @example copy(user, { name: 'Bo' })
 */
export function copy<T extends object>(instance: T, changes?: NoInfer<Changes<T>>): T;
export function copy(instance: unknown, changes: unknown = {}): unknown {
  if (!isOrdinaryInstance(instance))
    throw new TypeError(
      `copy needs an instance of a contract, found ${describe(instance)}; for a plain object, write { ...old, ...changes }`,
    );
  const model = modelOf((Object.getPrototypeOf(instance) as object).constructor);
  const { type } = model.slot;
  return building(
    'copy',
    model,
    changes,
    (builder) =>
      type.kind === 'contract' && builder.contract(type, changes as Record<string, unknown>, instance),
  );
}

/** Whether `value` is a class that is declared as a contract. A converter or a surrogate alone makes none. */
export function isContract(value: unknown): value is ClassOf {
  const declaration = typeof value === 'function' ? declarationOf(value) : undefined;
  if (!declaration || declaration.converter || declaration.surrogate) return false;
  const { isContract: isMarked, collection, members, knownTypes } = declaration;
  return (
    isMarked ||
    !!collection ||
    knownTypes.length > 0 ||
    [...members.values()].some(({ isMember }) => isMember)
  );
}
