import { mismatch, outOfRange, standalone } from '../fault';
import { formatFraction, fractionAt, orderOf, TICKS_PER_MILLISECOND, TICKS_PER_SECOND } from './iso';

const DURATION =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(?=\.?\d)(\d*)(?:\.(\d*))?S)?)?$/;
const CLOCK = /^(-?)(?:(\d+)\.)?([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?$/;
/** Years, months, days, hours, minutes, seconds. As in .NET, twelve months are a year of 365 days, and one is 30. */
const SECONDS_PER_UNIT = [31_536_000n, 2_592_000n, 86_400n, 3600n, 60n, 1n];
const RANGE = 'a duration of at most 10675199 days';

/** A length of time exact to 100 ns. Its text is an xs:duration, such as `PT2M4.5S`. */
export class TimeSpan {
  /** Units of 100 ns. */
  readonly ticks: bigint;

  private constructor(ticks: bigint) {
    if (typeof ticks !== 'bigint') throw mismatch('ticks as a bigint', ticks);
    this.ticks = checkRange(ticks, `${ticks} ticks`);
    Object.freeze(this);
  }

  /** From units of 100 ns. */
  static fromTicks(ticks: bigint): TimeSpan {
    return standalone('TimeSpan', () => new TimeSpan(ticks));
  }

  /** Rounds to the nearest tick. */
  static fromMilliseconds(milliseconds: number): TimeSpan {
    return spanOf(milliseconds, TICKS_PER_MILLISECOND);
  }

  /** Rounds to the nearest tick. */
  static fromSeconds(seconds: number): TimeSpan {
    return spanOf(seconds, TICKS_PER_SECOND);
  }

  /** Rounds to the nearest tick. */
  static fromMinutes(minutes: number): TimeSpan {
    return spanOf(minutes, 60n * TICKS_PER_SECOND);
  }

  /** Rounds to the nearest tick. */
  static fromHours(hours: number): TimeSpan {
    return spanOf(hours, 3600n * TICKS_PER_SECOND);
  }

  /** Rounds to the nearest tick. */
  static fromDays(days: number): TimeSpan {
    return spanOf(days, 86_400n * TICKS_PER_SECOND);
  }

  /** -1, 0 or 1, as `sort` takes it. */
  static compare(this: void, a: TimeSpan, b: TimeSpan): number {
    return orderOf(a, b);
  }

  /** Reads `P1DT2H3M4.5S` and `1.02:03:04.5`. */
  static fromString(text: string): TimeSpan {
    return standalone('TimeSpan', () => parseTimeSpan(text));
  }

  /** With their fraction. */
  get totalMilliseconds(): number {
    return Number(this.ticks) / Number(TICKS_PER_MILLISECOND);
  }

  /** Whether the two are equally long. */
  equals(other: TimeSpan): boolean {
    return other instanceof TimeSpan && orderOf(this, other) === 0;
  }

  /** -1 if this one is less than `other`, 1 if it is greater, and else 0. */
  compare(other: TimeSpan): number {
    return orderOf(this, other);
  }

  /** Lets `<` and `>` order by time. As a string it is still its text. */
  [Symbol.toPrimitive](hint: string): bigint | string {
    return hint === 'number' ? this.ticks : this.toString();
  }

  /** An xs:duration, such as `PT2M4.5S`. */
  toString(): string {
    if (this.ticks === 0n) return 'PT0S';
    const { sign, days, hours, minutes, seconds, fraction } = partsOf(this);
    const time =
      (hours ? `${hours}H` : '') +
      (minutes ? `${minutes}M` : '') +
      (seconds || fraction ? `${seconds}${fraction}S` : '');
    return `${sign}P${days ? `${days}D` : ''}${time && `T${time}`}`;
  }

  /** The same as `toString`. */
  toJSON(): string {
    return this.toString();
  }
}

function spanOf(count: number, ticksEach: bigint): TimeSpan {
  return standalone('TimeSpan', () => {
    if (!Number.isFinite(count)) throw mismatch('a finite number', count);
    const whole = Math.trunc(count);
    return TimeSpan.fromTicks(
      BigInt(whole) * ticksEach + BigInt(Math.round((count - whole) * Number(ticksEach))),
    );
  });
}

export interface TimeSpanParts {
  readonly sign: '' | '-';
  readonly days: number;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  /** With its point, or empty. */
  readonly fraction: string;
}

export function partsOf({ ticks }: TimeSpan): TimeSpanParts {
  const size = ticks < 0n ? -ticks : ticks;
  const seconds = Number(size / TICKS_PER_SECOND);
  return {
    sign: ticks < 0n ? '-' : '',
    days: Math.floor(seconds / 86_400),
    hours: Math.floor(seconds / 3600) % 24,
    minutes: Math.floor(seconds / 60) % 60,
    seconds: seconds % 60,
    fraction: formatFraction(size),
  };
}

function checkRange(ticks: bigint, found: string): bigint {
  if (BigInt.asIntN(64, ticks) !== ticks) throw outOfRange(RANGE, found);
  return ticks;
}

export function parseTimeSpan(text: string): TimeSpan {
  const match = DURATION.exec(text) ?? CLOCK.exec(text);
  if (!match) throw mismatch('a duration such as PT2M4.5S', text);
  const counts = match.slice(2, -1).map((count: string | undefined) => Number(count ?? 0));
  if (counts.length === SECONDS_PER_UNIT.length) {
    counts[0] += Math.floor(counts[1] / 12);
    counts[1] %= 12;
  }
  const units = SECONDS_PER_UNIT.slice(-counts.length);
  if (counts.some((count) => count > 1e12)) throw outOfRange(RANGE, text);
  const seconds = counts.reduce((sum, count, index) => sum + BigInt(count) * units[index], 0n);
  const ticks = seconds * TICKS_PER_SECOND + BigInt(fractionAt(match.at(-1) ?? '', 0));
  return TimeSpan.fromTicks(checkRange(match[1] ? -ticks : ticks, text));
}
