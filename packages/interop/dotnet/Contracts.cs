// Classes that use the data contract attributes. `test/contracts.ts` is their port.
using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Shop;

namespace Contracts;

[DataContract(Name = "base", Namespace = "urn:b"), KnownType(typeof(Sub)), KnownType(typeof(Nowhere))]
public class Base
{
    [DataMember] public int Id;
}

[DataContract(Namespace = "urn:s")]
public class Sub : Base
{
    [DataMember(Order = 1)] public int B1;
    [DataMember(Order = 1)] public int A1;
    [DataMember(Order = 0)] public int Zero;
    [DataMember] public int Zone;
    [DataMember(Name = "an area")] public int Area;
    [DataMember, XmlAttribute("ignored")] public string Tag;
    public int Unmarked;
}

[DataContract(Namespace = "")]
public class Nowhere : Base
{
    [DataMember] public Line Line;
}

[DataContract]
public class Holder
{
    [DataMember] public Base Base;
    [DataMember] public Nowhere Nowhere;
    [DataMember] public Uri Link;
}

[DataContract]
public class Sparse
{
    [DataMember(EmitDefaultValue = false)] public int Zero;
    [DataMember(EmitDefaultValue = false)] public bool False;
    [DataMember(EmitDefaultValue = false)] public string Text;
    [DataMember(EmitDefaultValue = false)] public int? Count;
    [DataMember(EmitDefaultValue = false)] public Guid Guid;
    [DataMember(EmitDefaultValue = false)] public DateTime Time;
    [DataMember(EmitDefaultValue = false)] public Colour Colour;
    [DataMember(EmitDefaultValue = false)] public decimal Money;
    [DataMember(IsRequired = true)] public string Required;
}

[Serializable]
public class Backed
{
    public int Qty { get; set; }
    public string field;
    [NonSerialized] public int skipped;
}

[CollectionDataContract(Name = "Tags", Namespace = "urn:tags", ItemName = "Tag")]
public class TagList : List<string>;

[CollectionDataContract]
public class LineList : List<Line>;

[CollectionDataContract(ItemName = "Price", KeyName = "Sku", ValueName = "Where")]
public class PriceMap : Dictionary<string, Far.Address>;

[CollectionDataContract(IsReference = true)]
public class SharedList : List<int>;

[DataContract]
public class Custom
{
    [DataMember] public TagList Tags { get; set; }
    [DataMember] public LineList Lines { get; set; }
    [DataMember] public PriceMap Prices { get; set; }
    [DataMember] public List<TagList> Nested { get; set; }
}

[DataContract(Name = "Pair_{1}_{0}_{#}")]
public class Pair<TFirst, TSecond>
{
    [DataMember] public TFirst First;
    [DataMember] public TSecond Second;
}

public class Outer
{
    public class Inner<T>
    {
        public T Value;
    }
}

[DataContract(IsReference = true), KnownType(typeof(Manager))]
public class Person
{
    [DataMember] public string Name;
    [DataMember] public Person Boss;
    [DataMember] public Line Line;
}

[DataContract(IsReference = true)]
public class Manager : Person
{
    [DataMember] public List<Person> Staff;
}

[Serializable, KnownType(typeof(Line))]
public class Legacy : ISerializable
{
    public int Zed;
    public string Name;
    public string Nothing;
    public Line Line;

    public Legacy() { }

    protected Legacy(SerializationInfo info, StreamingContext context) =>
        (Zed, Name, Nothing, Line) = (info.GetInt32("Zed"), info.GetString("a name"), info.GetString("Nothing"), (Line)info.GetValue("Line", typeof(Line)));

    public void GetObjectData(SerializationInfo info, StreamingContext context)
    {
        info.AddValue("Zed", Zed);
        info.AddValue("a name", Name);
        info.AddValue("Nothing", Nothing);
        info.AddValue("Line", Line);
    }
}

public class Fraction : IXmlSerializable
{
    public string Text;

    public XmlSchema GetSchema() => null;
    public void ReadXml(XmlReader reader) => Text = reader.ReadElementContentAsString();
    public void WriteXml(XmlWriter writer) => writer.WriteString(Text);
}

public class Bar
{
    public Fraction Length;
    public List<Fraction> Beats;
    public XmlElement Raw;
}

[DataContract(Name = "Save")]
public class NewSave
{
    [DataMember] public int A = 1, B = 2;
    [DataMember] public string C = "c";
    [DataMember] public int D = 4;
}

[DataContract(Name = "Save")]
public class OldSave : IExtensibleDataObject
{
    [DataMember] public int B, D;
    public ExtensionDataObject ExtensionData { get; set; }

    /// <summary>What an old program holds once it has read a newer one's document.</summary>
    public static OldSave Through(string setup)
    {
        var (write, read) = Interop.Setups.All[setup];
        return (OldSave)read(typeof(OldSave), write(typeof(NewSave), new NewSave()));
    }
}
