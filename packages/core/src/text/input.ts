import { describe, Fault, located } from '../fault';
import type { FormatOptions } from '../format';
import { isBytes } from '../guards';
import { checkSize, limitsOf } from '../limits';
import type { Reading } from '../runtime/reading';
import { decode, encodingsOf, type LabelFinder } from './encoding';
import { Lines } from './lines';

export function checkedInput(input: unknown): string | Uint8Array {
  if (typeof input === 'string' || isBytes(input)) return input;
  throw new TypeError(`expected a string or a Uint8Array to read, found ${describe(input)}`);
}

/** The text of a document, without a byte order mark. */
export function textOf(
  input: string | Uint8Array,
  options: FormatOptions,
  { root, file }: Reading,
  findLabel?: LabelFinder,
): string {
  checkedInput(input);
  let place = {};
  try {
    checkSize(input, limitsOf(options).maxBytes);
    if (typeof input === 'string') return input.charCodeAt(0) === 0xfeff ? input.slice(1) : input;
    const { text, fault } = decode(input, encodingsOf(input, options.encoding, findLabel));
    if (!fault) return text;
    place = new Lines(text).placeOf(text.length);
    throw fault;
  } catch (error) {
    throw located(error, { path: root, file, ...place });
  }
}

/** The fault for what is no document in any format. `first` is its first visible character, if it has one. */
export function noDocument(first: string | undefined, format: string): Fault | undefined {
  if (first === undefined) return new Fault('syntax', `expected ${format}, found an empty document`);
  return first === '`'
    ? new Fault('syntax', `expected ${format}, found a Markdown code fence; remove the lines with \`\`\``)
    : undefined;
}
