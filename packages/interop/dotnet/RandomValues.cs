using System.Collections;

namespace Interop;

/// <summary>Seeded values of each primitive type. <c>test/random-values.ts</c> draws the same ones.</summary>
class RandomValues
{
    const int Count = 2500;
    ulong state = 1;

    public static Dictionary<string, IList> All() => new()
    {
        ["double"] = Draw(random => random.Double()),
        ["float"] = Draw(random => random.Float()),
        ["decimal"] = Draw(random => random.Decimal()),
        ["int64"] = Draw(random => (long)random.Next() >> random.Below(64)),
        ["uint64"] = Draw(random => random.Bits(64)),
        ["DateTime"] = Draw(random => new DateTime(random.Ticks(), (DateTimeKind)random.Below(3))),
        ["DateTimeOffset"] = Draw(random => new DateTimeOffset(random.Ticks(), TimeSpan.FromMinutes((random.Below(113) - 56) * 15))),
        ["TimeSpan"] = Draw(random => new TimeSpan(random.Rounded((long)random.Next() >> random.Below(64)))),
        ["TimeOnly"] = Draw(random => new TimeOnly(random.Ticks() % TimeSpan.TicksPerDay)),
        ["string"] = Draw(random => random.Text(withControls: false)),
        ["control"] = Draw(random => random.Text(withControls: true)),
    };

    static List<T> Draw<T>(Func<RandomValues, T> draw)
    {
        var random = new RandomValues();
        return [.. Enumerable.Range(0, Count).Select(_ => draw(random))];
    }

    /// <summary>SplitMix64.</summary>
    ulong Next()
    {
        var mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    int Below(int limit) => (int)(Next() % (ulong)limit);

    /// <summary>Up to <paramref name="most"/> bits, with small numbers as likely as large ones.</summary>
    ulong Bits(int most) => Next() >> (63 - Below(most));

    long Rounded(long ticks) => ticks - ticks % (long)Math.Pow(10, Below(10));

    /// <summary>A day short of each end of the range, so that any offset fits.</summary>
    long Ticks() => Rounded((long)(Next() % 3_155_376_000_000_000_000) + 1_000_000_000_000);

    /// <summary>Half are any bits. The others lie around the sizes at which the exponent form starts.</summary>
    double Double()
    {
        var value = Below(2) == 0 ? BitConverter.UInt64BitsToDouble(Next()) : double.Parse($"{Bits(56)}e{Below(40) - 22}");
        return double.IsFinite(value) ? value : 0;
    }

    float Float()
    {
        var value = Below(2) == 0 ? BitConverter.UInt32BitsToSingle((uint)Next()) : (float)double.Parse($"{Bits(26)}e{Below(22) - 12}");
        return float.IsFinite(value) ? value : 0;
    }

    decimal Decimal()
    {
        var low = Bits(64);
        var high = Below(3) == 0 ? Bits(32) : 0;
        return new decimal((int)low, (int)(low >> 32), (int)high, Below(2) == 0, (byte)Below(29));
    }

    string Text(bool withControls) => string.Concat(Enumerable.Range(0, Below(8)).Select(_ =>
    {
        int[] limits = [0x80, 0x80, 0x100, 0x2100, 0x10000, 0x110000];
        var code = Below(limits[Below(limits.Length)]);
        var isControl = code is (< 0x20 and not (9 or 10 or 13)) or 0xFFFE or 0xFFFF;
        return code is >= 0xD800 and <= 0xDFFF || (isControl && !withControls) ? " " : char.ConvertFromUtf32(code);
    }));
}
