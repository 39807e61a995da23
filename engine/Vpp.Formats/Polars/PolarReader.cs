using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Reads a polar file of any known layout. The content decides which; the extension means nothing.</summary>
internal static class PolarReader
{
    public const int LargestFile = 4 * InputSource.Megabyte;
    public const int MostWindSpeeds = 500;
    public const int MostAngles = 2000;

    public const string ExpectedSpeed = "a boat speed from 0 to 120 kn";
    public const string OwnPolars = "a polar, such as the -polar.csv, -polar.json or -router.pol beside it";

    private const double FastestKnots = 120;

    // Closer to the wind than this a boat may be in irons, and go astern.
    private const double InIrons = 45;

    // OpenCPN saves a true zero as 0.01, because it takes a bare 0 for "no data".
    private const double StandsForZero = 0.0101;

    public static PolarTable Read(TextFile file)
    {
        if (file.Content.Length > LargestFile)
        {
            throw InputSource.TooLarge(file.Path, LargestFile);
        }

        OwnTables.Refuse(file, "a polar", OwnPolars);
        file = file.WithoutMargin();
        List<Diagnostic> warnings = [.. file.Warnings];
        return TableOf(
            file,
            PolarXmlReader.Claims(file)
                ? PolarXmlReader.Read(file, warnings)
                : PolarListReader.Read(file, warnings) ?? ReadTable(file, warnings),
            warnings);
    }

    /// <summary>Of a document that <see cref="PolarJsonReader.Claims"/>.</summary>
    public static PolarTable Read(TextFile file, Node root)
    {
        List<Diagnostic> warnings = [.. file.Warnings];
        return TableOf(file, new PolarJsonReader(file, warnings).Read(root), warnings);
    }

    private static PolarTable TableOf(TextFile file, IEnumerable<WindCurve> read, List<Diagnostic> warnings)
    {
        WindCurve[] curves = PolarGaps.Opened(
            file, [.. read.Where(curve => curve.Samples.Count > 0).OrderBy(curve => curve.Tws)], warnings);
        CheckIsSpeeds(file, curves);
        curves = PolarGaps.Bridged(file, curves, warnings);
        return new PolarTable(Spelling.Printable(Path.GetFileNameWithoutExtension(file.Path)), curves)
        {
            Remarks = warnings,
        };
    }

    private static IEnumerable<WindCurve> ReadTable(TextFile file, List<Diagnostic> warnings)
    {
        // Titles and column labels hold no numbers after their first cell, or stand before the first row of data.
        DelimitedLine[] lines =
        [
            .. DelimitedLine
                .All(file)
                .Where(line =>
                    line.Values.Skip(1).Any(value => value is not null)
                    || (line.Values[0] is not null && line.Cells.Length > 1))
                .Take(MostAngles + 10),
        ];
        if (lines.Count(line => line.Values[0] is not null) > MostAngles || lines.Length >= MostAngles + 10)
        {
            throw file.TooMuch(lines[^1].Number, $"too many rows; expected at most {MostAngles}");
        }

        DelimitedLine[] numeric = [.. lines.SkipWhile(line => !IsNumeric(line))];
        bool pairs =
            !lines.Any(PolarGridReader.IsNamedHeader)
            && numeric.Length > 0
            && numeric.Count(LooksLikePairs) * 2 > numeric.Length
            && LooksLikePairs(numeric[0]);
        var grid = new PolarGridReader(file, lines, warnings);
        int top = pairs ? numeric[0].Number : grid.Header.Number;
        var units = PolarUnits.Of(file, top, warnings, withHeader: !pairs);
        if (
            lines.FirstOrDefault(line =>
                (line.Number > top || pairs)
                && line.Number >= top
                && line.Cells.Index().Any(cell => line.UnitOf(cell.Index).Length > 0))
            is DelimitedLine marked)
        {
            throw file.Error(
                marked.Number,
                "has a unit in its cells; state it once in a title instead, such as '# wind in m/s, boat speed in km/h'"
            );
        }

        return (pairs ? ReadPairs(file, numeric) : grid.Read()).Select(units.InKnots);
    }

    public static bool IsBlank(string? cell) =>
        cell?.ToUpperInvariant() is null or "" or "-" or "NA" or "N/A" or "#N/A" or "NAN" or "NULL";

    public static bool IsNumeric(DelimitedLine line) =>
        line.Values[0] is not null && line.Values.Count(value => value is not null) == line.Filled;

    /// <summary>Null where it is no boat speed.</summary>
    public static double? Speed(double? value, double twa) =>
        value switch
        {
            > -5 and < 0 when twa <= InIrons => 0,
            >= 0 and < StandsForZero => 0,
            > 0 and <= FastestKnots => value,
            _ => null,
        };

    public static double Speed(TextFile file, DelimitedLine line, int cell, double twa) =>
        Speed(line.Values[cell], twa)
        ?? throw file.Error(
            line.Number,
            Invariant($"expected {ExpectedSpeed} in cell {cell + 1}, ")
                + Invariant($"but got {Spelling.Quote(line.Cells[cell])}"));

    // A wind speed, then angles that rise far past any boat speed, each with its speed.
    public static bool LooksLikePairs(DelimitedLine line) =>
        line.Values.OfType<double>().ToArray() is { Length: >= 5 } values
        && values.Where((_, i) => i % 2 == 1).Max() > 100
        && values.Where((_, i) => i % 2 == 0).Max() <= 100;

    private static IEnumerable<WindCurve> ReadPairs(TextFile file, DelimitedLine[] lines)
    {
        HashSet<double> winds = [];
        foreach (DelimitedLine line in lines)
        {
            int[] cells = [.. Enumerable.Range(0, line.Cells.Length).Where(cell => line.Cells[cell].Length > 0)];
            if (!IsNumeric(line) || cells.Length % 2 == 0)
            {
                throw file.Error(line.Number, "expected a wind speed and then pairs of angle and boat speed");
            }

            double tws = line.Values[0]!.Value;
            PolarSample[] samples =
            [
                .. cells.Skip(1)
                    .Chunk(2)
                    .Select(pair => new PolarSample(
                        line.Values[pair[0]]!.Value, Speed(file, line, pair[1], line.Values[pair[0]]!.Value))),
            ];
            if (PairsRefusal(tws, samples, winds) is string problem)
            {
                throw file.Error(line.Number, problem);
            }

            yield return WindCurve.Of(tws, samples);
        }
    }

    // Adds the wind speed to those that have been seen.
    private static string? PairsRefusal(double tws, PolarSample[] samples, HashSet<double> winds)
    {
        if (Limits.WindSpeed.Refusal(tws) is string wind)
        {
            return $"as a wind speed: {wind}";
        }

        if (
            samples.Select(sample => Limits.WindAngle.Refusal(sample.Twa)).OfType<string>().FirstOrDefault()
            is string angle)
        {
            return $"as a wind angle: {angle}";
        }

        if (!winds.Add(tws))
        {
            return "this wind speed is given twice";
        }

        if (winds.Count > MostWindSpeeds)
        {
            return Invariant($"expected at most {MostWindSpeeds} wind speeds");
        }

        bool conflict = samples.Distinct().Count() > samples.DistinctBy(sample => sample.Twa).Count();
        return conflict ? "an angle is given twice, with different speeds" : null;
    }

    // Heel and leeway tables share the layout. Unlike speed, both all but vanish on a broad reach.
    private static void CheckIsSpeeds(TextFile file, WindCurve[] curves)
    {
        WindCurve[] moving = [.. curves.Where(curve => curve.Samples.Any(sample => sample.Speed > 0))];
        if (moving.Length == 0)
        {
            throw file.Error(0, "holds no boat speeds; expected a polar table");
        }

        if (moving.Max(curve => curve.Samples[^1].Twa) < 6.3)
        {
            throw file.Error(0, "its angles end before 7 deg, as radians do; expected degrees");
        }

        static bool Vanishes(WindCurve curve) =>
            curve.At(150) < 0.33 * curve.Samples.Max(sample => sample.Speed) && curve.At(52) > 1.5 * curve.At(150);
        if (2 * moving.Count(Vanishes) > moving.Length)
        {
            throw file.Error(0, "its values all but vanish downwind, as heel or leeway do; expected boat speeds");
        }
    }
}
