// Classes that use XmlSerializer's attributes. `test/xml-shapes.ts` is their port.
using System.ComponentModel;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Shop;

namespace XmlShapes;

[XmlType("typed", Namespace = "urn:type")]
public class Typed
{
    public int N;
}

[XmlRoot("rooted", Namespace = "urn:rooted")]
public class Rooted
{
    public int N;
}

[XmlRoot("spaces", Namespace = "urn:root")]
public class Spaces
{
    [XmlAttribute] public string Plain;
    [XmlAttribute(Form = XmlSchemaForm.Qualified)] public string Qualified;
    [XmlAttribute(Namespace = "urn:other")] public string Foreign;
    [XmlAttribute(Namespace = "urn:root")] public string Same;
    [XmlAttribute("xml:lang")] public string Language;
    public Typed Typed;
    public Rooted Rooted;
    [XmlElement(Namespace = "urn:other")] public Line Other;
    [XmlElement(Form = XmlSchemaForm.Unqualified)] public Line Bare;
    [XmlArray(Namespace = "urn:list")] public int[] Listed;
    [XmlArray(Form = XmlSchemaForm.Unqualified)] public int[] BareList;
    public Typed[] TypedList;
    public Spaces Inner;
}

public class Heir : Typed
{
    public int M;
}

public class Ordered
{
    [XmlElement(Order = 3)] public int C;
    [XmlElement("a b", Order = 1)] public int A;
    [XmlArray("1st", Order = 2)] public int[] B;
    [XmlAttribute("_x0041_")] public string Text;
    [XmlIgnore] public int Ignored;
}

public class Omissions
{
    [XmlElement(IsNullable = true)] public string Nil;
    [XmlArray(IsNullable = true)] public int[] NilList;
    [DefaultValue(5)] public int Five = 5;
    [XmlAttribute, DefaultValue("x")] public string Ex = "x";
    public int Maybe;
    [XmlIgnore] public bool MaybeSpecified;
    public string Empty;
}

public class Listing
{
    [XmlAttribute] public string[] Words;
    [XmlAttribute] public Colour[] Colours;
    [XmlElement("flat", IsNullable = true)] public List<string> Flat;
    [XmlArray("outer"), XmlArrayItem("inner")] public List<Line> Wrapped;
    [XmlArrayItem("row"), XmlArrayItem("cell", NestingLevel = 1)] public List<List<int>> Rows;
    [XmlArrayItem(typeof(Dog)), XmlArrayItem("animal", typeof(Animal))] public List<Animal> Animals;
}

[XmlInclude(typeof(Puppy))]
public class Animal
{
    [XmlAttribute] public string Name;
}

public class Dog : Animal;

public class Puppy : Dog;

[XmlRoot(Namespace = "urn:pay")]
public class Wallet
{
    public Payment Main;
    [XmlElement("spare", Namespace = "urn:other")] public Payment Spare;
}

public enum Which { Width, Height }

public class Choices
{
    [XmlElement("n", typeof(int)), XmlElement("s", typeof(string)), XmlElement(typeof(Line))] public List<object> ByClass;
    [XmlElement("Width", typeof(int)), XmlElement("Height", typeof(int)), XmlChoiceIdentifier("Kind")] public int Size;
    [XmlIgnore] public Which Kind;
}

public class Measure
{
    [XmlAttribute] public string Unit;
    [XmlText] public decimal Value;
}

public class Word
{
    [XmlText] public string Text;
}

public class Paragraph
{
    [XmlText(typeof(string)), XmlElement("b", typeof(Word))] public List<object> Parts;
}

public class Open
{
    [XmlAttribute] public int Id;
    [XmlAnyAttribute] public XmlAttribute[] Attributes;
    public XmlElement Wrapped;
    [XmlAnyElement] public XmlElement[] Elements;
    public int After;
}

public class DataTypes
{
    [XmlElement(DataType = "date")] public DateTime Day;
    [XmlAttribute(DataType = "time")] public DateTime Time;
    [XmlElement(DataType = "hexBinary")] public byte[] Hex;
    [XmlAttribute(DataType = "base64Binary")] public byte[] Base64;
    [XmlElement(DataType = "integer")] public string Big;
    [XmlArrayItem(DataType = "date")] public List<DateTime> Days;
}
