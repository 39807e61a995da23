using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Sailing;
using Vpp.Solvers;
using static Vpp.Engine.Tests.CheckBoat;

namespace Vpp.Engine.Tests.Stability;

public class RightingMomentTests
{
    private static readonly Hull Canoe = Yacht.Hull;

    [Test]
    public void Gerritsma_1993() => Agrees(DelftStability.ShortMetacentreAboveKeel(Canoe), 1.93168);

    [Test]
    public void The_arm_under_sail_is_that_of_the_generated_hull(
        [Values("cruiser", "brochure")] string name, [Values(15, 25)] double degrees)
    {
        var boat = Boat.From(Example(name));

        Assert.That(
            RightingArm.Of(boat).At<Real>(degrees * Units.Degree).Value,
            Is.EqualTo(boat.Heeled().Gz(degrees)).Within(3).Percent);
    }

    [Test]
    public void Metacentre_from_the_form_coefficients()
    {
        // The check takes Cb 0.365 and Cw 0.688 as tabulated; the hull's own dimensions give 0.36498 and 0.68855.
        Hull tabulated = Canoe with
        {
            WaterplaneArea = 0.688 * Canoe.Lwl * Canoe.Bwl,
        };

        Agrees(DelftStability.BuoyancyAboveKeel(tabulated), 0.52124);
        Agrees(DelftStability.MetacentricRadius(tabulated), 1.40747);
        Agrees(DelftStability.MetacentreAboveKeel(tabulated), 1.92871);
    }

    [Test]
    public void Crew()
    {
        static double Moment(double offset) =>
            new BallastMoments(new MovableBallast { CrewMass = 480, CrewOffset = offset })
                .CrewMoment<Real>(1, Math.Cos(Heel))
                .Value;

        Agrees(Moment((0.475 * 3.6) - 0.305), 6216.9);
        Agrees(Moment(CrewWeight.OrcOffset(480, 3.6, 1.8)), 7078.6);
        Agrees(CrewWeight.OrcDefault(6.077), 338.3);
        Agrees(DelftStability.GmFromRm1(18.5, 811), 1.307);
    }

    [Test]
    public void Gm_and_rm1_say_the_same()
    {
        BoatSpec spec = Example("brochure");
        double Heel(BoatSpec boat) => new Predictor(Boat.From(boat)).Point(10, 50).Equilibrium!.HeelDegrees;

        Assert.That(
            Heel(spec.With("stability.rm1", 1.2 * spec["mass"]!.Value * Math.PI / 180)),
            Is.EqualTo(Heel(spec.With("stability.gm", 1.2))).Within(1e-6));
        Assert.That(Heel(spec.With("stability.gm", 1.8)), Is.LessThan(Heel(spec.With("stability.gm", 1.2))));
    }

    [Test]
    public void A_gz_table_wins_and_is_not_extended()
    {
        BoatSpec spec = Example("yd41").With("stability.gm", 0.5).With("crew.mass", 0) with
        {
            GzTable = [new(0, 0), new(10, 0.4), new(15, 0.58)],
        };
        Polar polar = new Predictor(Boat.From(spec)).Polar([20], [60]);

        Assert.That(polar.Points[0].Equilibrium!.HeelDegrees, Is.InRange(14.99, 15));
        Agrees(polar.Points[0].Equilibrium!.RightingMoment, 6500 * 9.81 * 0.58);
        Assert.That(polar.Warnings, Has.One.Contains("held to 15 deg"));
    }
}
