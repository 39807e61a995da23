using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Documents;

/// <summary>
/// A value as a user gave it, in a file or as a flag, with its key and place. It is read as the type that is expected,
/// or refused with an <see cref="InputException"/> that names that place.
/// </summary>
public sealed class Field
{
    // Stands for the file of a value that was not in one.
    private static readonly TextFile NoFile = new(string.Empty, string.Empty, []);

    internal Field(TextFile file, string path, int line, Node node) =>
        (File, Path, Line, Node) = (file, path, line, node);

    /// <summary>Its key, after those of the sections that hold it: <c>jobs.0.type</c>.</summary>
    public string Path { get; }

    /// <summary>Whether it is a list.</summary>
    public bool IsList => Node is ListNode;

    /// <summary>Whether it is a section of keys and values.</summary>
    public bool IsSection => Node is MapNode;

    /// <summary>What had to be assumed to read its file.</summary>
    public IReadOnlyList<Diagnostic> Warnings => File.Warnings;

    internal TextFile File { get; }

    internal int Line { get; }

    internal Node Node { get; }

    private bool IsTyped => ReferenceEquals(File, NoFile);

    /// <summary>
    /// The whole of a YAML or JSON file, whose <c>format</c>, if it has one, is at most <paramref name="format"/>.
    /// </summary>
    public static Field Read(InputSource source, string path, int format)
    {
        Field root = Root(TextFile.Read(source, path, Document.LargestYaml));
        root.CheckFormat(format);
        return root;
    }

    /// <summary>A value from outside any file, such as a flag's. Several texts make a list.</summary>
    public static Field Typed(string key, params IReadOnlyList<string> texts) =>
        new(
            NoFile,
            key,
            0,
            texts is [string only]
                ? new ScalarNode(0, only)
                : new ListNode(0, [.. texts.Select(text => new ScalarNode(0, text))]));

    /// <summary>Refuses this value.</summary>
    public InputException Error(string problem, DiagnosticCode code = DiagnosticCode.BadValue) =>
        InputException.Of(Diagnostic.At(code, IsTyped ? null : File.Path, Line, Spelling.Printable(Path), problem));

    /// <summary>Its text, trimmed. <paramref name="expected"/> is what a refusal says it should be.</summary>
    public string AsText(string expected = "text") =>
        Node is ScalarNode { Text: string text } && text.Trim().Length > 0 ? text.Trim() : throw Unexpected(expected);

    /// <summary>
    /// A file's name, relative to the file that names it. In a file, either kind of slash works everywhere.
    /// </summary>
    public string AsPath()
    {
        string name = AsText("the name of a file");
        return IsTyped
            ? ((ScalarNode)Node).Text!
            : System.IO.Path.Combine(
                System.IO.Path.GetDirectoryName(File.Path) ?? string.Empty,
                Spelling.Printable(name).Replace('\\', '/'));
    }

    /// <summary>A percentage, with or without its sign.</summary>
    public double AsPercent(double min, double max) =>
        AsNumber(new InputKey(Path, Quantity.Percent, min, max, string.Empty));

    /// <summary>A whole number from <paramref name="min"/> to <paramref name="max"/>.</summary>
    public int AsWholeNumber(int min, int max)
    {
        double value = AsNumber(new InputKey(Path, Quantity.Number, min, max, string.Empty));
        return double.IsInteger(value)
            ? (int)value
            : throw Error(Invariant($"expected a whole number, but got {value}"));
    }

    /// <summary>One of these words, in any case and with hyphens or underscores.</summary>
    public string AsChoice(IReadOnlyList<string> choices)
    {
        string text = AsText("one of " + string.Join(", ", choices));
        return Spelling.Match(text, choices) ?? throw Error(MethodNames.Refusal(text, choices));
    }

    /// <summary>The items of a list.</summary>
    public IReadOnlyList<Field> AsList(string expected) =>
        Node is ListNode list
            ? [.. list.Items.Select((item, i) => Child(Invariant($"{i}"), item.Line, item))]
            : throw Unexpected(expected);

    /// <summary>The items of a list, or else this value alone.</summary>
    public IReadOnlyList<Field> AsOneOrMore() => IsList ? AsList("a list") : [this];

    /// <summary>The keys of a section, in lower case with underscores. One that stands twice is refused.</summary>
    public IEnumerable<(string Key, Field Value)> AsEntries(string expected = "a section of keys and values")
    {
        MapNode map = Node as MapNode ?? throw Unexpected(expected);
        Dictionary<string, int> seen = [];
        foreach (Entry entry in map.Entries)
        {
            string key =
                entry.Key.Trim() is [char first, ..] && !char.IsLetter(first)
                    ? entry.Key.Trim()
                    : Spelling.Normalise(entry.Key);
            Field field = Child(key.Length > 80 ? key[..80] : key, entry.Line, entry.Value);
            if (!seen.TryAdd(key, entry.Line))
            {
                throw field.GivenTwice(seen[key]);
            }

            if (entry.Value is not ScalarNode { Text: null })
            {
                yield return (key, field);
            }
        }
    }

    /// <summary>A section that may hold these keys and no others.</summary>
    public Section AsSection(params string[] keys) => new(this, Known(AsEntries(), keys));

    private static Dictionary<string, Field> Known(IEnumerable<(string Key, Field Value)> entries, string[] keys)
    {
        Dictionary<string, Field> fields = entries.ToDictionary();
        InputException.Collect(
            fields.Where(entry => !keys.Contains(entry.Key))
                .Select<KeyValuePair<string, Field>, Action>(entry =>
                    () => throw entry.Value.UnknownKey(entry.Key, Spelling.Hint(entry.Key, keys))));
        return fields;
    }

    internal static Field Root(TextFile file)
    {
        Node node = Document.Parse(file);
        return new Field(file, string.Empty, node.Line, node);
    }

    internal Field Child(string key, int line, Node node) =>
        new(
            File,
            IsTyped ? Path
                : Path.Length > 0 ? $"{Path}.{key}"
                : key,
            line,
            node);

    internal double AsNumber(InputKey key) =>
        Measures.TryRead(AsText(key.Expectation), key, out double value) is string problem
            ? throw Error(problem)
            : value;

    /// <summary>A YAML list of numbers, or a LIST as on the command line.</summary>
    internal double[] AsNumbers(InputKey key) =>
        Node switch
        {
            ListNode { HasDoubtfulComma: true } => throw Error(
                "a comma in this list may be a decimal mark; use decimal points, and a space after every comma"),
            ListNode { Items.Count: > 0 } => [.. AsList("numbers").Select(item => item.AsNumber(key))],
            _ => NumberList.Parse(AsText("a list of numbers"), key, problem => Error(problem)),
        };

    internal bool AsSwitch() => AsChoice(InputKey.Switches) is "true" or "yes";

    /// <summary>
    /// To be called before anything else, since a later format may have keys that this release does not know.
    /// </summary>
    internal void CheckFormat(int known)
    {
        if ((Node as MapNode)?["format"] is not Node node)
        {
            return;
        }

        Field field = Child("format", node.Line, node);
        string text = field.AsText("a format number");
        if (!Numbers.TryPlain(text, out double format) || format < 1 || format > known || !double.IsInteger(format))
        {
            throw field.Error(
                Invariant(
                    $"expected {known}, but got {Spelling.Quote(text)}; a file of a later format needs a later release"
                ),
                DiagnosticCode.BadFormat);
        }
    }

    internal InputException GivenTwice(int otherLine) =>
        Error(Invariant($"given twice; it is on line {otherLine} too"), DiagnosticCode.Conflict);

    internal InputException UnknownKey(string key, string hint)
    {
        if (key.Contains(':', StringComparison.Ordinal))
        {
            hint = "put a space after the colon";
        }
        else if (key is [>= '0' and <= '9', ..] && Node is ScalarNode { Text: "" })
        {
            hint = "if this is the end of a number, write it with a decimal point";
        }

        return Error("unknown key; " + hint, DiagnosticCode.UnknownKey);
    }

    private InputException Unexpected(string expected) =>
        Error(
            $"expected {expected}, but got "
                + Node switch
                {
                    MapNode => "a section",
                    ListNode list => list.Items.Count > 0 ? "a list" : "an empty list",
                    ScalarNode { Text: string text } when text.Trim().Length > 0 => Spelling.Quote(text),
                    _ => "nothing",
                });
}
