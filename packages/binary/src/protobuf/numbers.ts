import { mismatch, outOfRange, scalars, type TextType } from '@datacontract/core';
import { enumNumbersOf, shortestFloat } from '@datacontract/dotnet';
import type { ByteInput } from '../input';
import { checked } from '../values';
import type { ProtoMemberOptions } from './decorators';
import type { ScalarCodec } from './plan';
import { FIXED32, FIXED64, VARINT } from './wire';

type DataFormat = ProtoMemberOptions['dataFormat'];

export function unzigzag(bits: bigint): bigint {
  return (bits >> 1n) ^ -(bits & 1n);
}

export function zigzag(value: bigint): bigint {
  return (value << 1n) ^ (value >> 63n);
}

function protoName(bits: 32 | 64, isSigned: boolean, dataFormat: DataFormat): string {
  if (dataFormat === 'FixedSize') return `${isSigned ? 's' : ''}fixed${bits}`;
  return `${dataFormat === 'ZigZag' ? 's' : isSigned ? '' : 'u'}int${bits}`;
}

/** An integer that is a `number`. */
export function smallInteger(type: TextType, dataFormat?: DataFormat): ScalarCodec {
  const [min, max] = type.range as readonly [number, number];
  const isSigned = min < 0;
  const check = (value: unknown): number =>
    typeof value === 'number' && value >= min && value <= max && value % 1 === 0
      ? value
      : Number(type.format(value));
  const base = { form: protoName(32, isSigned, dataFormat), zero: 0 };
  if (dataFormat === 'FixedSize') {
    const read = (input: ByteInput): number => check(isSigned ? input.int32() : input.int32() >>> 0);
    return { ...base, wireType: FIXED32, read, write: (output, value) => output.int32(check(value)) };
  }
  if (dataFormat === 'ZigZag') {
    return {
      ...base,
      wireType: VARINT,
      read(input) {
        const bits = input.count();
        return check(bits % 2 === 0 ? bits / 2 : -(bits + 1) / 2);
      },
      write: (output, value) => output.varint((check(value) << 1) ^ ((value as number) >> 31)),
    };
  }
  return {
    ...base,
    wireType: VARINT,
    read(input) {
      const low = input.varint();
      // Some writers give a negative number only its lower half.
      return check(input.high === 0 ? (isSigned ? low : low >>> 0) : input.high * 2 ** 32 + (low >>> 0));
    },
    write: (output, value) => output.varint(check(value) | 0, (value as number) < 0 ? -1 : 0),
  };
}

export function bigInteger(isSigned: boolean, dataFormat?: DataFormat): ScalarCodec {
  const type = isSigned ? scalars.int64 : scalars.uint64;
  const wrap = (bits: bigint): bigint => (isSigned ? BigInt.asIntN(64, bits) : BigInt.asUintN(64, bits));
  const check = (value: unknown): bigint =>
    typeof value === 'bigint' && wrap(value) === value ? value : BigInt(type.format(value));
  const base = { form: protoName(64, isSigned, dataFormat), zero: 0n };
  if (dataFormat === 'FixedSize') {
    const read = (input: ByteInput): bigint => wrap(input.eight().getBigUint64(0, true));
    return { ...base, wireType: FIXED64, read, write: (output, value) => output.int64(check(value)) };
  }
  const isZigZag = dataFormat === 'ZigZag';
  return {
    ...base,
    wireType: VARINT,
    read: (input) => (isZigZag ? unzigzag : wrap)(input.bigVarint()),
    write: (output, value) => output.bigVarint(isZigZag ? zigzag(check(value)) : check(value)),
  };
}

/** A type that travels as the numbers of `codec`. */
export function mapped<Wire>(
  codec: ScalarCodec,
  to: (value: unknown) => Wire,
  from: (wire: Wire) => unknown,
  zero?: unknown,
): ScalarCodec {
  return {
    ...codec,
    zero,
    read: (input) => from(codec.read(input) as Wire),
    write: (output, value) => codec.write(output, to(value)),
  };
}

export function enumCodec(type: TextType): ScalarCodec {
  const { toNumber, fromNumber, entries } = enumNumbersOf(type);
  const from = (number: number): unknown => {
    const value = fromNumber(number);
    if (value === undefined) throw mismatch(`the number of ${type.expected}`, number);
    return value;
  };
  const isWide = entries.some(({ number }) => (number | 0) !== number);
  const narrowed = (wide: bigint): number => {
    if (!Number.isSafeInteger(Number(wide))) throw outOfRange(`the number of ${type.expected}`, String(wide));
    return Number(wide);
  };
  const numbers = isWide
    ? mapped(bigInteger(true), (value) => BigInt(value as number), narrowed)
    : smallInteger(scalars.int32);
  return {
    ...mapped(numbers, toNumber, from, fromNumber(0)),
    ...(!isWide && !type.enumeration?.isFlags && { form: type }),
    isNamed: (input) => fromNumber(numbers.read(input) as number) !== undefined,
  };
}

export const BOOLEAN: ScalarCodec = {
  wireType: VARINT,
  form: 'bool',
  zero: false,
  read: (input) => input.count() !== 0,
  write: (output, value) => output.byte(value === true ? 1 : Number(checked(scalars.boolean, value))),
};

export const DOUBLE: ScalarCodec = {
  wireType: FIXED64,
  form: 'double',
  zero: 0,
  read: (input) => input.eight().getFloat64(0, true),
  write: (output, value) => output.double(typeof value === 'number' ? value : checked(scalars.double, value)),
};

export const FLOAT: ScalarCodec = {
  wireType: FIXED32,
  form: 'float',
  zero: 0,
  read: (input) => shortestFloat(input.float()),
  write: (output, value) => output.float((scalars.float.format(value), value as number)),
};
