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

/** Gives the value, which must be of the type, unless it breaks a rule. */
export function checkWritten<T>({ restrictions }: TypeBase, value: T): T {
  for (let index = 0; restrictions && index < restrictions.length; index++) {
    const fault = faultOf(restrictions[index], value, true);
    if (fault) throw fault;
  }
  return value;
}

/** The same on reading. A value that is not whole, since a part of it has a fault, is kept from the user's check. */
export function checkRead<T>({ restrictions }: TypeBase, value: T, isWhole = true): T {
  for (let index = 0; restrictions && index < restrictions.length; index++) {
    const restriction = restrictions[index];
    const fault =
      restriction.rules.lenient && !reader.checksLenient ? undefined : faultOf(restriction, value, isWhole);
    if (fault) throw Object.assign(fault, { standing: value, isRule: true });
  }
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

/** The tests of all rules. Nothing where one of them is the user's code. */
export function quickTestsOf({
  restrictions = [],
}: TypeBase): readonly ((value: unknown) => boolean)[] | undefined {
  if (restrictions.some(({ objection }) => objection)) return undefined;
  return restrictions.flatMap(({ limits }) =>
    limits.map(({ holds }) => holds as (value: unknown) => boolean),
  );
}
