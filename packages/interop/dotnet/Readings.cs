// Documents that .NET reads but would not write, and files with more in them than the port has.
// `test/golden-readings.test.ts` holds us to the same results.
using System.Runtime.Serialization.Formatters.Binary;
using Documents = System.Collections.Generic.Dictionary<string, string>;

namespace Interop
{
    static class Readings
    {
        static readonly string[] Times = ["2024-12-31T23:59:59.999999999Z", "2024-03-09T14:05:06.12345678Z", "2024-03-09T14:05:06.12345674Z"];
        static readonly string[] Durations = ["PT0.999999999S", "P11M", "P12M", "P18M", "-P1Y13M", "PT.5S", "PT1.S"];

        static string Again<T>(string setup, string document) => Setups.All[setup].Write(typeof(T), Setups.All[setup].Read(typeof(T), document));

        static string Saved(object value, Func<MemoryStream, byte[]> bytesOf)
        {
            var stream = new MemoryStream();
            new BinaryFormatter().Serialize(stream, value);
            new BinaryFormatter().Deserialize(new MemoryStream(bytesOf(stream)));
            return Convert.ToHexStringLower(bytesOf(stream));
        }

        static string Saved(object value) => Saved(value, stream => stream.ToArray());

        /// <summary>By the setup, the type and the document, what .NET writes for the value that it read.</summary>
        public static Documents Rewritten()
        {
            Documents all = [];
            void Add<T>(string setup, string type, string document) => all.Add($"{setup} {type} {document}", Again<T>(setup, document));
            foreach (var time in Times)
            {
                Add<DateTime>("xs", "time", $"<dateTime>{time}</dateTime>");
                Add<DateTime>("stj", "time", $"\"{time}\"");
                Add<DateTime>("nj", "time", $"\"{time}\"");
                Add<DateTimeOffset>("stj", "offset", $"\"{time}\"");
            }
            Add<DateTime>("stj", "time", "\"9999-12-31T23:59:59.999999999Z\"");
            foreach (var duration in Durations)
            {
                Add<TimeSpan>("xs", "span", $"<TimeSpan>{duration}</TimeSpan>");
                Add<TimeSpan>("dcjs", "span", $"\"{duration}\"");
            }
            Add<Messages.Line>("pb", "line", "0a016110011002");
            Add<Messages.One<Messages.Line>>("pb", "one line", "0a030a01610a021002");
            Add<Messages.One<Dictionary<int, int>>>("pb", "map", "0a04080110010a0408011002");
            return all;
        }

        public static Documents Files() => new()
        {
            ["a field beside a property"] = Saved(new Saves.Scored()),
            ["a private field in two classes"] = Saved(new Saves.Child()),
            ["two dimensions"] = Saved(new Saves.Board()),
            ["an emoji in chars"] = Saved("a😀b".ToCharArray()),
            ["the whole buffer"] = Saved(new Saves.Item { Name = "sword", Count = 2 }, stream => stream.GetBuffer()),
        };
    }
}

namespace Saves
{
    [Serializable]
    public class Scored { public int score = 1; public int Score { get; set; } = 2; }

    [Serializable]
    public class Parent { readonly int id = 1; public int ParentId() => id; }

    [Serializable]
    public class Child : Parent { readonly int id = 2; public int ChildId() => id; }

    [Serializable]
    public class Board { public int[,] Cells = { { 1, 2 }, { 3, 4 } }; public string[,] Labels = { { "a", null } }; public int Turn = 5; }
}
