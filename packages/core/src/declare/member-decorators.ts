import type { Type } from '../descriptor';
import type { CallbackName, GivenType, MemberDeclaration } from './declarations';
import { decorator, memberDecorator } from './decorator';
import type {
  Declared,
  DefaultFit,
  MarkerDecorator,
  MemberDecorator,
  MethodDecorator,
} from './decorator-types';
import type { MemberOptions } from './options';

export type CheckedMemberOptions<S extends Type, Default> = Omit<MemberOptions<S>, 'default'> & {
  /** What an absent member reads as. */
  readonly default?: Default & DefaultFit<Default, Declared<S>>;
};

export type DataMemberDecorator = MemberDecorator & {
  <S extends Type = Type, Default = unknown>(
    typeOrOptions?: S | CheckedMemberOptions<S, Default>,
  ): MemberDecorator<Declared<S>>;
  <S extends Type = Type, Default = unknown>(
    orderOrName: number | string,
    typeOrOptions?: S | CheckedMemberOptions<S, Default>,
  ): MemberDecorator<Declared<S>>;
  <S extends Type = Type, Default = unknown>(
    order: number | undefined,
    name: string | undefined,
    typeOrOptions?: S | CheckedMemberOptions<S, Default>,
  ): MemberDecorator<Declared<S>>;
};

export const MEMBER_OPTIONS: readonly string[] = [
  'required',
  'default',
  'emitDefaultValue',
  'aliases',
  'flatten',
  'only',
  'groups',
];

export function recordMember(
  member: MemberDeclaration,
  options: MemberOptions,
  type: GivenType | undefined,
): void {
  member.isMember = true;
  member.options = { ...member.options, ...options };
  if (type) member.types.unshift(type);
}

/**
 * Makes a field, accessor or getter a member: `@DataMember(order, name, type)`. Each argument is optional.
 * @example
 * ```ts
 * @DataMember(t.string) name!: string;
 * @DataMember('user_id', { type: t.int32, default: 0 }) id!: number;
 * ```
 */
export const DataMember: DataMemberDecorator = memberDecorator(
  'DataMember',
  { leading: ['order', 'name'], options: MEMBER_OPTIONS },
  recordMember,
);

/** Keeps a field of a `@Serializable` class out of every format. */
export const NonSerialized: MarkerDecorator = memberDecorator('NonSerialized', {}, (member) => {
  member.excluded = true;
});

/** Keeps a document's unknown members in this property, as an `ExtensionDataObject`, and writes them back in place. */
export const ExtensionData: MarkerDecorator = memberDecorator('ExtensionData', {}, (member) => {
  member.isMember = member.isExtension = true;
});

export type CallbackDecorator = MethodDecorator & {
  (): MethodDecorator;
};

function callback(when: CallbackName): CallbackDecorator {
  return decorator(({ declaration, kind, key, isStatic, get }) => {
    if (kind !== 'method' || isStatic) declaration.problems.push(`@${when} belongs on an instance method`);
    else
      declaration.callbacks.push({
        when,
        key,
        call: (instance) => (get(instance) as () => void).call(instance),
      });
  }, false);
}

/** Runs the method before the instance is written. */
export const OnSerializing: CallbackDecorator = callback('OnSerializing');
/** Runs the method after the instance is written. */
export const OnSerialized: CallbackDecorator = callback('OnSerialized');
/** Runs the method on the new instance, before its members are assigned. */
export const OnDeserializing: CallbackDecorator = callback('OnDeserializing');
/** Runs the method once the instance and all that it holds are complete. */
export const OnDeserialized: CallbackDecorator = callback('OnDeserialized');
