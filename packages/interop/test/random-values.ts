// Draws the same values as `dotnet/RandomValues.cs`.
import { DateTime, DateTimeOffset, t, TimeSpan } from 'datacontract-ts';

const COUNT = 2500;
const u64 = (value) => BigInt.asUintN(64, value);

class Random {
  state = 1n;

  next() {
    let mixed = (this.state = u64(this.state + 0x9e3779b97f4a7c15n));
    mixed = u64((mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
    mixed = u64((mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
    return mixed ^ (mixed >> 31n);
  }

  below = (limit) => Number(this.next() % BigInt(limit));
  bits = (most) => this.next() >> BigInt(63 - this.below(most));
  signed = () => BigInt.asIntN(64, this.next()) >> BigInt(this.below(64));
  rounded = (ticks) => ticks - (ticks % 10n ** BigInt(this.below(10)));
  ticks = () => this.rounded((this.next() % 3_155_376_000_000_000_000n) + 1_000_000_000_000n);

  double() {
    const value =
      this.below(2) === 0
        ? new Float64Array(BigUint64Array.of(this.next()).buffer)[0]
        : Number(`${this.bits(56)}e${this.below(40) - 22}`);
    return Number.isFinite(value) ? value : 0;
  }

  float() {
    const value =
      this.below(2) === 0
        ? new Float32Array(Uint32Array.of(Number(BigInt.asUintN(32, this.next()))).buffer)[0]
        : Math.fround(Number(`${this.bits(26)}e${this.below(22) - 12}`));
    return Number.isFinite(value) ? value : 0;
  }

  decimal() {
    const whole = this.bits(64) + ((this.below(3) === 0 ? this.bits(32) : 0n) << 64n);
    const sign = this.below(2) === 0 ? '-' : '';
    const scale = this.below(29);
    const digits = String(whole).padStart(scale + 1, '0');
    return sign + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
  }

  text(withControls) {
    const limits = [0x80, 0x80, 0x100, 0x2100, 0x10000, 0x110000];
    return Array.from({ length: this.below(8) }, () => {
      const code = this.below(limits[this.below(limits.length)]);
      const isControl = (code < 0x20 && ![9, 10, 13].includes(code)) || code === 0xfffe || code === 0xffff;
      return (code >= 0xd800 && code <= 0xdfff) || (isControl && !withControls)
        ? ' '
        : String.fromCodePoint(code);
    }).join('');
  }
}

function draw(item, one: (random: Random) => unknown) {
  const random = new Random();
  return { type: t.array(item), value: Array.from({ length: COUNT }, () => one(random)) };
}

export const randomValues = {
  double: draw(t.double, (random) => random.double()),
  float: draw(t.float, (random) => random.float()),
  decimal: draw(t.decimal, (random) => random.decimal()),
  int64: draw(t.int64, (random) => random.signed()),
  uint64: draw(t.uint64, (random) => random.bits(64)),
  DateTime: draw(DateTime, (random) =>
    DateTime.fromTicks(random.ticks(), [undefined, 'utc', 0][random.below(3)]),
  ),
  DateTimeOffset: draw(DateTimeOffset, (random) =>
    DateTimeOffset.fromTicks(random.ticks(), (random.below(113) - 56) * 15),
  ),
  TimeSpan: draw(TimeSpan, (random) => TimeSpan.fromTicks(random.rounded(random.signed()))),
  TimeOnly: draw(t.timeOnly, (random) => String(DateTime.fromTicks(random.ticks())).slice(11)),
  string: draw(t.string, (random) => random.text(false)),
  control: draw(t.string, (random) => random.text(true)),
};
