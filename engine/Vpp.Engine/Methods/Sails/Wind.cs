using System.Runtime.CompilerServices;
using Vpp.Solvers;

namespace Vpp.Engine.Methods.Sails;

/// <summary>The true wind 10 m up, resolved along the track and across the heeled mast, and the boat's speed.</summary>
internal readonly struct Wind<T>(double trueSpeed, in T along, in T across, in T boatSpeed)
    where T : struct, IScalar<T>
{
    private readonly T along = along;
    private readonly T across = across;
    private readonly T boatSpeed = boatSpeed;

    public double TrueSpeed => trueSpeed;

    /// <summary>The apparent wind at a height: its part from ahead, and its part from the side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At(in T height, out T ahead, out T abeam) => OfShare(WindGradient.Share(height), out ahead, out abeam);

    /// <summary>The same, where the true wind is this share of that at 10 m.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OfShare(in T share, out T ahead, out T abeam)
    {
        ahead = (share * along) + boatSpeed;
        abeam = share * across;
    }
}

/// <summary>The logarithmic boundary layer, with the roughness length that the ORC has used since 2022.</summary>
internal static class WindGradient
{
    private const double Roughness = 0.005;

    // 1/ln(10 m/Roughness).
    private const double PerLog = 1 / 7.600902459542082;

    /// <summary>
    /// The wind at this height over the wind at 10 m. Heights below ten roughness lengths count as that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Share<T>(in T height)
        where T : struct, IScalar<T>
    {
        T counted =
            height.Value > 12 * Roughness
                ? height
                : Roughness * (10 + Scalar.RoundedRamp(((1 / Roughness) * height) - 10, 2));
        return T.Chain(PerLog * Math.Log((1 / Roughness) * counted.Value), PerLog / counted.Value, counted);
    }
}

/// <summary>What a sail model gives at one apparent wind angle and trim.</summary>
internal struct SailAreas<T>
    where T : struct, IScalar<T>
{
    /// <summary>Lift coefficient times area.</summary>
    public T LiftArea;

    /// <summary>Drag coefficient times area.</summary>
    public T DragArea;

    /// <summary>The centre of effort above the water.</summary>
    public T Height;
}
