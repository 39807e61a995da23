using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods;
using Vpp.Solvers;

namespace Vpp.Engine.Stability;

/// <summary>Where a wind's heeling arm crosses the GZ curve.</summary>
/// <param name="WindKnots">The apparent wind speed.</param>
/// <param name="SteadyHeelDegrees">The heel that she settles at; null where the wind lays her flat.</param>
/// <param name="CapsizeHeelDegrees">The heel past which the wind wins, if there is one.</param>
public sealed record WindCrossing(double WindKnots, double? SteadyHeelDegrees, double? CapsizeHeelDegrees);

/// <summary>A boat's GZ curve at constant displacement and free to trim, and what follows from it.</summary>
public sealed class StabilityCurve
{
    private static readonly double[] DefaultHeels = [.. Enumerable.Range(0, 37).Select(i => 5.0 * i)];

    // The degrees of heel over which a continued table merges into the hull's own curve.
    private const double Merge = 50;

    private readonly Lazy<HeeledHull> hull;
    private readonly GzCurve? table;

    private StabilityCurve(Boat boat, IReadOnlyList<double> heels, bool continueTable, Work work)
    {
        Boat = boat;
        hull = new Lazy<HeeledHull>(() => boat.Heeled());
        table = boat.Spec.GzTable.Count > 0 ? new GzCurve(boat.Spec.GzTable) : null;
        Curve =
            table is null ? hull.Value.Curve(work)
            : continueTable ? Continue(table, work)
            : table;
        Points =
        [
            .. work.Map([.. heels.Where(heel => Math.Abs(heel) <= Curve.LastAngle)], PointAt).OfType<StabilityPoint>(),
        ];
        Sails = boat.Rig is Rig rig ? SailCarrying.Of(boat, rig) : null;
        Assessment =
            Sails is not null
            && Curve.VanishingAngle is double vanishing
            && boat.Kind.IsBallasted
            && !Proportions.SuggestMultihull(boat)
            && !Proportions.SuggestDinghy(boat)
                ? StixAssessment.Of(boat, Sails, Curve, vanishing)
                : null;
        Diagnostics = [.. boat.Warnings, .. OwnWarnings(heels)];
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
    public double? Stix => Assessment?.Value;

    /// <summary>
    /// The apparent wind that takes a multihull, or a dinghy with her crew out, to the top of her curve under full sail
    /// sheeted in. Any more capsizes her. Null for a ballasted boat.
    /// </summary>
    public double? CapsizeWindKnots
    {
        get
        {
            GzPoint top = Curve
                .Samples.Where(point => point.HeelDegrees <= Curve.Largest.HeelDegrees)
                .Select(point => point with { Gz = Holding(point.Gz, point.HeelDegrees) })
                .MaxBy(point => point.Gz)!;
            return !Boat.Kind.IsBallasted && Sails is not null && top is { Gz: > 0, HeelDegrees: < 89 }
                ? Math.Sqrt(top.Gz / Sails.HeelingArm(1, top.HeelDegrees))
                : null;
        }
    }

    /// <summary>The apparent wind in which the same force, from astern, buries a multihull's bows.</summary>
    public double? PitchpoleWindKnots =>
        Sails is not null
        && Boat.Kind.PitchpoleMoment(Boat, IsHeldUpByCrew ? Boat.RightingMass / Boat.Mass : 1) is double moment
            ? Math.Sqrt(moment / (Units.Gravity * Sails.HeelingArm(1, 0)))
            : null;

    /// <summary>Whether she is a dinghy or a beach multihull, whose winds are reckoned with her crew out.</summary>
    public bool IsHeldUpByCrew => Boat.Kind.IsHeldUpByCrew(Boat);

    /// <summary>What is estimated, repaired or outside a range.</summary>
    public IReadOnlyList<string> Warnings => field ??= Diagnostic.Texts(Diagnostics);

    /// <summary>The warnings as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal Boat Boat { get; }

    internal GzCurve Curve { get; }

    internal SailCarrying? Sails { get; }

    internal StixAssessment? Assessment { get; }

    /// <summary>The heel from which the curve rests on a generated hull; null where none of it does.</summary>
    internal double? EstimatedFrom =>
        Boat.Measured is not null || table?.LastAngle >= Curve.LastAngle ? null : table?.LastAngle ?? 0;

    internal string Source =>
        (table, Boat.Measured) switch
        {
            (null, null) => "estimated on a generated hull",
            (null, _) => "from the mesh",
            _ when Boat.Spec.VariantOf is { Mesh: not null, GzTable.Count: 0 } => "from her base boat's mesh",
            _ when table.LastAngle >= Curve.LastAngle => "from the given table",
            (_, null) => Invariant(
                $"from the given table to {table.LastAngle:0.#} deg, then estimated on a generated hull"),
            _ => Invariant($"from the given table to {table.LastAngle:0.#} deg, then from the mesh"),
        };

    /// <summary>
    /// The curve from the boat's GZ table, else its mesh, else a hull generated from its particulars.
    /// </summary>
    /// <param name="boat">The boat.</param>
    /// <param name="heelDegrees">The angles to report; by default 0° to 180° in steps of 5°.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <exception cref="InputException">An angle is outside −180° to 180°.</exception>
    public static StabilityCurve Compute(Boat boat, IReadOnlyList<double>? heelDegrees = null, int? threads = null) =>
        Compute(boat, heelDegrees, continueTable: true, new Work(threads));

    internal static StabilityCurve Compute(Boat boat, IReadOnlyList<double>? heelDegrees, bool continueTable, Work work)
    {
        Limits.StabilityHeel.Check(heelDegrees ?? []);
        return new StabilityCurve(boat, heelDegrees ?? DefaultHeels, continueTable, work);
    }

    /// <summary>
    /// GZ with crew, water ballast and keel all to windward (+1), or with tanks and keel caught to leeward (−1). It is
    /// the moment that the polar uses, over the boat's own weight. The crew counts only until the deck is vertical.
    /// </summary>
    internal double Ballasted(double gz, double heelDegrees, int side)
    {
        (double sin, double cos) = double.SinCosPi(heelDegrees / 180);
        var ballast = new BallastMoments(Boat.Ballast);
        Real moment =
            ballast.CrewMoment<Real>(Math.Max(side, 0), Math.Max(cos, 0))
            + ballast.TankMoment<Real>(side, sin, cos)
            + ballast.CantMoment<Real>(side * Boat.Ballast.MaxCant, sin, cos);

        // Aboard a multihull the crew's weight has her own arm too.
        double heavier = side < 0 ? 1 : 1 + (Boat.Kind.RightingLoad(Boat.Ballast.CrewMass) / Boat.Mass);
        return (heavier * gz) + (moment.Value / (Boat.Displacement * Units.Gravity));
    }

    internal WindCrossing? Crossing(double windKnots)
    {
        if (Sails is null)
        {
            return null;
        }

        // Past the top of her curve a boat without ballast does not come to rest.
        if (windKnots > CapsizeWindKnots)
        {
            return new WindCrossing(windKnots, null, null);
        }

        double Reserve(double heel) => Holding(Curve.At(heel), heel) - Sails.HeelingArm(windKnots, heel);
        double[] crossings =
        [
            .. IsHeldUpByCrew && Reserve(0) > 0 ? [0.0] : Array.Empty<double>(),
            .. Enumerable.Range(0, (int)Math.Min(Curve.LastAngle, 179))
                .Where(heel => Reserve(heel) > 0 != Reserve(heel + 1) > 0)
                .Select(heel => Bisect.Crossing(Reserve, heel, heel + 1, 1e-6)),
        ];
        return new WindCrossing(
            windKnots, crossings.Length > 0 ? crossings[0] : null, crossings.Length > 1 ? crossings[1] : null);
    }

    private double Holding(double gz, double heelDegrees) => IsHeldUpByCrew ? Ballasted(gz, heelDegrees, 1) : gz;

    private GzCurve Continue(GzCurve given, Work work)
    {
        if (given.LastAngle >= 180)
        {
            return given;
        }

        IEnumerable<GzPoint> beyond = hull
            .Value.Curve(work)
            .Samples.Where(point => point.HeelDegrees > given.LastAngle + 0.5);
        return new GzCurve(given.Samples.Concat(beyond.Select(Continued)));
    }

    private GzPoint Continued(GzPoint point)
    {
        double end = table!.LastAngle,
            step = table.Samples[^1].Gz - (hull.Value.Gz(end) ?? 0);
        return point with
        {
            Gz =
                point.Gz
                + (step * (1 - Scalar.SmoothStep<Real>(point.HeelDegrees, end, Math.Min(180, end + Merge)).Value)),
        };
    }

    private Diagnostic AboutGz(DiagnosticCode code, string text) => Boat.Spec.Source.About("stability.gz", code, text);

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

    private IEnumerable<Diagnostic> OwnWarnings(IReadOnlyList<double> heels)
    {
        if (table?.LastAngle < Curve.LastAngle)
        {
            yield return AboutGz(
                DiagnosticCode.Assumed,
                $"the GZ curve is {Source}: the vanishing angle may be 10 deg off; "
                    + "give the whole table or a mesh, or stop at its end with `table_only`");
        }
        else if (EstimatedFrom is not null)
        {
            yield return AboutGz(
                DiagnosticCode.Assumed,
                $"the boat has no mesh or GZ table, so its curve is an estimate, {Boat.Kind.GeneratedGzCaveat}. "
                    + "Give hull.mesh or stability.gz before you judge her safety");
        }

        if (Points.Count < heels.Count)
        {
            int missing = heels.Count - Points.Count;
            yield return AboutGz(
                DiagnosticCode.LeftOut,
                heels.Any(heel => Math.Abs(heel) > Curve.LastAngle)
                    ? Invariant($"the GZ table ends at {Curve.LastAngle:0.#} deg, and larger angles are left out")
                    : Invariant($"at {missing} of the angles the hull finds no balance in trim, and they are left out")
            );
        }

        if (Boat.Spec.Fitted.Intersect([Keys.Vcg, Keys.Bwl, Keys.WaterplaneArea]).FirstOrDefault() is InputKey fitted)
        {
            yield return Boat.Spec.Warning(
                fitted,
                DiagnosticCode.Assumed,
                $"her stiffness was fitted to a polar and not measured, so GM, GZ and STIX may be far too good; ",
                $"judge her safety from the file that she was fitted from, or give a measured stability.gm");
        }

        if (Gm <= Boat.Kind.LeastGm)
        {
            yield return Boat.Spec.Warning(
                Keys.Gm, DiagnosticCode.OutOfRange, $"GM is {Gm:G3} m: the boat is not stable upright");
        }

        if (Sails is not null && Assessment is null && Boat.Kind.IsBallasted)
        {
            yield return new Diagnostic(
                DiagnosticCode.LeftOut,
                Curve.VanishingAngle is null
                    ? "there is no STIX, since her curve does not reach a vanishing angle"
                    : "there is no STIX at these proportions: it is for ballasted monohulls");
        }
        else if (
            Assessment is not null
            && new RangeCheck("STIX", "hull.loa", Boat.Hull.Loa, 6, 24) is { IsInside: false } length)
        {
            yield return length.Warning("it is not meant for such a boat, so do not go by its category");
        }
    }
}
