// How .NET lays out the values that are not numbers or text.
import {
  checkMilliseconds,
  checkTicks,
  DateTime,
  EPOCH_TICKS,
  mismatch,
  scalars,
  type TextType,
  TICKS_PER_MILLISECOND,
} from '@datacontract/core';

export const TICKS_PER_DAY = 864_000_000_000n;
/** In the order of .NET's `DateTimeKind`. */
export const KINDS: readonly DateTime['kind'][] = ['unspecified', 'utc', 'local'];

/** Where each byte of a GUID's text stands in `Guid.ToByteArray()`. */
const GUID_ORDER = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];

export function guidBytes(value: unknown): Uint8Array {
  const bytes = scalars.hexBinary.parse(scalars.guid.format(value).replaceAll('-', '')) as Uint8Array;
  return Uint8Array.from(GUID_ORDER, (index) => bytes[index]);
}

export function guidOf(bytes: Uint8Array): string {
  const digits = scalars.hexBinary.format(Uint8Array.from(GUID_ORDER, (index) => bytes[index]));
  return digits.toLowerCase().replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** Throws unless the value is of the type. */
export function checked<T>(type: TextType, value: unknown): T {
  if (!type.accepts(value)) throw mismatch(type.expected, value);
  return value as T;
}

/** A `Date` or a `DateTime` as the latter. */
export function timeOf(type: TextType, value: unknown): DateTime {
  if (type.scalar !== 'Date') return checked(type, value);
  const milliseconds = checkMilliseconds(checked<Date>(type, value).getTime());
  return DateTime.fromTicks(EPOCH_TICKS + BigInt(milliseconds) * TICKS_PER_MILLISECOND, 'utc');
}

/** A local time comes with no offset, so it is read as one with no zone. */
export function timeFrom(type: TextType, ticks: bigint, kind: DateTime['kind'] | undefined): Date | DateTime {
  const time = DateTime.fromTicks(checkTicks(ticks), kind === 'utc' ? kind : undefined);
  return type.scalar === 'Date' ? time.toDate() : time;
}
