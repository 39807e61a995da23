using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Stability;

/// <summary>Where a wind's heeling arm crosses the GZ curve: the steady heel, and the heel past which the wind wins.</summary>
internal sealed record WindCrossing(double WindKnots, double? Steady, double? Capsize);

/// <summary>A boat's GZ curve at constant displacement and free to trim, and what follows from it.</summary>
public sealed class StabilityCurve
{
    private static readonly double[] DefaultHeels = [.. Enumerable.Range(0, 37).Select(i => 5.0 * i)];

    // The degrees of heel over which a continued table merges into the hull's own curve.
    private const double Merge = 50;

    private readonly List<string> warnings;
    private readonly Lazy<HeeledHull> hull;
    private readonly GzCurve? table;

    private StabilityCurve(Boat boat, IReadOnlyList<double> heels, bool continueTable, int? threads)
    {
        Boat = boat;
        warnings = [.. boat.Warnings];
        hull = new Lazy<HeeledHull>(() => HeeledHull.Of(boat));
        table = boat.Spec.GzTable.Count > 0 ? new GzCurve(boat.Spec.GzTable) : null;
        Curve =
            table is null ? hull.Value.Curve(threads)
            : table.LastAngle >= 180 || !continueTable ? table
            : new GzCurve(
                table.Samples.Concat(
                    hull.Value.Curve(threads).Samples.Where(point => point.HeelDegrees > table.LastAngle + 0.5).Select(Continued)));
        Points = [.. Work.Map([.. heels.Where(heel => Math.Abs(heel) <= Curve.LastAngle)], threads, PointAt).OfType<StabilityPoint>()];
        Sails = boat.Rig is Rig rig ? SailCarrying.Of(boat, rig) : null;
        Assessment =
            Sails is not null && Curve.VanishingAngle is double vanishing && boat.Measured?.IsMultihull != true
                ? StixAssessment.Of(boat, Sails, Curve, vanishing)
                : null;
        warnings.AddRange(OwnWarnings(heels));
    }

    /// <summary>One point for each heel asked for, as far as the curve is known.</summary>
    public IReadOnlyList<StabilityPoint> Points { get; }

    /// <summary>The upright metacentric height in metres.</summary>
    public double Gm => Boat.Stability.Gm;

    /// <summary>The heel at which the righting arm vanishes; 180 for a boat that rights itself.</summary>
    public double? VanishingAngleDegrees => Curve.VanishingAngle;

    /// <summary>The Dellenbaugh angle, for a boat with sails.</summary>
    public double? DellenbaughDegrees => Gm > 0 ? Sails?.DellenbaughAngle(Gm) : null;

    /// <summary>The stability index of a monohull with sails: a design estimate, not a certification.</summary>
    public double? Stix => Assessment?.Index.Value;

    /// <summary>What is estimated, repaired or outside a range.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    internal Boat Boat { get; }

    internal GzCurve Curve { get; }

    internal SailCarrying? Sails { get; }

    internal StixAssessment? Assessment { get; }

    /// <summary>The heel from which the curve rests on a generated hull; null where none of it does.</summary>
    internal double? EstimatedFrom => Boat.Measured is not null || table?.LastAngle >= Curve.LastAngle ? null : table?.LastAngle ?? 0;

    internal string Source =>
        (table, Boat.Measured) switch
        {
            (null, null) => "estimated on a generated hull",
            (null, _) => "from the mesh",
            _ when table.LastAngle >= Curve.LastAngle => "from the given table",
            _ => Invariant(
                $"from the given table to {table.LastAngle:0.#} deg, then {(Boat.Measured is null ? "estimated on a generated hull" : "from the mesh")}"),
        };

    internal bool HasMovableBallast => Boat.Ballast.CrewMass + Boat.Ballast.TankMass + Boat.Ballast.MaxCant > 0;

    /// <summary>The curve from the boat's GZ table, else its mesh, else a hull generated from its particulars.</summary>
    /// <param name="boat">The boat.</param>
    /// <param name="heelDegrees">The angles to report; by default 0° to 180° in steps of 5°.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <exception cref="InputException">An angle is outside −180° to 180°.</exception>
    public static StabilityCurve Compute(Boat boat, IReadOnlyList<double>? heelDegrees = null, int? threads = null) =>
        Compute(boat, heelDegrees, continueTable: true, threads);

    internal static StabilityCurve Compute(Boat boat, IReadOnlyList<double>? heelDegrees, bool continueTable, int? threads)
    {
        Limits.StabilityHeel.Check(heelDegrees ?? []);
        return new StabilityCurve(boat, heelDegrees ?? DefaultHeels, continueTable, threads);
    }

    /// <summary>
    /// GZ with crew, water ballast and keel all to windward (+1), or with tanks and keel caught to leeward (−1). It is the
    /// moment that the polar uses, over the boat's own weight. The crew counts only until the deck is vertical.
    /// </summary>
    internal double Ballasted(double gz, double heelDegrees, int side)
    {
        (double sin, double cos) = double.SinCosPi(heelDegrees / 180);
        MovableBallast ballast = Boat.Ballast;
        Real moment =
            ballast.CrewMoment<Real>(Math.Max(side, 0), Math.Max(cos, 0))
            + ballast.TankMoment<Real>(side, sin, cos)
            + ballast.CantMoment<Real>(side * ballast.MaxCant, sin, cos);
        return gz + (moment.Value / (Boat.Mass * Units.Gravity));
    }

    internal WindCrossing? Crossing(double windKnots)
    {
        if (Sails is null)
        {
            return null;
        }

        double Reserve(double heel) => Curve.At(heel) - Sails.HeelingArm(windKnots, heel);
        double[] crossings =
        [
            .. Enumerable
                .Range(0, (int)Math.Min(Curve.LastAngle, 179))
                .Where(heel => Reserve(heel) > 0 != Reserve(heel + 1) > 0)
                .Select(heel => Bisect.Crossing(Reserve, heel, heel + 1, 1e-6)),
        ];
        return new WindCrossing(windKnots, crossings.Length > 0 ? crossings[0] : null, crossings.Length > 1 ? crossings[1] : null);
    }

    private GzPoint Continued(GzPoint point)
    {
        double end = table!.LastAngle, step = table.Samples[^1].Gz - (hull.Value.Gz(end) ?? 0);
        return point with { Gz = point.Gz + (step * (1 - Scalar.SmoothStep<Real>(point.HeelDegrees, end, Math.Min(180, end + Merge)).Value)) };
    }

    private StabilityPoint? PointAt(double heel)
    {
        double size = Math.Abs(heel);
        if (table is not null && size <= table.LastAngle)
        {
            return new StabilityPoint(heel, Math.Sign(heel) * table.At(size), null, isEstimate: false);
        }

        return hull.Value.Gz(table is null ? heel : size) is double gz
            ? new StabilityPoint(
                heel,
                table is null ? gz : Math.Sign(heel) * Continued(new GzPoint(size, gz)).Gz,
                hull.Value.At(heel)?.Attitude.Trim / Units.Degree,
                Boat.Measured is null)
            : null;
    }

    private IEnumerable<string> OwnWarnings(IReadOnlyList<double> heels)
    {
        if (table?.LastAngle < Curve.LastAngle)
        {
            yield return $"the GZ curve is {Source}: everything past the end of the table is an extension of it";
        }
        else if (EstimatedFrom is not null)
        {
            yield return "the boat has no mesh or GZ table, so its curve is an estimate, on a generated flush-decked hull";
        }

        if (Points.Count < heels.Count)
        {
            yield return heels.Any(heel => Math.Abs(heel) > Curve.LastAngle)
                ? Invariant($"the GZ table ends at {Curve.LastAngle:0.#} deg, and larger angles are left out")
                : Invariant($"at {heels.Count - Points.Count} of the angles the hull finds no balance in trim, and they are left out");
        }

        if (Gm <= 0)
        {
            yield return Invariant($"GM is {Gm:G3} m: the boat is not stable upright");
        }

        if (Sails is not null && Assessment is null)
        {
            yield return "there is no STIX: it needs a monohull, and a curve that reaches its vanishing angle";
        }
        else if (Assessment is not null && new RangeCheck("STIX", "hull.loa", Boat.Hull.Loa, 6, 24) is { IsInside: false } length)
        {
            yield return length.Warning("the index means little");
        }
    }
}
