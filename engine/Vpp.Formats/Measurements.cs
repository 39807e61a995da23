using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats;

/// <summary>One measured point: knots, newtons and degrees.</summary>
internal sealed record Measurement(double SpeedKnots, double Resistance, double? TrimDegrees);

/// <summary>
/// A user's measured resistance, from a table whose header names the columns. It or a title may give their units.
/// </summary>
internal sealed class Measurements
{
    private const int MostRows = 100_000;
    private const string Expected = "columns named speed_kn (or fn) and resistance_n, and perhaps trim_deg";

    private static readonly string[] SpeedNames = ["speed", "v", "vs", "velocity", "fn", "froude"];
    private static readonly string[] ForceNames = ["resistance", "total", "rt", "r", "drag", "measured"];
    private static readonly string[] Fillers = ["resistance", "total", "in", "boat", "model", "ship", "number"];

    private readonly TextFile file;
    private readonly DelimitedLine[] rows;
    private readonly Heading[] header;
    private readonly Heading[] titles;
    private readonly bool hasDecimalCommas;

    public Measurements(TextFile file)
    {
        this.file = file = file.WithoutMargin();
        OwnTables.Refuse(file, "a resistance curve", "a table of measured speeds and resistances");
        DelimitedLine[] lines = [.. DelimitedLine.All(file).Take(MostRows + 100)];
        static bool IsWords(DelimitedLine line) => line.Filled > 1 && line.Values.All(value => value is null);
        static Heading[] Headings(IEnumerable<string> cells) => [.. cells.Select(cell => new Heading(cell))];
        DelimitedLine[] top =
        [
            .. lines.TakeWhile(line => line.Values.Count(value => value is not null) < 2).Where(IsWords),
        ];
        DelimitedLine? names =
            top.LastOrDefault(line =>
                Column(Headings(line.Cells), SpeedNames) >= 0 && Column(Headings(line.Cells), ForceNames) >= 0
            ) ?? top.LastOrDefault();
        DelimitedLine? units = top.FirstOrDefault(line => line.Number > names?.Number);
        header = Headings(
            names?.Cells.Select((cell, i) => $"{cell} {units?.Cells.ElementAtOrDefault(i)}")
                ?? ["speed", "resistance", "trim"]);
        rows =
        [
            .. lines.Where(line =>
                line.Number > ((units ?? names)?.Number ?? 0)
                && line.Filled > 1
                && names?.Cells.SequenceEqual(line.Cells) != true),
        ];
        if (rows.Length is 0 or > MostRows)
        {
            throw file.Error(
                0, Invariant($"expected a header such as speed_kn,resistance_n,trim_deg and 1 to {MostRows} rows"));
        }

        DelimitedLine widest =
            names ?? new DelimitedLine(rows[0].Number, [.. Enumerable.Repeat("0", Math.Min(3, rows[0].Filled))]);
        Array.ForEach(rows, row => row.CheckFits(file, widest));
        (titles, hasDecimalCommas) = (
            [.. Heading.Above(file, (names ?? rows[0]).Number).Select(above => above.Text)],
            DelimitedLine.HaveDecimalCommas(rows));
    }

    public IReadOnlyList<Diagnostic> Warnings => file.Warnings;

    public static Measurements Read(InputSource source, string path) =>
        new(TextFile.Read(source, path, 16 * InputSource.Megabyte));

    /// <summary>
    /// The points of one boat. Where a <c>boat</c> column names several, they are those with its name.
    /// <paramref name="froudeKnots"/> is its speed at Froude number 1.
    /// </summary>
    public Measurement[] For(string boat, double froudeKnots)
    {
        int speed = Column(header, SpeedNames),
            force = Column(header, ForceNames),
            trim = Column(header, ["trim"]);
        int name = Array.FindIndex(header, heading => heading.Words is ["boat" or "name"] or ["boat", "name"]);
        if (speed < 0 || force < 0)
        {
            throw file.Error(0, "expected " + Expected);
        }

        double knots = header[speed].Has("fn", "froude")
            ? froudeKnots
            : Unit(speed, SpeedNames, unit => Measures.Factor(Quantity.Speed, unit), "kn, m/s, km/h or mph");
        double newtons = Unit(force, ForceNames, Newtons, "N, kN, kgf or lbf");
        string NameOf(DelimitedLine row) => FileNames.Slug(row.Cells.ElementAtOrDefault(name) ?? string.Empty);
        DelimitedLine[] own =
            name < 0 || rows.DistinctBy(NameOf).Count() == 1
                ? rows
                : Array.FindAll(rows, row => NameOf(row) == FileNames.Slug(boat));

        // A boat at rest, or a speed without a result, is no measurement.
        return own.Length == 0
            ? throw file.Error(
                0,
                $"has no rows for {Spelling.Quote(boat)}; "
                    + $"its boats are {string.Join(", ", rows.Select(NameOf).Distinct().Take(8))}")
            :
            [
                .. own.Where(row =>
                        (row.Values.ElementAtOrDefault(speed), row.Values.ElementAtOrDefault(force)) != (0, 0)
                        && row.Cells.ElementAtOrDefault(force) is not "")
                    .Select(row => new Measurement(
                        Positive(row, speed, knots, Limits.BoatSpeed.Max),
                        Positive(row, force, newtons, 1e9),
                        trim >= 0 && row.Cells.ElementAtOrDefault(trim) is { Length: > 0 }
                            ? row.Value(file, trim)
                            : null)),
            ];
    }

    private static int Column(Heading[] header, string[] names) =>
        (
            from name in names
            from column in header.Index()
            where
                column.Item.Words.SkipWhile(word => word is "boat" or "model" or "ship").FirstOrDefault() == name
                && !column.Item.Has("over", "ratio", "coefficient")
            orderby column.Item.Has("model"), column.Item.Has("total") descending
            select column.Index).FirstOrDefault(-1);

    private static double? Newtons(string unit) =>
        unit switch
        {
            "" or "n" or "newton" or "newtons" => 1,
            "kn" => 1000,
            "kgf" or "kg" => 9.80665,
            "lbf" or "lb" or "lbs" => 9.80665 * Units.Pound,
            _ => null,
        };

    private string KeyOf(int column) => header[column].Words[0];

    // That of the column's heading or else, as in "speed in m/s", the first word after its name in a title.
    private double Unit(int column, string[] names, Func<string, double?> factor, string expected)
    {
        bool IsFiller(string word) => names.Contains(word) || Fillers.Contains(word);
        string own = string.Concat(header[column].Words.Where(word => !IsFiller(word)));
        double? titled = titles
            .Select(title =>
                title.Words.SkipWhile(word => !names.Contains(word.TrimEnd('s')))
                    .Skip(1)
                    .FirstOrDefault(word => !IsFiller(word)))
            .OfType<string>()
            .Select(factor)
            .FirstOrDefault(found => found is not null);

        // "Units: m/s and kgf" lists them in the order of the columns.
        string[] listed =
        [
            .. titles.SelectMany(title => title.Words.SkipWhile(word => word is not ("unit" or "units")))
                .Where(word => (Newtons(word) ?? Measures.Factor(Quantity.Speed, word)) is not null),
        ];
        titled ??= (names == SpeedNames ? listed : listed.Reverse().Take(listed is ["kn"] ? 0 : listed.Length))
            .Select(factor)
            .FirstOrDefault(found => found is not null);
        return (own.Length == 0 ? titled : null)
            ?? factor(own)
            ?? throw file.Error(0, $"cannot read the unit {Spelling.Quote(own)}; expected {expected}", KeyOf(column));
    }

    // No boat is towed at a thousand of any unit, so only a resistance can have thousands.
    private double Positive(DelimitedLine row, int column, double unit, double most) =>
        row.UnitOf(column).Length > 0 ? throw row.NoNumber(file, column)
        : unit * (most > 1000 ? row.Unambiguous(file, column, hasDecimalCommas) : row.Value(file, column)) is var value
        && value > 0
        && value <= most
            ? value
        : throw file.Error(
            row.Number,
            Invariant($"expected a number above 0 and up to {most / unit:G4}, but got {row.Cells[column]}"),
            KeyOf(column));
}
