import { declarationRevision } from '../declare/declarations';
import { isType, type Type } from '../descriptor';
import { ContractError } from '../errors';
import { describe } from '../fault';
import { isBytes, isDate, isMap, isOrdinaryInstance, isPlainObject, isSet } from '../guards';
import { ModelBuilder } from './builder';
import { Foundation } from './foundation';
import { tagsOfKnown, variantsOfKnown } from './known';
import { lineageOf } from './lineage';
import type { RootModel, TypeModel } from './types';
import { completeModel } from './variants';

let models = new WeakMap<object, RootModel>();
/** By each class and enumeration of a large model. */
let foundations = new WeakMap<object, Foundation>();
let cachedRevision = 0;

/** With more contracts than this, a model is large. */
const MANY_CONTRACTS = 100;

function labelOf(type: TypeModel, depth = 0): string {
  if (type.kind === 'surrogate' && !type.identity) return labelOf(type.wire.type, depth);
  return type.kind === 'list' && depth < 4 ? labelOf(type.item.type, depth + 1) : type.name;
}

/** Nothing if the types that the builder has borrowed do not suit this root. */
function build(type: unknown, builder: ModelBuilder): RootModel | undefined {
  const slot = builder.root(type, typeof type === 'function' && type.prototype ? type.name : 'The root');
  const { foundation } = builder;
  const reached = foundation?.reach(builder.borrowed) ?? new Set();
  const inherited = (foundation?.graph.entries ?? []).filter(
    ({ declaration }) => reached.has(declaration) && !builder.edges.has(declaration),
  );
  const entries = [...inherited, ...builder.entries];
  const byKey = variantsOfKnown(entries);
  if (foundation && !foundation.agrees(reached, byKey)) return undefined;

  const known = [...byKey.values()];
  const problems = completeModel(builder, known);
  const borrowed = [...reached].flatMap((node) => foundation?.graph.types.get(node) ?? []);
  const contracts = [...builder.types.values(), ...borrowed].filter((one) => one.kind === 'contract');
  const isLarge = contracts.length > MANY_CONTRACTS;
  if (isLarge && !foundation) {
    const own = new Foundation({ types: builder.types, edges: builder.edges, entries: builder.entries });
    for (const [spec, { identity }] of builder.types) if (identity) foundations.set(spec as object, own);
  }
  return { slot, label: labelOf(slot.type), problems, tags: tagsOfKnown(entries), known, contracts, isLarge };
}

/** The model of `type` as a root. It is built once. */
export function modelOf(type: Type): RootModel {
  if (cachedRevision !== declarationRevision())
    [models, foundations, cachedRevision] = [new WeakMap(), new WeakMap(), declarationRevision()];
  const known = models.get(type);
  if (known) return known;
  const model = (build(type, new ModelBuilder(foundations)) ?? build(type, new ModelBuilder())) as RootModel;
  if (isType(type)) models.set(type, model);
  return model;
}

/** An instance of the user's own subclass of `Date`, `Array` or the like. */
function isDeclaredBuiltIn(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || isPlainObject(value)) return false;
  return lineageOf(value.constructor).length > 0;
}

/** The root type of a value for which none was given: its class. */
export function typeOfRoot(value: unknown): Type {
  if (isOrdinaryInstance(value)) return (Object.getPrototypeOf(value) as object).constructor;
  if (isDeclaredBuiltIn(value)) return value.constructor;
  if (isDate(value)) return Date;
  if (isBytes(value)) return Uint8Array;
  const isContainer = Array.isArray(value) || isSet(value) || isMap(value) || isPlainObject(value);
  if (value === null || value === undefined || isContainer) {
    const example = Array.isArray(value) ? 't.array(Item)' : 'Type';
    throw new ContractError([
      `The type of ${describe(value)} cannot be told from the value; pass { type: ${example} }`,
    ]);
  }
  return (Object.getPrototypeOf(value) as object).constructor;
}
