using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;
using static Vpp.Engine.Tests.CheckBoat;

namespace Vpp.Engine.Tests.Hydro;

/// <summary>
/// The worked example of the yaw balance: the YD-41 in 12 kn at 40°, with speed, heel and air forces held.
/// </summary>
public class YawTests
{
    private const double Q = 7406.5,
        Drive = 1523.3,
        Side = 6297.5,
        KeelX = 0.357,
        RudderX = -5.355;
    private const double Phi = 18.723 * Units.Degree,
        Beta = 6.142 * Units.Degree,
        Delta = 3.592 * Units.Degree;

    private static readonly BoatSpec Placed = Example("yd41")
        .With("keel.position", KeelX)
        .With("rudder.position", RudderX)
        .With("rig.mast_position", 0.902);

    private static readonly Boat Yd41 = Boat.From(Placed);

    [Test]
    public void The_centre_of_the_sails_swings_out_with_the_sheets()
    {
        Rig rig = Yd41.Rig!;
        Sail[] sails = [rig.Sails[0], rig.Sails[1] with { Area = 5.4 * double.Hypot(rig.I, rig.J) / 2 }];
        const double angle = 24.946 * Units.Degree;
        double Weight(Sail sail)
        {
            FlyingSail low = OrcWardrobe.Fly(
                rig with
                {
                    Controls = RigControls.None,
                },
                sail,
                Calibration.Untuned,
                Curve.Linear);
            return sail.Area * double.Hypot(low.Lift.At(angle), low.Drag.At(angle));
        }

        (double x, double y) = Sheeting.Centre(
            [.. sails.Select(sail => Sheeting.Of(rig, sail))], [Weight(rig.Sails[0]), Weight(rig.Sails[1])], angle);

        Assert.That(new[] { 0.902 + x, y }, Is.EqualTo(new[] { 0.724, 0.233 }).Within(1e-3));
        Assert.That(Yd41.Layout!.Lead, Is.EqualTo(3).Within(0.01));
    }

    [Test]
    public void The_moments_of_air_and_hull()
    {
        Assert.That(Yaw.OfAir<Real>(Drive, Side, Beta, 0, 2.755).Value, Is.EqualTo(2316).Within(0.1).Percent);
        Assert.That(Yaw.OfAir<Real>(Drive, Side, Beta, 0.724, 0).Value, Is.EqualTo(-4648).Within(0.1).Percent);
        Assert.That(Q * Beta * Yaw.MunkVolume(11.9, 0.4, 0.7215), Is.EqualTo(2338).Within(0.1).Percent);
        Assert.That(Q * Phi * Yaw.HeeledVolume(11.9, 3.18), Is.EqualTo(5840).Within(0.1).Percent);
    }

    [Test]
    public void Keel_and_rudder_share_the_side_force_so_that_the_moments_cancel()
    {
        FoilAreas<Real> areas = Lift(Yd41).Areas<Real>(Phi, Beta, 0, 1);
        double rudder = Yaw.RudderForce<Real>(2316 - 4648 + 2338 + 5840, Side, KeelX, RudderX).Value;

        Assert.That(new[] { Q * areas.Keel.Value, rudder }, Is.EqualTo(new[] { 4880, 1417 }).Within(0.1).Percent);
        Assert.That(
            ((rudder / Q) - areas.Rudder.Value) / areas.PerRudderAngle.Value,
            Is.EqualTo(Delta).Within(0.01 * Units.Degree));
    }

    [Test]
    public void Keel_and_rudder_are_a_biplane()
    {
        const double depth = 1.25 / 2.3;
        Real sigma = Yaw.Interference<Real>(depth, (KeelX - RudderX) * Beta / 2.3);

        Assert.That(sigma.Value, Is.EqualTo(0.4037).Within(1e-4));
        Assert.That(
            Yaw.BiplaneLoad<Real>(4880, 1417, depth, sigma).Value / (Side * Side), Is.EqualTo(1.0311).Within(3e-4));
    }

    [TestCase(0.15, 0.4805)]
    [TestCase(0.2, 0.5498)]
    [TestCase(0.3, 0.6607)]
    public void A_flap_by_thin_aerofoil_theory(double chord, double effect) =>
        Assert.That(Yaw.FlapEffect(chord), Is.EqualTo(effect).Within(1e-4));

    [Test]
    public void At_a_heel_of_their_cant_the_leeward_of_twin_rudders_stands_upright()
    {
        BoatSpec twins = Placed.With("rudder.count", 2).With("rudder.cant", 20);
        const double heel = 20 * Units.Degree;
        double upright = Lift(Yd41).Areas<Real>(0, 0, 0, 1).PerRudderAngle.Value / (1 - (0.382 * 0.5 * Units.Degree));
        double Share(double offset) =>
            Lift(Boat.From(twins.With("rudder.offset", offset))).Areas<Real>(heel, 0, 0, 1).PerRudderAngle.Value
            / upright;

        Assert.That(Share(offset: 0), Is.EqualTo(1 + Math.Cos(2 * heel)).Within(0.5).Percent, "both in the water");
        Assert.That(
            Share(offset: 1.15 / Math.Sin(heel) / 2),
            Is.EqualTo(1 + (0.5 * Math.Cos(2 * heel))).Within(0.5).Percent,
            "one half out");
    }

    private static FoilLift Lift(Boat boat) => new(boat.Hull, FormOf(boat.Hull), boat.Appendages!, Calibration.Untuned);
}
