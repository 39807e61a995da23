using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Engine.Forces.ResistanceParts;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>What the rest of the boat asks of her foils.</summary>
internal struct FoilDuty<T>
    where T : struct, IScalar<T>
{
    /// <summary>The air's horizontal side force.</summary>
    public T SideForce;

    /// <summary>The yaw moment of air and hull.</summary>
    public T Luffing;

    public T CosHeel;

    /// <summary>The share of the keel's lift that canting leaves.</summary>
    public T KeelEfficiency;
}

/// <summary>How keel and rudder carry the side force and hold the course, and the drag that it costs.</summary>
internal sealed class FoilBalance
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

    // The rudder and the hull still lift when the fin lies flat.
    private const double LeastCantedLift = 0.2;

    private readonly Layout? layout;
    private readonly double keelArea;
    private readonly double rudderArea;
    private readonly double rudderDepthShare;
    private readonly double gapPerLeeway;
    private readonly double tabAngle;
    private readonly double tabDrag;

    private readonly FoilLift foilLift;

    // Takes the place of the lift of the separate foils, where its method is chosen.
    private readonly WholeBoatLift? wholeBoatLift;

    public FoilBalance(Boat boat, Appendages appendages, HullInWater afloat, RangeLog ranges)
    {
        (Hull hull, HullForm form, double draft, _, ModelOptions options) = afloat;
        layout = boat.Layout;
        (keelArea, rudderArea) = (appendages.Keels * appendages.Keel.Area, appendages.Rudder.Area);

        // The rudder hangs from the stern, about a quarter as deep as the canoe body.
        rudderDepthShare = Math.Clamp((appendages.Rudder.Span + (0.25 * hull.CanoeDraft)) / draft, 0.2, 1);
        gapPerLeeway = (layout?.Keel - layout?.Rudder) / draft ?? 0;
        if (appendages.Tab is KeelTab tab)
        {
            // McCormick's drag of a plain flap, recalled.
            tabAngle = TabEfficiency * Yaw.FlapEffect(tab.ChordShare) * tab.LargestAngle;
            tabDrag = 1.7 * Math.Pow(tab.ChordShare, 1.38) * Math.Pow(Math.Sin(tab.LargestAngle), 2);
        }

        wholeBoatLift =
            options.SideForce == SideForceMethod.Keuning1998
                ? new WholeBoatLift(hull, form, appendages.Keel, draft, ranges)
                : null;
        foilLift = new FoilLift(hull, form, appendages, boat.Calibration);
    }

    /// <summary>How many rudders are in the water.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T WetRudders<T>(in T heel)
        where T : struct, IScalar<T> => 1 + foilLift.WindwardImmersion(heel);

    /// <summary>
    /// A fin's lift falls with the cosine of its angle from the vertical. This is the share that canting leaves.
    /// </summary>
    public static T CantEfficiency<T>(in T cant, in T heel)
        where T : struct, IScalar<T> =>
        LeastCantedLift + RoundedRamp((SinCos(cant + heel).Cos / SinCos(heel).Cos) - LeastCantedLift, 0.1);

    /// <summary>
    /// The leeway as the yaw moments take it: they hold for small angles, and an iterate may have any.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SmallLeeway<T>(in T leeway)
        where T : struct, IScalar<T> =>
        Math.Abs(leeway.Value) < 0.3 ? leeway : (leeway.Value < 0 ? -1 : 1) * RoundedMin(Abs(leeway), 0.4, 0.1);

    /// <summary>
    /// The side force at this leeway with the helm that holds the course, and the drag of carrying the air's side
    /// force: Fh²/(π·Te²·q), with the keel and the rudder as a biplane. The yaw balance is linear in the rudder's
    /// force, so it is solved here and needs no unknown of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WaterLoad<T> Lift<T>(
        in Flow<T> flow, in SailingState<T> state, in FoilDuty<T> duty, ResistanceParts? parts, out Helm helm)
        where T : struct, IScalar<T>
    {
        T rudderForce = Yaw.RudderForce(duty.Luffing, duty.SideForce, layout!.Keel, layout.Rudder);
        T keelForce = (duty.SideForce - rudderForce) / duty.KeelEfficiency;
        T keelLift = keelForce / (flow.Pressure * foilLift.KeelArea(state.Heel));
        T tab = tabAngle == 0 ? 0 : Saturate(keelLift, FullTabLift);
        FoilAreas<T> areas = foilLift.Areas(state.Heel, state.Leeway, tabAngle * tab);
        T rudderLift = foilLift.RudderSlope * (rudderForce / (flow.Pressure * areas.PerRudderAngle));
        double rudderAngle =
            ((rudderForce.Value / flow.Pressure.Value) - areas.Rudder.Value) / areas.PerRudderAngle.Value;
        T slip = LargestLift + (LiftPerLeeway * (Abs(state.Leeway) - LargestLeeway));
        helm = new Helm(rudderAngle, rudderForce.Value, rudderLift.Value, keelLift.Value, slip.Value);

        // The whole-boat fit has the rudder in it, amidships, and knows no tab.
        T keel = wholeBoatLift is null
            ? areas.Keel
            : wholeBoatLift.SideForceArea(state.Heel, state.Leeway + (tabAngle * tab)) - areas.Rudder;
        T draft = wholeBoatLift is null
            ? foilLift.EffectiveDraft(flow.Froude)
            : wholeBoatLift.EffectiveDraft(state.Heel, flow.Froude);
        T wing = Math.PI * (Square(draft * duty.CosHeel) * flow.Pressure);
        T interference = Yaw.Interference(
            rudderDepthShare, gapPerLeeway * RoundedAbs(SmallLeeway(state.Leeway), Units.Degree));
        T induced = Yaw.BiplaneLoad(keelForce, rudderForce, rudderDepthShare, interference) / wing;
        T blades = rudderArea * WetRudders(state.Heel);
        T profile =
            flow.Pressure
            * (
                (keelArea * ((LiftDrag * Square(keelLift)) + (tabDrag * Square(tab))))
                + (blades * (LiftDrag * Square(rudderLift)))
                + (
                    (keelArea + rudderArea)
                    * (Separation(keelLift) + Separation(rudderLift) + (SlipDragShare * Separation(slip)))));
        if (parts is not null)
        {
            T alone = Noted(parts, ResistancePart.Induced, Square(duty.SideForce / duty.KeelEfficiency) / wing);
            Noted(parts, ResistancePart.Helm, induced - alone);
            Noted(parts, ResistancePart.FoilLift, profile);
        }

        return new WaterLoad<T>
        {
            Resistance = induced + profile,
            SideForce = (flow.Pressure * (duty.KeelEfficiency * keel)) + rudderForce,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Separation<T>(in T lift)
        where T : struct, IScalar<T>
    {
        double excess = Math.Max(0, Math.Abs(lift.Value) - SeparationLift);
        return T.Chain(SeparationDrag * excess * excess, Math.CopySign(2 * SeparationDrag * excess, lift.Value), lift);
    }
}
