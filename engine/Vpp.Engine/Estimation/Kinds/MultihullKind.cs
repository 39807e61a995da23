using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Slender;
using Vpp.Solvers;
using static Vpp.Engine.Estimation.Practicality;

namespace Vpp.Engine.Estimation;

/// <summary>
/// What a catamaran and a trimaran have in common. The proportions run from a heavy cruiser's to a racer's. They are
/// our own round figures, and nothing is fitted; docs/other-boats.md lists them.
/// </summary>
internal abstract class MultihullKind(BoatType type) : BoatKind(type)
{
    // Elliptic sections and fine ends.
    private const double Cp = 0.6;
    private const double Cm = 0.78;
    private const double BeamToDraft = 2.3;

    // The share of its box that a rounded bridge deck and cabin fill, from the side.
    private const double SideFill = 0.7;

    // A boat lighter than this, in kg, is sailed off the beach with a hull in the air.
    private const double BeachBoat = 400;

    // In degrees. The GZ curve is steep, and has its top early.
    private static readonly double[] Heels =
    [
        .. Enumerable.Range(0, 16).Select(i => 0.5 * i),
        .. Enumerable.Range(8, 8),
        .. Enumerable.Range(8, 13).Select(i => 2.0 * i),
    ];

    public override IReadOnlyList<InputKey> OwnKeys =>
        [Keys.Spacing, Keys.CabinHeight, Keys.LoadLimit, Keys.Trapeze, Keys.KeelMass];

    public override IReadOnlyList<InputKey> IdleKeys => [.. base.IdleKeys, Keys.Gm, Keys.Rm1];

    public override IReadOnlyList<InputKey> SpacingKeys => [Keys.Beam, Keys.Spacing];

    // The beam is the whole boat's.
    public override InputKey HullBeamKey => Keys.Bwl;

    // GM follows from the spacing, so a variant keeps the height of G instead.
    public override InputKey GravityKey => Keys.Vcg;

    public override InputKey GzKey => Keys.Spacing;

    public override double UncheckedRange => 0.4;

    public override double MainShare => 0.62;

    public override DesignBeat Beat => base.Beat with { Froude = 1.25 * base.Beat.Froude };

    public override ResistanceMethod DefaultMethod => ResistanceMethod.Southampton;

    // The curve turns over sharply, and the boat cannot be held on its last few percent.
    public override double LeastGzSlope => 0.3;

    public override string GeneratedGzCaveat =>
        "on generated hulls without a bridge deck: her capsize wind may be a fifth off";

    public override IReadOnlyList<string> CanoeBodyNotes =>
        [
            $"these are the figures of one hull, with {(HullCount > 1 ? "half" : "all")} of her mass; "
                + "give a mesh of the whole boat for hers",
        ];

    public override bool HeelShiftsLoad => true;

    public override bool KeelMakesWaves => false;

    protected virtual Start[] Starts => [Start.Usual, Start.Faster, Start.Slower, Start.Reefed];

    protected abstract PlatformProportions Usual { get; }

    public override Superstructure Superstructure(Boat boat)
    {
        double top = boat.Multihull!.CabinHeight;
        return new Superstructure(Usual.FrontFill * boat.Hull.Beam * top, SideFill * boat.Hull.Loa * top, top);
    }

    /// <summary>The sails are eased at the load limit's share of either moment that capsizes the boat.</summary>
    public override Handling Handling(Boat boat, RightingArm arm)
    {
        const double hiking = Boats.Handling.HikingAtOnce;
        var weights = new BallastMoments(boat.Ballast);
        double Moment(double gz, double heel) =>
            (boat.RightingMass * Units.Gravity * gz)
            + weights.CrewMoment(Scalar.Saturate(new Real(heel), hiking), Math.Cos(heel)).Value;
        var capsize = new CapsizeMoments(
            Moment(arm.Largest, arm.LargestHeel), PitchpoleMoment(boat, boat.RightingMass)!.Value);
        double share = boat.Multihull!.LoadLimit;
        double Short(double heel) => (share * capsize.Flying) - Moment(arm.At(new Real(heel)).Value, heel);
        double most = Short(arm.LargestHeel) >= 0 ? arm.LargestHeel : Bisect.Crossing(Short, 0, arm.LargestHeel, 1e-9);
        return new(hiking, Starts)
        {
            Limits =
            [
                new("flying-hull", Measure.Heel, most),
                new("pitchpole", Measure.PitchingMoment, share * capsize.Pitchpole),
            ],
            Capsize = capsize,

            // A slender hull goes on with the wind: at 0.65 of its speed on a cruiser, and as fast on a racer.
            ShareOfWind = 0.13 * (boat.UnderWay(boat.SailingLoad).Slenderness - 3),
            PassesHumps = true,
        };
    }

    public override HullOutline Outline(Estimates estimates, double volume, double mass, double wettedExcess)
    {
        BoatSpec spec = estimates.Spec;
        (double loa, double lwl, double sailing) = HullOutline.Lengths(estimates, 0.965);
        double section = volume / (lwl * (spec[Keys.Cp] ?? Cp) * (spec[Keys.Cm] ?? Cm));
        double bwl = spec[Keys.Bwl] ?? (section / spec[Keys.CanoeDraft]) ?? Math.Sqrt(BeamToDraft * section);
        double room = Usual.SideRoom * bwl;
        double beam = estimates.Take(Keys.Beam, (spec[Keys.Spacing] + room) ?? (Usual.Beam * loa));
        estimates.Take(Keys.Spacing, Math.Max(beam - room, beam / 2));
        return new HullOutline(loa, lwl, sailing, beam, bwl, loa * double.Lerp(0.13, 0.075, Sportiness(lwl, volume)))
        {
            WidestBwl = beam / 3,
            Cp = Cp,
            Cm = Cm,
            Cw = 0.72,
            WettedFactor = 1.1,
        };
    }

    public override Multihull Platform(Estimates estimates, Hull hull, double mass, Water water)
    {
        BoatSpec spec = estimates.Spec;
        double spacing = estimates.Known(Keys.Spacing),
            least = Usual.LeastSpacing * hull.Bwl,
            sport = Sportiness(hull.Lwl, hull.Volume);
        if (spacing < least)
        {
            throw spec.Error(
                spec.Has(Keys.Spacing) ? Keys.Spacing : Keys.Beam,
                $"puts the outer hulls {spacing:G3} m apart, where the hulls would touch; ",
                $"expected at least {least:G3} m. ",
                $"hull.beam is the whole boat's, and hull.bwl one hull's");
        }

        return new Multihull(
            spacing,
            estimates.Take(
                Keys.CabinHeight, Math.Max(hull.Freeboard, Usual.Cabin * hull.Loa * double.Lerp(0.22, 0.1, sport))),
            estimates.Take(Keys.LoadLimit, mass < BeachBoat ? 1 : double.Lerp(0.5, 0.7, Math.Min(1, 2 * sport))),
            Float: null);
    }

    /// <summary>A heavy boat of little draft has mini-keels, and any other has boards.</summary>
    public override KeelType DefaultKeel(BoatSpec spec) =>
        spec[Keys.Mass] < Usual.LeastMassWithKeels || spec[Keys.Draft] / (spec[Keys.Loa] ?? spec[Keys.Lwl]) > 0.13
            ? KeelType.Centreboard
            : KeelType.Long;

    public override KeelPlan LongKeel(Hull hull) =>
        new(hull.CanoeDraft + (0.05 * hull.Loa), double.PositiveInfinity, 0.22 * hull.Lwl, 0.08, 25, 0.09 * hull.Lwl);

    public override KeelPlan FinOrBoard(KeelType keel, Hull hull, double finArea, double sailArea) =>
        new(0.18 * hull.Loa, 0.018 * sailArea / HullCount, 0.1 * hull.Lwl, 0.1, 0, 0.1 * hull.Lwl);

    /// <summary>A cruiser's crew stays in the cockpit, and a racer's sits on the windward hull.</summary>
    public override double CrewOffset(BoatSpec spec, Hull hull, double crew) =>
        hull.Beam * double.Lerp(0.15, 0.47, Sportiness(hull.Lwl, hull.Volume));

    public override PlausibleProportions Plausible(Boat boat) =>
        new() { MostSlenderness = UnitSlips.MostSlenderMultihull };

    public override IEnumerable<DesignRatio> Ratios(Boat boat)
    {
        double spacing = boat.Multihull!.Spacing;
        return DesignRatios.WithoutBallast(
            boat,
            "from 6.5 (cruiser) to 12 (racer)",
            "from 8 (cruiser) to 18 (racer)",
            new DesignRatio("spacing_lwl", "Spacing / Lwl", spacing / boat.Hull.Lwl, Usual.Spacing),
            new DesignRatio(
                "flying_moment_knm",
                "Weight times half the spacing, kN m",
                FlyingHull.UprightMoment(boat.RightingMass, spacing) / 1000,
                "under sail"),
            new DesignRatio(
                "pitchpole_moment_knm",
                "Moment that buries the bows, kN m",
                FlyingHull.PitchpoleMoment(boat.RightingMass, boat.Hull, boat.Multihull) / 1000,
                "under sail"));
    }

    public override double BeatMoment(Boat boat) =>
        0.8
        * boat.Multihull!.LoadLimit
        * FlyingHull.UprightMoment(boat.RightingMass, boat.Multihull.Spacing)
        / Units.Gravity;

    public override void CheckMethods(Boat boat, ModelOptions options)
    {
        (string Option, Enum Method)? wrong =
            options is { IsSlender: false, Method: not ResistanceMethod.DelftBlend } ? ("method", options.Method)
            : options.Heel != default ? ("heel_method", options.Heel)
            : options.SideForce != default ? ("side_force", options.SideForce)
            : null;
        if (wrong is var (option, method))
        {
            throw InputException.OfKey(
                DiagnosticCode.Conflict,
                option,
                $"{MethodNames.Of(method)} is for monohulls, and {Spelling.Quote(boat.Name)} is a {Name}; "
                    + (option == "method" ? "expected southampton or michell" : "leave it out"));
        }
    }

    // The usual limit on heel is far beyond a multihull's own, so the caption names only a low one.
    public override string SailingLimit(ModelOptions options, double? loadLimit) =>
        (
            loadLimit is double share
                ? Invariant($"up to {Math.Round(100 * share, 1, MidpointRounding.AwayFromZero)} % ")
                    + "of a capsizing moment"
                : "up to her load limit")
        + (options.MaxHeelDegrees < 15 ? ", " + base.SailingLimit(options, loadLimit) : string.Empty);

    public override bool IsWholeBoat(Mesh mesh) =>
        mesh.Bounds.Size.Y > 0.35 * mesh.Bounds.Size.X
        || new Hydrostatics(mesh, mesh.Bounds.Min.Z + (0.3 * mesh.Bounds.Size.Z)).HullBreadths.Count > 1;

    public override Hydrostatics MeasuredBody(BoatSpec spec, Hydrostatics afloat, Dictionary<InputKey, double> values)
    {
        Mesh mesh = afloat.Mesh;
        if ((HullCount == 2) != (afloat.HullBreadths.Count == 2))
        {
            throw spec.Error(
                Keys.Type, $"does not fit the mesh, which has {afloat.HullBreadths.Count} of its hulls in the water");
        }

        double quarter = mesh.Bounds.Size.Y / 4;
        var body = new Hydrostatics(Part(mesh, across => IsOfBody(across, quarter)), afloat.Level);
        if (body.Immersed.Volume <= 0 || Part(mesh, across => across > quarter).Triangles.Length == 0)
        {
            throw spec.Error(Keys.Type, $"does not fit the mesh; expected all her hulls, or one alone");
        }

        MeasureOuterHull(afloat, body, values);

        // A mesh of the hulls alone has no cabin, and one with a mast is too tall for it.
        double top = mesh.Bounds.Max.Z - afloat.Level;
        if (top > 1.2 * MeasuredHull.Freeboard(afloat) && top < 0.3 * mesh.Bounds.Size.X)
        {
            values[Keys.CabinHeight] = top;
        }

        return body;
    }

    public override Mesh CanoeBody(Hull hull) => FairHull.Generate(hull with { Beam = 1.25 * hull.Bwl });

    /// <summary>GM follows from the spacing of the hulls, so only the height of G is free.</summary>
    public override InitialStability Stability(
        Estimates estimates, Hull hull, Appendages? appendages, Multihull? platform, double displacement)
    {
        BoatSpec spec = estimates.Spec;
        if (Array.Find([Keys.Gm, Keys.Rm1, Keys.StabilityIndex], spec.Has) is InputKey unused)
        {
            estimates.Warnings.Add(
                spec.Warning(
                    unused,
                    DiagnosticCode.LeftOut,
                    $"{unused.Path} is not used, since a multihull's stiffness follows from her hulls; ",
                    $"give hull.spacing and stability.vcg, or stability.gz"));
        }

        double vcg = estimates.Measured?.GivenVcg ?? estimates.Take(Keys.Vcg, 1.1 * hull.Freeboard);
        const double little = 0.1 * Units.Degree;
        double gm =
            spec.GzTable.Count > 0 ? GzPoint.InitialSlope(spec.GzTable)
            : estimates.Measured is { IsWhole: true } mesh ? mesh.Metacentre - vcg
            : FlyingHull.Gz(hull, platform!, vcg, little) / little;
        return gm > 0 || estimates.Measured is { IsWhole: true } || spec.Sails.Count == 0
            ? new InitialStability(gm, vcg)
            : throw spec.Error(
                spec.Has(Keys.Vcg) ? Keys.Vcg : Keys.Beam,
                $"leaves her unstable upright, with a GM of {gm:G3} m; ",
                $"expected a wider boat or a lower centre of gravity");
    }

    // A load is as far from the leeward hull as the rest of the boat.
    public override double RightingLoad(double load) => load;

    // A beach multihull's crew is a large part of its weight.
    public override bool IsHeldUpByCrew(Boat boat) => boat.Ballast.CrewMass > 0.4 * boat.Mass;

    public override double? PitchpoleMoment(Boat boat, double mass) =>
        FlyingHull.PitchpoleMoment(mass, boat.Hull, boat.Multihull!);

    public override double GravityLevel(Boat boat, Immersion rest) => rest.Level + boat.Stability.Vcg;

    public override (IReadOnlyList<GzPoint> Table, double Gm) GzUnderSail(Boat boat)
    {
        if (boat.Measured is { IsWhole: true })
        {
            return (MeshGz(boat, Heels), Math.Max(boat.Stability.Gm, LeaningGm(boat)));
        }

        Hull loaded = boat.Hull.FloatingAt(boat.Towed.Volume * boat.RightingMass / boat.Mass);
        GzPoint[] table = Array.ConvertAll(
            Heels,
            heel => new GzPoint(
                heel, heel == 0 ? 0 : FlyingHull.Gz(loaded, boat.Multihull!, boat.Stability.Vcg, heel * Units.Degree)));
        return (table, GzPoint.InitialSlope(table));
    }

    public override double VariedGz(GzPoint row, double from, double to) => row.Gz * to / from;

    public override IReadOnlyList<GzPoint> GzOfVariants(Boat boat) => [];

    // A wider boat is stiffer for nothing but the weight of its beams, until it goes over its bows first.
    public override (RangeCheck Check, double Room)[] PracticalLimits(Boat boat)
    {
        (Hull hull, Multihull platform) = (boat.Hull, boat.Multihull!);
        return
        [
            Limit("beam over the length", hull.Beam / hull.Loa, -None, Usual.MostBeam, room: 0.03),
            Limit("cabin's height over the freeboard", platform.CabinHeight / hull.Freeboard, 1, None, room: 0),
            Limit("hull's waterline beam over its draft", hull.BeamToDraft, 1.5, 3),
            Limit("float's length over the boat's", platform.Float?.Length / hull.Loa ?? 0, -None, 1, room: 0),
        ];
    }

    // The series knows no form, and a brochure's mass is that of an empty boat. The load limit is the crew's choice.
    public override IEnumerable<FitRange> FitRanges(Boat boat) =>
        [
            new(Keys.Gear, _ => (0, 0.35 * boat.Mass)),
            new(Keys.CabinHeight, top => (Math.Max(0.8 * top, boat.Hull.Freeboard), 1.2 * top)),
            new(Keys.Keel.RootChord, chord => (0.7 * chord, 1.4 * chord)),
            new(Keys.FrictionFactor, _ => (0.8, 1.4)),
        ];

    /// <summary>The least slope of GZ that the boat is sailed with, where its mesh has little or none.</summary>
    protected static double LeaningGm(Boat boat) => 0.05 * boat.Hull.Beam;

    /// <summary>The triangles of a mesh whose distance from its centreline passes a test.</summary>
    protected static Mesh Part(Mesh mesh, Func<double, bool> test)
    {
        double Across(Triangle one) =>
            ((mesh.Vertices[one.A].Y + mesh.Vertices[one.B].Y + mesh.Vertices[one.C].Y) / 3) - mesh.Bounds.Centre.Y;
        return new Mesh(mesh.Vertices, Array.FindAll(mesh.Triangles, one => test(Across(one))));
    }

    /// <summary>The boat's own hull on the centreline: its mesh, or else a generated one.</summary>
    protected Mesh OwnBody(Boat boat) =>
        boat.Measured?.Afloat is Hydrostatics afloat
            ? afloat.Mesh.Transformed(point =>
                point - (afloat.Immersed.Waterline.Centre - new Vector3D(boat.Hull.Lwl / 2, 0, 0)))
            : CanoeBody(boat.Hull);

    /// <summary>Whether the canoe body lies this far off the centreline, given a quarter of the beam.</summary>
    protected abstract bool IsOfBody(double across, double quarter);

    /// <summary>Adds the spacing, and whatever else a whole boat's mesh shows of an outer hull.</summary>
    protected abstract void MeasureOuterHull(
        Hydrostatics afloat, Hydrostatics body, Dictionary<InputKey, double> values);

    // From 0 for a cruiser to 1 for a racer, by Lwl/∇^(1/3) of half the displacement.
    private double Sportiness(double lwl, double volume) =>
        Math.Clamp(((lwl / Math.Cbrt(volume * HullCount / 2)) - 8) / 3, 0, 1);

    /// <summary>The usual proportions in which the multihulls differ.</summary>
    /// <param name="Beam">Over the length.</param>
    /// <param name="MostBeam">The same, of the widest practical boat.</param>
    /// <param name="SideRoom">The beam less the spacing, over a hull's waterline beam.</param>
    /// <param name="LeastSpacing">Where the hulls touch, over a hull's waterline beam.</param>
    /// <param name="Spacing">Over Lwl, in words.</param>
    /// <param name="Cabin">The cabin's height over a catamaran's.</param>
    /// <param name="FrontFill">The share of its box that the boat fills, from ahead.</param>
    /// <param name="LeastMassWithKeels">A lighter boat has boards.</param>
    protected sealed record PlatformProportions(
        double Beam,
        double MostBeam,
        double SideRoom,
        double LeastSpacing,
        string Spacing,
        double Cabin,
        double FrontFill,
        double LeastMassWithKeels);
}
