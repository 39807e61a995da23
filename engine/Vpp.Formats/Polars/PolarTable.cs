using Vpp.Engine;
using Vpp.Solvers;

namespace Vpp.Formats.Polars;

/// <summary>One point of a polar table.</summary>
/// <param name="Twa">The true wind angle in degrees.</param>
/// <param name="Speed">The boat speed in knots.</param>
public readonly record struct PolarSample(double Twa, double Speed)
{
    /// <summary>The speed made good up or down the wind, whichever the angle faces.</summary>
    public double Vmg => Math.Abs(Speed * double.CosPi(Twa / 180));

    internal static PolarSample FromVmg(double twa, double vmg) => new(twa, vmg / Math.Abs(double.CosPi(twa / 180)));
}

/// <summary>The speeds known at one wind speed, by rising angle. An angle with no data is simply absent.</summary>
public sealed class WindCurve
{
    private readonly double[] angles;

    private WindCurve(double tws, IReadOnlyList<PolarSample> samples) =>
        (Tws, Samples, angles) = (tws, samples, [.. samples.Select(sample => sample.Twa)]);

    /// <summary>The true wind speed in knots.</summary>
    public double Tws { get; }

    /// <summary>The speeds, by rising angle.</summary>
    public IReadOnlyList<PolarSample> Samples { get; }

    /// <summary>The best beat, where the source names one. It is among the samples too.</summary>
    public PolarSample? Beat { get; private init; }

    /// <summary>The best run, likewise.</summary>
    public PolarSample? Run { get; private init; }

    /// <summary>
    /// Sorts the samples and adds the targets. Where a target falls on a fixed angle, the fixed one stays.
    /// </summary>
    internal static WindCurve Of(
        double tws, IEnumerable<PolarSample> samples, PolarSample? beat = null, PolarSample? run = null) =>
        new(
            tws,
            [
                .. samples.Concat(new[] { beat, run }.OfType<PolarSample>())
                    .DistinctBy(sample => sample.Twa)
                    .OrderBy(sample => sample.Twa),
            ])
        {
            Beat = beat,
            Run = run,
        };

    /// <summary>A smooth curve through samples by rising angle, which never overshoots them: for drawing.</summary>
    public static Func<double, double> Faired(IReadOnlyList<PolarSample> samples) =>
        Curve
            .Monotone(
                [.. samples.Select(sample => sample.Twa)], [.. samples.Select(sample => sample.Speed)], null, null)
            .At;

    /// <summary>The named target, or else the best of the samples on that side of the beam.</summary>
    internal PolarSample? Best(bool upwind) =>
        (upwind ? Beat : Run)
        ?? Samples
            .Where(sample => sample.Speed > 0 && (upwind ? sample.Twa < 90 : sample.Twa > 90))
            .OrderByDescending(sample => sample.Vmg)
            .Cast<PolarSample?>()
            .FirstOrDefault();

    /// <summary>Linear between samples, as routers read a polar; null outside them.</summary>
    public double? At(double twa)
    {
        int found = Array.BinarySearch(angles, twa),
            next = ~found;
        return found >= 0 ? Samples[found].Speed
            : next == 0 || next == angles.Length ? null
            : double.Lerp(
                Samples[next - 1].Speed,
                Samples[next].Speed,
                (twa - angles[next - 1]) / (angles[next] - angles[next - 1]));
    }

    /// <summary>Whether it has a sample at this very angle.</summary>
    public bool Has(double twa) => Array.BinarySearch(angles, twa) >= 0;
}

/// <summary>A table of boat speeds from any source, by rising wind speed. Each wind speed has its own angles.</summary>
public sealed class PolarTable
{
    internal PolarTable(string name, IReadOnlyList<WindCurve> curves) => (Name, Curves) = (name, curves);

    /// <summary>Whose polar it is.</summary>
    public string Name { get; }

    /// <summary>One for each wind speed.</summary>
    public IReadOnlyList<WindCurve> Curves { get; }

    /// <summary>What was assumed or left out in reading it, or is doubtful in predicting it.</summary>
    public IReadOnlyList<Diagnostic> Warnings => Diagnostic.WarningsOf(Remarks);

    /// <summary>Warnings and notes.</summary>
    internal IReadOnlyList<Diagnostic> Remarks { get; init; } = [];

    /// <summary>
    /// Whether the user asked for these very angles, so that a grid is written with no others but 180°.
    /// </summary>
    internal bool HasChosenAngles { get; init; }

    /// <summary>Every sample, with its wind speed.</summary>
    public IEnumerable<(double Tws, PolarSample Sample)> Points =>
        Curves.SelectMany(curve => curve.Samples.Select(sample => (curve.Tws, sample)));

    /// <summary>Linear in angle and in wind speed; null where that would be extrapolation.</summary>
    public double? At(double tws, double twa) => Between(tws, curve => curve.At(twa));

    internal PolarTable Named(string name) => new(name, Curves) { Remarks = Remarks };

    /// <summary>Any quantity of a curve, linear between the nearest wind speeds that have it.</summary>
    internal double? Between(double tws, Func<WindCurve, double?> value)
    {
        WindCurve? below = Curves.LastOrDefault(curve => curve.Tws <= tws && value(curve) is not null);
        WindCurve? above = Curves.FirstOrDefault(curve => curve.Tws >= tws && value(curve) is not null);
        return below is null || above is null ? null
            : below.Tws == above.Tws ? value(below)
            : value(below) + ((value(above) - value(below)) * (tws - below.Tws) / (above.Tws - below.Tws));
    }
}
