using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;

namespace Vpp.Engine.Boats;

/// <summary>A complete, immutable boat: what the user gave, and an estimate for everything else.</summary>
public sealed class Boat
{
    private Boat(BoatSpec spec, Calibration calibration)
    {
        Spec = spec = SailPlan.Complete(spec);
        Calibration = calibration
            .Times(spec[Keys.LiftFactor], Constant.UpwindLift, Constant.ReachingLift)
            .Times(spec[Keys.DownwindFactor], Constant.SpinnakerLift, Constant.SpinnakerDrag, Constant.DownwindJibArea)
            .Times(spec[Keys.WindageFactor], Constant.Windage);
        Water = Water.Of(spec);
        SpecChecks.Given(spec, Water);
        Measured = spec.Mesh is null ? null : new MeasuredHull(spec, spec.Mesh, Water);
        var estimates = new Estimates(spec, calibration, Measured);
        (Hull, Appendages, Mass) = Underbody.Estimate(estimates, Water);
        SpecChecks.Floats(estimates, Hull, Appendages, Mass, Water);
        SpecChecks.SailingLength(estimates, Hull);
        PropellerDragArea = AppendageEstimator.PropellerDragArea(estimates, Mass, Appendages is not null);
        Rig = RigEstimator.Estimate(estimates, Hull, Mass);
        Stability = StabilityEstimator.Estimate(estimates, Hull, Appendages, Mass);
        Ballast = BallastEstimator.Estimate(estimates, Hull, Appendages, Mass);
        SailingLoad = BallastEstimator.SailingLoad(estimates, Hull, Mass);
        Layout = Rig is null ? null : LayoutEstimator.Estimate(estimates, this, Rig, Appendages!);
        Particulars = new Particulars(spec, estimates.Spec, estimates.Values);
        Warnings =
        [
            .. Spec.Warnings,
            .. Measured?.Warnings ?? [],
            .. estimates.Warnings,
            .. WardrobeChecks.Of(spec, Rig),
            .. Oddities(),
        ];
    }

    /// <summary>The name shown in results.</summary>
    public string Name => Spec.Name;

    /// <summary>What the user gave.</summary>
    public BoatSpec Spec { get; }

    /// <summary>The values that were estimated, by their key and in the boat file's units.</summary>
    public IReadOnlyDictionary<string, double> Estimated => Particulars.Estimated;

    /// <summary>Every dimension of the boat, whether given, measured or estimated.</summary>
    public Particulars Particulars { get; }

    /// <summary>What had to be assumed about the boat, or does not add up.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>Null for a boat without a mesh.</summary>
    internal MeasuredHull? Measured { get; }

    /// <summary>With the factors that her file puts on the air's forces.</summary>
    internal Calibration Calibration { get; }

    internal Water Water { get; }

    /// <summary>Without crew or water ballast.</summary>
    internal double Mass { get; }

    internal Hull Hull { get; }

    /// <summary>Null for a bare hull.</summary>
    internal Appendages? Appendages { get; }

    /// <summary>Drag coefficient times area.</summary>
    internal double PropellerDragArea { get; }

    /// <summary>Null for a boat without sails.</summary>
    internal Rig? Rig { get; }

    internal InitialStability Stability { get; }

    internal MovableBallast Ballast { get; }

    /// <summary>Crew and gear.</summary>
    internal double SailingLoad { get; }

    /// <summary>Null for a boat without sails.</summary>
    internal Layout? Layout { get; }

    internal double Draft => Hull.CanoeDraft + (Appendages?.Depth ?? 0);

    /// <summary>Checks the values against each other and estimates those that are missing.</summary>
    /// <exception cref="InputException">Too little is given, or no boat can have these values.</exception>
    public static Boat From(BoatSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return From(spec, Calibration.Fitted);
    }

    internal static Boat From(BoatSpec spec, Calibration calibration) => new(spec, calibration);

    // A slip of unit makes any proportions odd.
    private Diagnostic[] Oddities() =>
        UnitSlips.Of(this).ToArray() is { Length: > 0 } slips ? slips : [.. Proportions.Warnings(this)];

    /// <summary>
    /// The boat's own mesh or, where it has none, a generated hull with G placed to give the boat's GM.
    /// </summary>
    internal HeeledHull Heeled()
    {
        if (Measured is not null)
        {
            return new HeeledHull(Measured.Mesh, Measured.Upright, Measured.GravityAt(Stability.Vcg));
        }

        Mesh mesh = FairHull.Generate(Hull);
        Immersion level = Floating.AtAttitude(mesh, Attitude.Level, Hull.Volume, 0);
        return new HeeledHull(
            mesh,
            level,
            level.Buoyancy with
            {
                Z = level.Buoyancy.Z + level.TransverseRadius - Stability.Gm,
            });
    }

    /// <summary>
    /// The hull under way: floating at the boat's mass plus a load, on the length that makes her waves.
    /// </summary>
    internal Hull UnderWay(double load)
    {
        Hull Carrying(double mass) => Hull.FloatingAt(((Mass + mass) / Water.Density) - (Appendages?.Volume ?? 0));
        Hull floating = Carrying(load);

        // The sailing length is that with her usual load. Her own waves wet more of a long overhang than it allows for.
        double length = Hull.SailingLength * floating.Lwl / Carrying(SailingLoad).Lwl;
        return floating with
        {
            Lwl = length + (Calibration[Constant.OverhangImmersion] * Math.Max(0, Hull.Loa - length)),
        };
    }
}
