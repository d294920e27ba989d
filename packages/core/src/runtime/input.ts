import { SerializationError } from '../errors';
import { describe } from '../fault';
import { isBytes } from '../guards';
import { Lines } from './lines';

/** The text before the first bytes that are not UTF-8. */
function validPrefix(bytes: Uint8Array): string {
  const decode = (length: number): string =>
    new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(0, length), { stream: true });
  let low = 0;
  for (let high = bytes.length; low < high;) {
    const middle = Math.ceil((low + high) / 2);
    try {
      decode(middle);
      low = middle;
    } catch {
      high = middle - 1;
    }
  }
  return decode(low);
}

/** The text of a document, without a byte order mark. Bytes must be UTF-8. */
export function textOf(input: string | Uint8Array, path: string): string {
  if (typeof input === 'string') return input.charCodeAt(0) === 0xfeff ? input.slice(1) : input;
  if (!isBytes(input))
    throw new TypeError(`expected a string or a Uint8Array to read, found ${describe(input)}`);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(input);
  } catch (cause) {
    const prefix = validPrefix(input);
    throw new SerializationError('expected UTF-8, found other bytes; decode them to a string first', {
      code: 'encoding',
      path,
      cause,
      ...new Lines(prefix).positionOf(prefix.length),
    });
  }
}
