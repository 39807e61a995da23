using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;
using static Vpp.Engine.Tests.CheckBoat;

namespace Vpp.Engine.Tests.Aero;

/// <summary>The published check rig in 9 m/s of apparent wind at 27°, with the tables interpolated linearly.</summary>
public class SailModelTests
{
    private const double Angle = 27 * Units.Degree;
    private const double AirPressure = 0.5 * 1.225 * 81;

    private static readonly Hull Topsides = Yacht.Hull with { Loa = 12, Beam = 3.6, Freeboard = 1.1 };

    [Test]
    public void Wind_gradient_and_apparent_wind()
    {
        double part = 6 * Math.Sqrt(0.5);
        new Wind<Real>(6, part, part * Math.Cos(Heel), 3.46659).At(7, out Real ahead, out Real abeam);

        Agrees(6 * WindGradient.Share<Real>(7).Value, 5.7184);
        Agrees(double.Hypot(ahead.Value, abeam.Value), 8.4166);
        Agrees(Math.Atan2(abeam.Value, ahead.Value) / Units.Degree, 26.837);
    }

    [Test]
    public void Hazen()
    {
        Rig rig = RigWith(34, 0.5 * 5.6 * double.Hypot(13.5, 4));
        new HazenSails(rig, Topsides, rig.Sails, Curve.Linear).Load<Real>(Angle, 0.9, 1, out SailAreas<Real> load);

        Agrees(rig.Triangles().Area, 56.25);
        Agrees(load.LiftArea.Value / 56.25, 1.6482);
        Agrees(load.DragArea.Value / 56.25, 0.32687);
        Agrees(load.Height.Value - 1.1, 5.821);
        AssertForces(load, 1275.4, 4512.4);
    }

    [Test]
    public void Orc()
    {
        Rig rig = RigWith(34, 39);
        var sails = new OrcSails(rig, Topsides, rig.Sails, Calibration.Untuned, Curve.Linear);
        sails.Load<Real>(Angle, 0.8, 1, out SailAreas<Real> load);
        sails.Load<Real>(Angle, 1, 1, out SailAreas<Real> full);

        Agrees(full.LiftArea.Value / 73, 1.39669);
        Agrees(load.LiftArea.Value / 73, 1.11735);
        Agrees((load.Height.Value - 1.1) / (full.Height.Value - 1.1), 0.90636);
        Agrees(load.Height.Value, 6.067);

        // The check states a roach of 0.2 and an overlap of 1.4; from its areas they are 0.16 and 1.385, which shortens
        // the span by 0.33 %.
        Agrees(OrcSails.SpanCorrection(0.2, 13.5 / 14.5, 1.4), 1.08681);
        double span =
            22.349 * OrcSails.SpanCorrection((34 / 29.25) - 1, 13.5 / 14.5, 78 / double.Hypot(13.5, 4) / 4) / 1.08681;
        double shorterSpanDrag =
            Math.Pow(1.11735 * 73, 2) * 1.008 / Math.PI * ((1 / (span * span)) - (1 / (22.349 * 22.349)));
        load.DragArea -= shorterSpanDrag;
        Agrees(load.DragArea.Value / 73, 0.108378);
        AssertForces(load, 1487.4, 3783.8);
    }

    [Test]
    public void Orc_rig_terms()
    {
        Agrees(OrcWardrobe.BendShare(13.5 / 14.5), 0.6150);
        Agrees(OrcSails.SpinnakerHeight(RigWith(34, 39), 1.1), 15.602);
        Agrees(
            OrcSails
                .Exposed<Real>(
                    160 * Units.Degree,
                    OrcWardrobe
                        .Fly(RigWith(34, 39), new Sail("Jib", SailType.Jib, 39), Calibration.Untuned, Curve.Linear)
                        .Blanketed)
                .Value,
            0.8291);
        Agrees(SailArea.Main(13, 4.5, [3.8, 2.9, 1.75, 1.0, 0.15]), 35.10);
        Agrees(SailArea.Spinnaker(13, 13, 7.2, 7.2), 78.0);
    }

    [Test]
    public void Hull_windage()
    {
        // With no true wind along the track, the boat's speed is the part from ahead; the part abeam is given at the
        // hull's height.
        var wind = new Wind<Real>(
            9, 0, 9 * Math.Sin(Angle) / WindGradient.Share<Real>(1.5386).Value, 9 * Math.Cos(Angle));
        AirLoad<Real> force = default;
        new Windage(Topsides, RigWith(34, 39), 0, 1).AddHull<Real>(ref force, wind, Math.Sin(Heel));

        Agrees(double.Hypot(force.Drive.Value, force.Heeling.Value), 487.3);
        Agrees(force.Moment.Value / force.Heeling.Value, 1.539, 0.05);
    }

    private static Rig RigWith(double main, double jib) =>
        new()
        {
            P = 13,
            E = 4.5,
            I = 13.5,
            J = 4,
            BoomHeight = 1.5,
            SpinnakerHoist = 13.5,
            MastHeight = 15,
            MastDiameter = 0.18,
            Controls = RigControls.None,
            Sails = [new Sail("Main", SailType.Main, main), new Sail("Jib", SailType.Jib, jib)],
        };

    private static void AssertForces(SailAreas<Real> load, double drive, double heeling)
    {
        Agrees(
            AirPressure * ((load.LiftArea.Value * Math.Sin(Angle)) - (load.DragArea.Value * Math.Cos(Angle))), drive);
        Agrees(
            AirPressure * ((load.LiftArea.Value * Math.Cos(Angle)) + (load.DragArea.Value * Math.Sin(Angle))), heeling);
    }
}
