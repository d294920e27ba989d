// Holds values to their type's restrictions.
import type { Fault } from '../fault';
import type { TextCodec, TypeBase } from '../model/types';
import type { Restriction } from './restriction';

/** Set by the reader that is at work. Codecs are shared between calls, and know nothing of the one at hand. */
export const reader = { checksLenient: true };

function faultOf({ limits, objection }: Restriction, value: unknown, isWhole: boolean): Fault | undefined {
  for (let index = 0; index < limits.length; index++)
    if (!limits[index].holds(value as never)) return limits[index].fault(value as never);
  return isWhole ? objection?.(value) : undefined;
}

/** Throws if the value breaks the restriction. A value that is not whole, since a part of it has a fault, is kept from the user's check. */
export function checkOne(restriction: Restriction, value: unknown, isReading: boolean, isWhole = true): void {
  if (isReading && restriction.rules.lenient && !reader.checksLenient) return;
  const fault = faultOf(restriction, value, isWhole);
  if (fault) throw Object.assign(fault, { standing: value, isRule: true });
}

/** Gives the value, which must be of the type, unless it breaks a rule. */
export function checkWritten<T>({ restrictions }: TypeBase, value: T): T {
  if (restrictions) for (const restriction of restrictions) checkOne(restriction, value, false);
  return value;
}

/** The same on reading. */
export function checkRead<T>({ restrictions }: TypeBase, value: T, isWhole = true): T {
  if (restrictions) for (const restriction of restrictions) checkOne(restriction, value, true, isWhole);
  return value;
}

/** Whether reading takes a value of the type, or any other value. */
export function keepsRules(type: TypeBase, value: unknown): boolean {
  const isBroken = (one: Restriction): boolean => !one.rules.lenient && !!faultOf(one, value, true);
  try {
    return !type.restrictions || !type.accepts(value) || !type.restrictions.some(isBroken);
  } catch {
    return false;
  }
}

/** A format's own codec for the type, with the rules around it. */
export function withRules(type: TypeBase, codec: TextCodec): TextCodec {
  if (!type.restrictions) return codec;
  const { format, parse } = codec;
  return {
    format(value) {
      const text = format(value);
      checkWritten(type, value);
      return text;
    },
    parse: (text) => checkRead(type, parse(text)),
  };
}
