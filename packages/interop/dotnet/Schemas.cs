using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Interop;

/// <summary>The schemas that .NET exports for the cases, from which the TypeScript side generates classes.</summary>
static class Schemas
{
    public static readonly string[] Setups = ["xs", "dcs"];

    static IEnumerable<XmlSchema> Of(string setup, Type type)
    {
        if (setup == "xs")
        {
            var schemas = new XmlSchemas();
            new XmlSchemaExporter(schemas).ExportTypeMapping(new XmlReflectionImporter().ImportTypeMapping(type));
            return schemas;
        }
        var exporter = new XsdDataContractExporter();
        exporter.Export(type);
        return exporter.Schemas.Schemas().Cast<XmlSchema>().Where(schema => schema.TargetNamespace != XmlSchema.Namespace);
    }

    static string TextOf(XmlSchema schema)
    {
        var text = new StringWriter();
        using (var writer = XmlWriter.Create(text, new XmlWriterSettings { OmitXmlDeclaration = true })) schema.Write(writer);
        return text.ToString();
    }

    /// <summary>Each distinct schema under its number, and under "setup case" the numbers of that case's schemas.</summary>
    public static Dictionary<string, string> Export(Func<string, IEnumerable<Case>> casesOf)
    {
        var (numbers, all) = (new Dictionary<string, int>(), new Dictionary<string, string>());
        int NumberOf(string text) => numbers.TryAdd(text, numbers.Count) ? numbers.Count - 1 : numbers[text];
        foreach (var setup in Setups)
            foreach (var one in casesOf(setup))
                all[$"{setup} {one.Name}"] = string.Join(' ', Of(setup, one.Type).Select(TextOf).Order(StringComparer.Ordinal).Select(NumberOf));
        foreach (var (text, number) in numbers) all[$"{number}"] = text;
        return all;
    }
}
