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
        (Multihull, Displacement) = (
            MultihullEstimator.Estimate(estimates, Hull, Mass, Water), Mass + estimates.Aboard);
        Stability = Multihull is null
            ? StabilityEstimator.Estimate(estimates, Hull, Appendages, Displacement)
            : MultihullEstimator.Stability(estimates, Hull, Multihull);
        Ballast = BallastEstimator.Estimate(estimates, Hull, Appendages, Mass);
        SailingLoad = BallastEstimator.SailingLoad(estimates, Hull, Mass);
        Layout = Rig is null ? null : LayoutEstimator.Estimate(estimates, this, Rig, Appendages!);
        Particulars = new Particulars(spec, estimates.Spec, estimates.Values);
        Remarks =
        [
            .. Spec.Warnings,
            .. Measured?.Warnings ?? [],
            .. estimates.Warnings,
            .. WardrobeChecks.Of(spec, Rig),
            .. Oddities(),
            .. KindChecks.Remarks(this),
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
    public IReadOnlyList<Diagnostic> Warnings => Diagnostic.WarningsOf(Remarks);

    /// <summary>Her kind.</summary>
    public BoatType Type => Spec.Type;

    /// <summary>What carries her side force; a fin for a bare hull.</summary>
    public KeelType KeelType => Appendages?.Type ?? KeelType.Fin;

    /// <summary>Whether she is of the kind that the certificates check: a monohull yacht with a fin.</summary>
    public bool IsOfValidatedKind => (Type, KeelType) is (BoatType.Monohull, KeelType.Fin);

    /// <summary>Warnings and notes.</summary>
    internal IReadOnlyList<Diagnostic> Remarks { get; }

    /// <summary>Null for a boat without a mesh.</summary>
    internal MeasuredHull? Measured { get; }

    /// <summary>With the factors that her file puts on the air's forces.</summary>
    internal Calibration Calibration { get; }

    internal Water Water { get; }

    /// <summary>Without crew or water ballast.</summary>
    internal double Mass { get; }

    /// <summary>The mass that her hull is drawn for, and her GZ is of: her own and, on a dinghy, the crew's.</summary>
    internal double Displacement { get; }

    /// <summary>
    /// The mass that GZ acts on under sail. A multihull's load is as far from her leeward hull as the rest.
    /// </summary>
    internal double RightingMass => Multihull is null ? Displacement : Mass + SailingLoad;

    /// <summary>One of a catamaran's, or a trimaran's main one.</summary>
    internal Hull Hull { get; }

    /// <summary>
    /// That hull as drawn. A trimaran's holds what her floats displace too, which is shared out later.
    /// </summary>
    internal Hull Towed =>
        Multihull?.Float is { LoadAtRest: > 0 }
            ? Hull.FloatingAt((Mass / Water.Density) - (Appendages?.Volume ?? 0))
            : Hull;

    /// <summary>Null for a boat of one hull.</summary>
    internal Multihull? Multihull { get; }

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
        if (Measured is { IsWhole: true })
        {
            return new HeeledHull(Measured.Mesh, Measured.Upright, Measured.GravityAt(Stability.Vcg));
        }

        if (Multihull is not null)
        {
            Mesh hulls = MultihullEstimator.Assemble(Hull, Multihull, Measured);
            Immersion rest = Floating.AtAttitude(hulls, Attitude.Level, Spec.HullCount * Hull.Volume, 0);
            return new HeeledHull(hulls, rest, rest.Buoyancy with { Z = rest.Level + Stability.Vcg });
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

    /// <summary>The options with the default method made the one for her kind.</summary>
    /// <exception cref="InputException">A method is not for such a boat.</exception>
    internal ModelOptions Suited(ModelOptions options)
    {
        options.Check();
        (string Option, Enum Method)? wrong =
            Multihull is null ? null
            : options is { IsSlender: false, Method: not ResistanceMethod.DelftBlend } ? ("method", options.Method)
            : options.Heel != default ? ("heel_method", options.Heel)
            : options.SideForce != default ? ("side_force", options.SideForce)
            : null;
        return wrong is var (option, method)
                ? throw InputException.OfKey(
                    DiagnosticCode.Conflict,
                    option,
                    $"{MethodNames.Of(method)} is for monohulls, "
                        + $"and {Spelling.Quote(Name)} is a {MethodNames.Of(Type)}; "
                        + (option == "method" ? "expected southampton or michell" : "leave it out"))
            : Multihull is null || options.IsSlender ? options
            : options with { Method = ResistanceMethod.Southampton };
    }

    /// <summary>
    /// The hull under way: floating at the boat's mass plus a load, on the length that makes her waves.
    /// </summary>
    internal Hull UnderWay(double load)
    {
        Hull Carrying(double mass) =>
            Hull.FloatingAt((((Mass + mass) / Water.Density) - (Appendages?.Volume ?? 0)) / Spec.HullCount);
        Hull floating = Carrying(load);

        // The sailing length is that with her usual load. Her own waves wet more of a long overhang than it allows for.
        double length = Hull.SailingLength * floating.Lwl / Carrying(SailingLoad).Lwl;
        return floating with
        {
            Lwl = length + (Calibration[Constant.OverhangImmersion] * Math.Max(0, Hull.Loa - length)),
        };
    }
}
