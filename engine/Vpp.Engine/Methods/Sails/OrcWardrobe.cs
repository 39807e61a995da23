using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Methods.Sails;

/// <summary>
/// The ORC's coefficients and centres for each kind of sail: main and jib of 2023, spinnakers of 2026, flying headsail
/// of about 2016. None is published for a mizzen or its staysail, which take Hazen's on his areas.
/// </summary>
internal static class OrcWardrobe
{
    private static readonly SailCoefficients MainLow = SailCoefficients.Orc("main_low");
    private static readonly SailCoefficients MainHigh = SailCoefficients.Orc("main_high");
    private static readonly SailCoefficients JibLow = SailCoefficients.Orc("jib_low");
    private static readonly SailCoefficients JibHigh = SailCoefficients.Orc("jib_high");
    private static readonly SailCoefficients FlyingHeadsail = SailCoefficients.Orc("flying_headsail");
    private static readonly SailCoefficients Symmetric = SailCoefficients.Orc("spinnaker_symmetric");
    private static readonly SailCoefficients OnCentreline = SailCoefficients.Orc("asymmetric_centreline");
    private static readonly SailCoefficients OnPole = SailCoefficients.Orc("asymmetric_pole");

    /// <summary>How far a backstay bends the mast (1) rather than tightens the forestay (0).</summary>
    public static double BendShare(double fraction) =>
        Math.Sqrt(Math.Sin(Math.PI / 0.6 * Math.Clamp((1 / fraction) - 1, 0, 0.3)));

    public static FlyingSail Fly(Rig rig, Sail sail, Calibration calibration, Interpolation interpolate)
    {
        if (sail.Type == SailType.Mizzen || (sail.Type == SailType.Staysail && rig.MizzenP > 0))
        {
            return HazenSails.Fly(rig, sail, interpolate);
        }

        double bend = BendShare(rig.Fraction);
        (double mainControl, double jibControl) = rig.Controls switch
        {
            RigControls.None => (0, 0),
            RigControls.Full => (1, 1),
            _ => (bend / 2, 1 - bend),
        };
        Curve working = Curve.Linear(
            [30 * Units.Degree, 60 * Units.Degree],
            [calibration[Constant.UpwindLift], calibration[Constant.ReachingLift]]);

        return sail.Type switch
        {
            SailType.Main => new FlyingSail(
                MainLow.Towards(MainHigh, mainControl).Scaled(working.At, 1),
                sail.Area,
                rig.BoomHeight + (0.4 * rig.P),
                interpolate),

            SailType.Jib when sail.IsSetDownwind => Downwind(
                rig, sail, calibration[Constant.DownwindJibArea], interpolate),
            SailType.Jib or SailType.Staysail => new FlyingSail(
                JibLow.Towards(JibHigh, jibControl).Scaled(working.At, 1), sail.Area, JibCentre(rig, sail), interpolate)
            {
                IsJib = true,
                Blanketed =
                    sail.Type == SailType.Staysail ? 1
                    : rig.Largest(SailType.Main) > 0 ? Math.Max(0, 1 - (rig.Foretriangle / sail.Area))
                    : 0,
            },
            SailType.Code0 => new FlyingSail(
                FlyingHeadsail.Scaled(working.At, 1), sail.Area, 0.4 * rig.SpinnakerHoist, interpolate),
            _ => new FlyingSail(Spinnaker(sail, calibration), sail.Area, 0.565 * rig.SpinnakerHoist, interpolate),
        };
    }

    // By second-hand accounts the ORC gives it a centreline asymmetric's coefficients, on 1.064 times its area. That
    // holds here for the lift on a reach. On a broad reach a flat sail on a pole shows more of its cloth than a
    // spinnaker does.
    private static FlyingSail Downwind(Rig rig, Sail jib, double areaFactor, Interpolation interpolate)
    {
        Curve lift = Curve.Linear([67 * Units.Degree, 115 * Units.Degree], [1.064 / areaFactor, 1]);
        return new FlyingSail(OnCentreline.Scaled(lift.At, 1), areaFactor * jib.Area, JibCentre(rig, jib), interpolate);
    }

    private static SailCoefficients Spinnaker(Sail sail, Calibration calibration)
    {
        double lift = calibration[Constant.SpinnakerLift];
        SailCoefficients table = sail switch
        {
            { Type: SailType.Spinnaker } => Symmetric,
            { OnPole: true } => OnPole,
            _ => OnCentreline,
        };
        return table.Scaled(_ => lift, calibration[Constant.SpinnakerDrag]);
    }

    // A third of the luff, which is shorter on a sail that is much smaller than the foretriangle.
    private static double JibCentre(Rig rig, Sail jib) =>
        rig.I / 3 * Math.Sqrt(Math.Min(1, jib.Area / (0.9 * rig.Foretriangle)));
}
