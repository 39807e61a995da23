using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// Side force of keel and rudder as separate wings, with the rudder amidships and no stall. Keuning and Verwerft 2009.
/// It rests on wing theory and so holds for deep, narrow keels too.
/// </summary>
internal sealed class FoilLift
{
    private const double RudderPressureShare = 0.9 * 0.9;

    private readonly double keelSlope;
    private readonly double keelArea;
    private readonly double rudderLift;
    private readonly double downwashScale;
    private readonly double driftPerHeelSquared;
    private readonly double draft;
    private readonly double draftSpeedLoss;

    public FoilLift(Hull hull, HullForm form, Appendages appendages, Calibration calibration)
    {
        Foil keel = appendages.Keel;
        double carryOver = CarryOver(hull, keel);
        keelSlope = LiftSlope(keel);
        keelArea = carryOver * keel.Area;
        rudderLift = carryOver * RudderPressureShare * appendages.Rudder.Area * LiftSlope(appendages.Rudder);
        downwashScale = 1 / Math.Sqrt(AspectRatio(keel));
        driftPerHeelSquared = Math.Pow(0.405 * form.BeamToDraft, 2) * Units.Degree;

        // Slender-body theory: a round hull of radius Tc takes Tc² off the span squared; a flat one is given half.
        double total = hull.CanoeDraft + appendages.Depth;
        draft =
            calibration[Constant.EffectiveDraft]
            * Math.Sqrt((total * total) - (0.5 * hull.CanoeDraft * hull.CanoeDraft));
        draftSpeedLoss = calibration[Constant.EffectiveDraftSpeedLoss];
    }

    /// <summary>Per radian. Whicker and Fehlner's formula, with the hull as a mirror.</summary>
    public static double LiftSlope(Foil foil)
    {
        double ratio = AspectRatio(foil),
            cos = Math.Cos(foil.Sweep);
        return 5.7 * ratio / (1.8 + (cos * Math.Sqrt((ratio * ratio / Math.Pow(cos, 4)) + 4)));
    }

    /// <summary>The lift that the hull takes over from the keel. Capped for a keel that is a mere stub.</summary>
    public static double CarryOver(Hull hull, Foil keel) => 1 + (1.8 * Math.Min(hull.CanoeDraft / keel.Span, 1.5));

    /// <summary>The horizontal side force over the dynamic pressure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T SideForceArea<T>(in T heel, in T leeway)
        where T : struct, IScalar<T>
    {
        T size = Abs(heel);
        T angle = leeway - (driftPerHeelSquared * (heel * size));
        T keelLift = keelSlope * angle;
        T downwash = downwashScale * ((0.136 + (0.001 / (15 * Units.Degree) * size)) * SignedRoot(keelLift));
        return (1 - (0.382 * size)) * ((keelArea * keelLift) + (rudderLift * (angle - downwash)));
    }

    /// <summary>
    /// The draft of a wing with the same induced drag. It falls with speed, as the free surface stops acting as a wall.
    /// Heel counts through the heeling force alone. Unlike the 1998 fit it stays near the true draft for any keel.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T EffectiveDraft<T>(in T froude)
        where T : struct, IScalar<T> => draft * (1 - (draftSpeedLoss * (RoundedMin(froude, 0.55, 0.1) - 0.3)));

    private static double AspectRatio(Foil foil) => 2 * foil.Span / foil.MeanChord;

    // √|x| with the sign of x. Its slope is infinite at zero, so below 0.1 an odd cubic takes over.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T SignedRoot<T>(in T x)
        where T : struct, IScalar<T>
    {
        const double join = 0.1,
            rootOfJoin = 0.31622776601683794;
        if (Math.Abs(x.Value) >= join)
        {
            double root = Math.Sqrt(Math.Abs(x.Value));
            return T.Chain(Math.CopySign(root, x.Value), 0.5 / root, x);
        }

        double t = x.Value / join;
        return T.Chain(rootOfJoin * t * (1.25 - (0.25 * t * t)), rootOfJoin / join * (1.25 - (0.75 * t * t)), x);
    }
}
