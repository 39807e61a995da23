using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods;
using Vpp.Engine.Sailing;
using Vpp.Engine.Stability;
using Vpp.Engine.Tests.Sailing;
using Vpp.Formats;
using static Vpp.Engine.Tests.CheckBoat;

namespace Vpp.Engine.Tests.Stability;

public class CriteriaTests
{
    private static readonly StixInput Example = new()
    {
        HullLength = 12,
        Lwl = 10,
        HullBeam = 3.7,
        Bwl = 3.17,
        Mass = 8120,
        SailArea = 72,
        SailHeight = 6.8,
        LateralDepth = 0.9,
        GzArea = 55,
        VanishingAngle = 125,
        DownfloodingAngle = 115,
        GzAt90 = 0.55,
        GzAtDownflooding = 0.15,
    };

    [Test]
    public void Stix_of_the_check_boat()
    {
        Assert.That(
            new Stix(Example).Factors.Select(factor => factor.Value),
            Is.EqualTo(new[] { 1.0042, 1.0423, 1.2549, 1.0014, 1.0348, 1, 1.25 }).Within(0.00006));
        Assert.That(new Stix(Example).Value, Is.EqualTo(40.44).Within(0.005));
        Assert.That(new Stix(Example with { FloatsFlooded = true }).Value, Is.EqualTo(45.44).Within(0.005));
        Assert.That(new Stix(Example).Category.Letter, Is.EqualTo("A"));
    }

    [Test]
    public void Early_downflooding_brings_in_the_wind_moment() =>
        Agrees(
            new Stix(Example with { DownfloodingAngle = 60, GzAtDownflooding = 0.5 }).Factors[5].Value,
            Math.Sqrt(13 * 8120 * 0.5 / (72 * 7.7 * Math.Pow(0.5, 1.3))) / 17);

    [Test]
    public void Dellenbaugh_angle() =>
        Assert.That(new SailCarrying(72, 6.8, 0.9, 8120).DellenbaughAngle(1.4), Is.EqualTo(13.6).Within(0.05));

    [Test]
    public void A_light_wind_heels_the_boat_by_dellenbaughs_rule()
    {
        StabilityCurve curve = StabilityCurve.Compute(Boat.From(CheckBoat.Example("brochure")));

        Agrees(curve.Crossing(2 / Units.Knot)!.SteadyHeelDegrees!.Value, curve.DellenbaughDegrees!.Value / 16, 1);
    }

    [Test]
    public void A_generated_hull_matches_its_particulars()
    {
        foreach (
            Hull hull in Enumerable
                .Range(0, 25)
                .Select(seed => RandomBoats.Next(new Random(seed)).Boat.Hull)
                .Append(Yacht.Hull))
        {
            var made = new Hydrostatics(FairHull.Generate(hull), 0);
            Assert.That(
                new[]
                {
                    made.Immersed.Volume,
                    made.Immersed.WaterplaneArea,
                    made.Lwl,
                    made.Bwl,
                    made.Draft,
                    made.Cp,
                    made.Mesh.Bounds.Size.X,
                    made.Mesh.Bounds.Size.Y,
                },
                Is.EqualTo(
                        new[]
                        {
                            hull.Volume,
                            hull.WaterplaneArea,
                            hull.Lwl,
                            hull.Bwl,
                            hull.CanoeDraft,
                            hull.Cp,
                            hull.Loa,
                            hull.Beam,
                        })
                    .Within(2)
                    .Percent);
            Assert.That(
                new[] { made.PercentOfLwl(made.Immersed.Buoyancy.X), made.PercentOfLwl(made.Immersed.Flotation.X) },
                Is.EqualTo(new[] { hull.Lcb, hull.Lcf }).Within(0.2));
        }
    }

    [Test]
    public void Estimated_vanishing_angles_are_near_the_certificates_stability_indices()
    {
        // The index is the vanishing angle plus small allowances for beam and size. It is withheld from the estimate.
        double[] gaps = new Work(Threads: null).Map(
            [
                .. BoatEntry.ReadAll(InputSource.Disk, Files.Shared("validation/orc-fleet.json"))
                    .Select(entry => entry.ReadSpec())
                    .Where(spec => spec.Has(Keys.StabilityIndex)),
            ],
            (BoatSpec spec) =>
                StabilityCurve.Compute(Boat.From(spec.Without(Keys.StabilityIndex)), [], 1).VanishingAngleDegrees!.Value
                - spec[Keys.StabilityIndex]!.Value);
        TestContext.Out.WriteLine(
            Invariant(
                $"figure: on {gaps.Length} boats the vanishing angle is {gaps.Average():F1} deg above the index, "
            ) + Invariant($"and {gaps.Average(Math.Abs):F1} deg off"));

        Assert.That(gaps.Average(), Is.InRange(-8, 0));
    }

    [Test]
    public void A_table_wins_and_its_extension_is_marked()
    {
        var boat = Boat.From(CheckBoat.Example("yd41"));
        StabilityCurve curve = StabilityCurve.Compute(boat, [20, 40, 40.01, 90]),
            cut = StabilityCurve.Compute(boat, [20, 90], continueTable: false, Work.Serial);

        Assert.That(
            curve.Points.Take(3).Select(point => point.Gz), Is.EqualTo(new[] { 0.73, 1.10, 1.10 }).Within(0.001));
        Assert.That(curve.Points.Select(point => point.IsEstimate), Is.EqualTo(new[] { false, false, true, true }));
        Assert.That(curve.Warnings, Has.One.Contains("table to 40 deg, then estimated"));
        Assert.That(
            (cut.Points.Count, cut.VanishingAngleDegrees, cut.Stix), Is.EqualTo((1, (double?)null, (double?)null)));
    }

    [Test]
    public void Movable_weights_add_their_closed_form_to_gz()
    {
        BoatSpec spec = CheckBoat
            .Example("yd41")
            .With("crew.mass", 500)
            .With("crew.offset", 1.8)
            .With("keel.cant", 30)
            .With("keel.mass", 2500)
            .With("keel.ballast_depth", 1.6)
            .With("water_ballast.mass", 600)
            .With("water_ballast.offset", 1.7)
            .With("water_ballast.height", 0.5);
        (double sin, double cos) = Math.SinCos(Heel);
        double added =
            (500 * 1.8 * cos)
            + (600 * ((1.7 * cos) - (0.5 * sin)))
            + (2500 * 1.6 * ((0.5 * cos) - ((1 - Math.Sqrt(0.75)) * sin)));

        Agrees(StabilityCurve.Compute(Boat.From(spec), []).Ballasted(0.73, 20, 1), 0.73 + (added / 6500), 1e-9);
    }

    [TestCase("water_ballast.mass", 800)]
    [TestCase("keel.cant", 40)]
    public void Short_handed_ballast_is_used_only_where_it_pays(string key, double value)
    {
        static Polar PolarOf(BoatSpec spec) =>
            new Predictor(Boat.From(spec.With("crew.mass", 160).With("rig.lead", 4))).Polar(
                [4, 10, 20], [45, 75, 120, 170]);
        Polar plain = PolarOf(CheckBoat.Example("yd41")),
            ballasted = PolarOf(CheckBoat.Example("yd41").With(key, value));

        Assert.That(
            ballasted.Points.Zip(plain.Points, (a, b) => a.SpeedKnots / b.SpeedKnots), Is.All.GreaterThan(1 - 1e-5));
        Assert.That(
            ballasted.Points.Zip(plain.Points, (a, b) => a.SpeedKnots / b.SpeedKnots).Max(), Is.GreaterThan(1.01));
        Assert.That(ballasted[0, 3].SpeedKnots / plain[0, 3].SpeedKnots, Is.EqualTo(1).Within(1e-4));
    }
}
