import {
  checkMilliseconds,
  checkTicks,
  DateTime,
  EPOCH_TICKS,
  MAX_TICKS,
  outOfRange,
  scalars,
  type TextType,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  TimeSpan,
  withWholeTicks,
} from '@datacontract/core';
import { withoutZone } from '@datacontract/dotnet';
import type { ByteInput } from '../input';
import type { ByteOutput } from '../output';
import { checked, KINDS, TICKS_PER_DAY, timeFrom, timeOf } from '../values';
import { bigInteger, mapped, smallInteger, unzigzag, zigzag } from './numbers';
import type { ScalarCodec } from './plan';
import { DELIMITED, headerOf, readParts, VARINT } from './wire';

const [FIRST, SECOND, THIRD] = [1, 2, 3].map((number) => headerOf(number, VARINT));
/** Days, hours, minutes, seconds, milliseconds and ticks, in ticks. protobuf-net counts in the largest that fits. */
const UNITS = [TICKS_PER_DAY, 36_000_000_000n, TICKS_PER_MINUTE, TICKS_PER_SECOND, TICKS_PER_MILLISECOND, 1n];
const UNIT_MILLISECONDS = UNITS.slice(0, -1).map((ticks) => Number(ticks / TICKS_PER_MILLISECOND));
/** The unit whose -1 and 1 are the least and the greatest value. */
const EXTREME = 15;
const SPAN_RANGE = [-(2n ** 63n), 2n ** 63n - 1n] as const;
const TIME_RANGE = [-EPOCH_TICKS, MAX_TICKS - EPOCH_TICKS] as const;

function spanOf(ticks: bigint): TimeSpan {
  return scalars.ticks.parse(String(ticks)) as TimeSpan;
}

function writePart(output: ByteOutput, header: number, value: bigint): void {
  if (value === 0n) return;
  output.byte(header);
  output.bigVarint(value);
}

function writeScaled(output: ByteOutput, ticks: bigint, range: readonly bigint[], kind: number): void {
  const start = output.open();
  const extreme = range.indexOf(ticks);
  const unit = extreme < 0 ? UNITS.findIndex((size) => ticks % size === 0n) : EXTREME;
  writePart(output, FIRST, extreme < 0 ? zigzag(ticks / UNITS[unit]) : BigInt(extreme + 1));
  writePart(output, SECOND, BigInt(unit));
  writePart(output, THIRD, BigInt(extreme < 0 ? kind : 0));
  output.close(start);
}

function readScaled(input: ByteInput, range: readonly bigint[]): { ticks: bigint; kind: number } {
  let [count, unit, kind] = [0n, 0, 0];
  readParts(input, (header) => {
    if (header === FIRST) count = unzigzag(input.bigVarint());
    else if (header === SECOND) unit = input.count();
    else if (header === THIRD) kind = input.count();
    else return false;
    return true;
  });
  if (unit === EXTREME && (count === 1n || count === -1n)) return { ticks: range[count < 0n ? 0 : 1], kind };
  if (unit >= UNITS.length)
    throw outOfRange('a unit of time from 0 to 5, as at compatibilityLevel 200', String(unit));
  return { ticks: count * UNITS[unit], kind };
}

/** Google's messages. The nanoseconds of a time are never negative. */
function writeSeconds(output: ByteOutput, ticks: bigint, isTime: boolean): void {
  const rest = ((ticks % TICKS_PER_SECOND) + (isTime ? TICKS_PER_SECOND : 0n)) % TICKS_PER_SECOND;
  const start = output.open();
  writePart(output, FIRST, (ticks - rest) / TICKS_PER_SECOND);
  writePart(output, SECOND, rest * 100n);
  output.close(start);
}

function readSeconds(input: ByteInput): bigint {
  let [seconds, nanoseconds] = [0n, 0];
  readParts(input, (header) => {
    if (header === FIRST) seconds = BigInt.asIntN(64, input.bigVarint());
    else if (header === SECOND) nanoseconds = input.varint();
    return header === FIRST || header === SECOND;
  });
  if (Math.abs(nanoseconds) >= 1e9)
    throw outOfRange('nanoseconds of less than a second', String(nanoseconds));
  return seconds * TICKS_PER_SECOND + BigInt(nanoseconds) / 100n;
}

export function spanCodec(isWellKnown: boolean): ScalarCodec {
  const ticksOf = (value: unknown): bigint => checked<TimeSpan>(scalars.TimeSpan, value).ticks;
  return {
    wireType: DELIMITED,
    form: isWellKnown ? 'google.protobuf.Duration' : 'bcl.TimeSpan',
    zero: scalars.TimeSpan.zero,
    read: (input) => spanOf(isWellKnown ? readSeconds(input) : readScaled(input, SPAN_RANGE).ticks),
    write: (output, value) =>
      isWellKnown
        ? writeSeconds(output, ticksOf(value), false)
        : writeScaled(output, ticksOf(value), SPAN_RANGE, 0),
  };
}

export const TICKS: ScalarCodec = mapped(
  bigInteger(true),
  (value) => checked<TimeSpan>(scalars.ticks, value).ticks,
  spanOf,
  scalars.ticks.zero,
);

export function timestampCodec(type: TextType): ScalarCodec {
  return {
    wireType: DELIMITED,
    form: 'google.protobuf.Timestamp',
    read: (input) => timeFrom(type, readSeconds(input) + EPOCH_TICKS, 'utc'),
    write(output, value) {
      const { ticks, offsetMinutes = 0 } = timeOf(type, value);
      writeSeconds(output, checkTicks(ticks - BigInt(offsetMinutes) * TICKS_PER_MINUTE) - EPOCH_TICKS, true);
    },
  };
}

export function timeCodec(type: TextType, includesKind: boolean): ScalarCodec {
  const codec: ScalarCodec = {
    wireType: DELIMITED,
    form: 'bcl.DateTime',
    read(input) {
      const { ticks, kind } = readScaled(input, TIME_RANGE);
      return timeFrom(type, ticks + EPOCH_TICKS, KINDS[kind]);
    },
    write(output, value) {
      const { ticks, kind } = timeOf(type, value);
      writeScaled(output, ticks - EPOCH_TICKS, TIME_RANGE, includesKind ? KINDS.indexOf(kind) : 0);
    },
  };
  return type.scalar === 'Date' && !includesKind ? withPlainDates(codec) : codec;
}

/** Most dates are a count and a unit that need no bigint, which takes a tenth of the time. */
function withPlainDates(codec: ScalarCodec): ScalarCodec {
  return {
    ...codec,
    read(input) {
      const { bytes, position } = input;
      const end = position + 1 + bytes[position];
      if (
        end <= input.end &&
        end - position <= 12 &&
        bytes[position + 1] === FIRST &&
        end - position > 4 &&
        bytes[end - 2] === SECOND
      ) {
        input.position += 2;
        const bits = input.count();
        if (input.position === end - 2 && bits % 2 === 0 && bytes[end - 1] < UNIT_MILLISECONDS.length) {
          input.position = end;
          return new Date(checkMilliseconds((bits / 2) * UNIT_MILLISECONDS[bytes[end - 1]]));
        }
        input.position = position;
      }
      return codec.read(input);
    },
    write(output, value) {
      const milliseconds = value instanceof Date ? checkMilliseconds(value.getTime()) : 0;
      if (milliseconds <= 0) return codec.write(output, value);
      let unit = UNIT_MILLISECONDS.length - 1;
      while (unit > 0 && Number.isInteger(milliseconds / UNIT_MILLISECONDS[unit - 1])) unit--;
      const bits = (2 * milliseconds) / UNIT_MILLISECONDS[unit];
      const start = output.open();
      output.byte(FIRST);
      output.varint(bits | 0, (bits / 2 ** 32) | 0);
      if (unit > 0) output.byte(SECOND);
      if (unit > 0) output.byte(unit);
      output.close(start);
    },
  };
}

export const DAY: ScalarCodec = mapped(
  smallInteger(scalars.int32),
  (value) => Number(DateTime.fromString(withoutZone(scalars.dateOnly.format(value))).ticks / TICKS_PER_DAY),
  (day) => String(timeFrom(scalars.DateTime, BigInt(day) * TICKS_PER_DAY, undefined)).slice(0, 10),
);

export const CLOCK: ScalarCodec = mapped(
  bigInteger(true),
  (value) =>
    DateTime.fromString(`0001-01-01T${withWholeTicks(withoutZone(scalars.timeOnly.format(value)))}`).ticks,
  (ticks) => {
    if (ticks < 0n || ticks >= TICKS_PER_DAY) throw outOfRange('the ticks of less than a day', String(ticks));
    return String(DateTime.fromTicks(ticks)).slice(11);
  },
);
