using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Engine.Forces.ResistanceParts;

namespace Vpp.Engine.Forces;

/// <summary>The friction and the waves of the canoe body, upright and heeled.</summary>
internal sealed class CanoeBodyForces(
    Hull hull, Water water, UprightResiduary residuary, HeelResistance heeled, SailingFactors factors)
{
    private readonly double weight = water.Density * Units.Gravity * hull.Volume;
    private readonly ViscousDrag friction = ViscousDrag.Of(hull, water).Times(factors.Friction);

    public UprightResiduary Residuary => residuary;

    public double WettedArea(double heel) => hull.WettedArea * heeled.WettedShare(new Real(heel)).Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Resistance<T>(in Flow<T> flow, in T heel, ResistanceParts? parts)
        where T : struct, IScalar<T> =>
        Noted(parts, ResistancePart.Friction, friction.At(flow) * heeled.WettedShare(heel))
        + Noted(parts, ResistancePart.Residuary, weight * residuary.Curve.At(flow.Froude))
        + Noted(parts, ResistancePart.HullHeel, heeled.OfHull(flow, heel));
}
