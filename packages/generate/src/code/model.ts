// What is to be written, with no names chosen and no text. Every kind of source leads here.
import type { ScalarName } from '@datacontract/core';

export type TypeRef =
  | { readonly kind: 'scalar'; readonly name: ScalarName }
  | { readonly kind: 'any' | 'xmlNode' }
  | { readonly kind: 'declared'; readonly declaration: Declaration }
  | { readonly kind: 'literals'; readonly values: readonly string[] }
  /** `spaced` is a list as one text. */
  | { readonly kind: 'array' | 'record' | 'optional' | 'nullable' | 'spaced'; readonly of: TypeRef }
  /** Empty text stands for `text`. */
  | { readonly kind: 'orDefault'; readonly of: TypeRef; readonly text: string }
  | { readonly kind: 'map'; readonly key: TypeRef; readonly of: TypeRef }
  | { readonly kind: 'choice'; readonly options: readonly (readonly [kind: string, type: TypeRef])[] }
  /** The items of a list whose decorators each name one type. It has no descriptor. */
  | { readonly kind: 'union'; readonly options: readonly TypeRef[] };

/** An option that is undefined is left out. A `namespace` becomes a constant. */
export type Options = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Decorator {
  readonly name: string;
  readonly order?: number;
  /** The name in documents. */
  readonly wireName?: string;
  readonly type?: TypeRef;
  readonly options?: Options;
}

export interface Member {
  /** Names to try for the property, the best first. */
  readonly hints: readonly string[];
  readonly doc: readonly string[];
  readonly type: TypeRef;
  readonly decorators: readonly Decorator[];
  /** The text of the value that it has unless it is given one. */
  readonly defaultText?: string;
}

interface Named {
  /** Names to try, the best first. */
  readonly hints: readonly string[];
  readonly doc: readonly string[];
}

export interface ClassDeclaration extends Named {
  readonly kind: 'class';
  base?: ClassDeclaration;
  isAbstract?: boolean;
  readonly decorators: Decorator[];
  readonly knownTypes: TypeRef[];
  readonly members: Member[];
}

export interface EnumValue {
  readonly text: string;
  readonly doc: readonly string[];
  /** What .NET numbers it. With these the enumeration is a TypeScript enum, and without a union of strings. */
  readonly number?: number;
}

export interface EnumDeclaration extends Named {
  readonly kind: 'enum';
  readonly values: readonly EnumValue[];
  readonly isFlags: boolean;
  readonly options: Options;
}

/** A descriptor and a type of one name. */
export interface AliasDeclaration extends Named {
  readonly kind: 'alias';
  readonly type: TypeRef;
}

/** A subclass of `Array` or `Map`. */
export interface CollectionDeclaration extends Named {
  readonly kind: 'collection';
  type: TypeRef;
  readonly options: Options;
}

export interface Operation<Message> {
  readonly name: string;
  readonly doc: readonly string[];
  readonly action: string | undefined;
  readonly input: Message | undefined;
  readonly output: Message | undefined;
  readonly faults: readonly Message[];
}

export interface ServiceDeclaration extends Named {
  readonly kind: 'service';
  readonly operations: readonly Operation<TypeRef>[];
}

export type Declaration =
  ClassDeclaration | EnumDeclaration | AliasDeclaration | CollectionDeclaration | ServiceDeclaration;

export interface Module {
  /** Of two that want one name, the first gets it. */
  readonly declarations: readonly Declaration[];
  /** The format that reads and writes the classes, as code. */
  readonly format: string;
}

export const STRING: TypeRef = { kind: 'scalar', name: 'string' };

export function classOf(hints: readonly string[], doc: readonly string[] = []): ClassDeclaration {
  return { kind: 'class', hints, doc, decorators: [], knownTypes: [], members: [] };
}

export function declared(declaration: Declaration): TypeRef {
  return { kind: 'declared', declaration };
}

export function arrayOf(of: TypeRef): TypeRef {
  return { kind: 'array', of };
}

export function maybe(type: TypeRef, { isOptional = false, isNullable = false }): TypeRef {
  const inner: TypeRef = isNullable && type.kind !== 'any' ? { kind: 'nullable', of: type } : type;
  return isOptional ? { kind: 'optional', of: inner } : inner;
}

/** The types that a type is directly made of. */
export function typesIn(type: TypeRef): readonly TypeRef[] {
  if (type.kind === 'map') return [type.key, type.of];
  if (type.kind === 'choice') return type.options.map(([, option]) => option);
  return type.kind === 'union' ? type.options : 'of' in type ? [type.of] : [];
}

/** The declarations that a type names. */
export function declarationsIn(type: TypeRef): Declaration[] {
  return type.kind === 'declared' ? [type.declaration] : typesIn(type).flatMap(declarationsIn);
}

export function lineageOf(declaration: ClassDeclaration): ClassDeclaration[] {
  return declaration.base ? [...lineageOf(declaration.base), declaration] : [declaration];
}
