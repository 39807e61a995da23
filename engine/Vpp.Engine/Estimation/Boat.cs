using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;

namespace Vpp.Engine.Boats;

/// <summary>A complete, immutable boat: what the user gave, and an estimate for everything else.</summary>
public sealed class Boat
{
    private Boat(BoatSpec spec, Calibration calibration)
    {
        Kind = spec.Kind;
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
        (Multihull, Displacement) = (Kind.Platform(estimates, Hull, Mass, Water), Mass + estimates.Aboard);
        Stability = Kind.Stability(estimates, Hull, Appendages, Multihull, Displacement);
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
    public BoatType Type => Kind.Type;

    /// <summary>What carries her side force; a fin for a bare hull.</summary>
    public KeelType KeelType => Appendages?.Type ?? KeelType.Fin;

    /// <summary>Whether she is of the kind that the certificates check: a monohull yacht with a fin.</summary>
    public bool IsOfValidatedKind => KeelType == Kind.ValidatedKeel;

    /// <summary>
    /// What the boat's limit on capsizing sideways is called, such as "flying a hull". It is null for a boat that is
    /// depowered at an angle of heel, and not at a share of a capsizing moment.
    /// </summary>
    public string? CapsizeLimit => Kind.CapsizeLimit;

    /// <summary>
    /// The hulls from above, for a diagram: each one's distance from the centreline and half its breadth, as shares of
    /// the length. They are typical of the kind of boat, and not this boat's own.
    /// </summary>
    public IReadOnlyList<(double Across, double HalfBreadth)> HullsInPlan => Kind.HullsInPlan;

    internal BoatKind Kind { get; }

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

    /// <summary>The mass that GZ acts on under sail.</summary>
    internal double RightingMass => Displacement + Kind.RightingLoad(SailingLoad);

    /// <summary>One of a catamaran's, or a trimaran's main one.</summary>
    internal Hull Hull { get; }

    /// <summary>
    /// That hull as drawn. A trimaran's holds what her floats displace too, which is shared out later.
    /// </summary>
    internal Hull Towed => Kind.Towed(this);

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

    /// <summary>What the sails are eased for under these options, as a caption such as "heel up to 30°".</summary>
    public string SailingLimit(ModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Kind.SailingLimit(options, Particulars[Keys.LoadLimit]);
    }

    /// <summary>The resistance method that the options choose or, by default, the one for this kind of boat.</summary>
    public ResistanceMethod ResistanceMethodFor(ModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return options.Method == default ? Kind.DefaultMethod : options.Method;
    }

    internal static Boat From(BoatSpec spec, Calibration calibration) => new(spec, calibration);

    // A slip of unit makes any proportions odd.
    private Diagnostic[] Oddities() =>
        UnitSlips.Of(this).ToArray() is { Length: > 0 } slips ? slips : [.. Kind.Doubts(this)];

    /// <summary>
    /// The boat's own mesh or, where it has none, a generated hull with G placed to give the boat's GM.
    /// </summary>
    internal HeeledHull Heeled()
    {
        if (Measured is { IsWhole: true })
        {
            return new HeeledHull(Measured.Mesh, Measured.Upright, Measured.GravityAt(Stability.Vcg));
        }

        Mesh hulls = Kind.Bodies(this);
        Immersion rest = Floating.AtAttitude(hulls, Attitude.Level, Kind.HullCount * Hull.Volume, 0);
        return new HeeledHull(hulls, rest, rest.Buoyancy with { Z = Kind.GravityLevel(this, rest) });
    }

    /// <summary>The options with the default method made the one for her kind.</summary>
    /// <exception cref="InputException">A method is not for such a boat.</exception>
    internal ModelOptions Suited(ModelOptions options)
    {
        options.Check();
        Kind.CheckMethods(this, options);
        return options with { Method = ResistanceMethodFor(options) };
    }

    /// <summary>
    /// The hull under way: floating at the boat's mass plus a load, on the length that makes her waves.
    /// </summary>
    internal Hull UnderWay(double load)
    {
        Hull Carrying(double mass) =>
            Hull.FloatingAt((((Mass + mass) / Water.Density) - (Appendages?.Volume ?? 0)) / Kind.HullCount);
        Hull floating = Carrying(load);

        // The sailing length is that with her usual load. Her own waves wet more of a long overhang than it allows for.
        double length = Hull.SailingLength * floating.Lwl / Carrying(SailingLoad).Lwl;
        return floating with
        {
            Lwl = length + (Calibration[Constant.OverhangImmersion] * Math.Max(0, Hull.Loa - length)),
        };
    }
}
