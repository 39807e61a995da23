using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Text;

namespace Vpp.Formats.Documents;

/// <summary>A value with its file, key and line, read as the type that is expected or refused by that place.</summary>
internal sealed record Field(TextFile File, string Path, int Line, Node Node)
{
    public static Field Root(TextFile file) => Root(file, Document.Parse(file));

    public static Field Root(TextFile file, Node node) => new(file, string.Empty, node.Line, node);

    public InputException Error(string problem) => File.Error(Line, problem, Spelling.Printable(Path));

    public Field Child(string key, int line, Node node) => new(File, Path.Length > 0 ? $"{Path}.{key}" : key, line, node);

    public string AsText(string expected = "text") =>
        Node is ScalarNode { Text: string text } && text.Trim().Length > 0 ? text.Trim() : throw Unexpected(expected);

    /// <summary>A file's name, relative to the file that names it. Either kind of slash works everywhere.</summary>
    public string AsPath() =>
        System.IO.Path.Combine(
            System.IO.Path.GetDirectoryName(File.Path) ?? string.Empty,
            Spelling.Printable(AsText("the name of a file")).Replace('\\', '/'));

    public double AsNumber(BoatKey key) =>
        Measures.TryRead(AsText(key.Expectation), key, out double value) is string problem ? throw Error(problem) : value;

    public string AsChoice(IReadOnlyList<string> choices)
    {
        string text = AsText("one of " + string.Join(", ", choices));
        return Spelling.Match(text, choices) ?? throw Error(MethodNames.Refusal(text, choices));
    }

    public T AsChoice<T>()
        where T : struct, Enum => MethodNames.Find<T>(AsChoice(MethodNames.All<T>()))!.Value;

    public IReadOnlyList<Field> AsList(string expected) => Node is ListNode list
        ? [.. list.Items.Select((item, i) => Child(Invariant($"{i}"), item.Line, item))]
        : throw Unexpected(expected);

    /// <summary>A YAML list of numbers, or a LIST as on the command line.</summary>
    public double[] AsNumbers(BoatKey key) =>
        Node switch
        {
            ListNode { HasDoubtfulComma: true } => throw Error(
                "a comma in this list may be a decimal mark; use decimal points, and a space after every comma"),
            ListNode { Items.Count: > 0 } => [.. AsList("numbers").Select(item => item.AsNumber(key))],
            _ => NumberList.Parse(AsText("a list of numbers"), key, Error),
        };

    /// <summary>The keys of a section, in lower case with underscores. One that stands twice is refused.</summary>
    public IEnumerable<(string Key, Field Value)> AsEntries(string expected = "a section of keys and values")
    {
        MapNode map = Node as MapNode ?? throw Unexpected(expected);
        Dictionary<string, int> seen = [];
        foreach (Entry entry in map.Entries)
        {
            string key = entry.Key.Trim() is [char first, ..] && !char.IsLetter(first) ? entry.Key.Trim() : Spelling.Normalise(entry.Key);
            Field field = Child(key.Length > 80 ? key[..80] : key, entry.Line, entry.Value);
            if (!seen.TryAdd(key, entry.Line))
            {
                throw field.Error(Invariant($"given twice; it is on line {seen[key]} too"));
            }

            if (entry.Value is not ScalarNode { Text: null })
            {
                yield return (key, field);
            }
        }
    }

    /// <summary>A section that may hold these keys and no others.</summary>
    public Section AsSection(params string[] keys) => new(this, AsEntries().ToDictionary(
        entry => keys.Contains(entry.Key) ? entry.Key : throw entry.Value.UnknownKey(entry.Key, Spelling.Hint(entry.Key, keys)),
        entry => entry.Value));

    public InputException UnknownKey(string key, string hint) => Error("unknown key; " + (
        key.Contains(':', StringComparison.Ordinal) ? "put a space after the colon"
        : key is [>= '0' and <= '9', ..] && Node is ScalarNode { Text: "" } ? "if this is the end of a number, write it with a decimal point"
        : hint));

    private InputException Unexpected(string expected) => Error($"expected {expected}, but got " + Node switch
    {
        MapNode => "a section",
        ListNode list => list.Items.Count > 0 ? "a list" : "an empty list",
        ScalarNode { Text: string text } when text.Trim().Length > 0 => Spelling.Quote(text),
        _ => "nothing",
    });
}

/// <summary>The fields of a section, by key.</summary>
internal sealed class Section(Field owner, Dictionary<string, Field> fields)
{
    public Field? this[string key] => fields.GetValueOrDefault(key);

    public Field Required(string key, string expected) =>
        this[key] ?? throw owner.Child(key, owner.Line, owner.Node).Error($"missing; expected {expected}");

    public double? Number(BoatKey key) => this[key.Path]?.AsNumber(key);

    public double RequiredNumber(BoatKey key) => Required(key.Path, key.Expectation).AsNumber(key);
}
