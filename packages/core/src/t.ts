import {
  type Bytes,
  type Conversion,
  type Descriptor,
  type EnumOptions,
  type Infer,
  isType,
  type Shape,
  ShapeDescriptor,
  type Type,
  type Typed,
} from './descriptor';
import type { ScalarName } from './scalars/scalar';
import type { TimeSpan } from './values/time-span';

/** The descriptors that do not belong to one format. */
export interface Descriptors {
  readonly string: Descriptor<string>;
  /** One UTF-16 code unit. */
  readonly char: Descriptor<string>;
  readonly guid: Descriptor<string>;
  /** `'2024-01-31'` */
  readonly dateOnly: Descriptor<string>;
  /** `'10:30:00'` */
  readonly timeOnly: Descriptor<string>;
  readonly boolean: Descriptor<boolean>;
  readonly int8: Descriptor<number>;
  readonly int16: Descriptor<number>;
  readonly int32: Descriptor<number>;
  readonly uint8: Descriptor<number>;
  readonly uint16: Descriptor<number>;
  readonly uint32: Descriptor<number>;
  readonly float: Descriptor<number>;
  readonly double: Descriptor<number>;
  readonly int64: Descriptor<bigint>;
  readonly uint64: Descriptor<bigint>;
  readonly bigint: Descriptor<bigint>;
  /** A string that keeps its scale: `'12.50'`. */
  readonly decimal: Descriptor<string>;
  /** Written as base64. */
  readonly bytes: Descriptor<Bytes>;
  readonly hexBinary: Descriptor<Bytes>;
  /** A `TimeSpan` written as its count of 100 ns. */
  readonly ticks: Descriptor<TimeSpan>;
  /** A primitive, a known type, or an array or plain object of those, which names its own type. */
  readonly any: Descriptor<unknown>;
  /** `t.any` as `{ type, value }`, so that a `t.decimal` or a `t.guid` is written back as one. */
  readonly typed: Descriptor<Typed>;
  enum<const Name extends string>(
    names: readonly Name[],
    options?: EnumOptions<NoInfer<Name>>,
  ): Descriptor<Name>;
  enum<E extends Readonly<Record<string, string | number>>>(
    values: E,
    options?: EnumOptions<keyof E & string>,
  ): Descriptor<E[keyof E]>;
  /** A numeric enum whose values combine with `|`. */
  flags<E extends Readonly<Record<string, string | number>>>(
    values: E,
    options?: EnumOptions<keyof E & string>,
  ): Descriptor<E[keyof E]>;
  array<S extends Type>(item: S): Descriptor<Infer<S>[]>;
  set<S extends Type>(item: S): Descriptor<Set<Infer<S>>>;
  map<K extends Type, V extends Type>(key: K, value: V): Descriptor<Map<Infer<K>, Infer<V>>>;
  record<S extends Type>(value: S): Descriptor<Record<string, Infer<S>>>;
  optional<S extends Type>(type: S): Descriptor<Infer<S> | undefined>;
  nullable<S extends Type>(type: S): Descriptor<Infer<S> | null>;
  /** One of several named alternatives, as `{ kind, value }`. */
  choice<Options extends Readonly<Record<string, Type>>>(
    options: Options,
  ): Descriptor<{ [Kind in keyof Options]: { kind: Kind; value: Infer<Options[Kind]> } }[keyof Options]>;
  /** Any value that travels as the type `wire`. */
  surrogate<S extends Type, Value>(wire: S, conversion: Conversion<Value, Infer<S>>): Descriptor<Value>;
}

function describe<T>(shape: Shape): Descriptor<T> {
  return new ShapeDescriptor<T>(shape);
}

function primitive<T>(name: ScalarName): Descriptor<T> {
  return describe({ kind: 'scalar', name });
}

/** The same argument gives the same result, so that `t.array(Note)` inside a loop finds its plan. */
function interned<Result>(make: (of: unknown) => Result): (of: unknown) => Result {
  const made = new WeakMap<object, Result>();
  return (of) => {
    if (!isType(of)) return make(of);
    if (!made.has(of)) made.set(of, make(of));
    return made.get(of) as Result;
  };
}

function wrapper(
  kind: 'array' | 'set' | 'record' | 'optional' | 'nullable',
): (of: unknown) => Descriptor<never> {
  return interned((of) => describe({ kind, of }));
}

const mapsByKey = interned((key) => interned((of) => describe<never>({ kind: 'map', key, of })));

export const descriptors: Descriptors = {
  string: primitive('string'),
  char: primitive('char'),
  guid: primitive('guid'),
  dateOnly: primitive('dateOnly'),
  timeOnly: primitive('timeOnly'),
  boolean: primitive('boolean'),
  int8: primitive('int8'),
  int16: primitive('int16'),
  int32: primitive('int32'),
  uint8: primitive('uint8'),
  uint16: primitive('uint16'),
  uint32: primitive('uint32'),
  float: primitive('float'),
  double: primitive('double'),
  int64: primitive('int64'),
  uint64: primitive('uint64'),
  bigint: primitive('bigint'),
  decimal: primitive('decimal'),
  bytes: primitive('bytes'),
  hexBinary: primitive('hexBinary'),
  ticks: primitive('ticks'),
  any: describe({ kind: 'any' }),
  typed: describe({ kind: 'typed' }),
  enum: (values: object, options: EnumOptions = {}) => describe<never>({ kind: 'enum', values, options }),
  flags: (values: object, options: EnumOptions = {}) => describe<never>({ kind: 'flags', values, options }),
  array: wrapper('array'),
  set: wrapper('set'),
  record: wrapper('record'),
  optional: wrapper('optional'),
  nullable: wrapper('nullable'),
  map: (key, value) => mapsByKey(key)(value),
  choice: (options) => describe({ kind: 'choice', options }),
  surrogate: (wire, conversion) =>
    describe({ kind: 'surrogate', wire, conversion: conversion as Conversion<unknown, unknown> }),
};

const MEANT: Readonly<Record<string, string>> = {
  number: 't.double, or t.int32 for an integer',
  int: 't.int32',
  integer: 't.int32',
  long: 't.int64',
  bool: 't.boolean',
  date: 'the class Date, or t.dateOnly',
  uuid: 't.guid',
  unknown: 't.any',
};

/** Hidden properties for the names that people guess, so that the error can say which one is meant. */
export const guessedNames: PropertyDescriptorMap = Object.fromEntries(
  Object.entries(MEANT).map(([name, meant]) => [
    name,
    {
      value: describe({
        kind: 'mistake',
        problem: `has the type t.${name}, which does not exist; use ${meant}`,
      }),
    },
  ]),
);
