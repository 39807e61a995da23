using Vpp.Engine;
using Vpp.Formats.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Vpp.Formats.Documents;

/// <summary>
/// Builds <see cref="Node"/>s from YAML's events, within limits on nesting and on what aliases expand to.
/// </summary>
internal sealed class YamlTree
{
    private const int MostAliases = 1000;
    private const int MostValues = 200_000;

    private readonly TextFile file;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (Node Node, int Size)> anchors = [];
    private int aliases;
    private int values;

    // Where the last plain scalar that ended in a digit stopped.
    private long numberEnd = -2;

    private YamlTree(TextFile file)
    {
        this.file = file;
        parser = new Parser(new StringReader(WithPlainSpaces(file.Content)));
    }

    public static Node Parse(TextFile file)
    {
        var tree = new YamlTree(file);
        try
        {
            return tree.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            long line = error is YamlException yaml ? yaml.Start.Line : tree.parser.Current?.End.Line ?? 1;
            string reason =
                error is YamlException
                    ? Spelling.Printable(error.Message.Split("): ")[^1])
                    : "a bracket is not closed.";
            throw file.Error(
                (int)line,
                $"not valid YAML: {reason} Check the indentation, the brackets, and the space after each colon");
        }
    }

    // YAML forbids indenting by tabs and knows no no-break space, but what the writer meant by them is clear.
    // A tab counts as the file's own step of indentation.
    private static string WithPlainSpaces(string text)
    {
        if (!text.AsSpan().ContainsAny('\t', '\u00A0'))
        {
            return text;
        }

        string[] lines = text.Replace('\u00A0', ' ').Split('\n');
        int step = lines
            .Where(line => line.Trim() is [not '#', ..])
            .Select(line => line.Length - line.TrimStart(' ').Length)
            .Where(indent => indent > 0)
            .DefaultIfEmpty(2)
            .Min();
        return string.Join(
            '\n',
            lines.Select(line =>
                line[..^line.TrimStart().Length]
                    .Replace("\t", new string(' ', Math.Min(step, 8)), StringComparison.Ordinal) + line.TrimStart()));
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        Node root = parser.TryConsume<DocumentStart>(out _)
            ? Read(0)
            : throw file.Error(0, "holds nothing but comments");
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out DocumentStart? next))
        {
            if (Read(0) is not ScalarNode { Text: "" })
            {
                throw file.Error((int)next.Start.Line, "a second document starts here; expected one in a file");
            }

            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private Node Read(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            return Follow(alias);
        }

        NodeEvent start = parser.Consume<NodeEvent>();
        int line = (int)start.Start.Line,
            before = values;
        Count(1, line);
        Node node =
            depth > Node.DeepestNesting
                ? throw Document.TooDeep(file, line)
                : start switch
                {
                    Scalar scalar => ReadScalar(scalar, line),
                    SequenceStart => ReadList(line, depth),
                    _ => ReadMap(line, depth),
                };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, values - before);
        }

        return node;
    }

    private Node Follow(AnchorAlias alias)
    {
        int line = (int)alias.Start.Line;
        if (++aliases > MostAliases)
        {
            throw file.TooMuch(line, $"too many aliases; expected at most {MostAliases}");
        }

        (Node node, int size) = anchors.TryGetValue(alias.Value, out var anchored)
            ? anchored
            : throw file.Error(line, $"the alias {Spelling.Quote(alias.Value.Value)} has no anchor before it");
        Count(size, line);
        return node;
    }

    private void Count(int size, int line)
    {
        values += size;
        if (values > MostValues)
        {
            throw file.TooMuch(line, $"too many values once aliases are expanded; expected at most {MostValues}");
        }
    }

    private ScalarNode ReadScalar(Scalar scalar, int line)
    {
        bool plain = scalar.Style == ScalarStyle.Plain;
        numberEnd = plain && scalar.Value is [.., >= '0' and <= '9'] ? scalar.End.Index : numberEnd;
        return new ScalarNode(line, plain && scalar.Value is "~" or "null" or "Null" or "NULL" ? null : scalar.Value);
    }

    // Whether only a comma stands between the last number and the digits that come next.
    private bool DigitsFollowComma() =>
        parser.Accept<Scalar>(out Scalar? next)
        && next is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] }
        && next.Start.Index == numberEnd + 1;

    private ListNode ReadList(int line, int depth)
    {
        List<Node> items = [];
        int tight = 0;
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            tight += items.Count > 0 && DigitsFollowComma() ? 1 : 0;
            items.Add(Read(depth + 1));
        }

        return new ListNode(line, items) { HasDoubtfulComma = tight > 0 && tight < items.Count - 1 };
    }

    private MapNode ReadMap(int line, int depth)
    {
        List<Entry> entries = [],
            merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            bool tight = DigitsFollowComma();
            Node key = Read(depth + 1),
                value = Read(depth + 1);
            string name = key is ScalarNode scalar
                ? scalar.Text ?? "null"
                : throw file.Error(key.Line, "expected a key, but got a list or a section");
            if (tight && value is ScalarNode { Text: "" } && entries is [.., { Value: ScalarNode number } last])
            {
                // In { loa: 12,5 } YAML sees a key "5" with no value. It is the rest of a number with a decimal comma.
                entries[^1] = last with
                {
                    Value = number with { Text = $"{number.Text},{name}" },
                };
            }
            else if (
                name == "<<"
                && ((value as ListNode)?.Items ?? [value]) is var defaults
                && defaults.All(item => item is MapNode))
            {
                // Of several, the first wins.
                merged.AddRange(defaults.Cast<MapNode>().SelectMany(map => map.Entries));
            }
            else
            {
                entries.Add(new Entry(name, key.Line, value));
            }
        }

        HashSet<string> own = [.. entries.Select(entry => entry.Key)];
        return new MapNode(line, [.. merged.Where(entry => own.Add(entry.Key)), .. entries]);
    }
}
