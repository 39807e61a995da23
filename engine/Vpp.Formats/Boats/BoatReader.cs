using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats.Boats;

/// <summary>Reads the document of a boat file.</summary>
internal sealed class BoatReader
{
    public const int Format = 1;

    private const int MostGzRows = 2000;

    private static readonly InputKey GzHeel = new("heel", Quantity.Angle, 0, 180, "Heel");
    private static readonly InputKey GzArm = new("gz", Quantity.Length, -50, 50, "Righting arm");
    private static readonly string[] Structured =
    [
        "format", "name", "sails", "stability.gz", "hull.mesh", "cg", "fitted",
    ];

    // What people call a key when they have not read its name.
    private static readonly Dictionary<string, string> OtherNames = new()
    {
        ["displacement"] = "mass",
        ["weight"] = "mass",
        ["length"] = "hull.loa",
        ["draught"] = "hull.draft",
        ["ballast"] = "keel.mass",
        ["imsl"] = "hull.sailing_length",
    };

    private readonly Dictionary<string, int> lines = [];
    private readonly InputSource source;
    private readonly Dictionary<InputKey, string> typedUnits = [];
    private BoatSpec spec;

    private BoatReader(BoatSpec start, InputSource source) => (spec, this.source) = (start, source);

    /// <summary>Every key of the file.</summary>
    public static IEnumerable<string> Paths => Keys.All.Select(key => key.Path).Concat(Structured);

    public static BoatSpec Read(Field root, InputSource source)
    {
        var reader = new BoatReader(new BoatSpec(Path.GetFileNameWithoutExtension(root.File.Path)), source);
        reader.spec = reader.spec with
        {
            Source = new SourceMap(root.File.Path, reader.lines),
            Warnings = root.File.Warnings,
        };
        reader.lines[string.Empty] = root.Line;
        root.CheckFormat(Format);
        if (root.Node is MapNode map && map["warnings"] is ListNode)
        {
            throw root.Error(
                "is a result that vpp wrote; expected the boat file that it came from", DiagnosticCode.BadFormat);
        }

        InputException.Collect(
            root.AsEntries("a boat file, with keys such as name, mass and hull")
                .Where(entry => entry.Key != "$schema")
                .Select<(string Key, Field Value), Action>(entry => () => reader.ReadField(entry.Key, entry.Value)));
        return SailPlan.Complete(
            reader.spec with
            {
                Fitted = [.. reader.spec.Fitted.Where(reader.spec.Has)],
                Warnings = [.. reader.spec.Warnings, .. reader.BareMass()],
            });
    }

    /// <summary>A boat that has been read, with one more field.</summary>
    public static BoatSpec ReadInto(BoatSpec spec, string path, Field field, InputSource source)
    {
        var reader = new BoatReader(spec, source);
        reader.ReadField(path, field);
        return reader.spec;
    }

    private static string Hint(string path)
    {
        int dot = path.LastIndexOf('.');
        string section = path[..(dot + 1)],
            leaf = path[(dot + 1)..];
        string[] siblings =
        [
            .. Paths.Where(known => known.StartsWith(section, StringComparison.Ordinal))
                .Select(known => known[section.Length..].Split('.')[0])
                .Distinct(),
        ];
        string? elsewhere =
            OtherNames.GetValueOrDefault(leaf) ?? Paths.FirstOrDefault(known => known.Split('.')[^1] == leaf);
        return elsewhere is not null && Spelling.Nearest(leaf, siblings) is null ? $"did you mean '{elsewhere}'?"
            : siblings.Length > 0 ? Spelling.Hint(leaf, siblings)
            : Spelling.Nearest(path, Paths) is string near ? $"did you mean '{near}'?"
            : Spelling.Hint(path, Paths.Select(known => known.Split('.')[0]).Distinct());
    }

    private static List<GzPoint> ReadGzTable(Field field)
    {
        List<GzPoint> table = [];
        foreach ((string key, Field row) in field.AsEntries("a table such as { 0: 0, 10: 0.40, 20: 0.73 }"))
        {
            double heel = Measures.TryRead(key, GzHeel, out double degrees) is string problem
                ? throw row.Error($"as a heel angle: {problem}")
                : degrees;
            double gz = row.AsNumber(GzArm);
            if (table.Exists(point => point.HeelDegrees == heel) || (heel == 0 && gz != 0))
            {
                throw row.Error(
                    heel == 0 && gz != 0
                        ? Invariant($"expected a GZ of 0 upright, but got {gz}")
                        : "this angle is given twice");
            }

            table.Add(
                table.Count < MostGzRows
                    ? new GzPoint(heel, gz)
                    : throw row.Error(
                        Invariant($"too many angles; expected at most {MostGzRows}"), DiagnosticCode.TooLarge));
        }

        table.AddRange(table.Exists(point => point.HeelDegrees == 0) ? [] : [new GzPoint(0, 0)]);
        table.Sort((a, b) => a.HeelDegrees.CompareTo(b.HeelDegrees));
        return table is [_, { Gz: > 0, HeelDegrees: >= 0.01 and <= 45 }, ..]
            ? table
            : throw field.Error(
                "expected a positive GZ at the first angle of heel, and that angle to be 45 degrees at most");
    }

    private void ReadField(string path, Field field)
    {
        bool isSection = Paths.Any(known => known.StartsWith(path + ".", StringComparison.Ordinal));
        if (!lines.TryAdd(path, field.Line) && !isSection)
        {
            throw field.GivenTwice(lines[path]);
        }

        if (isSection)
        {
            // A section may be empty, as in a new file whose keys are all still comments.
            IEnumerable<(string Key, Field Value)> entries = field.Node is ScalarNode { Text: "" }
                ? []
                : field.AsEntries();
            InputException.Collect(
                entries.Select<(string Key, Field Value), Action>(entry =>
                    () => ReadField($"{path}.{entry.Key}", entry.Value)));

            return;
        }

        spec = path switch
        {
            "format" => spec,
            "name" => spec with { Name = Spelling.Printable(field.AsText()) },
            "sails" => spec with { Sails = SailReader.ReadAll(field, lines) },
            "hull.mesh" => MeshReader.Read(spec, field, source),
            "fitted" => spec with
            {
                Fitted =
                [
                    .. field.AsOneOrMore()
                        .Select(item =>
                            Keys.Find(Spelling.Normalise(item.AsText()))
                            ?? throw item.Error(
                                $"expected a key of the boat file, but got {Spelling.Quote(item.AsText())}")),
                ],
            },
            "cg" => spec with { Cg = MeshReader.ReadCg(field) },
            "stability.gz" => spec with { GzTable = ReadGzTable(field) },
            _ => ReadValue(Keys.Find(path) ?? throw field.UnknownKey(path.Split('.')[^1], Hint(path)), field),
        };
    }

    private BoatSpec ReadValue(InputKey key, Field field)
    {
        if (key.Quantity == Quantity.Word || key.Choices.Contains(Spelling.Normalise(field.AsText(key.Expectation))))
        {
            return spec.With(key, field.AsChoice(key.Choices));
        }

        typedUnits[key] = Measures.Split(field.AsText()).Unit;
        return spec.With(key, field.AsNumber(key));
    }

    // A listing in feet has its mass in pounds, and the proportions alone do not always show it.
    private Diagnostic[] BareMass()
    {
        bool InFeet(InputKey key) =>
            typedUnits.GetValueOrDefault(key) is { Length: > 0 } unit
            && (unit[0] is '\'' or '’' or '′' || unit.StartsWith("f", StringComparison.OrdinalIgnoreCase));
        return
            typedUnits.GetValueOrDefault(Keys.Mass) is "" && InFeet(Keys.Beam) && (InFeet(Keys.Loa) || InFeet(Keys.Lwl))
            ?
            [
                spec.Warning(
                    Keys.Mass,
                    DiagnosticCode.BadValue,
                    $"mass has no unit and is taken as kilograms, though her lengths are in feet. ",
                    $"If it is in pounds she is far too slow; write '{spec[Keys.Mass]:G6} lb', or else add kg"),
            ]
            : [];
    }
}
