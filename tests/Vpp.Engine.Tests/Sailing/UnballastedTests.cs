using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Forces;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods.Sails;
using Vpp.Engine.Methods.Slender;
using Vpp.Engine.Sailing;
using Vpp.Engine.Stability;
using Vpp.Formats;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>Multihulls and dinghies.</summary>
public class UnballastedTests
{
    private static readonly BoatSpec Cruiser = BoatFile.Parse(
        """
        type: catamaran
        mass: 8350
        gear: 0
        crew: { mass: 0 }
        hull: { loa: 11.5, lwl: 11, beam: 6.5, spacing: 5.15, cabin_height: 2.5 }
        stability: { vcg: 1.5 }
        sails: [{ type: main, area: 48 }, { type: jib, area: 30 }]
        """
    );

    [Test]
    public void The_moments_that_capsize_her()
    {
        var boat = Boat.From(Cruiser);
        Assert.That(
            new[]
            {
                FlyingHull.UprightMoment(8350, 5.15),
                FlyingHull.PitchpoleMoment(8350, boat.Hull, boat.Multihull!),
            },
            Is.EqualTo(new[] { 210_900, 162_200 }).Within(50));
    }

    [Test]
    public void On_one_hull_her_arm_is_that_of_statics()
    {
        // Boxes of 10 by 1 m. On one, she floats at 0.8 m, with B 0.4 m up it and a BM of 1/9.6 m.
        const string box = "x,y,z\n0,0.5,0\n0,0.5,2\n10,0.5,0\n10,0.5,2\n";
        using var scratch = new Scratch();
        scratch.Write("box.csv", box);
        var boxes = Boat.From(
            BoatFile.Read(
                scratch.Write(
                    "b.yaml",
                    "type: catamaran\nmass: 8200\nhull: { mesh: box.csv, spacing: 5 }\nstability: { vcg: 1 }")));
        (double sin, double cos) = double.SinCosPi(20 / 180.0);
        double statics = (2.5 * cos) - (1.0 * sin) + (sin / 9.6 * (1 + (sin * sin / (2 * cos * cos))));
        var curve = StabilityCurve.Compute(Boat.From(Cruiser), []);

        Assert.That(StabilityCurve.Compute(boxes, [20]).Points[0].Gz, Is.EqualTo(statics).Within(1e-6));
        Assert.That(curve.Curve.Largest.HeelDegrees, Is.InRange(7, 12));
        Assert.That(curve.VanishingAngleDegrees, Is.InRange(55, 85));
        Assert.That(curve.Stix, Is.Null);
    }

    [Test]
    public void The_polars_arm_agrees_with_the_generated_hulls([Values("catamaran", "trimaran")] string name)
    {
        var boat = Boat.From(CheckBoat.Example(name).With("crew.mass", 0).With("gear", 0));
        (RightingArm arm, StabilityCurve curve) = (RightingArm.Of(boat), StabilityCurve.Compute(boat, [5]));

        Assert.That(arm.Largest, Is.EqualTo(curve.Curve.Largest.Gz).Within(4).Percent);
        Assert.That(arm.At<Real>(5 * Units.Degree).Value, Is.EqualTo(curve.Points[0].Gz).Within(12).Percent);
    }

    [Test]
    public void A_small_float_sinks_at_its_buoyancy()
    {
        var boat = Boat.From(
            CheckBoat.Example("trimaran")
                .With("crew.mass", 0)
                .With("gear", 0)
                .With("float.volume", 0.5 * 2200 / 1025)
                .With("hull.spacing", 6));

        Assert.That(RightingArm.Of(boat).Largest, Is.InRange(1.25, 0.52 * 3));
    }

    [Test]
    public void Her_capsize_wind_follows_from_her_arm()
    {
        // A main of 15 by 6 m alone, with its foot 3 m up, has its centre 8 m up. Her profile's is about 0.45 m down.
        var curve = StabilityCurve.Compute(
            Boat.From(
                Cruiser.With("rig.p", 15).With("rig.e", 6).With("rig.boom_height", 1.5).With("hull.freeboard", 1.5) with
                {
                    Sails = [new(SailType.Main, 48)],
                }),
            []);
        (double heel, double gz) = (curve.Curve.Largest.HeelDegrees, curve.Curve.Largest.Gz);
        double Knots(double moment) => Math.Sqrt(moment / (0.6125 * 1.218 * 48 * 8.45)) * 3600 / 1852;

        Assert.That(
            new[] { curve.CapsizeWindKnots, curve.PitchpoleWindKnots },
            Is.EqualTo(new[] { Knots(8350 * 9.81 * gz) / double.CosPi(heel / 180), Knots(162_200) }).Within(1).Percent);
        Assert.That(curve.Crossing(1.01 * curve.CapsizeWindKnots!.Value)!.SteadyHeelDegrees, Is.Null);
    }

    [Test]
    public void She_is_depowered_at_her_share_of_either_moment([Values(0.3, 0.5, 0.8)] double share)
    {
        var predictor = new Predictor(Boat.From(Cruiser.With("stability.load_limit", share)));
        Equilibrium[] all =
        [
            .. predictor.Polar([40, 55], [60, 70, 120, 140])
                .Points.Select(point => point.Equilibrium)
                .OfType<Equilibrium>(),
        ];

        // About 190 kN·m flies a hull, since G swings out as she heels.
        Assert.That(all.Max(boat => boat.HeelingMoment) / share, Is.InRange(180e3, 197e3));
        Assert.That(all.Max(boat => boat.FlyingShare), Is.InRange(0.99 * share, share));
        Assert.That(all.Max(boat => boat.PitchpoleShare), Is.InRange(0.97 * share, share));
    }

    [Test]
    public void The_wind_to_reef_is_where_she_first_reaches_that_share()
    {
        var predictor = new Predictor(Boat.From(Cruiser));
        ReefWind reach = predictor.ReefWinds.Single(reef => reef.TwaDegrees == 70);

        Assert.That(predictor.Point(reach.TwsKnots, 70).Equilibrium!.FlyingShare, Is.InRange(0.49, 0.5));
        Assert.That(
            predictor.Point(reach.TwsKnots - 1, 70).Equilibrium,
            Has.Property("FlyingShare").LessThan(0.485).And.Property("Reef").EqualTo(1));
        Assert.That((reach.BuriesBows, predictor.ReefWinds[^1].BuriesBows), Is.EqualTo((false, true)));
    }

    [Test]
    public void Downwind_she_is_reefed_before_a_wave_that_stops_her_would_pitchpole_her()
    {
        var boat = Boat.From(Cruiser);

        Assert.That(
            new Predictor(boat).ReefWinds[^1].TwsKnots,
            Is.LessThan(StabilityCurve.Compute(boat, []).PitchpoleWindKnots!.Value));
    }

    [Test]
    public void A_beach_cat_stands_on_her_crew_and_keeps_a_low_limit()
    {
        BoatSpec spec = BoatFile.Parse(
            "type: catamaran\nmass: 180\nhull: { loa: 5.5, beam: 2.6 }\nsail_area: 21\ncrew: { mass: 150, trapeze: 2 }"
        );
        double Capsize(double crew) =>
            StabilityCurve.Compute(Boat.From(spec.With("crew.mass", crew)), []).CapsizeWindKnots!.Value;

        Assert.That(Capsize(150) / Capsize(0), Is.GreaterThan(1.7));
        Assert.That(
            new Predictor(Boat.From(spec.With("stability.load_limit", 0.4))).Point(18, 50).Equilibrium!.FlyingShare,
            Is.InRange(0.39, 0.4));
    }

    [Test]
    public void Heel_moves_her_load_to_one_hull()
    {
        var boat = Boat.From(Cruiser);
        ResistancePoint Towed(double heel) => ResistanceCurve.Compute(boat, [10], null, heel).Points[0];

        // One hull at twice the load has √2 times the girth.
        Assert.That(Towed(12).WettedArea / Towed(0).WettedArea, Is.InRange(Math.Sqrt(0.5), 0.8));
        Assert.That(Towed(12)[ResistancePart.HullHeel], Is.Not.Zero);
        Assert.That(Towed(1).Total, Is.EqualTo(Towed(0).Total).Within(1).Percent);
    }

    [Test]
    public void The_bridge_deck_has_its_windage()
    {
        var boat = Boat.From(Cruiser);
        var headWind = new Wind<Real>(0, 0, 0, 10);
        AirLoad<Real> air = default;
        new Windage(boat.Hull, boat.Rig!, 0, 1, boat.Kind.Superstructure(boat)).AddHull<Real>(ref air, headWind, 0);

        Assert.That(air.Drive.Value, Is.EqualTo(-0.5 * 1.225 * 100 * 0.5 * 0.7 * 6.5 * 2.5).Within(0.1));
    }

    [Test]
    public void A_dinghy_floats_her_crew_and_is_sailed_flat_on_their_weight()
    {
        var boat = Boat.From(CheckBoat.Example("dinghy"));
        Polar polar = new Predictor(boat).Polar([6, 12, 25], [45, 90]);
        Equilibrium hard = polar[2, 0].Equilibrium!;

        Assert.That(1025 * (boat.Hull.Volume + boat.Appendages!.Volume), Is.EqualTo(120 + 135).Within(0.1));
        Assert.That(polar.Points.Select(point => point.Equilibrium!.HeelDegrees), Is.All.InRange(0, 6));
        Assert.That(hard.Explain().CrewMoment, Is.EqualTo(135 * 9.81 * (0.93 + 0.98 + 0.85) / 2).Within(1.5).Percent);
        Assert.That(polar[0, 0].Equilibrium!.HeelDegrees, Is.LessThan(1));
    }

    [Test]
    public void A_dinghy_capsizes()
    {
        var curve = StabilityCurve.Compute(Boat.From(CheckBoat.Example("dinghy")));

        Assert.That((curve.Stix, curve.Curve.SelfRighting), Is.EqualTo(((double?)null, false)));
        Assert.That(curve.VanishingAngleDegrees, Is.InRange(40, 90));
        Assert.That(curve.CapsizeWindKnots, Is.InRange(10, 22));
    }
}
