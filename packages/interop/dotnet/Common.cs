// Classes that all five serializers can carry. `test/common.ts` is their port.
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml.Serialization;

namespace Shop
{
    [DataContract]
    public enum Named { [EnumMember] Draft, [EnumMember(Value = "o"), XmlEnum("o")] Open }

    public enum Colour { Red, Green, Blue = 7 }

    [Flags]
    public enum Rights { A = 1, B = 2, AB = 3, C = 4 }

    [Flags]
    public enum Modes { None = 0, Read = 1, Write = 2 }

    public class Numbers
    {
        public bool Bool { get; set; }
        public sbyte Int8 { get; set; }
        public byte UInt8 { get; set; }
        public short Int16 { get; set; }
        public ushort UInt16 { get; set; }
        public int Int32 { get; set; }
        public uint UInt32 { get; set; }
        public long Int64 { get; set; }
        public ulong UInt64 { get; set; }
        public float Float { get; set; }
        public double Double { get; set; }
        public decimal Decimal { get; set; }
    }

    public class Times
    {
        public DateTime Time { get; set; }
        public DateTimeOffset Offset { get; set; }
        public TimeSpan Span { get; set; }
        public DateOnly Day { get; set; }
        public TimeOnly Clock { get; set; }
    }

    public class Others
    {
        public string Text { get; set; }
        public char Char { get; set; }
        public Guid Guid { get; set; }
        public byte[] Bytes { get; set; }
    }

    public class Nulls
    {
        public string Text { get; set; }
        public int? Count { get; set; }
        public Colour? Colour { get; set; }
        public DateTimeOffset? When { get; set; }
        public Far.Address Address { get; set; }
        public int[] Items { get; set; }
    }

    public class Enums
    {
        public Colour Colour { get; set; }
        public Named Named { get; set; }
        public Rights Rights { get; set; }
        public Modes Modes { get; set; }
        public List<Colour> Colours { get; set; }
    }

    public class Line
    {
        public string Sku { get; set; }
        public int Quantity { get; set; }
    }

    public class Lists
    {
        public List<string> Words { get; set; }
        public List<int?> Counts { get; set; }
        public List<List<int>> Grid { get; set; }
        public List<Line> Lines { get; set; }
        public List<Far.Address> Addresses { get; set; }
        public HashSet<Guid> Ids { get; set; }
    }

    public class Maps
    {
        public Dictionary<string, int> Counts { get; set; }
        public Dictionary<int, Line> Lines { get; set; }
        public Dictionary<string, List<string>> Groups { get; set; }
        public Dictionary<Colour, Far.Address> Places { get; set; }
    }

    [KnownType(typeof(Card)), KnownType(typeof(Far.Voucher)), XmlInclude(typeof(Card)), XmlInclude(typeof(Far.Voucher))]
    [JsonDerivedType(typeof(Card), "card"), JsonDerivedType(typeof(Far.Voucher), 2), XmlType(Namespace = "urn:pay")]
    public class Payment
    {
        public int Amount { get; set; }
    }

    [XmlType(Namespace = "urn:pay")]
    public class Card : Payment
    {
        public string Number { get; set; }
    }

    public class Till
    {
        public Payment First { get; set; }
        public List<Payment> All { get; set; }
    }

    [KnownType(typeof(Line)), KnownType(typeof(Colour)), KnownType(typeof(List<int>)), KnownType(typeof(DateTimeOffset))]
    [XmlInclude(typeof(Line)), XmlInclude(typeof(Colour)), XmlInclude(typeof(List<int>))]
    public class Bag
    {
        public List<object> Items { get; set; }
    }

    public class Box<T>
    {
        public T Value { get; set; }
    }

    public class Spelling
    {
        public int URLValue { get; set; }
        public int ID { get; set; }
        public int Utf8Text { get; set; }
        public int Ünïcode { get; set; }
        public int Z9 { get; set; }
        public int _u { get; set; }
        public int z { get; set; }
    }

    public class Node
    {
        public string Name { get; set; }
        public Node Next { get; set; }
        public List<Node> Children { get; set; }
        public Dictionary<string, Node> ByName { get; set; }
    }

    [JsonPolymorphic(TypeDiscriminatorPropertyName = "kind"), JsonDerivedType(typeof(Pet), "pet"), JsonDerivedType(typeof(Cat), "cat")]
    public class Pet
    {
        [JsonPropertyName("called"), Newtonsoft.Json.JsonProperty("called")] public string Name { get; set; }
        [JsonPropertyOrder(2), Newtonsoft.Json.JsonProperty(Order = 2)] public int Last { get; set; }
        [JsonPropertyOrder(-2), Newtonsoft.Json.JsonProperty(Order = -2)] public int First { get; set; }
        [JsonIgnore, Newtonsoft.Json.JsonIgnore] public int Secret { get; set; }
    }

    public class Cat : Pet
    {
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault), Newtonsoft.Json.JsonProperty(DefaultValueHandling = Newtonsoft.Json.DefaultValueHandling.Ignore)]
        public int Lives { get; set; }
    }
}

namespace Far
{
    public class Address
    {
        public string City { get; set; }
    }

    [XmlType(Namespace = "urn:far")]
    public class Voucher : Shop.Payment
    {
        public string Code { get; set; }
    }
}
