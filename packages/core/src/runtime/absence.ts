import { Fault, mismatch } from '../fault';
import { isBytes, isDate, isMap, isPlainObject, isSet } from '../guards';
import { textFormOf } from '../model/slots';
import type { Member } from '../model/types';
import { checkRead, checkWritten } from '../rules/checking';

/** Among the values for an instance: not in the document, and so neither passed nor assigned. */
export const ABSENT: unique symbol = Symbol('absent');

/** Stands for a value that has a fault, or holds one. It never reaches the user's code. */
export const INVALID: object = Object.freeze({});

/** Gives the value of an absent member. A member that has none must be present. */
export type Fallback = () => unknown;

/** The member stays as the instance has it. */
export const keep: Fallback = () => ABSENT;

/** Instances must not share a default that one of them could change. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isSet(value)) return new Set([...value].map(copyOf));
  if (isMap(value)) return new Map([...value].map(([key, item]) => [key, copyOf(item)]));
  if (isDate(value)) return new Date(value);
  if (isBytes(value)) return Uint8Array.from(value);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

/** The value that `emitDefaultValue: false` leaves out. */
function omittedDefault(member: Member): unknown {
  if (member.emitDefaultValue || member.required || member.optional) return undefined;
  if (member.default) return member.default.value;
  const zero = member.type.kind === 'text' ? member.type.zero : undefined;
  return member.nullable && !(member.inferred && zero !== undefined) ? null : zero;
}

/** Tells whether the writer leaves a value out as the member's default. Absent where it never does. */
export function defaultTestOf(member: Member): ((value: unknown) => boolean) | undefined {
  const isSame = sameAsDefault(member);
  if (!isSame || !member.type.restrictions) return isSame;
  return (value) => isSame(value) && (value === null || (checkWritten(member.type, value), true));
}

function sameAsDefault(member: Member): ((value: unknown) => boolean) | undefined {
  const omitted = omittedDefault(member);
  if (omitted === undefined) return undefined;
  if (typeof omitted !== 'object' || omitted === null) return (value) => Object.is(value, omitted);
  const { type } = member;
  const form = textFormOf(type);
  const text = form?.bare ?? form;
  if (text) return (value) => value !== null && text.format(value) === text.format(omitted);
  if (type.kind !== 'list' && type.kind !== 'map') return (value) => value === omitted;
  const { itemsOf } = type.unrestricted ?? type;
  const items = type.accepts(omitted) ? itemsOf(omitted) : [];
  return (value) => {
    const others = type.accepts(value) ? itemsOf(value) : undefined;
    return others?.length === items.length && others.every((item, index) => Object.is(item, items[index]));
  };
}

export function declaredFallback(member: Member): Fallback | undefined {
  const given = member.default;
  if (given) return () => copyOf(given.value);
  if (member.hasInitialValue || member.inferred) return keep;
  return member.nullable ? () => null : undefined;
}

/** What an absent member reads as. `omitted` gives what the format's own writer leaves out, if anything. */
export function fallbackOf(member: Member, omitted?: Fallback): Fallback | undefined {
  if (member.isPartial || member.only === 'write') return keep;
  if (member.required) return undefined;
  if (member.optional) return member.hasInitialValue ? () => undefined : keep;
  const value = omittedDefault(member);
  const given = omitted ?? (value === undefined ? undefined : () => copyOf(value));
  const { type } = member;
  if (!given || type.kind !== 'text' || !type.restrictions) return given ?? declaredFallback(member);
  // A zero that is left out must keep the rules too.
  return () => {
    const zero = given();
    return zero === null ? zero : checkRead(type, zero);
  };
}

/** What a member reads as in a format that ignores it. */
export function ignoredFallbackOf(member: Member): Fallback {
  return (!member.isPartial && declaredFallback(member)) || keep;
}

/** Throws unless a member that holds `undefined` may be left out. */
export function checkUndefined(member: Member): void {
  if (member.isPartial || member.only === 'read') return;
  if (!member.optional && !member.inferred) {
    throw mismatch(member.type.expected, undefined, 'set it, or declare the type with t.optional');
  }
  checkOmission(member, 'undefined');
}

/** Throws if the member, which the format cannot write when it holds `what`, must be present. */
export function checkOmission(member: Member, what: string): void {
  if (member.isPartial)
    throw new Fault(
      'invalid-value',
      `expected a value that can be told from an absent one, found ${what}, which this format leaves out`,
    );
  if (member.required)
    throw new Fault('missing-member', `expected a value for a required member, found ${what}`);
}

/** Whether a schema demands the member: writing never leaves it out, and it declares no `default`. */
export function isAlwaysPresent(member: Member): boolean {
  if (member.isPartial || member.only === 'read') return false;
  return (
    member.required ||
    !(
      member.optional ||
      member.inferred ||
      member.default !== undefined ||
      omittedDefault(member) !== undefined
    )
  );
}

/** Whether a member stands in the documents of a format. */
export function takesPart({ groups }: Member, options: { readonly groups?: readonly string[] }): boolean {
  return !groups || groups.some((group) => options.groups?.includes(group));
}
