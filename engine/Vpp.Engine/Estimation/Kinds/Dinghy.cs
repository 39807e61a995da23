using Vpp.Engine.Boats;
using Vpp.Engine.Methods;

namespace Vpp.Engine.Estimation;

/// <summary>
/// One hull without ballast, which the crew holds up. The hull is drawn with the crew aboard. The proportions are our
/// own round figures.
/// </summary>
internal sealed class Dinghy() : BoatKind(BoatType.Dinghy)
{
    /// <summary>A dinghy is sailed nearly flat: its sails are eased at this heel.</summary>
    private const double LargestHeelDegrees = 6;

    public override BoatSpec Template =>
        Ordinary(mass: 105, loa: 4.5, beam: 1.7, draft: 1.05, sails: (9, 3.5, 13)).With(Keys.KeelType, "centreboard");

    public override IReadOnlyList<InputKey> OwnKeys => [Keys.Trapeze];

    public override IReadOnlyList<InputKey> DisplacementKeys => [Keys.Mass, Keys.CrewMass];

    public override double UncheckedRange => 0.2;

    public override double MainShare => 0.7;

    public override double LeastSloopArea => 9;

    public override string GeneratedGzCaveat =>
        "on a generated hull that is decked over: an open boat fills and goes over sooner";

    /// <summary>The crew: a child, one adult or, with a jib, two.</summary>
    public override double MassAboard(BoatSpec spec) =>
        spec[Keys.CrewMass]
        ?? (
            (spec[Keys.Loa] ?? spec[Keys.Lwl] ?? spec.Mesh?.Mesh.Bounds.Size.X) < 3 ? 45
            : spec.LargestSail(SailType.Jib) > 0 ? 140
            : 80);

    /// <summary>
    /// A dinghy has one best trim where its crew is just out, and may have another at its limit of heel.
    /// </summary>
    public override Handling Handling(Boat boat, RightingArm arm) =>
        new(Boats.Handling.HikingAtOnce, [Start.Upright, Start.Released, Start.Pressed, Start.Faster, Start.Slower])
        {
            Limits = [Limit.OnHeel(LargestHeelDegrees * Units.Degree)],
            PassesHumps = true,
        };

    public override HullOutline Outline(Estimates estimates, double volume, double mass, double wettedExcess)
    {
        BoatSpec spec = estimates.Spec;
        (double loa, double lwl, double sailing) = HullOutline.Lengths(estimates, 0.91);
        const double narrowing = 0.76;
        double beam = estimates.Take(Keys.Beam, spec[Keys.Bwl] / narrowing ?? (0.75 * Math.Sqrt(loa)));

        // A skiff's beam is in its wings, and its waterline goes by its volume.
        double bwl = spec[Keys.Bwl] ?? Math.Min(narrowing * beam, 5.5 * Math.Sqrt(volume / lwl));
        return new HullOutline(loa, lwl, sailing, beam, bwl, 0.075 * loa);
    }

    public override KeelType DefaultKeel(BoatSpec spec) => KeelType.Centreboard;

    public override KeelPlan FinOrBoard(KeelType keel, Hull hull, double finArea, double sailArea) =>
        new(0.23 * hull.Loa, 0.035 * sailArea, 0.15 * hull.Lwl, 0.09, 5, 0.16 * hull.Lwl);

    public override double CrewOffset(BoatSpec spec, Hull hull, double crew) =>
        CrewWeight.HikingOffset(crew, hull.Beam, 0);

    public override double? CrewHeight(Hull hull) => CentreOfGravity(hull);

    public override InitialStability Stability(
        Estimates estimates, Hull hull, Appendages? appendages, Multihull? platform, double displacement) =>
        StabilityEstimator.Estimate(estimates, hull, displacement, () => CentreOfGravity(hull));

    public override bool IsHeldUpByCrew(Boat boat) => true;

    // With the crew aboard, a short dinghy can be heavier for its length than any yacht.
    public override PlausibleProportions Plausible(Boat boat) => new() { LeastSlenderness = 0 };

    public override IEnumerable<DesignRatio> Ratios(Boat boat) =>
        DesignRatios.WithoutBallast(boat, "from 5 to 8, with the crew", "from 2.5 to 5");

    public override string SailingLimit(ModelOptions options, double? loadLimit) =>
        options.MaxHeelDegrees < LargestHeelDegrees ? base.SailingLimit(options, loadLimit) : "sailed nearly flat";

    // Of boat and rig with the crew sitting on the centreline.
    private static double CentreOfGravity(Hull hull) => 0.1 * hull.Loa;
}
