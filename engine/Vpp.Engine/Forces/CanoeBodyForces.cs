using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>
/// The friction, the waves and the yaw moment of the canoe body, upright and heeled, and its propeller.
/// </summary>
internal sealed class CanoeBodyForces(Hull hull, Boat boat, HullDrag drag, SailingFactors factors) : Part
{
    private readonly double wettedArea = drag.WettedArea;
    private readonly UprightResiduary residuary = drag.Residuary;
    private readonly HeelResistance heeled = drag.Heeled;
    private readonly double weight = boat.Spec.HullCount * boat.Water.Density * Units.Gravity * hull.Volume;
    private readonly ViscousDrag friction = drag.Friction.Times(factors.Friction);
    private readonly double propellerArea = boat.PropellerDragArea;

    private readonly double munkVolume =
        boat.Spec.HullCount * Yaw.MunkVolume(boat.Hull.Lwl, boat.Hull.CanoeDraft, boat.Hull.Cm);
    private readonly double heeledVolume =
        (boat.Layout?.YawFactor ?? 1) * Yaw.HeeledVolume(boat.Hull.Lwl, boat.Hull.Bwl);

    public UprightResiduary Residuary => residuary;

    public double Weight => weight;

    public double WettedArea(double heel) => wettedArea * heeled.WettedShare(new Real(heel)).Value;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddTo<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown)
    {
        ref readonly Flow<T> flow = ref state.Flow;
        sum.Resist(ResistancePart.Friction, friction.At(flow) * heeled.WettedShare(state.Heel), breakdown);
        sum.Resist(ResistancePart.Residuary, weight * residuary.Curve.At(flow.Froude), breakdown);
        sum.Resist(ResistancePart.HullHeel, heeled.OfHull(flow, state.Heel), breakdown);
        sum.Resist(ResistancePart.Propeller, propellerArea * flow.Pressure, breakdown);
        sum.YawMoment +=
            flow.Pressure * ((munkVolume * Yaw.SmallLeeway(state.Leeway)) + (heeledVolume * state.Heel));
    }
}
