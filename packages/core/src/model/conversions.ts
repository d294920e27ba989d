import type { StringConversion } from '../declare/options';
import type { ClassOf, Conversion } from '../descriptor';
import { describe, Fault, mismatch, userFault } from '../fault';
import { synchronous } from '../runtime/user-code';
import { callbacksOf } from './construction';
import type { Declarer } from './lineage';
import { wrongClass } from './slots';
import type { ContractType, Identity, Slot, SurrogateType, TextType, TypeBase } from './types';

function baseOf(identity: Identity | undefined, name: string): TypeBase {
  const target = identity?.class;
  return {
    name,
    identity,
    expected: target ? `an instance of ${name}` : 'a value',
    accepts: target ? (value) => value instanceof target : () => true,
  };
}

/** Guards the user's function that takes a value apart. */
function outward<Wire>(base: TypeBase, convert: (value: unknown) => Wire): (value: unknown) => Wire {
  const subject = `the converter of ${base.name}`;
  return (value) => {
    if (!base.accepts(value)) throw wrongClass(base, value);
    let wire: Wire;
    try {
      wire = convert(value);
    } catch (cause) {
      throw userFault('converter-failed', `${base.name} could not be converted`, cause);
    }
    return synchronous(wire, 'converter-failed', subject);
  };
}

/** Guards the user's function that builds a value. */
function inward<Wire>(base: TypeBase, convert: (wire: Wire) => unknown): (wire: Wire) => unknown {
  const subject = `the converter of ${base.name}`;
  return (wire) => {
    let value: unknown;
    try {
      value = convert(wire);
    } catch (cause) {
      throw userFault('converter-failed', `${describe(wire)} is not a valid ${base.name}`, cause);
    }
    if (synchronous(value, 'converter-failed', subject) !== undefined && base.accepts(value)) return value;
    const result = `the converter returned ${describe(value)}`;
    throw new Fault('converter-failed', `${describe(wire)} is not a valid ${base.name}: ${result}`);
  };
}

export function convertedType(
  identity: Identity | undefined,
  name: string,
  converter: Partial<StringConversion<unknown>>,
  label: string,
): TextType {
  const target = identity?.class as (ClassOf<object> & { fromString(text: string): unknown }) | undefined;
  const base = baseOf(identity, name);
  const problems: string[] = [];
  if (!converter.parse && typeof target?.fromString !== 'function') {
    problems.push(`${label}: @StringConverter needs a static fromString(text), or the option parse`);
  }
  if (
    !converter.format &&
    (target?.prototype as object | undefined)?.toString === Object.prototype.toString
  ) {
    problems.push(`${label}: @StringConverter needs a toString() method, or the option format`);
  }
  const toText = outward(base, converter.format ?? ((value) => (value as { toString(): string }).toString()));
  return {
    ...base,
    kind: 'text',
    scalar: 'converted',
    isFreeText: true,
    problems,
    parse: inward(base, converter.parse ?? ((text: string) => target?.fromString(text))),
    format(value) {
      const text: unknown = toText(value);
      if (typeof text === 'string') return text;
      throw new Fault(
        'converter-failed',
        `expected the converter to return a string, found ${describe(text)}`,
      );
    },
  };
}

export function surrogateType(
  identity: Identity | undefined,
  name: string,
  wire: Slot,
  conversion: Conversion<unknown, unknown> | undefined,
  label: string,
): SurrogateType {
  const base = baseOf(identity, name);
  const isWhole = typeof conversion?.to === 'function' && typeof conversion.from === 'function';
  return {
    ...base,
    kind: 'surrogate',
    wire,
    isReference: false,
    problems: isWhole ? [] : [`${label}: a surrogate needs the functions { to, from }`],
    to: outward(base, (value) => conversion?.to(value)),
    from: inward(base, (value) => conversion?.from(value)),
  };
}

/** The class's own callbacks, around the conversion that takes the place of its members. */
export function withCallbacks<T extends TextType | SurrogateType>(type: T, lineage: readonly Declarer[]): T {
  const [before, after, afterRead] = (['OnSerializing', 'OnSerialized', 'OnDeserialized'] as const).map(
    (when) => callbacksOf(lineage, when),
  );
  if (!(before ?? after ?? afterRead)) return type;
  const [outward, inward] = type.kind === 'text' ? [type.format, type.parse] : [type.to, type.from];
  const write = (value: unknown): unknown => {
    if (type.accepts(value)) before?.(value as object);
    const wire = outward(value);
    after?.(value as object);
    return wire;
  };
  const read = (wire: never): unknown => {
    const value = inward(wire);
    afterRead?.(value as object);
    return value;
  };
  return { ...type, ...(type.kind === 'text' ? { format: write, parse: read } : { to: write, from: read }) };
}

/**
 * A surrogate that travels as one contract, seen as a contract itself. Subtype names and references then work
 * for it as for any class.
 */
export function asContract(surrogate: SurrogateType, wire: ContractType): ContractType {
  const own = surrogate.identity;
  const finished = (instance: object): object => {
    wire.afterRead?.(instance);
    return surrogate.from(instance) as object;
  };
  const literal = surrogate.restrictions && wire.own;
  return {
    ...wire,
    restrictions: surrogate.restrictions,
    unrestricted: surrogate.restrictions && !wire.restrictions ? wire : undefined,
    own: literal && { members: literal.members, create: (values) => finished(literal.create(values)) },
    name: own ? (own.name ?? wire.identity?.name ?? surrogate.name) : wire.name,
    identity: own
      ? { ...wire.identity, ...own, namespace: own.namespace ?? wire.identity?.namespace }
      : wire.identity,
    bases: wire.identity ? [wire.identity, ...wire.bases] : wire.bases,
    expected: surrogate.expected,
    accepts: surrogate.restrictions ? wire.accepts : surrogate.accepts,
    problems: [...(surrogate.problems ?? []), ...(wire.problems ?? [])],
    isReference: surrogate.isReference || wire.isReference,
    older: wire.older.map((old) => ({ ...asContract(surrogate, old), identity: old.identity })),
    allocate: undefined,
    afterRead: undefined,
    create: (values) => finished(wire.create(values)),
    beforeWrite(value) {
      const instance = surrogate.to(value) as object;
      if (!wire.accepts(instance))
        throw mismatch(`the surrogate's to() to return ${wire.expected}`, instance);
      return wire.beforeWrite ? wire.beforeWrite(instance) : instance;
    },
  };
}
