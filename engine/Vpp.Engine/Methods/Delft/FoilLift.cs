using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Methods.Delft;

/// <summary>The horizontal side forces of the foils, over the dynamic pressure.</summary>
internal struct FoilAreas<T>
    where T : struct, IScalar<T>
{
    public T Keel;

    /// <summary>With the helm amidships.</summary>
    public T Rudder;

    /// <summary>What a radian of helm adds.</summary>
    public T PerRudderAngle;
}

/// <summary>
/// Side force of keel and rudder as separate wings, short of the stall. Keuning and Verwerft 2009. It rests on wing
/// theory and so holds for deep, narrow keels too. The treatment of twin rudders is our own. A <c>board</c> is
/// the share of its span that is down, and has no effect on a keel.
/// </summary>
internal sealed class FoilLift
{
    /// <summary>The centre of the water's side force, as a share of the draft (Keuning and Sonnenberg 1998).</summary>
    public const double PressureCentreDepth = 0.43;

    private const double RudderPressureShare = 0.9 * 0.9;

    private readonly TwinRudders? twins;
    private readonly double rudderSpan;
    private readonly Curve keelSlope;
    private readonly double crossFlow;
    private readonly Curve keelArea;
    private readonly double rudderLift;
    private readonly Curve downwashScale;
    private readonly double driftPerHeelSquared;
    private readonly Curve draft;
    private readonly double draftSpeedLoss;

    public FoilLift(Hull hull, HullForm form, Appendages appendages, Calibration calibration)
    {
        // A long keel has the hull in its profile, so nothing carries over to it.
        bool isLong = appendages.Type == KeelType.Long;
        Foil Wing(Appendages foils) => isLong ? KeelForms.Profile(hull, foils) : foils.Keel;
        double carryOver = CarryOver(hull, Wing(appendages));
        double Draft(Appendages foils) => hull.CanoeDraft + foils.Depth;
        crossFlow = isLong ? KeelForms.CrossFlow : 0;
        (twins, rudderSpan, RudderSlope) = (appendages.Twins, appendages.Rudder.Span, LiftSlope(appendages.Rudder));
        keelSlope = appendages.ByBoard(foils => LiftSlope(Wing(foils)));
        keelArea = appendages.ByBoard(foils =>
        {
            double one = (isLong ? 1 : carryOver) * Wing(foils).Area;

            // Bilge keels have one hull between them to carry over to.
            return foils.KeelGap is double gap
                ? KeelForms.PairLift(gap / Draft(foils)) * (one + (foils.Type == KeelType.Twin ? foils.Keel.Area : one))
                : one;
        });

        // A catamaran's rudders stand free, far behind her mini-keels.
        rudderLift =
            (isLong && appendages.Keels > 1 ? 1 : carryOver)
            * RudderPressureShare
            * appendages.Rudder.Area
            * RudderSlope;
        downwashScale = appendages.ByBoard(foils => 1 / Math.Sqrt(AspectRatio(Wing(foils))));
        driftPerHeelSquared = Math.Pow(0.405 * form.BeamToDraft, 2) * Units.Degree;

        draft = appendages.ByBoard(foils =>
        {
            // Slender-body theory: a round hull of radius Tc takes Tc² off the span squared; a flat one is given half.
            double total = Draft(foils),
                one = isLong
                    ? total
                    : calibration[Constant.EffectiveDraft]
                        * Math.Sqrt((total * total) - (0.5 * hull.CanoeDraft * hull.CanoeDraft));
            return foils.KeelGap is double gap ? one / Math.Sqrt(KeelForms.PairDrag(gap / total)) : one;
        });
        draftSpeedLoss = isLong ? 0 : calibration[Constant.EffectiveDraftSpeedLoss];
    }

    /// <summary>The rudder's lift coefficient for each radian of its angle of attack.</summary>
    public double RudderSlope { get; }

    /// <summary>Per radian. Whicker and Fehlner's formula, with the hull as a mirror.</summary>
    public static double LiftSlope(Foil foil)
    {
        double ratio = AspectRatio(foil),
            cos = Math.Cos(foil.Sweep);
        return 5.7 * ratio / (1.8 + (cos * Math.Sqrt((ratio * ratio / Math.Pow(cos, 4)) + 4)));
    }

    /// <summary>The lift that the hull takes over from the keel. Capped for a keel that is a mere stub.</summary>
    public static double CarryOver(Hull hull, Foil keel) => 1 + (1.8 * Math.Min(hull.CanoeDraft / keel.Span, 1.5));

    /// <summary>The leeway at which the heeled hull and keel give no side force.</summary>
    public double Drift(double heel) => driftPerHeelSquared * heel * Math.Abs(heel);

    /// <summary>The keel's side force over the dynamic pressure, at a lift coefficient of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T KeelArea<T>(in T heel, in T board)
        where T : struct, IScalar<T> => keelArea.At(board) * HeelLoss(heel);

    /// <summary>At this leeway, with a trim tab adding <paramref name="tab"/> to the keel's angle of attack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FoilAreas<T> Areas<T>(in T heel, in T leeway, in T tab, in T board)
        where T : struct, IScalar<T>
    {
        T size = Abs(heel);
        T angle = leeway - (driftPerHeelSquared * (heel * size));
        T keelLift = keelSlope.At(board) * (angle + tab);
        keelLift = crossFlow == 0 ? keelLift : keelLift + (crossFlow * (angle * Abs(angle)));
        T downwash =
            downwashScale.At(board) * ((0.136 + (0.001 / (15 * Units.Degree) * size)) * SignedRoot(keelLift));
        FoilAreas<T> areas;
        areas.Keel = KeelArea(heel, board) * keelLift;
        if (twins is null)
        {
            areas.PerRudderAngle = rudderLift * HeelLoss(heel);
            areas.Rudder = areas.PerRudderAngle * (angle - downwash);
            return areas;
        }

        // Each blade feels leeway, and pulls sideways, by the cosine of its own lean. Both are clear of half the
        // downwash.
        T leeward = SinCos(size - twins.Cant).Cos,
            windward = SinCos(size + twins.Cant).Cos;
        T wet = WindwardImmersion(heel) * windward;
        areas.PerRudderAngle = rudderLift * (leeward + wet);
        areas.Rudder =
            (rudderLift * (angle * (Square(leeward) + (wet * windward)))) - (0.5 * (areas.PerRudderAngle * downwash));
        return areas;
    }

    /// <summary>The share of a second rudder that is in the water; 0 where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T WindwardImmersion<T>(in T heel)
        where T : struct, IScalar<T> =>
        twins is null ? 0 : 1 - SmoothStep(twins.Offset * Abs(SinCos(heel).Sin), 0, rudderSpan);

    /// <summary>
    /// The draft of a wing with the same induced drag. It falls with speed, as the free surface stops acting as a wall.
    /// Heel counts through the heeling force alone. Unlike the 1998 fit it stays near the true draft for any keel.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T EffectiveDraft<T>(in T froude, in T board)
        where T : struct, IScalar<T> =>
        draft.At(board) * (1 - (draftSpeedLoss * (RoundedMin(froude, 0.55, 0.1) - 0.3)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T HeelLoss<T>(in T heel)
        where T : struct, IScalar<T> => 1 - (0.382 * RoundedAbs(heel, Units.Degree));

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
