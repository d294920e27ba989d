import { mismatch, standalone } from '../fault';
import {
  checkOffset,
  checkTicks,
  dateOfTicks,
  formatClock,
  formatOffset,
  orderOf,
  parseClock,
  TICKS_PER_MINUTE,
  ticksOfClock,
  ticksOfDate,
} from './iso';

/** A date and time exact to 100 ns, which remembers whether its text had `Z`, an offset or no zone. */
export class DateTime {
  /** What the clock showed, in units of 100 ns since 0001-01-01T00:00:00. */
  readonly ticks: bigint;
  /** Whether its text has `Z`, an offset, or no zone. */
  readonly kind: 'utc' | 'local' | 'unspecified';
  /** Minutes ahead of UTC. Only a `local` time has them. */
  readonly offsetMinutes: number | undefined;

  private constructor(ticks: bigint, zone: 'utc' | number | undefined) {
    this.ticks = checkTicks(ticks);
    this.kind = zone === undefined ? 'unspecified' : zone === 'utc' ? 'utc' : 'local';
    this.offsetMinutes = zone === undefined || zone === 'utc' ? undefined : checkOffset(zone);
    Object.freeze(this);
  }

  /** `zone` is `'utc'` or an offset in minutes; without it the time has no zone. */
  static fromTicks(ticks: bigint, zone?: 'utc' | number): DateTime {
    return standalone('DateTime', () => new DateTime(ticks, zone));
  }

  /** The same instant, in UTC. */
  static fromDate(date: Date): DateTime {
    return standalone('DateTime', () => new DateTime(ticksOfDate(date), 'utc'));
  }

  /** Reads ISO 8601, such as `2024-01-31T10:00:00+01:00`. */
  static fromString(text: string): DateTime {
    return standalone('DateTime', () => parseDateTime(text));
  }

  /** The present time, in UTC. */
  static now(): DateTime {
    return DateTime.fromDate(new Date());
  }

  /** -1, 0 or 1, as `sort` takes it. */
  static compare(this: void, a: DateTime, b: DateTime): number {
    return orderOf(a, b);
  }

  /** Whether the two are one instant. A time with no zone counts as UTC. */
  equals(other: DateTime): boolean {
    return other instanceof DateTime && orderOf(this, other) === 0;
  }

  /** -1 if this one is less than `other`, 1 if it is greater, and else 0. */
  compare(other: DateTime): number {
    return orderOf(this, other);
  }

  /** Lets `<` and `>` order by time. As a string it is still its text. */
  [Symbol.toPrimitive](hint: string): bigint | string {
    return hint === 'number' ? inUtc(this) : this.toString();
  }

  /** Drops what is finer than a millisecond. A time with no zone counts as UTC. */
  toDate(): Date {
    return dateOfTicks(this.ticks, this.offsetMinutes ?? 0);
  }

  /** ISO 8601, with up to seven digits of a second. */
  toString(): string {
    const offset = this.offsetMinutes === undefined ? '' : formatOffset(this.offsetMinutes);
    return formatClock(this.ticks) + (this.kind === 'utc' ? 'Z' : offset);
  }

  /** The same as `toString`. */
  toJSON(): string {
    return this.toString();
  }
}

/** An instant exact to 100 ns, with the offset from UTC that it was given in. */
export class DateTimeOffset {
  /** What the clock showed, in units of 100 ns since 0001-01-01T00:00:00. */
  readonly ticks: bigint;
  /** Minutes ahead of UTC. */
  readonly offsetMinutes: number;

  private constructor(ticks: bigint, offsetMinutes: number) {
    this.ticks = checkTicks(ticks);
    this.offsetMinutes = checkOffset(offsetMinutes);
    checkInstant(ticks, offsetMinutes);
    Object.freeze(this);
  }

  /** `ticks` is what the clock showed. */
  static fromTicks(ticks: bigint, offsetMinutes: number): DateTimeOffset {
    return standalone('DateTimeOffset', () => new DateTimeOffset(ticks, offsetMinutes));
  }

  /** The same instant, in UTC. */
  static fromDate(date: Date): DateTimeOffset {
    return standalone('DateTimeOffset', () => new DateTimeOffset(ticksOfDate(date), 0));
  }

  /** Reads ISO 8601, such as `2024-01-31T10:00:00+01:00`. */
  static fromString(text: string): DateTimeOffset {
    return standalone('DateTimeOffset', () => parseDateTimeOffset(text));
  }

  /** The present time, with the offset 0. */
  static now(): DateTimeOffset {
    return DateTimeOffset.fromDate(new Date());
  }

  /** -1, 0 or 1, as `sort` takes it. */
  static compare(this: void, a: DateTimeOffset, b: DateTimeOffset): number {
    return orderOf(a, b);
  }

  /** Whether the two are one instant, whatever their offsets. */
  equals(other: DateTimeOffset): boolean {
    return other instanceof DateTimeOffset && orderOf(this, other) === 0;
  }

  /** -1 if this one is less than `other`, 1 if it is greater, and else 0. */
  compare(other: DateTimeOffset): number {
    return orderOf(this, other);
  }

  /** Lets `<` and `>` order by time. As a string it is still its text. */
  [Symbol.toPrimitive](hint: string): bigint | string {
    return hint === 'number' ? inUtc(this) : this.toString();
  }

  /** Drops what is finer than a millisecond. */
  toDate(): Date {
    return dateOfTicks(this.ticks, this.offsetMinutes);
  }

  /** ISO 8601, with up to seven digits of a second. */
  toString(): string {
    return formatClock(this.ticks) + formatOffset(this.offsetMinutes);
  }

  /** The same as `toString`. */
  toJSON(): string {
    return this.toString();
  }
}

function inUtc({ ticks, offsetMinutes = 0 }: DateTime | DateTimeOffset): bigint {
  return ticks - BigInt(offsetMinutes) * TICKS_PER_MINUTE;
}

function checkInstant(ticks: bigint, offsetMinutes: number): void {
  checkTicks(ticks - BigInt(offsetMinutes) * TICKS_PER_MINUTE);
}

/** Rounds to the nearest tick, as .NET's `XmlConvert` and Json.NET do. */
export function parseDateTime(text: string): DateTime {
  const clock = parseClock(text, true);
  return DateTime.fromTicks(ticksOfClock(clock), clock.zone === 'Z' ? 'utc' : clock.zone);
}

export function parseDateTimeOffset(text: string): DateTimeOffset {
  const clock = parseClock(text, true);
  if (clock.zone === undefined) {
    throw mismatch('a date and time with an offset', text, 'add Z or an offset, or declare a DateTime');
  }
  const [ticks, offset] = [ticksOfClock(clock), clock.zone === 'Z' ? 0 : clock.zone];
  checkInstant(ticks, offset);
  return DateTimeOffset.fromTicks(ticks, offset);
}
