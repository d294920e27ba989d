using System.Formats.Nrbf;
using System.Runtime.Serialization.Formatters.Binary;
using ProtoBuf;
using ProtoBuf.Meta;

namespace Interop;

/// <summary>The binary serializers. Their documents travel as hexadecimal.</summary>
static class BinarySetups
{
    static Setup Of(Action<Stream, object> write, Func<Stream, Type, object> read) => new(
        (_, value) =>
        {
            var stream = new MemoryStream();
            write(stream, value);
            return Convert.ToHexStringLower(stream.ToArray());
        },
        (type, text) => read(new MemoryStream(Convert.FromHexString(text)), type));

    public static Setup Protobuf(Action<RuntimeTypeModel> configure = null)
    {
        var model = RuntimeTypeModel.Create();
        configure?.Invoke(model);
        return Of((stream, value) => model.Serialize(stream, value), (stream, type) => model.Deserialize(stream, null, type));
    }

    public static Setup Stream(PrefixStyle style, int field) => Of(
        (stream, items) => ((List<Messages.Line>)items).ForEach(item => Serializer.SerializeWithLengthPrefix(stream, item, style, field)),
        (stream, _) => Serializer.DeserializeItems<Messages.Line>(stream, style, field).ToList());

    /// <summary>Each document must also pass .NET's safe reader, which must find the same root type.</summary>
    public static Setup Formatter() => Of(new BinaryFormatter().Serialize, (stream, type) =>
    {
        var root = NrbfDecoder.Decode(stream, leaveOpen: true);
        if (stream.Position != stream.Length) throw new InvalidDataException("NrbfDecoder left bytes");
        stream.Position = 0;
        var value = new BinaryFormatter().Deserialize(stream);
        return root.TypeNameMatches(value.GetType()) ? value : throw new InvalidDataException($"NrbfDecoder found {root.TypeName.FullName}");
    });
}
