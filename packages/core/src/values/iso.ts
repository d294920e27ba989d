import { mismatch, outOfRange } from '../fault';

export const TICKS_PER_MILLISECOND = 10_000n;
export const TICKS_PER_SECOND = 10_000_000n;
export const TICKS_PER_MINUTE = 600_000_000n;
/** From 0001-01-01, where ticks start, to 1970-01-01. */
const EPOCH_SECONDS = 62_135_596_800;
const LAST_SECOND = 253_402_300_799;
export const EPOCH_TICKS = BigInt(EPOCH_SECONDS) * TICKS_PER_SECOND;
export const MAX_TICKS = 3_155_378_975_999_999_999n;
const MAX_OFFSET_MINUTES = 14 * 60;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const YEAR_RANGE = 'a time in the years 0001 to 9999';

const ZONE = '(Z|[+-]\\d\\d:\\d\\d)?';
const DATE_TIME = new RegExp(`^\\d{4}-\\d\\d-\\d\\d(?:T\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?)?${ZONE}$`);
const DATE_ONLY = new RegExp(`^\\d{4}-\\d\\d-\\d\\d${ZONE}$`);
const TIME_ONLY = new RegExp(`^([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?${ZONE}$`);

/** What a clock showed, and the zone that the text gave for it. */
export interface ClockReading {
  /** Whole seconds since 1970-01-01T00:00:00 on that clock. */
  readonly seconds: number;
  /** Ticks of 100 ns within the second. */
  readonly fraction: number;
  /** `'Z'`, an offset in minutes, or nothing. */
  readonly zone: 'Z' | number | undefined;
}

function twoDigitsAt(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

function daysSinceEpoch(year: number, month: number, day: number): number | undefined {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 && leap ? 29 : DAYS_IN_MONTH[month - 1];
  if (!(year >= 1 && day >= 1 && day <= length)) return undefined;
  // Counted from March, the leap day is the year's last, and months follow a linear rule.
  const years = month > 2 ? year : year - 1;
  const dayOfYear = (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 1;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + dayOfYear - 719_468;
}

function zoneOf(text: string): ClockReading['zone'] {
  if (text[text.length - 1] === 'Z') return 'Z';
  const start = text.length - 6;
  if (text[start + 3] !== ':' || (text[start] !== '+' && text[start] !== '-')) return undefined;
  const minutes = twoDigitsAt(text, start + 4);
  const offset = twoDigitsAt(text, start + 1) * 60 + minutes;
  if (minutes > 59 || offset > MAX_OFFSET_MINUTES) throw outOfRange('an offset from -14:00 to +14:00', text);
  return text[start] === '-' ? 0 - offset : offset;
}

/** The digits that start at `index`, as ticks. If the eighth digit `rounds`, the result can be a whole second. */
export function fractionAt(text: string, index: number, rounds = false): number {
  let ticks = 0;
  for (let scale = 1_000_000; ; scale = (scale / 10) | 0) {
    const digit = text.charCodeAt(index++) - 48;
    if (!(digit >= 0 && digit <= 9)) return ticks;
    if (scale === 0) return rounds && digit >= 5 ? ticks + 1 : ticks;
    ticks += digit * scale;
  }
}

/** A time's text without the digits that are finer than a tick. */
export function withWholeTicks(text: string): string {
  return text.replace(/(\.\d{7})\d+/, '$1');
}

/** Reads an xs:dateTime or an xs:date. `Date.parse` cannot: it takes 30 February and applies the local zone. */
export function parseClock(text: string, rounds = false): ClockReading {
  if (!DATE_TIME.test(text)) throw mismatch('a date and time such as 2024-01-31T10:00:00Z', text);
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const days = daysSinceEpoch(year, twoDigitsAt(text, 5), twoDigitsAt(text, 8));
  if (days === undefined) throw outOfRange('a day that the calendar has', text);
  if (text[10] !== 'T') return { seconds: days * 86_400, fraction: 0, zone: zoneOf(text) };

  const hours = twoDigitsAt(text, 11);
  const minutes = twoDigitsAt(text, 14);
  const seconds = twoDigitsAt(text, 17);
  const fraction = text[19] === '.' ? fractionAt(text, 20, rounds) : 0;
  const isEndOfDay = hours === 24 && minutes + seconds + fraction === 0;
  if ((hours > 23 && !isEndOfDay) || minutes > 59 || seconds > 59) {
    throw outOfRange('a time from 00:00:00 to 23:59:59', text);
  }
  const total = days * 86_400 + hours * 3600 + minutes * 60 + seconds;
  if (total > LAST_SECOND) throw outOfRange(YEAR_RANGE, text);
  // The last tick has no next one to round to.
  const fitting = total === LAST_SECOND ? Math.min(fraction, 1e7 - 1) : fraction;
  return { seconds: total, fraction: fitting, zone: zoneOf(text) };
}

export function checkDateOnly(text: string): string {
  if (!DATE_ONLY.test(text)) throw mismatch('a date such as 2024-01-31', text);
  parseClock(text);
  return text;
}

export function checkTimeOnly(text: string): string {
  if (!TIME_ONLY.test(text)) throw mismatch('a time of day such as 10:30:00', text);
  zoneOf(text);
  return text;
}

/** Milliseconds since 1970, if they fall in the years that the text forms can hold. */
export function checkMilliseconds(milliseconds: number): number {
  if (Number.isNaN(milliseconds)) throw outOfRange('a valid Date', 'Invalid Date');
  if (milliseconds < -EPOCH_SECONDS * 1000 || milliseconds >= (LAST_SECOND + 1) * 1000) {
    throw outOfRange(YEAR_RANGE, new Date(milliseconds).toJSON() ?? `${milliseconds} ms`);
  }
  return milliseconds;
}

export function checkTicks(ticks: bigint): bigint {
  if (typeof ticks !== 'bigint') throw mismatch('ticks as a bigint', ticks);
  if (ticks < 0n || ticks > MAX_TICKS) throw outOfRange(YEAR_RANGE, `${ticks} ticks`);
  return ticks;
}

export function checkOffset(minutes: number): number {
  if (!Number.isInteger(minutes) || Math.abs(minutes) > MAX_OFFSET_MINUTES) {
    throw outOfRange('an offset in whole minutes from -840 to 840', String(minutes));
  }
  return minutes + 0;
}

export function ticksOfClock({ seconds, fraction }: ClockReading): bigint {
  return BigInt(seconds + EPOCH_SECONDS) * TICKS_PER_SECOND + BigInt(fraction);
}

export function ticksOfDate(date: Date): bigint {
  return BigInt(checkMilliseconds(date.getTime()) + EPOCH_SECONDS * 1000) * TICKS_PER_MILLISECOND;
}

export function dateOfTicks(ticks: bigint, offsetMinutes: number): Date {
  return new Date(Number(ticks / TICKS_PER_MILLISECOND) - EPOCH_SECONDS * 1000 - offsetMinutes * 60_000);
}

/** The part of a second with its point and no trailing zeros; nothing for a whole second. */
export function formatFraction(ticks: bigint): string {
  const fraction = Number(ticks % TICKS_PER_SECOND);
  return fraction === 0 ? '' : `.${String(fraction).padStart(7, '0').replace(/0+$/, '')}`;
}

function digit(value: number, place: number): number {
  return 48 + (((value / place) | 0) % 10);
}

/** What `toISOString` gives, in a fifth of its time. */
export function formatMilliseconds(milliseconds: number): string {
  const days = Math.floor(milliseconds / 86_400_000);
  const time = (milliseconds - days * 86_400_000) | 0;
  // The reverse of `daysSinceEpoch`, by eras of 400 years.
  const sinceMarch = (days + 719_468) | 0;
  const dayOfEra = sinceMarch % 146_097;
  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear = dayOfEra - 365 * yearOfEra - (yearOfEra >> 2) + ((yearOfEra / 100) | 0);
  const monthFromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * monthFromMarch + 2) / 5) | 0) + 1;
  const month = ((monthFromMarch + 2) % 12) + 1;
  const year = ((sinceMarch / 146_097) | 0) * 400 + yearOfEra + (month <= 2 ? 1 : 0);
  const hour = (time / 3_600_000) | 0;
  const minute = ((time / 60_000) | 0) % 60;
  const rest = time % 60_000;
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 0x2d,
    digit(month, 10), digit(month, 1), 0x2d, digit(day, 10), digit(day, 1), 0x54,
    digit(hour, 10), digit(hour, 1), 0x3a, digit(minute, 10), digit(minute, 1), 0x3a,
    digit(rest, 10_000), digit(rest, 1000), 0x2e, digit(rest, 100), digit(rest, 10), digit(rest, 1), 0x5a,
  );
}

export function formatClock(ticks: bigint): string {
  return formatMilliseconds(dateOfTicks(ticks, 0).getTime()).slice(0, 19) + formatFraction(ticks);
}

export function formatOffset(minutes: number): string {
  const size = Math.abs(minutes);
  const parts = [Math.floor(size / 60), size % 60].map((part) => String(part).padStart(2, '0'));
  return (minutes < 0 ? '-' : '+') + parts.join(':');
}

/** -1, 0 or 1, for two values that `<` can order. */
export function orderOf<T extends object>(a: T, b: T): number {
  return a < b ? -1 : Number(a > b);
}
