// Classes and values for protobuf-net. `test/messages.ts` is their port.
using System.ComponentModel;
using System.Runtime.Serialization;
using Interop;
using ProtoBuf;
using Shop;

namespace Messages;

[DataContract]
public class One<T> { [DataMember(Order = 1)] public T Value; }

[DataContract]
public class Line
{
    [DataMember(Order = 1)] public string Sku;
    [DataMember(Order = 2)] public int Quantity;
}

[DataContract]
public class Numbered
{
    [DataMember(Order = 536870911)] public int Last;
    [DataMember(Order = 16)] public int Middle;
    [DataMember(Order = 2)] public int First;
}

[ProtoContract]
public class Packed<T> { [ProtoMember(1, IsPacked = true)] public List<T> Value = []; }

[ProtoContract]
public class ZigZag<T> { [ProtoMember(1, DataFormat = DataFormat.ZigZag)] public T Value; }

[ProtoContract]
public class Fixed<T> { [ProtoMember(1, DataFormat = DataFormat.FixedSize)] public T Value; }

[DataContract]
public class Defaults
{
    [DataMember(Order = 1), DefaultValue(5)] public int Five = 5;
    [DataMember(Order = 2), DefaultValue("x")] public string Ex = "x";
    [DataMember(Order = 3, IsRequired = true)] public int Required;
}

[DataContract, ProtoInclude(10, typeof(Dog)), ProtoInclude(1, typeof(Fish))]
public class Animal { [DataMember(Order = 2)] public string Name; }

[DataContract, ProtoInclude(3, typeof(Puppy))]
public class Dog : Animal { [DataMember(Order = 2)] public int Tricks; }

[DataContract]
public class Puppy : Dog { [DataMember(Order = 1)] public int Weeks; }

[DataContract]
public class Fish : Animal;

[DataContract]
public class Tree
{
    [DataMember(Order = 1)] public int Id;
    [DataMember(Order = 2)] public List<Tree> Children = [];
}

[ProtoContract(Surrogate = typeof(Line))]
public class Order(string sku, int quantity)
{
    public readonly string Sku = sku;
    public readonly int Quantity = quantity;
    public static implicit operator Line(Order order) => order == null ? null : new() { Sku = order.Sku, Quantity = order.Quantity };
    public static implicit operator Order(Line line) => line == null ? null : new(line.Sku, line.Quantity);
}

[DataContract]
public class Newer
{
    [DataMember(Order = 1)] public string A = "a";
    [DataMember(Order = 2)] public int B = 2;
    [DataMember(Order = 3)] public double C = 3;
    [DataMember(Order = 4)] public float D = 4;
    [DataMember(Order = 5)] public List<long> E = [-1, 1];
}

[DataContract]
public class Older : Extensible { [DataMember(Order = 2)] public int B; }

static class ProtobufCases
{
    const string Levels = "pb pb-240 pb-300";

    static Case Root<T>(string name, T value, string setups = "pb") => new(name, typeof(T), value, setups);
    static Case Of<T>(string name, T value, string setups = "pb") => Root(name, new One<T> { Value = value }, setups);
    static Case List<T>(string name, string setups, params T[] values) => Of(name, values.ToList(), setups);
    static Line Line(string sku = "A-1") => new() { Sku = sku, Quantity = 2 };
    static DateTime Time(string text) => DateTime.Parse(text, null, System.Globalization.DateTimeStyles.RoundtripKind);

    public static Case[] All() =>
    [
        Of("true", true),
        Of("false", false),
        Of("zero", 0),
        List("int8", "pb", sbyte.MinValue, sbyte.MaxValue),
        List("uint8", "pb", (byte?)0, (byte?)255),
        List("int16", "pb", short.MinValue, short.MaxValue),
        List("uint16", "pb", ushort.MaxValue),
        List("int32", "pb", 0, 127, 128, 16384, -1, int.MinValue, int.MaxValue),
        List("uint32", "pb", uint.MaxValue),
        List("int64", "pb", -1, 1L << 32, 9007199254740993, long.MinValue, long.MaxValue),
        List("uint64", "pb", ulong.MaxValue),
        List("float", "pb", 0.1f, float.MinValue, float.PositiveInfinity),
        List("double", "pb", 0.1, -0.0, double.Epsilon, double.NegativeInfinity, double.NaN),
        Of("zero double", 0.0),
        List("char", "pb", 'A', '\uffff'),
        Of("zero char", '\0'),
        Of("empty string", ""),
        Of<string>("null string", null),
        List("strings", "pb", "a", "é€😀\0", "\ufeffb", new string('x', 127), new string('x', 128), new string('é', 70)),
        Of("bytes", new byte[] { 0, 255 }),
        Of("no bytes", Array.Empty<byte>()),
        Of("link", new Uri("https://example.com/a?b=c")),
        List("decimals", Levels, 1m, 12.50m, -0.001m, 0m, 0.00m, decimal.MinValue, 18446744073709551616m, 0.0000000000000000000000000001m),
        Of("zero decimal", 0m, Levels),
        Of("guid", new Guid("0f8fad5b-d9cb-469f-a165-70867728950e"), Levels),
        Of("empty guid", Guid.Empty, Levels),
        List("empty guids", Levels, Guid.Empty),
        List("times", "pb", Time("2024-03-09"), Time("2024-03-09T14:00"), Time("2024-03-09T14:05"), Time("2024-03-09T14:05:06"), Time("2024-03-09T14:05:06.12"), Time("2024-03-09T14:05:06.1234567"), Time("1969-12-31T23:59:59.5"), Time("1970-01-01")),
        List("extreme times", "pb pb-kind", DateTime.MinValue, DateTime.MaxValue),
        Of("least time", DateTime.MinValue),
        Of("epoch", DateTime.UnixEpoch, "pb-kind pb-240 pb-300"),
        List("kinds", "pb-kind", Time("2024-03-09T14:05:06Z"), Time("2024-03-09T14:05:06")),
        List("timestamps", "pb-kind pb-240 pb-300", Time("2024-03-09T14:05:06.1234567Z"), Time("1969-12-31T23:59:59.5Z"), Time("0001-01-02T00:00:00Z")),
        List("dates", "pb-kind pb-300", Time("2024-03-09T14:05:06.12Z"), Time("2024-03-09T00:00:00Z"), Time("1969-12-31T23:59:59.999Z")),
        List("dates with no kind", "pb", Time("2024-03-09T14:05:06.12"), Time("2024-03-09T14:00"), Time("1970-01-01"), DateTime.MinValue),
        List("spans", Levels, TimeSpan.Zero, TimeSpan.FromDays(-2), TimeSpan.FromHours(25), TimeSpan.FromMilliseconds(-1500), new(1)),
        List("extreme spans", Levels, TimeSpan.MinValue, TimeSpan.MaxValue),
        Of("zero span", TimeSpan.Zero, Levels),
        Of("day", new DateOnly(2024, 3, 9), Levels),
        Of("first day", DateOnly.MinValue),
        Of("clock", new TimeOnly(1, 2, 3, 500), Levels),
        Of("midnight", TimeOnly.MinValue),
        Of("enum", Colour.Blue),
        Of("zero enum", Colour.Red),
        List("flags", "pb", Modes.None, Modes.Read | Modes.Write),
        Of("undefined enum", (Colour)(-3)),
        Of<int?>("nullable zero", 0),
        Of<int?>("nullable null", null),
        Of<Colour?>("nullable enum", Colour.Red),
        Of<Guid?>("nullable guid", Guid.Empty, Levels),
        Of("nested", Line()),
        Of("empty nested", new Line()),
        Of("long nested", Line(new string('x', 300))),
        List("lines", "pb", Line(), new Line()),
        Of("set", new HashSet<string> { "a", "b" }),
        Root("tree", new Tree { Children = [new() { Id = 1, Children = [new() { Id = 2 }] }, new()] }),
        Root("field numbers", new Numbered { First = 1, Middle = 2, Last = 3 }),
        Root("packed", new Packed<int> { Value = [1, -1, 300] }),
        Root("packed doubles", new Packed<double> { Value = [1, 0] }),
        Root("packed enums", new Packed<Colour> { Value = [Colour.Blue, Colour.Red] }),
        Root("packed booleans", new Packed<bool> { Value = [true, false] }),
        Root("one packed", new Packed<long> { Value = [1] }),
        Root("none packed", new Packed<int>()),
        Root("zigzag", new ZigZag<int[]> { Value = [-1, 1, int.MinValue, int.MaxValue] }),
        Root("long zigzag", new ZigZag<long[]> { Value = [-1, long.MinValue, long.MaxValue] }),
        Root("fixed", new Fixed<int> { Value = -2 }),
        Root("unsigned fixed", new Fixed<uint> { Value = uint.MaxValue }),
        Root("long fixed", new Fixed<long> { Value = -2 }),
        Root("unsigned long fixed", new Fixed<ulong> { Value = ulong.MaxValue }),
        Of("map", new Dictionary<string, int> { ["a"] = 1, [""] = 0, ["__proto__"] = 2 }),
        Of("record", new Dictionary<string, string> { ["a"] = "", [""] = "b" }),
        Of("map of lines", new Dictionary<long, Line> { [0] = Line(), [7] = new() }),
        Of("map of lists", new Dictionary<int, List<int>> { [1] = [2, 3] }),
        Of("map of lone items", new Dictionary<int, List<int>> { [1] = [2] }),
        Of("map of spans", new Dictionary<char, TimeSpan> { ['\0'] = TimeSpan.Zero }),
        Of("map of doubles", new Dictionary<Colour, double> { [Colour.Red] = 0, [Colour.Blue] = 1 }),
        Of("map of guids", new Dictionary<Guid, decimal> { [Guid.Empty] = 0, [new Guid("0f8fad5b-d9cb-469f-a165-70867728950e")] = 1 }, Levels),
        Of("map by lines", new Dictionary<Line, bool> { [Line()] = false }),
        Root("defaults", new Defaults()),
        Root("no defaults", new Defaults { Five = 0, Ex = "", Required = 1 }),
        Root("base", new Animal { Name = "a" }),
        Root<Animal>("subtype", new Puppy { Name = "p", Tricks = 1, Weeks = 2 }),
        Root("subtype itself", new Dog { Name = "d", Tricks = 1 }),
        List<Animal>("subtypes", "pb", new Fish(), new Dog(), new Animal()),
        Of("surrogate", new Order("A-1", 2)),
        Of("converter", "1/3"),
        Root("factory", Line()),
        Root("kept fields", Serializer.ChangeType<Newer, Older>(new())),
        Root("root int", 150),
        Root("root zero", 0),
        Root("root string", "a"),
        Root("root decimal", 1.5m),
        Root("root time", Time("2024-03-09")),
        Root("root ints", new List<int> { 1, 2, 300 }),
        Root("root lines", new List<Line> { Line(), new() }),
        Root("root map", new Dictionary<string, int> { ["a"] = 1 }),
        Root("stream", new List<Line> { Line(), new(), Line(new string('x', 200)) }, "pb-base128 pb-field pb-fixed32 pb-big-endian"),
    ];
}
