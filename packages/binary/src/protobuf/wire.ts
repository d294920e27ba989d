import { Fault, overLimit } from '@datacontract/core';
import { type ByteInput, malformed } from '../input';

export const VARINT = 0;
export const FIXED64 = 1;
export const DELIMITED = 2;
const START_GROUP = 3;
const END_GROUP = 4;
export const FIXED32 = 5;
const WIRE_TYPES = ['a varint', 'eight bytes', 'a length', 'a group', "a group's end", 'four bytes'];

export function isFieldNumber(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 1 && (value as number) < 2 ** 29;
}

export function headerOf(number: number, wireType: number): number {
  return (number << 3) | wireType;
}

/** A field's number and wire type. The mark is then at the field. */
export function readHeader(input: ByteInput): number {
  input.mark = input.position;
  const header = input.varint();
  if (header >>> 3 !== 0 && input.high === 0 && (header & 7) <= FIXED32) return header;
  throw malformed(
    "expected a field's number and wire type, found other bytes; is this protobuf, with no length in front?",
  );
}

export function wrongWireType(expected: number, header: number): Fault {
  const cure = expected === DELIMITED ? '' : '; does the other side set a DataFormat?';
  return new Fault(
    'invalid-value',
    `expected ${WIRE_TYPES[expected]} in field ${header >>> 3}, found ${WIRE_TYPES[header & 7]}${cure}`,
  );
}

/** Narrows the input to the content after a length. The result undoes it, as the next `input.end`. */
export function narrow(input: ByteInput): number {
  const { end } = input;
  const start = input.take(input.count());
  input.end = input.position;
  input.position = start;
  return end;
}

/** Passes a field's value. `levels` is how deep groups may nest. */
export function skipValue(input: ByteInput, header: number, levels: number, maxDepth = levels): void {
  const groups: number[] = [];
  for (let current = header; ; current = readHeader(input)) {
    const wireType = current & 7;
    if (wireType === VARINT) input.varint();
    else if (wireType === DELIMITED) input.take(input.count());
    else if (wireType === FIXED32 || wireType === FIXED64) input.take(wireType === FIXED32 ? 4 : 8);
    else if (wireType === START_GROUP && groups.push(current) > levels) throw overLimit('maxDepth', maxDepth);
    else if (wireType === END_GROUP && groups.pop() !== current - 1)
      throw malformed("found a group's end that nothing opened");
    if (groups.length === 0) return;
  }
}

/** Reads a small message of the format's own. `read` takes a field's value, or gives false for one that it does not know. */
export function readParts(input: ByteInput, read: (header: number) => boolean): void {
  const { mark } = input;
  const outer = narrow(input);
  while (input.position < input.end) {
    const header = readHeader(input);
    if (!read(header))
      throw new Fault(
        'invalid-value',
        `expected a value of this compatibilityLevel, found its field ${header >>> 3} as ${WIRE_TYPES[header & 7]}`,
      );
  }
  input.end = outer;
  input.mark = mark;
}
