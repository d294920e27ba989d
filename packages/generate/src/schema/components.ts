// The parts of XML Schema that classes can express, with every reference resolved. Samples are described by them too.
import type { XmlName } from '@datacontract/xml';
import type { EnumValue, Operation } from '../code/model';
import type { Place } from '../report';

interface Documented {
  readonly doc: readonly string[];
  readonly place: Place;
}

interface Definition extends Documented {
  /** Absent for an anonymous type. */
  readonly name: XmlName | undefined;
  /** Names to try in code, the best first. */
  readonly hints: readonly string[];
}

export interface Enumeration extends Definition {
  readonly values: readonly EnumValue[];
}

export interface SimpleType {
  readonly kind: 'simple';
  readonly name?: XmlName;
  /** The built-in type that it comes from. One of .NET's own has the prefix `net:`. */
  readonly builtIn: string;
  readonly enumeration?: Enumeration;
  /** Set for a list. */
  readonly item?: SimpleType;
  /** Those that nothing checks, by name. */
  readonly facets?: Readonly<Record<string, string>>;
}

export interface ComplexType extends Definition {
  readonly kind: 'complex';
  base?: ComplexType;
  isAbstract?: boolean;
  isMixed?: boolean;
  /** These four hold only what the type adds to its base. */
  text?: SimpleType;
  particle?: Particle;
  attributes: Attribute[];
  hasAnyAttribute?: boolean;
  /** An element with no text has no value. */
  isTextOptional?: boolean;
  /** What .NET says of a data contract. */
  isDictionary?: boolean;
  isReference?: boolean;
}

export type SchemaType = SimpleType | ComplexType | { readonly kind: 'any' };

interface Valued extends XmlName, Documented {
  readonly default?: string;
  readonly isFixed?: boolean;
}

export interface Attribute extends Valued {
  readonly type: SimpleType;
  readonly isRequired: boolean;
}

export interface Element extends Valued {
  type: SchemaType;
  readonly isNillable: boolean;
  readonly isAbstract?: boolean;
  /** The elements that may stand in its place. */
  readonly substitutes: Element[];
  /** A content model has it, so it need not be a root. */
  isReferenced?: boolean;
}

export type Particle = { readonly min: number; readonly max: number; readonly place: Place } & (
  | { readonly kind: 'element'; readonly element: Element }
  | { readonly kind: 'any' }
  /** `all` is a sequence, since reading takes any order. */
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Particle[] }
);

export interface Service {
  readonly name: string;
  readonly doc: readonly string[];
  readonly operations: readonly Operation<Element>[];
}

export interface Schema {
  /** The global ones. */
  readonly elements: readonly Element[];
  /** The named ones first. */
  readonly types: readonly ComplexType[];
  /** The named ones that have values. */
  readonly enumerations: readonly SimpleType[];
  readonly services: readonly Service[];
  /** Every target namespace, and every one that is imported. */
  readonly namespaces: ReadonlySet<string>;
}

export function simple(builtIn: string): SimpleType {
  return { kind: 'simple', builtIn };
}

export function ancestorsOf({ base }: ComplexType): ComplexType[] {
  return base ? [base, ...ancestorsOf(base)] : [];
}

/** The elements and wildcards in a particle, at any depth. */
export function leavesOf(particle: Particle | undefined): Particle[] {
  if (!particle || particle.max === 0) return [];
  return 'items' in particle ? particle.items.flatMap(leavesOf) : [particle];
}
