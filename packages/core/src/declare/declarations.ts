import './install';
import type { ClassOf, Conversion } from '../descriptor';
import { ContractError } from '../errors';
import { scalarOfClass } from '../scalars';
import { Annotations } from './annotations';
import type {
  CollectionOptions,
  ContractOptions,
  KnownTypeOptions,
  MemberOptions,
  StringConversion,
} from './options';

export type CallbackName = 'OnSerializing' | 'OnSerialized' | 'OnDeserializing' | 'OnDeserialized';

export interface Access {
  readonly get?: (instance: object) => unknown;
  readonly set?: (instance: object, value: unknown) => void;
}

/** A type as written. The box tells a type that was left out from an explicit `undefined`. */
export interface GivenType {
  readonly type: unknown;
}

/** A type that a format's decorator gave, and that may be an item's. */
export interface GivenItemType extends GivenType {
  /** The annotation by which the format finds the resolved type again. */
  readonly annotation: object;
  /** If not, it is an item's only when several are given or the property is known to hold a list. */
  readonly alwaysItem: boolean;
  /** The user gave none. It counts only beside one that the user gave. */
  readonly isImplied?: boolean;
}

/** What the decorators of one property recorded. */
export class MemberDeclaration {
  isMember = false;
  excluded = false;
  /** It holds the unknown members. */
  isExtension = false;
  /** A format's decorator admits null, which then holds in every format. */
  nullable = false;
  /** The same for the items of a list, or for the member if it is no list. */
  nullableItems = false;
  options: Omit<MemberOptions, 'type'> = {};
  /** The first that `@DataMember` gave, then those of other decorators. */
  readonly types: GivenType[] = [];
  readonly itemTypes: GivenItemType[] = [];
  /** The type that a decorator implies when none is given. */
  impliedType: unknown;
  converter: Partial<StringConversion<unknown>> | undefined;
  /** Only for a `#private` member, which no key can reach. */
  access: Access | undefined;
  /** Standard decorators run for getters and accessors before fields, out of the source's order. */
  ranEarly = false;
  /** When the first of its decorators was called with arguments, which does follow the source's order. */
  calledAt: number | undefined;
  annotations = new Annotations();
  /** An `accessor`, whose value lives in a `#private` field. */
  isAccessor = false;

  constructor(readonly key: string) {}

  /** What a subclass's decorators make of a property that its base has declared too. */
  over(base: MemberDeclaration): MemberDeclaration {
    const typed =
      this.types.length > 0 || this.itemTypes.some((item) => !item.isImplied) || this.converter ? this : base;
    return Object.assign(new MemberDeclaration(this.key), typed, {
      isMember: this.isMember || base.isMember,
      excluded: this.excluded || (base.excluded && !this.isMember),
      isExtension: this.isExtension || base.isExtension,
      nullable: this.nullable || typed.nullable,
      nullableItems: this.nullableItems || typed.nullableItems,
      options: { ...base.options, ...this.options },
      annotations: this.annotations.over(base.annotations),
    });
  }
}

export interface FactoryDeclaration {
  /** The static method's name; absent for the constructor. */
  readonly name?: string;
  readonly call: (target: ClassOf, args: unknown[]) => unknown;
  /** `call` does no more than call the constructor, or the class's property `name`. */
  readonly isDirect?: boolean;
  /** The method or the class, where a decorator marks one. */
  readonly functionOf?: (target: ClassOf) => unknown;
  /** With none, the factory takes one object of all values. */
  readonly parameters: readonly string[];
}

export interface CallbackDeclaration {
  readonly when: CallbackName;
  readonly key: string;
  readonly call: (instance: object) => unknown;
}

/** What the decorators of one class recorded. Holds nothing of its base classes. */
export class ClassDeclaration {
  isContract = false;
  optOut = false;
  options: ContractOptions = {};
  converter: Partial<StringConversion<unknown>> | undefined;
  surrogate: (GivenType & { readonly conversion: Conversion<unknown, unknown> }) | undefined;
  collection: CollectionOptions | undefined;
  readonly factories: FactoryDeclaration[] = [];
  readonly knownTypes: (GivenType & KnownTypeOptions)[] = [];
  readonly upgrades: (GivenType & { readonly upgrade: (old: unknown) => unknown })[] = [];
  readonly callbacks: CallbackDeclaration[] = [];
  readonly members = new Map<string, MemberDeclaration>();
  readonly annotations = new Annotations();
  /** Misused decorators. They surface at first use, with the class's other problems. */
  readonly problems: string[] = [];

  member(key: string): MemberDeclaration {
    let member = this.members.get(key);
    if (!member) this.members.set(key, (member = new MemberDeclaration(key)));
    return member;
  }
}

const declarations = new WeakMap<object, ClassDeclaration>();
const modelled = new WeakSet<object>();
let revision = 0;

/** Where `Symbol` is frozen it has none, and compilers other than tsc use the registered one. */
const METADATA: symbol = Symbol.metadata ?? Symbol.for('Symbol.metadata');
const EVERY_COPY = Symbol.for('datacontract-ts.declared');
/** What any copy of this library has declared. It serves only to explain an error. */
const declaredByAnyCopy = (Reflect.get(globalThis, EVERY_COPY) ?? new WeakSet()) as WeakSet<object>;
Reflect.defineProperty(globalThis, EVERY_COPY, { value: declaredByAnyCopy });

/** Standard decorators see only the class's metadata object, so where there is one it stands for the class. */
function holderOf(target: object): object {
  const metadata: unknown = Object.hasOwn(target, METADATA) && Reflect.get(target, METADATA);
  return typeof metadata === 'object' && metadata !== null ? metadata : target;
}

/** The declaration to record in. `target` is a class, its `context.metadata`, or the declaration itself. */
export function declare(target: object): ClassDeclaration {
  if (target instanceof ClassDeclaration) return target;
  if (scalarOfClass.has(target)) {
    throw new ContractError([
      `${(target as ClassOf).name} is a built-in type, whose form cannot be changed; give the member t.surrogate(Wire, { to, from }) or a @StringConverter`,
    ]);
  }
  const holder = holderOf(target);
  declaredByAnyCopy.add(holder);
  if (modelled.has(holder)) revision++;
  let declaration = declarations.get(holder);
  if (!declaration) declarations.set(holder, (declaration = new ClassDeclaration()));
  return declaration;
}

export function declarationOf(target: ClassOf): ClassDeclaration | undefined {
  const holder = holderOf(target);
  modelled.add(holder);
  return declarations.get(holder);
}

/** Whether another copy of this library has declared the class. */
export function isDeclaredElsewhere(target: ClassOf): boolean {
  const holder = holderOf(target);
  return declaredByAnyCopy.has(holder) && !declarations.has(holder);
}

/** Grows when a class that was already in use is declared further, which outdates cached models. */
export function declarationRevision(): number {
  return revision;
}
