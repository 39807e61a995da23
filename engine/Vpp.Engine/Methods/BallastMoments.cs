using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Methods;

/// <summary>
/// The righting moments of the weights that go to windward. A mass w moved y to windward and z up adds
/// w·g·(y·cos φ − z·sin φ).
/// </summary>
internal readonly struct BallastMoments(MovableBallast ballast)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T CrewMoment<T>(in T share, in T cosHeel)
        where T : struct, IScalar<T> => ballast.CrewMass * Units.Gravity * ballast.CrewOffset * (share * cosHeel);

    /// <summary>
    /// Of full tanks. Their water is carried by extra buoyancy at the waterplane, which is why its height counts from
    /// the waterline.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T TankMoment<T>(in T share, in T sinHeel, in T cosHeel)
        where T : struct, IScalar<T> =>
        ballast.TankMass * Units.Gravity * ((ballast.TankOffset * (share * cosHeel)) - (ballast.TankHeight * sinHeel));

    public T CantMoment<T>(in T cant, in T sinHeel, in T cosHeel)
        where T : struct, IScalar<T>
    {
        (T sin, T cos) = SinCos(cant);
        return ballast.CantingMass * Units.Gravity * ballast.CantingArm * ((sin * cosHeel) - ((1 - cos) * sinHeel));
    }
}
