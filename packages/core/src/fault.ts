import { SerializationError, type SerializationErrorCode, type SerializationErrorDetails } from './errors';
import { LOADED_TWICE } from './hints';

const EXCERPT_LENGTH = 40;

/**
 * A failure that does not yet know where it happened. Codecs throw it; the verb that catches it
 * adds the path and the position, so neither costs anything until something fails.
 */
export class Fault extends Error {
  /** What reading takes for the value under `onInvalid`, where it can stay as it stands. */
  standing?: unknown;
  /** The value is of its type, and only breaks a rule. */
  isRule?: boolean;

  constructor(
    readonly code: SerializationErrorCode,
    reason: string,
    cause?: unknown,
  ) {
    super(reason, { cause });
  }
}

export type Place = Omit<SerializationErrorDetails, 'code' | 'cause'>;

/** Turns a fault into the public error. Any other exception passes as it is. */
export function located(error: unknown, place: Place): unknown {
  if (!(error instanceof Fault)) return error;
  return new SerializationError(error.message, { code: error.code, cause: error.cause, ...place });
}

/** Runs `work` on one value outside any document, and gives its fault the path `subject`. */
export function standalone<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(error, { path: subject });
  }
}

export function mismatch(expected: string, found: unknown, cure = namesakeCure(expected, found)): Fault {
  return new Fault(
    'invalid-value',
    `expected ${expected}, found ${describe(found)}${cure ? `; ${cure}` : ''}`,
  );
}

/** The cure for an instance whose class, or a base of it, only has the name with which `expected` ends. */
export function namesakeCure(expected: string, found: unknown): string | undefined {
  const name = expected.slice(expected.lastIndexOf(' ') + 1);
  for (let link = found; typeof link === 'object' && link !== null;) {
    link = Object.getPrototypeOf(link);
    if ((link as object | null)?.constructor?.name === name)
      return `that is another class named ${name}, so ${LOADED_TWICE}`;
  }
  return undefined;
}

export function outOfRange(expected: string, found: string): Fault {
  return new Fault('out-of-range', `expected ${expected}, found ${excerpt(found)}`);
}

/** Wraps what the user's own code threw. `action` reads as in "Note.of threw". */
export function userFault(code: SerializationErrorCode, action: string, cause: unknown): Fault {
  return new Fault(code, `${action}: ${messageOf(cause)}`, cause);
}

export function messageOf(thrown: unknown): string {
  const message = (thrown as Partial<Error> | null | undefined)?.message;
  return typeof message === 'string' ? message : describe(thrown);
}

export function excerpt(text: string): string {
  return text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text;
}

export function quote(text: string): string {
  return JSON.stringify(excerpt(text));
}

/** A short account of a value for a message. Calls none of the value's methods. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return value === '' ? 'empty text' : quote(value);
  if (typeof value === 'bigint') return `${excerpt(String(value))}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return name === undefined || name === 'Object'
    ? 'a plain object'
    : `an instance of ${name || 'an unnamed class'}`;
}

/** `a, b or c`, cut short when there are many. */
export function anyOf(names: readonly string[]): string {
  if (names.length > 12) return `${names.slice(0, 10).join(', ')} or ${names.length - 10} more`;
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}

/** The result of `work`, unless that has a fault. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
