import type { Type } from '../descriptor';

export const TYPE_NAME_OPTIONS: readonly string[] = [
  'name',
  'namespace',
  'clrNamespace',
  'clrName',
  'assemblyName',
];

/** Any decorator of this library, for the places that apply them without `@`. */
export type AnyDecorator = (...args: never[]) => unknown;

export interface MemberOptions<S extends Type = Type> {
  /** Members with an order are written after those without one. */
  readonly order?: number;
  /** The name in every format. By default the property's, without `#`. */
  readonly name?: string;
  readonly type?: S;
  /** A document must hold the member, whatever its type or default. */
  readonly required?: boolean;
  /** What an absent member reads as. */
  readonly default?: unknown;
  /** `false` leaves the member out when it holds its `default`, or else null, zero or false. */
  readonly emitDefaultValue?: boolean;
  /** Other names that are read as this member. */
  readonly aliases?: readonly string[];
  /** The members of its contract stand in the owner, with no object or element of their own. */
  readonly flatten?: boolean;
  /** `'read'` is never written, as for a password. `'write'` is never set, as for a computed getter. */
  readonly only?: 'read' | 'write';
  /** It takes part only where the format's `groups` name one of these. */
  readonly groups?: readonly string[];
}

/** A member that is declared in `members` and not by a decorator. */
export interface MemberDefinition extends MemberOptions {
  /** Such as `[XmlAttribute()]`, in the order in which they would stand above the property. */
  readonly decorators?: readonly AnyDecorator[];
}

/** What a class or an enumeration is called, in documents and in C#. */
export interface TypeNameOptions {
  /** The name in documents. By default the class's. */
  readonly name?: string;
  readonly namespace?: string;
  /** The C# namespace. Like the next two, it changes nothing in the default dialects. */
  readonly clrNamespace?: string;
  /** The C# type's name, where it is not `name`. */
  readonly clrName?: string;
  /** The assembly that holds the C# type. */
  readonly assemblyName?: string;
}

export interface CollectionOptions extends TypeNameOptions {
  /** What the class holds, such as `t.array(t.string)`. */
  readonly type: Type;
  /** Like the next three, it counts where .NET heeds it. */
  readonly itemName?: string;
  readonly keyName?: string;
  readonly valueName?: string;
  readonly isReference?: boolean;
}

export interface ContractOptions extends TypeNameOptions {
  /** The type arguments of the generic C# class that this class stands for, from which .NET derives its name. */
  readonly genericTypeArguments?: readonly Type[];
  /** The C# class implements `ISerializable`, and adds the members in this order. */
  readonly isISerializable?: boolean;
  /** An instance that is reached twice is written once, and comes back as one instance. */
  readonly isReference?: boolean;
  /** Written into documents. One of a higher version is refused. */
  readonly version?: number;
  /** Builds instances without running the constructor or the field initialisers. */
  readonly skipConstructor?: boolean;
  /** It is never built itself, so a document must name a subtype. */
  readonly abstract?: boolean;
  /** The JSON key that names a subtype, by default `$type`. A `t.literal` member of that name is the tag, in XML too. */
  readonly discriminatorKey?: string;
  /** Members that carry no decorator, such as constructor parameter properties. */
  readonly members?: Readonly<Record<string, Type | MemberDefinition>>;
}

export interface KnownTypeOptions {
  /** The value that names the subtype in JSON. By default its contract name. */
  readonly discriminator?: string | number;
  /** The number that names the subtype in a format that has no names, as protobuf's fields do. */
  readonly tag?: number;
  /** It takes the objects whose tag or `xsi:type` is unknown. With `@ExtensionData` they are written back whole. */
  readonly fallback?: boolean;
}

export interface StringConversion<T> {
  readonly format: (value: T) => string;
  readonly parse: (text: string) => T;
}
