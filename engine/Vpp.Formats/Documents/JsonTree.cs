using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vpp.Formats.Text;

namespace Vpp.Formats.Documents;

/// <summary>Builds <see cref="Node"/>s from JSON. Comments and trailing commas are allowed.</summary>
internal sealed class JsonTree
{
    private const int MostValues = 10_000_000;

    private static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly TextFile file;
    private readonly byte[] bytes;
    private int line = 1;
    private int counted;
    private int values;

    private JsonTree(TextFile file)
    {
        this.file = file;
        bytes = Encoding.UTF8.GetBytes(file.Content.Replace('\u00A0', ' '));

        // Downloads have raw tabs and other control characters inside names, where JSON forbids them.
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = bytes[i] is < 32 and not 10 ? (byte)' ' : bytes[i];
        }
    }

    public static Node Parse(TextFile file)
    {
        var tree = new JsonTree(file);
        var reader = new Utf8JsonReader(
            tree.bytes,
            new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        Node root = reader.Read() ? tree.Read(ref reader) : throw file.Error(0, "is empty");

        // Reading on makes the reader refuse anything that follows the document.
        reader.Read();
        return root;
    }

    /// <summary>A document as indented JSON. Empty sections are left out, and a name stays text.</summary>
    public static string Write(Node root)
    {
        static JsonNode? Json(Node node, string key) =>
            node switch
            {
                MapNode map => new JsonObject(
                    map.Entries.Where(entry => entry.Value is not ScalarNode { Text: "" })
                        .Select(entry => KeyValuePair.Create(entry.Key, Json(entry.Value, entry.Key)))),
                ListNode list => new JsonArray([.. list.Items.Select(item => Json(item, key))]),
                ScalarNode { Text: string text }
                    when key is not ("name" or "file") && Numbers.TryPlain(text, out double number) => number,
                _ => ((ScalarNode)node).Text,
            };
        return Json(root, string.Empty)!.ToJsonString(Indented) + "\n";
    }

    private Node Read(ref Utf8JsonReader reader)
    {
        int start = LineOf(reader);
        if (reader.CurrentDepth > Node.DeepestNesting)
        {
            throw Document.TooDeep(file, start);
        }

        if (++values > MostValues)
        {
            throw file.TooMuch(start, $"too many values; expected at most {MostValues}");
        }

        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                List<Entry> entries = [];
                while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
                {
                    (string key, int keyLine) = (TextOf(reader), LineOf(reader));
                    reader.Read();
                    entries.Add(new Entry(key, keyLine, Read(ref reader)));
                }

                return new MapNode(start, entries);
            case JsonTokenType.StartArray:
                List<Node> items = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    items.Add(Read(ref reader));
                }

                return new ListNode(start, items);
            case JsonTokenType.String:
                return new ScalarNode(start, TextOf(reader));
            default:
                return new ScalarNode(
                    start, reader.TokenType == JsonTokenType.Null ? null : Encoding.UTF8.GetString(reader.ValueSpan));
        }
    }

    // An escaped half of a surrogate pair is valid JSON but no text; it is kept as written.
    private static string TextOf(in Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString() ?? string.Empty;
        }
        catch (InvalidOperationException)
        {
            return Encoding.UTF8.GetString(reader.ValueSpan);
        }
    }

    private int LineOf(in Utf8JsonReader reader)
    {
        int position = (int)reader.TokenStartIndex;
        line += bytes.AsSpan(counted, position - counted).Count((byte)'\n');
        counted = position;
        return line;
    }
}
