using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;

namespace Vpp.Engine.Planing;

/// <summary>A planing hull's resistance and trim over a range of speeds.</summary>
public sealed class PlaningCurve
{
    private const string Extrapolated = "the resistance there is extrapolated, so take it as a rough guide";

    private readonly PlaningBoat boat;
    private readonly PlaningMethod method;
    private readonly double[] speedsKnots;

    internal PlaningCurve(PlaningBoat boat, IReadOnlyList<double> speedsKnots, PlaningMethod method)
    {
        Limits.BoatSpeed.Check(speedsKnots);
        (this.boat, this.method, this.speedsKnots) = (boat, method, [.. speedsKnots]);
        Points = [.. speedsKnots.Select(knots => PlaningPoint.Solve(Hull, method, knots * Units.Knot))];
    }

    /// <summary>One point for each speed asked for; null where the method has no solution.</summary>
    public IReadOnlyList<PlaningPoint?> Points { get; }

    /// <summary>Each condition of the method that is not met, and each speed without a solution.</summary>
    public IReadOnlyList<string> Warnings => field ??= Diagnostic.Texts(Diagnostics);

    /// <summary>The warnings as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => field ??= Diagnostic.WarningsOf(Remarks);

    /// <summary>Details that move the result little.</summary>
    public IReadOnlyList<Diagnostic> Notes => [.. Remarks.Where(one => one.IsNote)];

    /// <summary>Warnings and notes.</summary>
    internal IReadOnlyList<Diagnostic> Remarks =>
        field ??= [.. boat.Warnings, .. Checks.Select(check => check.Warning).OfType<Diagnostic>(), .. Unsolved()];

    /// <summary>Each condition of the method, over all the speeds.</summary>
    public IReadOnlyList<PlaningCheck> Checks =>
        field ??= [
            .. from point in Points.OfType<PlaningPoint>()
            from found in ChecksAt(point)
            group (point.SpeedKnots, found.Check) by (
                found.Check.Method, found.Check.Parameter, found.Consequence) into same
            select new PlaningCheck([.. same], same.Key.Consequence),
        ];

    internal static string SteadyRunning => "steady running";

    private PlaningHull Hull => boat.Hull;

    /// <summary>
    /// The resistance of a boat with a <c>planing</c> section, or with a hard-chine mesh, at each of these speeds.
    /// </summary>
    /// <exception cref="InputException">A value that the method needs is missing or impossible.</exception>
    public static PlaningCurve Compute(BoatSpec boat, IReadOnlyList<double> speedsKnots, PlaningMethod method) =>
        new(new PlaningBoat(boat), speedsKnots, method);

    /// <summary>The conditions that one of the points does not meet.</summary>
    internal Diagnostic[] WarningsAt(PlaningPoint point) =>
        [
            .. ChecksAt(point)
                .Where(found => !found.Check.IsInside)
                .Select(found => PlaningCheck.Remark(found.Check, found.Consequence)),
        ];

    private IEnumerable<(RangeCheck Check, string Consequence)> ChecksAt(PlaningPoint point)
    {
        const string savitsky = "Savitsky's method";
        const double none = double.PositiveInfinity;
        double speed = point.SpeedKnots * Units.Knot,
            beamFroude = speed / Math.Sqrt(PlaningHull.Gravity * Hull.Beam);
        yield return (
            new(savitsky, "the beam Froude number", beamFroude, Hull.Deadrise > 0 ? 1 : 0.6, 13), Extrapolated);
        yield return (new(savitsky, "the trim (deg)", point.TrimDegrees, 2, 15), Extrapolated);
        yield return (new(savitsky, "wetted length/beam", point.WettedLengthRatio, 0, 4), Extrapolated);
        yield return (new(savitsky, "lwl/volume^(1/3)", Hull.Lwl / Hull.VolumeLength, 3.07, 12.4), Extrapolated);
        yield return (
            new(savitsky, "the wetted chine length (m)", point.ChineLength, 0, none),
            "the chines are dry, so the resistance is rough; a narrower chine beam would wet them");
        yield return (
            new(savitsky, "the wetted keel length (m)", point.KeelLength, 0, Hull.Lwl),
            "the bow is wet, so she is not yet planing and the resistance is too low; try `method` blount-fox");
        yield return (
            new(SteadyRunning, "the trim (deg)", point.TrimDegrees, 0, point.PorpoisingTrimDegrees),
            "she is likely to porpoise; move planing.lcg forward, or give her trim tabs");
        if (method == PlaningMethod.BlountFox)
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
                new(
                    "the trim tab formula",
                    "tab chord/wetted length",
                    tabs.Chord / (point.WettedLengthRatio * Hull.Beam),
                    0,
                    0.1),
                Extrapolated);
            yield return (new("the trim tab formula", "the beam Froude number", beamFroude, 2, 7), Extrapolated);
        }

        if (Hull.Friction.StartsWith("prandtl", StringComparison.Ordinal))
        {
            yield return (
                new("Prandtl's friction lines", "the Reynolds number", point.ReynoldsNumber, 5e5, 1e7), Extrapolated);
        }
    }

    private IEnumerable<Diagnostic> Unsolved()
    {
        const int mostListed = 12;
        string[] speeds =
        [
            .. speedsKnots.Where((_, i) => Points[i] is null).Select(knots => Invariant($"{knots:0.##}")),
        ];
        string listed =
            string.Join(", ", speeds.Take(mostListed)) + (speeds.Length > mostListed ? ", ..." : string.Empty);
        return speeds.Length == 0
            ? []
            : [new Diagnostic(DiagnosticCode.NoSolution, $"{MethodNames.Of(method)} has no solution at {listed} kn")];
    }
}
