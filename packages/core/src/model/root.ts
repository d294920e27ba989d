import { declarationRevision } from '../declare/declarations';
import { isType, type Type } from '../descriptor';
import { ContractError } from '../errors';
import { describe } from '../fault';
import { isBytes, isDate, isMap, isOrdinaryInstance, isPlainObject, isSet } from '../guards';
import { ModelBuilder } from './builder';
import { lineageOf } from './lineage';
import type { RootModel, TypeModel } from './types';
import { completeModel } from './variants';

let models = new WeakMap<object, RootModel>();
let cachedRevision = 0;

function labelOf(type: TypeModel, depth = 0): string {
  if (type.kind === 'surrogate' && !type.identity) return labelOf(type.wire.type, depth);
  return type.kind === 'list' && depth < 4 ? labelOf(type.item.type, depth + 1) : type.name;
}

function build(type: unknown): RootModel {
  const builder = new ModelBuilder();
  const slot = builder.slot(type, typeof type === 'function' && type.prototype ? type.name : 'The root');
  const problems = completeModel(builder);
  return { slot, label: labelOf(slot.type), problems, tags: builder.tags, known: builder.known };
}

/** The model of `type` as a root. It is built once. */
export function modelOf(type: Type): RootModel {
  if (cachedRevision !== declarationRevision())
    [models, cachedRevision] = [new WeakMap(), declarationRevision()];
  let model = models.get(type);
  if (model) return model;
  model = build(type);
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
