using System.Text.RegularExpressions;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats.Orc;

/// <summary>Turns the ORC's CSV download into the document of its JSON download. Ratings are never read.</summary>
internal static partial class OrcCsv
{
    private static readonly (string Column, string Key)[] Names =
    [
        ("NAME", "YachtName"), ("SAILNUMB", "SailNo"), ("TYPE", "Class"), ("ReferenceNo", "RefNo"),
    ];

    private static readonly (string Column, string Key)[] Figures =
    [
        ("LOA", "LOA"),
        ("IMSL", "IMSL"),
        ("DRAFT", "Draft"),
        ("BMAX", "MB"),
        ("DSPL", "Dspl_Measurement"),
        ("DSPS", "Dspl_Sailing"),
        ("CREW", "CrewWT"),
        ("INDEX", "Stability_Index"),
        ("YEAR", "Age_Year"),
        ("WSS", "WSS"),
        ("MAIN", "Area_Main"),
        ("GENOA", "Area_Jib"),
        ("SYM", "Area_Sym"),
        ("ASYM", "Area_Asym"),
    ];

    // The wind speed ends each column's name.
    private static readonly (string Column, string Key)[] Allowances =
    [
        ("UP", "Beat"),
        ("D", "Run"),
        ("UA", "BeatAngle"),
        ("DA", "GybeAngle"),
        .. "52 60 75 90 110 120 135 150".Split(' ').Select(angle => ("R" + angle, "R" + angle)),
    ];

    /// <summary>Null where the file is no such download.</summary>
    public static Field? Read(TextFile file)
    {
        if (
            Document.LooksLikeJson(file)
            || !file
                .Content.AsSpan(0, Math.Min(file.Content.Length, 8000))
                .Contains("DSPL", StringComparison.OrdinalIgnoreCase)
            || DelimitedLine
                .All(file)
                .Take(10)
                .FirstOrDefault(line => line.Cells.Count(cell => cell.ToUpperInvariant() is "DSPL" or "BMAX") == 2)
                is not DelimitedLine header)
        {
            return null;
        }

        Dictionary<string, int> columns = header
            .Cells.Index()
            .DistinctBy(cell => cell.Item, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(cell => cell.Item, cell => cell.Index, StringComparer.OrdinalIgnoreCase);
        Node[] boats =
        [
            .. DelimitedLine
                .All(file with { Content = BrokenRow().Replace(file.Content, "$1 $2\n") }, header.Separator)
                .Where(line =>
                    line.Number > header.Number && line.Filled > 3 && !line.Cells.SequenceEqual(header.Cells))
                .Select(row => Certificate(header, columns, row)),
        ];
        return new Field(
            file,
            string.Empty,
            header.Number,
            new MapNode(header.Number, [new Entry("rms", header.Number, new ListNode(header.Number, boats))]));
    }

    private static MapNode Certificate(DelimitedLine header, Dictionary<string, int> columns, DelimitedLine row)
    {
        string? Text(string column) =>
            columns.TryGetValue(column, out int place) ? row.Cells.ElementAtOrDefault(place) : null;

        // Only masses and allowances reach a thousand, and neither is ever a figure such as 3.342.
        ScalarNode Number(string column) =>
            new(
                row.Number,
                (
                    Text(column) is string text
                    && (
                        column.StartsWith("DSP", StringComparison.Ordinal)
                        || column == "CREW"
                        || char.IsAsciiDigit(column[^1]))
                        ? Thousands().Replace(text, "$1$2")
                        : Text(column))?.Replace(',', '.'));
        Entry Of(string key, Node value) => new(key, row.Number, value);
        int[] winds =
        [
            .. Enumerable.Range(1, 60)
                .Where(tws => Numbers.TryPlain(Number(Invariant($"UP{tws}")).Text, out double seconds) && seconds > 0),
        ];
        ListNode Each(Func<int, Node> value) => new(row.Number, [.. winds.Select(value)]);
        Entry[] polar =
        [
            Of("WindSpeeds", Each(tws => new ScalarNode(row.Number, Invariant($"{tws}")))),
            .. Allowances.Where(one => winds.Any(tws => Text(Invariant($"{one.Column}{tws}")) is not null))
                .Select(one => Of(one.Key, Each(tws => Number(Invariant($"{one.Column}{tws}"))))),
        ];

        // A comma in a name shifts every figure after it.
        bool isShifted =
            row.Cells.Length > header.Cells.Length && row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0);
        return new MapNode(
            row.Number,
            [
                .. Names.Select(one => Of(one.Key, new ScalarNode(row.Number, Text(one.Column) ?? string.Empty))),
                .. Figures.Select(one => Of(one.Key, Number(one.Column))),
                Of("Allowances", new MapNode(row.Number, polar)),
                Of(
                    OrcReader.FaultKey,
                    new ScalarNode(
                        row.Number,
                        isShifted
                            ? Invariant($"has more cells than line {header.Number} has columns; ")
                                + "put quotes round a name with a comma in it"
                            : null)),
            ]);
    }

    // A line break inside a quoted cell, and the rest of its row.
    [GeneratedRegex("((?<=[,;\t])\"[^\",;\n]{1,200})\n([^\"\n]{0,200}\"[,;\t].*)")]
    private static partial Regex BrokenRow();

    [GeneratedRegex(@"^(\d{1,3})[,.'\s](\d{3}([.,]\d*)?)$")]
    private static partial Regex Thousands();
}
