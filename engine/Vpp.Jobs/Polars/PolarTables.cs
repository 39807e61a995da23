using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;

namespace Vpp.Jobs;

/// <summary>Makes a <see cref="PolarTable"/> of a prediction, or of another table on new axes.</summary>
internal static class PolarTables
{
    /// <summary>Even knots and multiples of five degrees, which is all that polar_pi keeps.</summary>
    public static readonly double[] RouterWinds = [.. Enumerable.Range(1, 20).Select(i => 2.0 * i)];
    public static readonly double[] RouterAngles = [.. Enumerable.Range(0, 37).Select(i => 5.0 * i)];

    /// <summary>A point that failed is left out. The targets' angles are given to a tenth of a degree.</summary>
    public static PolarTable Of(Polar polar, bool withTargets, int decimals)
    {
        PolarSample? Sample(PolarPoint? point) =>
            point?.SpeedKnots is double speed ? new PolarSample(point.TwaDegrees, Math.Round(speed, decimals)) : null;
        PolarSample? Target(PolarPoint? point) =>
            withTargets && point is not null
                ? Sample(polar.Predictor.Point(point.TwsKnots, Math.Round(point.TwaDegrees, 1)))
                : null;
        IEnumerable<WindCurve> curves = polar.Targets.Select(
            (targets, wind) =>
                WindCurve.Of(
                    targets.TwsKnots,
                    polar.AtWind(wind).Select(Sample).OfType<PolarSample>(),
                    Target(targets.Beat),
                    Target(targets.Run)));
        return new PolarTable(polar.Boat.Name, [.. curves.DistinctBy(curve => curve.Tws).OrderBy(curve => curve.Tws)])
        {
            Remarks = polar.Remarks,
        };
    }

    /// <summary>Interpolates between wind speeds, and refuses to go beyond them.</summary>
    public static PolarTable Resample(PolarTable table, IReadOnlyList<double>? winds, IReadOnlyList<double>? angles)
    {
        IReadOnlyList<double> twa =
            angles
            ??
            [
                .. table.Points.Select(point => Math.Round(point.Sample.Twa, 2))
                    .Append(PolarWriter.LastAngle(table))
                    .Distinct()
                    .Order(),
            ];
        double SpeedAt(double tws, double angle) =>
            tws == 0
                ? 0
                : Math.Round(
                    table.Between(tws, curve => PolarWriter.Filled(curve, angle))
                        ?? throw InputException.OfKey(
                            DiagnosticCode.BadValue,
                            "tws",
                            Invariant($"{tws} kn is outside the polar's wind speeds, ")
                                + Invariant($"{table.Curves[0].Tws} to {table.Curves[^1].Tws} kn")),
                    2);
        WindCurve CurveAt(double tws) =>
            WindCurve.Of(tws, twa.Select(angle => new PolarSample(angle, SpeedAt(tws, angle))));
        Limits.CheckGrid(winds?.Count ?? table.Curves.Count, twa.Count);
        IEnumerable<double> speeds = winds ?? table.Curves.Select(curve => curve.Tws);
        return new PolarTable(table.Name, [.. speeds.Distinct().Order().Select(CurveAt)]) { Remarks = table.Remarks };
    }
}
