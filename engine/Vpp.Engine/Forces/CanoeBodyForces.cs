using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Engine.Forces.ResistanceParts;

namespace Vpp.Engine.Forces;

/// <summary>The friction, the waves and the yaw moment of the canoe body, upright and heeled.</summary>
internal sealed class CanoeBodyForces(Hull hull, Boat boat, HullDrag drag, SailingFactors factors)
{
    private readonly double wettedArea = drag.WettedArea;
    private readonly UprightResiduary residuary = drag.Residuary;
    private readonly HeelResistance heeled = drag.Heeled;
    private readonly double weight = boat.Spec.HullCount * boat.Water.Density * Units.Gravity * hull.Volume;
    private readonly ViscousDrag friction = drag.Friction.Times(factors.Friction);

    private readonly double munkVolume =
        boat.Spec.HullCount * Yaw.MunkVolume(boat.Hull.Lwl, boat.Hull.CanoeDraft, boat.Hull.Cm);
    private readonly double heeledVolume =
        (boat.Layout?.YawFactor ?? 1) * Yaw.HeeledVolume(boat.Hull.Lwl, boat.Hull.Bwl);

    public UprightResiduary Residuary => residuary;

    public double Weight => weight;

    public double WettedArea(double heel) => wettedArea * heeled.WettedShare(new Real(heel)).Value;

    /// <summary>Positive where it luffs the boat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T YawMoment<T>(in Flow<T> flow, in T heel, in T leeway)
        where T : struct, IScalar<T> => flow.Pressure * ((munkVolume * leeway) + (heeledVolume * heel));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Resistance<T>(in Flow<T> flow, in T heel, ResistanceParts? parts)
        where T : struct, IScalar<T> =>
        Noted(parts, ResistancePart.Friction, friction.At(flow) * heeled.WettedShare(heel))
        + Noted(parts, ResistancePart.Residuary, weight * residuary.Curve.At(flow.Froude))
        + Noted(parts, ResistancePart.HullHeel, heeled.OfHull(flow, heel));
}
