using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Serialization;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Serialization;
using ProtoBuf;
using Stj = System.Text.Json.JsonSerializer;

namespace Interop;

/// <summary>A serializer with its settings. <c>test/setups.ts</c> has the same ones under the same names.</summary>
record Setup(Func<Type, object, string> Write, Func<Type, string, object> Read);

static class Setups
{
    static readonly UTF8Encoding Utf8 = new(false, true);

    public static readonly Dictionary<string, Setup> All = new()
    {
        ["xs"] = Xml(),
        ["xs-indent"] = Xml(indent: true),
        ["xs-bare"] = Xml(prefixes: new([new XmlQualifiedName("", "")])),
        ["xs-prefixes"] = Xml(prefixes: new([new XmlQualifiedName("o", "urn:other")])),
        ["xs-entitize"] = Xml(newLines: NewLineHandling.Entitize),
        ["dcs"] = Contract(type => new DataContractSerializer(type)),
        ["dcs-preserve"] = Contract(type => new DataContractSerializer(type, new DataContractSerializerSettings { PreserveObjectReferences = true })),
        ["dcs-root"] = Contract(type => new DataContractSerializer(type, "root", "urn:root")),
        ["dcs-writer"] = Contract(type => new DataContractSerializer(type)) with
        {
            Write = (type, value) => Written(stream =>
            {
                using var writer = XmlWriter.Create(stream, new XmlWriterSettings { Indent = true, NewLineChars = "\n" });
                new DataContractSerializer(type).WriteObject(writer, value);
            }),
        },
        ["dcjs"] = Contract(type => new DataContractJsonSerializer(type)),
        ["dcjs-simple"] = Contract(type => new DataContractJsonSerializer(type, new DataContractJsonSerializerSettings { UseSimpleDictionaryFormat = true })),
        ["stj"] = Text(new()),
        ["stj-web"] = Text(new(JsonSerializerDefaults.Web) { WriteIndented = true, NewLine = "\n" }),
        ["stj-snake"] = Text(new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower }),
        ["stj-names"] = Text(new() { Converters = { new JsonStringEnumConverter() }, NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals }),
        ["stj-preserve"] = Text(new() { ReferenceHandler = ReferenceHandler.Preserve }),
        ["nj"] = JsonNet(new() { TypeNameHandling = TypeNameHandling.Auto }),
        ["nj-names"] = JsonNet(new()
        {
            TypeNameHandling = TypeNameHandling.Auto,
            Converters = { new StringEnumConverter() },
            ContractResolver = new DefaultContractResolver { NamingStrategy = new CamelCaseNamingStrategy() },
            Formatting = Newtonsoft.Json.Formatting.Indented,
        }),
        ["nj-objects"] = JsonNet(new() { TypeNameHandling = TypeNameHandling.Objects, PreserveReferencesHandling = PreserveReferencesHandling.Objects }),
        ["nj-all"] = JsonNet(new() { TypeNameHandling = TypeNameHandling.All, PreserveReferencesHandling = PreserveReferencesHandling.All }),
        ["pb"] = BinarySetups.Protobuf(),
        ["pb-kind"] = BinarySetups.Protobuf(model => model.IncludeDateTimeKind = true),
        ["pb-240"] = BinarySetups.Protobuf(model => model.DefaultCompatibilityLevel = CompatibilityLevel.Level240),
        ["pb-300"] = BinarySetups.Protobuf(model => model.DefaultCompatibilityLevel = CompatibilityLevel.Level300),
        ["pb-base128"] = BinarySetups.Stream(PrefixStyle.Base128, 0),
        ["pb-field"] = BinarySetups.Stream(PrefixStyle.Base128, 17),
        ["pb-fixed32"] = BinarySetups.Stream(PrefixStyle.Fixed32, 0),
        ["pb-big-endian"] = BinarySetups.Stream(PrefixStyle.Fixed32BigEndian, 0),
        ["bf"] = BinarySetups.Formatter(),
    };

    static string Written(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return Utf8.GetString(stream.ToArray());
    }

    static Setup Xml(bool indent = false, XmlSerializerNamespaces prefixes = null, NewLineHandling newLines = NewLineHandling.Replace) => new(
        (type, value) => Written(stream =>
        {
            var settings = new XmlWriterSettings { Encoding = Utf8, Indent = indent, NewLineChars = "\n", NewLineHandling = newLines };
            using var writer = XmlWriter.Create(stream, settings);
            new XmlSerializer(type).Serialize(writer, value, prefixes);
        }),
        (type, text) => new XmlSerializer(type).Deserialize(XmlReader.Create(new MemoryStream(Utf8.GetBytes(text)))));

    static Setup Contract(Func<Type, XmlObjectSerializer> serializer) => new(
        (type, value) => Written(stream => serializer(type).WriteObject(stream, value)),
        (type, text) => serializer(type).ReadObject(new MemoryStream(Utf8.GetBytes(text))));

    static Setup Text(JsonSerializerOptions options) => new(
        (type, value) => Stj.Serialize(value, type, options),
        (type, text) => Stj.Deserialize(text, type, options));

    static Setup JsonNet(JsonSerializerSettings settings) => new(
        (type, value) => JsonConvert.SerializeObject(value, type, settings),
        (type, text) => JsonConvert.DeserializeObject(text, type, settings));
}
