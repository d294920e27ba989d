import { mismatch } from '../fault';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const TIME =
  /(?:^|[T\s]|,\s)(\d\d?):(\d\d)(?::(\d\d)([.,]\d+)?)?\s?([AP]M)?\s?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;

function padded(number: number | string): string {
  return String(number).padStart(2, '0');
}

function monthOf(name: string): number {
  return name.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function isoDay(text: string): string | undefined {
  const parts = text.replace(WEEKDAY, '').split(/[-/., ]+/);
  const isYearFirst = /^\d{4}$/.test(parts[0]);
  const year = isYearFirst ? parts.shift() : parts.pop();
  if (parts.length !== 2 || !/^\d{4}$/.test(year ?? '')) return undefined;
  const [a, b] = parts.map((part) => (/^\d\d?$/.test(part) ? Number(part) : monthOf(part)));
  if (a === 0 || b === 0) return undefined;
  const spell = (month: number, day: number): string => `${year}-${padded(month)}-${padded(day)}`;
  const [isFirstNamed, isSecondNamed] = parts.map((part) => monthOf(part) > 0);
  if (isFirstNamed && isSecondNamed) return undefined;
  if (isSecondNamed) return spell(b, a);
  if (isYearFirst || isFirstNamed || b > 12 || a === b) return spell(a, b);
  if (a > 12) return spell(b, a);
  throw mismatch('a date with one reading', text, `write ${spell(a, b)} or ${spell(b, a)}`);
}

function isoTime([
  ,
  hours,
  minutes,
  seconds = '00',
  fraction = '',
  half,
  zone = '',
]: RegExpExecArray): string {
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  const offset = /^[+-]/.test(zone)
    ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`
    : zone && 'Z';
  return `${padded(hour)}:${minutes}:${seconds}${fraction.replace(',', '.')}${offset}`;
}

/** A date, a time of day or both as people type them, in ISO 8601. Throws for a date that has two readings. */
export function isoTextOf(text: string): string | undefined {
  if (text.length > 80) return undefined;
  const time = TIME.exec(text);
  if (!time) return isoDay(text);
  if (time.index === 0) return isoTime(time);
  const day = isoDay(text.slice(0, time.index).trim());
  return day && `${day}T${isoTime(time)}`;
}
