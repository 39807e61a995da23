using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>
/// How keel and rudder carry the side force and the yaw moment that are in the sum so far, and the drag that it costs.
/// </summary>
internal sealed class FoilBalance : Part
{
    /// <summary>The lift coefficient at which a foil stalls (recalled: 1.0 to 1.2).</summary>
    public const double LargestLift = 1;

    /// <summary>A long, shallow keel stalls late, but beyond this the boat is not making way.</summary>
    public const double LargestLeeway = 25 * Units.Degree;

    // Leeway counts as a lift coefficient that starts to separate 10° before its limit, with less drag.
    private const double LiftPerLeeway = (LargestLift - SeparationLift) / (10 * Units.Degree);
    private const double SlipDragShare = 0.1;

    // A section's drag coefficient rises by about this times its lift coefficient squared (NACA 0012, recalled).
    private const double LiftDrag = 0.01;

    // Lift stays linear, since a falling curve would give two balances. Instead the flow starts to separate at this
    // coefficient, and the drag then rises so steeply that it pays to ease the sails before the stall. It acts on the
    // area of both foils, so that this holds for a very small one too.
    public const double SeparationLift = 0.85;
    private const double SeparationDrag = 15;

    // Real tabs reach this share of the theory, and ours is fully over at this lift coefficient of the keel.
    private const double TabEfficiency = 0.8;
    private const double FullTabLift = 0.4;

    private const double LeastDepthShare = 0.2;
    private const double DepthShareRounding = 0.01;

    private readonly Layout? layout;
    private readonly bool hasBoard;
    private readonly Curve keelArea;
    private readonly Curve draft;
    private readonly double rudderArea;
    private readonly double rudderDepth;
    private readonly double tabAngle;
    private readonly double tabDrag;

    private readonly FoilLift foilLift;

    // Takes the place of the lift of the separate foils, where its method is chosen.
    private readonly WholeBoatLift? wholeBoatLift;

    public FoilBalance(Boat boat, Appendages appendages, HullInWater afloat, RangeLog ranges)
    {
        (Hull hull, HullForm form, _, _, ModelOptions options) = afloat;
        (layout, hasBoard, rudderArea) = (boat.Layout, appendages.HasBoard, appendages.Rudder.Area);
        keelArea = appendages.ByBoard(foils => foils.Keels * foils.Keel.Area);
        draft = appendages.ByBoard(foils => hull.CanoeDraft + foils.Depth);

        // The rudder hangs from the stern, about a quarter as deep as the canoe body.
        rudderDepth = appendages.Rudder.Span + (0.25 * hull.CanoeDraft);
        if (appendages.Tab is KeelTab tab)
        {
            // McCormick's drag of a plain flap, recalled.
            tabAngle = TabEfficiency * Yaw.FlapEffect(tab.ChordShare) * tab.LargestAngle;
            tabDrag = 1.7 * Math.Pow(tab.ChordShare, 1.38) * Math.Pow(Math.Sin(tab.LargestAngle), 2);
        }

        wholeBoatLift =
            options.SideForce == SideForceMethod.Keuning1998
                ? new WholeBoatLift(hull, form, appendages, ranges)
                : null;
        foilLift = new FoilLift(hull, form, appendages, boat.Calibration);
    }

    public override IEnumerable<ControlRange> Controls => hasBoard ? [new(Control.Board, Appendages.LeastBoard)] : [];

    public override IEnumerable<Limit> Limits =>
        [
            new("keel-stall", Measure.KeelLift, LargestLift),
            new("rudder-stall", Measure.RudderLift, LargestLift),
            new("leeway", Measure.Leeway, LargestLeeway),
        ];

    /// <summary>How many rudders are in the water.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T WetRudders<T>(in T heel)
        where T : struct, IScalar<T> => 1 + foilLift.WindwardImmersion(heel);

    /// <summary>
    /// The side force at this leeway with the helm that holds the course, and the drag of carrying the air's side
    /// force: Fh²/(π·Te²·q), with the keel and the rudder as a biplane. The yaw balance is linear in the rudder's
    /// force, so it is solved here and needs no unknown of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddTo<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown)
    {
        ref readonly Flow<T> flow = ref state.Flow;
        ref readonly T board = ref state.Trim[Control.Board];
        T efficiency = 1 - sum.KeelLiftLoss;
        T rudderForce = Yaw.RudderForce(sum.YawMoment, sum.AeroSide, layout!.Keel, layout.Rudder);
        T keelForce = (sum.AeroSide - rudderForce) / efficiency;
        T keelLift = keelForce / (flow.Pressure * foilLift.KeelArea(state.Heel, board));
        T tab = tabAngle == 0 ? 0 : Saturate(keelLift, FullTabLift);
        FoilAreas<T> areas = foilLift.Areas(state.Heel, state.Leeway, tabAngle * tab, board);
        T rudderLift = foilLift.RudderSlope * (rudderForce / (flow.Pressure * areas.PerRudderAngle));
        (sum.Helm.KeelLift, sum.Helm.RudderLift, sum.Helm.RudderForce) = (keelLift, rudderLift, rudderForce.Value);
        sum.Helm.RudderAngle =
            ((rudderForce.Value / flow.Pressure.Value) - areas.Rudder.Value) / areas.PerRudderAngle.Value;

        // The whole-boat fit has the rudder in it, amidships, and knows no tab.
        T keel = wholeBoatLift is null
            ? areas.Keel
            : wholeBoatLift.SideForceArea(state.Heel, state.Leeway + (tabAngle * tab), board) - areas.Rudder;
        T depth = draft.At(board);
        sum.HydroSide += (flow.Pressure * (efficiency * keel)) + rudderForce;
        sum.HeelingMoment += FoilLift.PressureCentreDepth * (depth * (sum.AeroSide / state.CosHeel));

        T span = wholeBoatLift is null
            ? foilLift.EffectiveDraft(flow.Froude, board)
            : wholeBoatLift.EffectiveDraft(state.Heel, flow.Froude, board);
        T wing = Math.PI * (Square(span * state.CosHeel) * flow.Pressure),
            depthShare = DepthShare(rudderDepth / depth),
            gap = (layout.Keel - layout.Rudder) * RoundedAbs(Yaw.SmallLeeway(state.Leeway), Units.Degree),
            interference = Yaw.Interference(depthShare, gap / depth),
            induced = Yaw.BiplaneLoad(keelForce, rudderForce, depthShare, interference) / wing;
        sum.Resistance += induced;
        if (breakdown is not null)
        {
            double alone = (Square(sum.AeroSide / efficiency) / wing).Value;
            breakdown.Record(ResistancePart.Induced, alone);
            breakdown.Record(ResistancePart.Helm, induced.Value - alone);
        }

        T slip = LargestLift + (LiftPerLeeway * (Abs(state.Leeway) - LargestLeeway)),
            separation = Separation(keelLift) + Separation(rudderLift) + (SlipDragShare * Separation(slip)),
            fin = keelArea.At(board);
        T profile =
            (fin * ((LiftDrag * Square(keelLift)) + (tabDrag * Square(tab))))
            + (rudderArea * LiftDrag * (WetRudders(state.Heel) * Square(rudderLift)))
            + ((fin + rudderArea) * separation);
        sum.Resist(ResistancePart.FoilLift, flow.Pressure * profile, breakdown);
    }

    // The rudder's depth over the keel's, within the range of the biplane's formula. A board may come up past the
    // rudder, so for a board the corner there is rounded.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T DepthShare<T>(in T share)
        where T : struct, IScalar<T> =>
        share.Value < LeastDepthShare ? LeastDepthShare : RoundedMin(share, 1, hasBoard ? DepthShareRounding : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Separation<T>(in T lift)
        where T : struct, IScalar<T>
    {
        double excess = Math.Max(0, Math.Abs(lift.Value) - SeparationLift);
        return T.Chain(SeparationDrag * excess * excess, Math.CopySign(2 * SeparationDrag * excess, lift.Value), lift);
    }
}
