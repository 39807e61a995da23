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

    /// <summary>
    /// The semicolon grid, with rows for the best beat and run. For Signal K alone: other routers misread it.
    /// </summary>
    SignalK,
}

/// <summary>Writes a polar for a router. docs/polar-files.md gives the reason for each rule.</summary>
public static class PolarWriter
{
    internal const int MostPairs = 15;

    private const int MostWindSpeeds = 200;
    private const int LongestLine = 999;
    private const double ShortestFillable = 120;

    private static readonly double[] UsualAngles = [52, 60, 75, 90, 110, 120, 135, 150, 100, 165, 45, 70, 80];

    /// <summary>The formats that are written unless one is asked for. Any router can be given any of them.</summary>
    public static IReadOnlyList<PolarFormat> Usual { get; } =
    [PolarFormat.Csv, PolarFormat.Pol, PolarFormat.Expedition];

    /// <summary>The ending of such a file, without the dot.</summary>
    public static string Extension(PolarFormat format) =>
        format switch
        {
            PolarFormat.Csv => "csv",
            PolarFormat.Pol => "pol",
            PolarFormat.SignalK => "signalk.csv",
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
        InputException TooMany() =>
            InputException.Of(
                DiagnosticCode.TooLarge,
                Invariant($"{table.Name}: {table.Curves.Count} wind speeds are more than routers read; ")
                    + "choose fewer with `tws`");
        string[] lines =
        [
            .. format switch
            {
                _ when table.Curves.Count(curve => curve.Tws > 0) >= MostWindSpeeds => throw TooMany(),
                PolarFormat.Csv => Grid(table, "twa/tws", ';'),
                PolarFormat.Pol => Grid(table, firstCell ?? "TWA\\TWS", '\t'),
                PolarFormat.SignalK => Grid(table, "twa/tws", ';').Concat(TargetLines(table)),
                _ => Pairs(table),
            },
        ];
        return lines.Any(line => line.Length > LongestLine)
            ? throw TooMany()
            : string.Concat(lines.Select(line => line + "\n"));
    }

    /// <summary>
    /// The angles of a grid: the whole degrees at or around those of every curve, fives from 0° up to the first of
    /// them, and the last angle.
    /// </summary>
    internal static double[] GridAngles(PolarTable table)
    {
        double last = LastAngle(table);
        IEnumerable<double> known = table.Points.Select(point => point.Sample.Twa).Distinct();
        double[] whole = [.. known.SelectMany(angle => new[] { Math.Floor(angle), Math.Ceiling(angle) }).Distinct()];
        IEnumerable<double> ahead = Enumerable.Range(0, 36).Select(i => 5.0 * i).Where(angle => angle < whole.Min());
        return
        [
            .. (table.HasChosenAngles ? known : ahead.Union(whole)).Union([last]).Where(angle => angle <= last).Order(),
        ];
    }

    /// <summary>180°, unless the whole polar ends too early for the rest to be filled in.</summary>
    internal static double LastAngle(PolarTable table)
    {
        double[] ends =
        [
            .. table.Curves.Where(curve => curve.Samples[^1].Speed > 0).Select(curve => curve.Samples[^1].Twa),
        ];
        return ends.Length > 0 && ends.Max() < ShortestFillable ? Math.Floor(ends.Min()) : 180;
    }

    /// <summary>
    /// The speed at any angle. Past the last known one the boat gybes downwind at the same VMG. Ahead of the first the
    /// speed falls to zero, steeply enough that no better beat is invented.
    /// </summary>
    internal static double Filled(WindCurve curve, double twa)
    {
        (PolarSample first, PolarSample last) = (curve.Samples[0], curve.Samples[^1]);
        double stopped = first.Twa * 0.6;
        if (twa > last.Twa && last is { Twa: < ShortestFillable, Speed: > 0 })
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
        return Math.Round(speed, curve.Has(twa) ? 4 : 2);
    }

    private static IEnumerable<string> Grid(PolarTable table, string corner, char separator)
    {
        WindCurve[] curves = Columns(table);
        return GridAngles(table)
            .Select(twa => string.Join(separator, curves.Select(curve => Speed(Filled(curve, twa))).Prepend(Axis(twa))))
            .Prepend(string.Join(separator, curves.Select(curve => Axis(curve.Tws)).Prepend(corner)));
    }

    private static WindCurve[] Columns(PolarTable table) =>
        table.Curves[0].Tws > 0
            ? [WindCurve.Of(0, [new PolarSample(0, 0), new PolarSample(180, 0)]), .. table.Curves]
            : [.. table.Curves];

    // Signal K knows a target's row by its bare zeros.
    private static IEnumerable<string> TargetLines(PolarTable table)
    {
        WindCurve[] curves = Columns(table);
        return from curve in curves
               from target in new[] { curve.Best(upwind: true), curve.Best(upwind: false) }.OfType<PolarSample>()
               select string.Join(
                   ';',
                   curves.Select(column => column == curve ? Speed(Math.Round(target.Speed, 2)) : "0")
                       .Prepend(Axis(Math.Round(target.Twa, 1))));
    }

    private static IEnumerable<string> Pairs(PolarTable table)
    {
        (WindCurve Curve, SortedSet<double> Angles)[] rows =
        [
            .. table.Curves.Where(curve => curve.Tws > 0).Select(curve => (curve, PairAngles(curve, LastAngle(table)))),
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
    private static SortedSet<double> PairAngles(WindCurve curve, double last)
    {
        double[] own = [.. curve.Samples.Select(sample => Math.Round(sample.Twa, 2))];
        IEnumerable<double> targets = new[] { curve.Best(upwind: true), curve.Best(upwind: false) }
            .OfType<PolarSample>()
            .Select(sample => Math.Round(sample.Twa, 2));
        IEnumerable<double> wanted =
        [
            0,
            last,
            .. targets,
            .. UsualAngles.Select(usual => own.MinBy(angle => Math.Abs(angle - usual))),
            .. own,
        ];
        return [.. wanted.Where(angle => angle <= last).Distinct().Take(MostPairs)];
    }

    private static string Axis(double value) => Numbers.Exact(value);

    // Never a bare 0, which OpenCPN and Signal K read as something other than a stopped boat.
    private static string Speed(double knots) => knots.ToString("0.00##", CultureInfo.InvariantCulture);
}
