using System.Runtime.CompilerServices;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Stability;

/// <summary>
/// The weights that can go to windward. A mass w moved y to windward and z up adds w·g·(y·cos φ − z·sin φ) to the
/// righting moment.
/// </summary>
internal sealed record MovableBallast
{
    public double CrewMass { get; init; }

    public double CrewOffset { get; init; }

    public double TankMass { get; init; }

    public double TankOffset { get; init; }

    /// <summary>Above the waterline.</summary>
    public double TankHeight { get; init; }

    public double CantingMass { get; init; }

    /// <summary>From the hinge to the centre of the ballast.</summary>
    public double CantingArm { get; init; }

    public double MaxCant { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T CrewMoment<T>(in T share, in T cosHeel)
        where T : struct, IScalar<T> => CrewMass * Units.Gravity * CrewOffset * (share * cosHeel);

    /// <summary>
    /// Of full tanks. Their water is carried by extra buoyancy at the waterplane, which is why its height counts from
    /// the waterline.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T TankMoment<T>(in T share, in T sinHeel, in T cosHeel)
        where T : struct, IScalar<T> => TankMass * Units.Gravity * ((TankOffset * (share * cosHeel)) - (TankHeight * sinHeel));

    public T CantMoment<T>(in T cant, in T sinHeel, in T cosHeel)
        where T : struct, IScalar<T>
    {
        (T sin, T cos) = SinCos(cant);
        return CantingMass * Units.Gravity * CantingArm * ((sin * cosHeel) - ((1 - cos) * sinHeel));
    }
}
