using System.Runtime.CompilerServices;
using Vpp.Solvers;

namespace Vpp.Engine.Methods;

/// <summary>The boat's speed in the forms that the water forces need.</summary>
internal readonly struct Flow<T>
    where T : struct, IScalar<T>
{
    public readonly T LogSpeed;
    public readonly T Speed;
    public readonly T Froude;

    /// <summary>½·ρ·V².</summary>
    public readonly T Pressure;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow(in T logSpeed, double froudePerSpeed, double density)
    {
        LogSpeed = logSpeed;
        Speed = Scalar.Exp(logSpeed);
        Froude = froudePerSpeed * Speed;
        Pressure = 0.5 * density * Scalar.Square(Speed);
    }
}
