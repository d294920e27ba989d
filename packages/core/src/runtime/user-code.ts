import type { SerializationErrorCode } from '../errors';
import { Fault } from '../fault';
import { isPromise } from '../guards';

/**
 * What the user's function `subject` has returned, unless that is a promise. Nothing waits for one, so its work would
 * come too late, and its failure would end the process.
 */
export function synchronous<T>(result: T, code: SerializationErrorCode, subject: string): T {
  if (!isPromise(result)) return result;
  result.catch(() => undefined);
  throw new Fault(
    code,
    `expected ${subject} to finish at once, found that it returned a Promise; drop async, and do that work before or after the call`,
  );
}
