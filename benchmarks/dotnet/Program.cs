// Reads a batch of orders from standard input. Prints the milliseconds of each read on one line, and of each write on the next.
using System.Diagnostics;
using System.Runtime.Serialization;
using System.Text;
using System.Xml;
using System.Xml.Serialization;

var text = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8).ReadToEnd();
var isContract = args[0] == "DataContractSerializer";
var contracts = new DataContractSerializer(typeof(Batch));
var classic = new XmlSerializer(typeof(Batch));

Batch Read()
{
    using var reader = XmlReader.Create(new StringReader(text));
    return (Batch)(isContract ? contracts.ReadObject(reader) : classic.Deserialize(reader));
}

var batch = Read();
if (batch.Orders.Any(order => order.Id == 0 || order.Customer.Email == null || order.Lines[0].Sku == null))
    throw new InvalidDataException("the document was not read whole");

string Write()
{
    var output = new StringBuilder();
    using (var writer = XmlWriter.Create(output, new XmlWriterSettings { Indent = isContract }))
    {
        if (isContract) contracts.WriteObject(writer, batch);
        else classic.Serialize(writer, batch);
    }
    return output.ToString();
}

foreach (var work in new Func<object>[] { Read, Write })
{
    var times = Enumerable.Range(0, 300).Select(_ =>
    {
        var watch = Stopwatch.StartNew();
        work();
        return watch.Elapsed.TotalMilliseconds;
    });
    Console.WriteLine(string.Join(' ', times.ToList().TakeLast(45)));
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Shop.Catalog")]
public class Line
{
    [DataMember] public string Sku;
    [DataMember] public int Quantity;
    [DataMember] public double Price;
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Shop.People")]
public class Customer
{
    [DataMember] public string Name;
    [DataMember] public string Email;
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Shop")]
public class Order
{
    [DataMember, XmlAttribute] public int Id;
    [DataMember] public string Status;
    [DataMember] public DateTime Placed;
    [DataMember] public bool Express;
    [DataMember] public Customer Customer;
    [DataMember(EmitDefaultValue = false)] public string Note;
    [DataMember] public List<Line> Lines;
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Shop")]
public class Batch
{
    [DataMember] public List<Order> Orders;
}
