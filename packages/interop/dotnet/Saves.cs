// Classes and values for BinaryFormatter. `test/saves.ts` is their port.
using System.Runtime.Serialization;
using Interop;
using Shop;

namespace Saves;

[Serializable]
public class One<T> { public T Value; }

[Serializable]
public class Item { public string Name; public int Count; }

[Serializable]
public struct Point { public int X; public string Label; }

[Serializable]
public class Numbers
{
    public bool Bool = true; public sbyte Int8 = -128; public byte UInt8 = 255; public short Int16 = -32768; public ushort UInt16 = 65535;
    public int Int32 = int.MinValue; public uint UInt32 = uint.MaxValue; public long Int64 = long.MinValue; public ulong UInt64 = ulong.MaxValue;
    public float Float = 0.1f; public double Double = -0.0; public decimal Decimal = 12.50m; public char Char = '€';
}

[Serializable]
public class Entity
{
    public int Id { get; set; }
    public string Tag;
    protected int guarded = 3;
    readonly int hidden = 4;
    public int Sum() => guarded + hidden;
}

[Serializable]
public class Player : Entity
{
    public string Name { get; set; }
    [NonSerialized] public int Cache;
}

[Serializable]
public class Node { public string Name; public Node Next; public List<Node> Children; }

[Serializable]
public class Settings : ISerializable
{
    public int Volume;
    public Item Last;
    public Settings() { }
    protected Settings(SerializationInfo info, StreamingContext context) => (Volume, Last) = (info.GetInt32("the volume"), (Item)info.GetValue("last", typeof(Item)));

    public void GetObjectData(SerializationInfo info, StreamingContext context)
    {
        info.AddValue("the volume", Volume);
        info.AddValue("last", Last);
    }
}

[Serializable]
public class Bag : List<string>;

public class Outer
{
    [Serializable]
    public class Inner { public int N; }
}

static class FormatterCases
{
    static readonly Guid Id = new("0f8fad5b-d9cb-469f-a165-70867728950e");

    static Case Root<T>(string name, T value) => new(name, typeof(T), value, "bf");
    static Case Of<T>(string name, T value) => Root(name, new One<T> { Value = value });
    static Item Item(string name = "sword") => new() { Name = name, Count = 2 };

    public static Case[] All()
    {
        var shared = Item();
        var root = new Node { Name = "root" };
        root.Children = [new Node { Name = "child", Next = root }, root];
        List<int> numbers = [1];
        return
        [
            Root("fields", Item()),
            Root("null field", new Item()),
            Root("numbers", new Numbers()),
            Root("properties", new Player { Id = 1, Tag = "t", Name = "n" }),
            Root<Entity>("subtype", new Player { Name = "n" }),
            Root("nested class", new Outer.Inner { N = 1 }),
            Root("root string", "é€😀" + new string('x', 200)),
            Root("root int", 7),
            Root("root enum", Colour.Blue),
            Root("root list", new List<Item> { Item(), null, Item("shield") }),
            Root("root array", new[] { 1, 2 }),
            Root("times", new List<DateTime> { new(638455899061234567, DateTimeKind.Utc), new(638455899061234567), DateTime.MaxValue }),
            Of("date", new DateTime(2024, 3, 9, 14, 5, 6, 120, DateTimeKind.Utc)),
            Of("span", TimeSpan.MinValue),
            Of("offset", new DateTimeOffset(2024, 3, 9, 1, 2, 3, TimeSpan.FromMinutes(-210))),
            Of("guid", Id),
            Of("link", new Uri("https://example.com/a?b=c")),
            Of("bytes", new byte[] { 0, 255 }),
            Of("enum", Modes.Read | Modes.Write),
            Of<int?>("nullable", 5),
            Of<int?>("nullable null", null),
            Of<Colour?>("nullable enum", Colour.Green),
            Of("struct", new Point { X = 1, Label = "p" }),
            Of("ints", new List<int> { 1, 2, 3, 4, 5 }),
            Of("empty list", new List<string>()),
            Of("strings", new List<string> { "a", null, null, "a", "" }),
            Of("enums", new List<Colour> { Colour.Blue, Colour.Red }),
            Of("guids", new List<Guid> { Id, Guid.Empty }),
            Of("nullables", new List<int?> { 1, null }),
            Of("structs", new List<Point> { new() { X = 1, Label = "p" }, new() }),
            Of("lists", new List<List<int>> { numbers, new(), numbers }),
            Of("chars", new[] { 'a', '€' }),
            Of("decimals", new[] { 1.50m, decimal.MinValue }),
            Of("items", new[] { Item(), null }),
            Of("many nulls", new string[300]),
            Of("jagged", new[] { new[] { 1 }, [], null }),
            Of("blobs", new List<byte[]> { new byte[] { 1 } }),
            Of("set", new HashSet<string> { "a", "b" }),
            Of("empty set", new HashSet<int>()),
            Of("dictionary", new Dictionary<string, int> { ["a"] = 1, ["__proto__"] = 2 }),
            Of("empty dictionary", new Dictionary<int, string>()),
            Of("dictionary of items", new Dictionary<Guid, Item> { [Id] = Item(), [Guid.Empty] = null }),
            Of("dictionary by enum", new Dictionary<Colour, List<int>> { [Colour.Blue] = [1] }),
            Of("dictionary by item", new Dictionary<Item, bool> { [Item()] = true }),
            Of("subtypes", new List<Entity> { new() { Id = 1 }, new Player { Name = "n" } }),
            Of("objects", new List<object> { 1, 1.5, 5L, true, "a", null, TimeSpan.FromSeconds(1), Item(), new byte[] { 1 } }),
            Of("typed", new List<object> { 1.50m, Id, 1.5f, 'c', (short)1, 4UL, "a", null, Item() }),
            Of("shared", new List<Item> { shared, shared }),
            Root("cycle", root),
            Root("ISerializable", new Settings { Volume = 3, Last = Item() }),
            Root<Bag>("list class", ["a"]),
            Of("converter", "1/3"),
            Root("factory", Item()),
        ];
    }
}
