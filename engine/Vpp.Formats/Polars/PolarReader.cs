using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Reads a polar file of any known layout. The content decides which; the extension means nothing.</summary>
internal static class PolarReader
{
    public const int LargestFile = 4 * InputSource.Megabyte;
    public const int MostWindSpeeds = 500;
    public const int MostAngles = 2000;

    private const double FastestKnots = 120;

    // OpenCPN saves a true zero as 0.01, because it takes a bare 0 for "no data".
    private const double StandsForZero = 0.0101;

    public static PolarTable Read(TextFile file)
    {
        if (file.Content.Length > LargestFile)
        {
            throw InputSource.TooLarge(file.Path, LargestFile);
        }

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
        if (lines.Length > MostAngles)
        {
            throw file.TooMuch(lines[^1].Number, $"too many rows; expected at most {MostAngles}");
        }

        List<Diagnostic> warnings = [.. file.Warnings];
        DelimitedLine[] numeric = [.. lines.SkipWhile(line => !IsNumeric(line))];
        bool pairs =
            !lines.Any(PolarGridReader.IsNamedHeader)
            && numeric.Length > 0
            && numeric.Count(LooksLikePairs) * 2 > numeric.Length
            && LooksLikePairs(numeric[0]);
        WindCurve[] curves =
        [
            .. (pairs ? ReadPairs(file, numeric) : new PolarGridReader(file, lines, warnings).Read())
                .Where(curve => curve.Samples.Count > 0)
                .OrderBy(curve => curve.Tws),
        ];
        CheckIsSpeeds(file, curves);
        return new PolarTable(Path.GetFileNameWithoutExtension(file.Path), curves) { Warnings = warnings };
    }

    public static bool IsNumeric(DelimitedLine line) =>
        line.Values[0] is not null && line.Values.Count(value => value is not null) == line.Filled;

    public static double Speed(TextFile file, DelimitedLine line, int cell) =>
        line.Values[cell] switch
        {
            >= 0 and < StandsForZero => 0,
            > 0 and <= FastestKnots and double speed => speed,
            _ => throw file.Error(
                line.Number,
                Invariant($"expected a boat speed from 0 to {FastestKnots} kn in cell {cell + 1}, ")
                    + Invariant($"but got {Spelling.Quote(line.Cells[cell])}")),
        };

    // A wind speed, then angles that rise far past any boat speed, each with its speed.
    private static bool LooksLikePairs(DelimitedLine line) =>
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
                    .Select(pair => new PolarSample(line.Values[pair[0]]!.Value, Speed(file, line, pair[1]))),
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

        static bool Vanishes(WindCurve curve) =>
            curve.At(150) < 0.33 * curve.Samples.Max(sample => sample.Speed) && curve.At(52) > 1.5 * curve.At(150);
        if (2 * moving.Count(Vanishes) > moving.Length)
        {
            throw file.Error(0, "its values all but vanish downwind, as heel or leeway do; expected boat speeds");
        }
    }
}
