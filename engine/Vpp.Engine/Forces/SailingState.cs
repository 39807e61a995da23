using System.Runtime.CompilerServices;
using Vpp.Engine.Methods;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>Everything that the forces on a boat depend on.</summary>
internal struct SailingState<T>
    where T : struct, IScalar<T>
{
    /// <summary>The true wind speed, 10 m above the water.</summary>
    public double WindSpeed;

    /// <summary>The true wind's angle from the track.</summary>
    public T WindAngle;

    /// <summary>The speed through the water.</summary>
    public Flow<T> Flow;

    /// <summary>Between heading and track.</summary>
    public T Leeway;

    public Trim<T> Trim;

    // Set together, by SetHeel.
    public T Heel;
    public T SinHeel;
    public T CosHeel;

    /// <summary>The heel is positive to leeward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetHeel(in T heel)
    {
        Heel = heel;
        (SinHeel, CosHeel) = SinCos(heel);
    }
}
