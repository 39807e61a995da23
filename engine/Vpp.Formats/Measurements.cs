using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats;

/// <summary>One measured point: knots, newtons and degrees.</summary>
internal sealed record Measurement(double SpeedKnots, double Resistance, double? TrimDegrees);

/// <summary>
/// A user's measured resistance, from a table whose header names the columns and may give their units.
/// </summary>
internal sealed class Measurements
{
    private const int MostRows = 100_000;

    private readonly TextFile file;
    private readonly DelimitedLine[] rows;
    private readonly string[][] header;

    public Measurements(TextFile file)
    {
        this.file = file;
        DelimitedLine[] lines = [.. DelimitedLine.All(file).Take(MostRows + 1)];
        DelimitedLine? names = lines.FirstOrDefault(line => line.Filled > 1 && line.Values.All(value => value is null));
        header =
        [
            .. (names?.Cells ?? ["speed", "resistance", "trim"]).Select(cell =>
                cell.Split(['_', ' ', '(', ')', '[', ']', ','], StringSplitOptions.RemoveEmptyEntries)),
        ];
        rows = [.. lines.Where(line => line.Number > (names?.Number ?? 0) && line.Filled > 1)];
        if (rows.Length == 0 || lines.Length > MostRows)
        {
            throw file.Error(
                0, Invariant($"expected a header such as speed_kn,resistance_n,trim_deg and 1 to {MostRows} rows"));
        }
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
        int speed = Column("speed", "v", "vs", "velocity", "fn", "froude"),
            force = Column("resistance", "total", "rt", "r", "drag"),
            trim = Column("trim"),
            name = Column("boat", "name");
        if (speed < 0 || force < 0)
        {
            throw file.Error(0, "expected columns named speed_kn (or fn) and resistance_n, and perhaps trim_deg");
        }

        double knots = header[speed][0].ToUpperInvariant() is "FN" or "FROUDE"
            ? froudeKnots
            : Measures.Factor(Quantity.Speed, UnitOf(speed) is "ms" or "mps" ? "m/s" : UnitOf(speed))
                ?? throw UnknownUnit(speed, "kn, m/s, km/h or mph");
        double newtons = UnitOf(force) switch
        {
            "" or "n" => 1,
            "kn" => 1000,
            "kgf" or "kg" => 9.80665,
            "lbf" or "lb" => 9.80665 * Units.Pound,
            _ => throw UnknownUnit(force, "N, kN, kgf or lbf"),
        };
        string NameOf(DelimitedLine row) => FileNames.Slug(row.Cells.ElementAtOrDefault(name) ?? string.Empty);
        DelimitedLine[] own =
            name < 0 || rows.DistinctBy(NameOf).Count() == 1
                ? rows
                : Array.FindAll(rows, row => NameOf(row) == FileNames.Slug(boat));
        return own.Length == 0
            ? throw file.Error(
                0,
                $"has no rows for {Spelling.Quote(boat)}; "
                    + $"its boats are {string.Join(", ", rows.Select(NameOf).Distinct().Take(8))}")
            :
            [
                .. own.Select(row => new Measurement(
                    Positive(row, speed, knots, Limits.BoatSpeed.Max),
                    Positive(row, force, newtons, 1e9),
                    trim >= 0 && row.Cells.ElementAtOrDefault(trim) is { Length: > 0 } ? Number(row, trim) : null)),
            ];
    }

    private int Column(params string[] names) =>
        names
            .Select(name =>
                Array.FindIndex(
                    header, words => words.Length > 0 && words[0].Equals(name, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(index => index >= 0, -1);

    private string UnitOf(int column) =>
        string.Join(
            '/',
            header[column]
                .Skip(1)
                .Select(word => word.ToLowerInvariant())
                .Where(word => word is not ("resistance" or "total" or "in")));

    private InputException UnknownUnit(int column, string expected) =>
        file.Error(0, $"cannot read the unit {Spelling.Quote(UnitOf(column))}; expected {expected}", header[column][0]);

    // 6,234 is read as a decimal only in a table that plainly has decimal commas elsewhere.
    private double Number(DelimitedLine row, int column)
    {
        string cell = row.Cells.ElementAtOrDefault(column) ?? string.Empty;
        return Numbers.Readings(cell) switch
        {
            [double only] => only,
            [double asDecimal, _]
                when rows.Any(other =>
                    other.Cells.Any(text =>
                        text.Contains(',') && Numbers.Readings(text).Length == 1 && !text.Contains('.'))) => asDecimal,
            [_, _] => throw file.Error(
                row.Number,
                $"the comma in {Spelling.Quote(cell)} is ambiguous; write a decimal point or no separator",
                header[column][0]),
            _ => throw file.Error(row.Number, $"expected a number, but got {Spelling.Quote(cell)}", header[column][0]),
        };
    }

    private double Positive(DelimitedLine row, int column, double unit, double most) =>
        unit * Number(row, column) is var value && value > 0 && value <= most
            ? value
            : throw file.Error(
                row.Number,
                Invariant($"expected a number above 0 and up to {most / unit:G4}, but got {row.Cells[column]}"),
                header[column][0]);
}
