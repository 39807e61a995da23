using System.Runtime.CompilerServices;
using Vpp.Engine.Methods;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>Everything that the forces on a boat depend on.</summary>
internal struct SailingState<T>
    where T : struct, IScalar<T>
{
    // The true wind, 10 m above the water, and its angle from the track. Set together, by SetWind.
    public double WindSpeed;
    public T WindAngle;
    public (double Sin, double Cos) WindDirection;

    /// <summary>The speed through the water.</summary>
    public Flow<T> Flow;

    /// <summary>Between heading and track.</summary>
    public T Leeway;

    public Trim<T> Trim;

    // Set together, by SetHeel.
    public T Heel;
    public T SinHeel;
    public T CosHeel;

    /// <summary>The angle's sine and cosine may be given where they are known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetWind(double speed, in T angle, (double Sin, double Cos)? direction = null)
    {
        WindSpeed = speed;
        WindAngle = angle;
        WindDirection = direction ?? Math.SinCos(angle.Value);
    }

    /// <summary>The heel is positive to leeward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetHeel(in T heel)
    {
        Heel = heel;
        (SinHeel, CosHeel) = Math.Abs(heel.Value) <= SmallAngle ? SmallSinCos(heel) : SinCos(heel);
    }
}
