import type { DateTime, DateTimeOffset } from '../values/date-time';
import type { TimeSpan } from '../values/time-span';

/** For a `t.decimal` it is a number or a string, and for a `t.dateOnly` or `t.timeOnly` a string. */
export type Bound = number | bigint | string | Date | DateTime | DateTimeOffset | TimeSpan;

/** What `t.restrict` demands of a value, on reading and on writing. */
export interface Rules<T = unknown> {
  /** Like `maxLength`, it counts the code points of a string, or bytes. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** A string must match each of them. Anchor one with `^` and `$` for the whole string. */
  readonly pattern?: RegExp | readonly RegExp[];
  readonly minimum?: Bound;
  readonly maximum?: Bound;
  readonly exclusiveMinimum?: Bound;
  readonly exclusiveMaximum?: Bound;
  /** Like `maxItems`, it counts the items of a list or the entries of a map. */
  readonly minItems?: number;
  readonly maxItems?: number;
  /** Like `fractionDigits`, it does not count the zeros that only pad a number. */
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  /** Gives a message for a value that is wrong, and nothing for one that is right. */
  readonly check?: (value: T) => string | undefined | void;
  /** Reading checks the rules only under `strict` and in `validate`. */
  readonly lenient?: boolean;
}

/** A schema of zod, valibot or any other library that follows Standard Schema. */
export interface ForeignSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
  };
}
