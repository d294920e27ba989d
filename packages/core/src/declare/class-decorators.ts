import type { ClassOf, Conversion, Infer, Type } from '../descriptor';
import { describe } from '../fault';
import { isPlainObject } from '../guards';
import type { ClassDeclaration, FactoryDeclaration } from './declarations';
import { classDecorator, decorator, memberAt, readArguments, unknownOptions } from './decorator';
import type { ContractDecorator, FactoryOf, MemberDecorator, MethodDecorator } from './decorator-types';
import { MEMBER_OPTIONS, recordMember } from './member-decorators';
import {
  type CollectionOptions,
  type ContractOptions,
  type KnownTypeOptions,
  type MemberDefinition,
  type StringConversion,
  TYPE_NAME_OPTIONS,
} from './options';

const CONTRACT_OPTIONS = [
  ...TYPE_NAME_OPTIONS,
  'genericTypeArguments',
  'isISerializable',
  'isReference',
  'version',
  'skipConstructor',
  'abstract',
  'discriminatorKey',
  'members',
];

export type DataContractDecorator = ContractDecorator & {
  (nameOrOptions?: string | ContractOptions): ContractDecorator;
};

export function recordContract(name: string, declaration: ClassDeclaration, given: unknown = {}): void {
  const options = typeof given === 'string' ? { name: given } : given;
  declaration.isContract = true;
  if (!isPlainObject(options)) {
    declaration.problems.push(`${name} takes a name or an options object, such as { name: 'Note' }`);
    return;
  }
  declaration.problems.push(...unknownOptions(name, options, CONTRACT_OPTIONS));
  declaration.options = { ...declaration.options, ...options };
  for (const [key, definition] of Object.entries((options as ContractOptions).members ?? {})) {
    const own = readArguments([definition], []);
    const known = ['order', 'name', 'type', 'decorators', ...MEMBER_OPTIONS];
    declaration.problems.push(...unknownOptions(`the member ${key}`, own, known));
    const { type, decorators = [], ...rest } = own as MemberDefinition;
    recordMember(declaration.member(key), rest, 'type' in own ? { type } : undefined);
    for (const apply of [...decorators].reverse()) {
      (apply as (target: object, key: string) => void)({ constructor: declaration }, key);
    }
  }
}

/**
 * Makes a class a contract. Only its decorated members, and those in `members`, are written.
 * @example
 * ```ts
 * @DataContract('User')
 * class User {}
 * ```
 */
export const DataContract: DataContractDecorator = classDecorator(
  'DataContract',
  (declaration, [options, surplus]) =>
    recordContract('@DataContract', declaration, surplus === undefined ? options : null),
);

/** Makes a class a contract in which every field of `new C()` is a member, unless it is `@NonSerialized`. */
export const Serializable: DataContractDecorator = classDecorator(
  'Serializable',
  (declaration, [options]) => {
    recordContract('@Serializable', declaration, options);
    declaration.optOut = true;
  },
);

/** Makes a subclass of `Array`, `Set` or `Map` a collection with a name of its own. */
export const CollectionDataContract: (options: CollectionOptions) => ContractDecorator = classDecorator(
  'CollectionDataContract',
  (declaration, [given = {}]) => {
    const known = [...TYPE_NAME_OPTIONS, 'type', 'itemName', 'keyName', 'valueName', 'isReference'];
    declaration.problems.push(...unknownOptions('@CollectionDataContract', given as object, known));
    declaration.collection = given as CollectionOptions;
    declaration.options = { ...declaration.options, ...declaration.collection };
  },
);

export type FactoryDecorator = ContractDecorator &
  MethodDecorator & {
    <const Keys extends readonly string[]>(...parameters: Keys): FactoryOf<Keys>;
  };

/**
 * Marks the static method, or on a class the constructor, that builds instances. It gets the named members as
 * arguments, or with no names one object of all values.
 * @example
 * ```ts
 * @Factory('x', 'y') static of(x: number, y: number): Point
 * ```
 */
export const Factory: FactoryDecorator = decorator(
  ({ declaration, kind, key, isStatic, get, privateAccess }, parameters) => {
    if (!isStatic) {
      declaration.problems.push(`@Factory belongs on a static method or on the class; make ${key} static`);
      return;
    }
    const call: FactoryDeclaration['call'] =
      kind === 'class'
        ? (target, args) => Reflect.construct(target, args) as unknown
        : (target, args) => Reflect.apply(get(target) as ClassOf, target, args) as unknown;
    declaration.factories.push({
      name: kind === 'class' ? undefined : key,
      call,
      functionOf: kind === 'class' ? (target) => target : get,
      isDirect: !privateAccess,
      parameters: parameters.map(String),
    });
  },
  false,
);

export type StringConverterDecorator = ContractDecorator &
  MemberDecorator & {
    <T>(conversion?: Partial<StringConversion<T>>): ContractDecorator & MemberDecorator;
  };

/**
 * The class, or the member, travels as one string: by `toString()` and static `fromString()` unless given.
 * @example
 * ```ts
 * @StringConverter({ format: (url: URL) => url.href, parse: (text) => new URL(text) }) home!: URL;
 * ```
 */
export const StringConverter: StringConverterDecorator = decorator((site, [given = {}], calledAt) => {
  const converter = given as Partial<StringConversion<unknown>>;
  site.declaration.problems.push(...unknownOptions('@StringConverter', converter, ['format', 'parse']));
  if (site.kind === 'class') {
    site.declaration.converter = converter;
    return;
  }
  const member = memberAt(site, 'StringConverter', calledAt);
  if (member) Object.assign(member, { converter, isMember: true });
}, false);

/** The class travels as the type `wire`, under its own name. */
export const Surrogate: <S extends Type, Value>(
  wire: S,
  conversion: Conversion<Value, Infer<S>>,
) => ContractDecorator = classDecorator(
  'Surrogate',
  (declaration, [type, conversion]) => {
    declaration.surrogate = { type, conversion: conversion as Conversion<unknown, unknown> };
  },
  true,
);

/**
 * Admits a subtype, or a type in `t.any`, that documents may name.
 * @example
 * ```ts
 * @KnownType(() => Disc, { discriminator: 'disc' })
 * abstract class Shape {}
 * ```
 */
export const KnownType: (type: Type, options?: KnownTypeOptions) => ContractDecorator = classDecorator(
  'KnownType',
  (declaration, [type, options = {}]) => {
    if (!isPlainObject(options)) {
      const cure = `write @KnownType(Sub, { discriminator: 'sub' }), once for each subtype`;
      return void declaration.problems.push(`@KnownType has ${describe(options)} after its type; ${cure}`);
    }
    declaration.problems.push(...unknownOptions('@KnownType', options, ['discriminator', 'tag', 'fallback']));
    declaration.knownTypes.unshift({ ...(options as KnownTypeOptions), type });
  },
  true,
);

/** Reads documents of an older `version` as the class `old`, and turns each such instance into one of this class. */
export const Upgrade: <S extends Type>(old: S, upgrade: (old: Infer<S>) => object) => ContractDecorator =
  classDecorator(
    'Upgrade',
    (declaration, [type, upgrade]) => {
      if (typeof upgrade === 'function')
        declaration.upgrades.push({ type, upgrade: upgrade as (old: unknown) => unknown });
      else declaration.problems.push('@Upgrade needs the old class and a function: (old) => next');
    },
    true,
  );
