using System.Globalization;
using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>The polar files that routers load.</summary>
public enum PolarFormat
{
    /// <summary>The semicolon grid.</summary>
    Csv,

    /// <summary>The tab grid.</summary>
    Pol,

    /// <summary>Lines of angle and speed pairs.</summary>
    Expedition,
}

/// <summary>Writes a polar for a router. docs/polar-files.md gives the reason for each rule.</summary>
public static class PolarWriter
{
    internal const int MostPairs = 15;

    private const int MostWindSpeeds = 200;
    private const int LongestLine = 999;

    private static readonly double[] UsualAngles = [52, 60, 75, 90, 110, 120, 135, 150, 100, 165, 45, 70, 80];

    /// <summary>The ending of such a file, without the dot.</summary>
    public static string Extension(PolarFormat format) =>
        format switch
        {
            PolarFormat.Csv => "csv",
            PolarFormat.Pol => "pol",
            _ => "txt",
        };

    /// <summary>The text of the file.</summary>
    /// <param name="table">The polar.</param>
    /// <param name="format">The layout.</param>
    /// <param name="firstCell">The tab grid's first cell, where a program insists on its own.</param>
    /// <exception cref="InputException">The polar is too large, or ends too early, for a router.</exception>
    public static string Write(PolarTable table, PolarFormat format, string? firstCell = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        string[] lines =
        [
            .. format switch
            {
                PolarFormat.Csv => Grid(table, "twa/tws", ';'),
                PolarFormat.Pol => Grid(table, firstCell ?? "TWA\\TWS", '\t'),
                _ => Pairs(table),
            },
        ];
        return
            table.Curves.Count(curve => curve.Tws > 0) >= MostWindSpeeds || lines.Any(line => line.Length > LongestLine)
            ? throw InputException.Of(
                DiagnosticCode.TooLarge,
                Invariant($"{table.Name}: {table.Curves.Count} wind speeds are more than routers read; ")
                    + "choose fewer with `tws`")
            : string.Concat(lines.Select(line => line + "\n"));
    }

    /// <summary>The angles of a grid: those of every curve, and 180°.</summary>
    internal static double[] GridAngles(PolarTable table) =>
        [.. table.Points.Select(point => Math.Round(point.Sample.Twa, 2)).Append(180).Distinct().Order()];

    /// <summary>
    /// The speed at any angle. Past the last known one the boat gybes downwind at the same VMG. Ahead of the first the
    /// speed falls to zero, steeply enough that no better beat is invented.
    /// </summary>
    internal static double Filled(WindCurve curve, double twa)
    {
        (PolarSample first, PolarSample last) = (curve.Samples[0], curve.Samples[^1]);
        double stopped = first.Twa * 0.6;
        if (twa > last.Twa && last is { Twa: < 120, Speed: > 0 })
        {
            throw InputException.Of(
                DiagnosticCode.Missing,
                Invariant($"at {curve.Tws} kn the polar ends at {last.Twa} deg; ")
                    + "a router needs speeds to 180 deg, and these cannot be filled in from less than 120 deg");
        }

        double speed =
            curve.At(twa)
            ?? (
                twa < first.Twa
                    ? first.Speed * Math.Max(0, (twa - stopped) / (first.Twa - stopped))
                    : PolarSample.FromVmg(twa, last.Vmg).Speed);
        return Math.Round(speed, curve.Samples.Any(sample => sample.Twa == twa) ? 4 : 2);
    }

    private static IEnumerable<string> Grid(PolarTable table, string corner, char separator)
    {
        WindCurve calm = WindCurve.Of(0, [new PolarSample(0, 0), new PolarSample(180, 0)]);
        WindCurve[] curves = table.Curves[0].Tws > 0 ? [calm, .. table.Curves] : [.. table.Curves];
        return GridAngles(table)
            .Select(twa => string.Join(separator, curves.Select(curve => Speed(Filled(curve, twa))).Prepend(Axis(twa))))
            .Prepend(string.Join(separator, curves.Select(curve => Axis(curve.Tws)).Prepend(corner)));
    }

    private static IEnumerable<string> Pairs(PolarTable table)
    {
        (WindCurve Curve, SortedSet<double> Angles)[] rows =
        [
            .. table.Curves.Where(curve => curve.Tws > 0).Select(curve => (curve, PairAngles(curve))),
        ];
        int count = rows.Select(row => row.Angles.Count).DefaultIfEmpty().Max();
        yield return "!Expedition polar";
        foreach ((WindCurve curve, SortedSet<double> angles) in rows)
        {
            // Every line has as many pairs as the longest, so a shorter one has its widest gap halved.
            while (angles.Count < count)
            {
                (double from, double to) = angles
                    .Zip(angles.Skip(1))
                    .Skip(angles.Count > 2 ? 1 : 0)
                    .MaxBy(gap => gap.Second - gap.First);
                angles.Add(Math.Round((from + to) / 2, 2));
            }

            yield return string.Join(
                '\t', angles.Select(twa => $"{Axis(twa)}\t{Speed(Filled(curve, twa))}").Prepend(Axis(curve.Tws)));
        }
    }

    // 0°, the two targets and 180°, and then as many of the curve's own angles as fit, the usual ones first.
    private static SortedSet<double> PairAngles(WindCurve curve)
    {
        double[] own = [.. curve.Samples.Select(sample => Math.Round(sample.Twa, 2))];
        IEnumerable<double> targets = new[] { curve.Best(upwind: true), curve.Best(upwind: false) }
            .OfType<PolarSample>()
            .Select(sample => Math.Round(sample.Twa, 2));
        IEnumerable<double> wanted =
        [
            0,
            180,
            .. targets,
            .. UsualAngles.Select(usual => own.MinBy(angle => Math.Abs(angle - usual))),
            .. own,
        ];
        return [.. wanted.Distinct().Take(MostPairs)];
    }

    private static string Axis(double value) => Numbers.Exact(value);

    // Never a bare 0, which OpenCPN and Signal K read as something other than a stopped boat.
    private static string Speed(double knots) => knots.ToString("0.00##", CultureInfo.InvariantCulture);
}
