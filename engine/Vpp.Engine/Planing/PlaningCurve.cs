using Vpp.Engine.Boats;

namespace Vpp.Engine.Planing;

/// <summary>One of a method's conditions over all the speeds: the check at its worst, and the speeds that fail it.</summary>
internal sealed record PlaningCheck(RangeCheck Worst, double Least, double Most, IReadOnlyList<double> OutsideKnots, string Consequence)
{
    public string Speeds => OutsideKnots switch
    {
        [] => string.Empty,
        [double only] => Invariant($"at {only:0.##} kn"),
        _ => Invariant($"at {OutsideKnots.Count} speeds from {OutsideKnots.Min():0.##} to {OutsideKnots.Max():0.##} kn"),
    };
}

/// <summary>A planing hull's resistance and trim over a range of speeds.</summary>
public sealed class PlaningCurve
{
    private const string Extrapolated = "the result is extrapolated";

    internal PlaningCurve(PlaningHull hull, IReadOnlyList<double> speedsKnots, PlaningMethod method)
    {
        Limits.BoatSpeed.Check(speedsKnots);
        (Hull, Method, SpeedsKnots) = (hull, method, [.. speedsKnots]);
        Points = [.. speedsKnots.Select(knots => PlaningPoint.Solve(hull, method, knots * Units.Knot))];
    }

    /// <summary>One point for each speed asked for; null where the method has no solution.</summary>
    public IReadOnlyList<PlaningPoint?> Points { get; }

    /// <summary>Each condition of the method that is not met, and each speed without a solution.</summary>
    public IReadOnlyList<string> Warnings => field ??=
    [
        .. Hull.Warnings,
        .. Checks.Where(check => check.OutsideKnots.Count > 0).Select(check => $"{check.Speeds}: {check.Worst.Warning(check.Consequence)}"),
        .. SpeedsKnots.Where((_, i) => Points[i] is null).ToArray() is { Length: > 0 } unsolved
            ? [$"{MethodNames.Of(Method)} has no solution at {Listed(unsolved)} kn"]
            : Array.Empty<string>(),
    ];

    internal PlaningHull Hull { get; }

    internal PlaningMethod Method { get; }

    internal IReadOnlyList<double> SpeedsKnots { get; }

    internal IEnumerable<PlaningCheck> Checks => Points.OfType<PlaningPoint>()
        .SelectMany(point => ChecksAt(point).Select(found => (point.SpeedKnots, found.Check, found.Consequence)))
        .GroupBy(found => (found.Check.Method, found.Check.Parameter))
        .Select(group => new PlaningCheck(
            group.MaxBy(found => Math.Max(found.Check.Min - found.Check.Value, found.Check.Value - found.Check.Max)).Check,
            group.Min(found => found.Check.Value),
            group.Max(found => found.Check.Value),
            [.. group.Where(found => !found.Check.IsInside).Select(found => found.SpeedKnots)],
            group.First().Consequence));

    /// <summary>The resistance of a boat with a <c>planing</c> section, or with a hard-chine mesh, at each of these speeds.</summary>
    /// <exception cref="InputException">A value that the method needs is missing or impossible.</exception>
    public static PlaningCurve Compute(BoatSpec boat, IReadOnlyList<double> speedsKnots, PlaningMethod method) =>
        new(new PlaningHull(boat), speedsKnots, method);

    internal IEnumerable<(RangeCheck Check, string Consequence)> ChecksAt(PlaningPoint point)
    {
        const string savitsky = "Savitsky's method";
        const double none = double.PositiveInfinity;
        double speed = point.SpeedKnots * Units.Knot, beamFroude = speed / Math.Sqrt(PlaningHull.Gravity * Hull.Beam);
        yield return (new(savitsky, "the beam Froude number", beamFroude, Hull.Deadrise > 0 ? 1 : 0.6, 13), Extrapolated);
        yield return (new(savitsky, "the trim (deg)", point.TrimDegrees, 2, 15), Extrapolated);
        yield return (new(savitsky, "wetted length/beam", point.Running.WettedRatio, 0, 4), Extrapolated);
        yield return (new(savitsky, "lwl/volume^(1/3)", Hull.Lwl / Hull.VolumeLength, 3.07, 12.4), Extrapolated);
        yield return (new(savitsky, "the wetted chine length (m)", point.ChineLength, 0, none), "the chines are dry");
        yield return (new(savitsky, "the wetted keel length (m)", point.KeelLength, 0, Hull.Lwl), "the bow is wet");
        yield return (new("steady running", "the trim (deg)", point.TrimDegrees, 0, point.PorpoisingTrimDegrees), "porpoising is likely");
        if (Method == PlaningMethod.BlountFox)
        {
            yield return (
                new(
                    "the Blount-Fox factor",
                    "the volume Froude number",
                    speed / Math.Sqrt(PlaningHull.Gravity * Hull.VolumeLength),
                    1,
                    none),
                Extrapolated);
            yield return (new("the Blount-Fox factor", "lcg/lwl", Hull.Lcg / Hull.Lwl, 0, 0.46), Extrapolated);
        }

        if (Hull.Tabs is TrimTabs tabs)
        {
            yield return (new("the trim tab formula", "trim_tabs.angle", tabs.AngleDegrees, 0, 15), Extrapolated);
            yield return (
                new("the trim tab formula", "tab chord/wetted length", tabs.Chord / (point.Running.WettedRatio * Hull.Beam), 0, 0.1),
                Extrapolated);
            yield return (new("the trim tab formula", "the beam Froude number", beamFroude, 2, 7), Extrapolated);
        }

        if (Hull.Friction.StartsWith("prandtl", StringComparison.Ordinal))
        {
            yield return (new("Prandtl's friction lines", "the Reynolds number", point.Running.Reynolds, 5e5, 1e7), Extrapolated);
        }
    }

    private static string Listed(double[] speedsKnots) =>
        string.Join(", ", speedsKnots.Take(12).Select(knots => Invariant($"{knots:0.##}"))) + (speedsKnots.Length > 12 ? ", ..." : string.Empty);
}
