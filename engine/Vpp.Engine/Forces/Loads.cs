using System.Runtime.CompilerServices;
using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>What the air does to one part of the boat, in the heeled plane.</summary>
internal struct AirLoad<T>
    where T : struct, IScalar<T>
{
    /// <summary>Along the track, forward.</summary>
    public T Drive;

    /// <summary>Normal to the mast, to leeward.</summary>
    public T Heeling;

    /// <summary>The heeling force times its height above the water.</summary>
    public T Moment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void operator +=(in AirLoad<T> other)
    {
        Drive += other.Drive;
        Heeling += other.Heeling;
        Moment += other.Moment;
    }
}

/// <summary>What the water, or its own weight, does to one part of the boat.</summary>
internal struct WaterLoad<T>
    where T : struct, IScalar<T>
{
    /// <summary>Along the track, aft.</summary>
    public T Resistance;

    /// <summary>Horizontal and across the track, to windward.</summary>
    public T SideForce;

    /// <summary>Against the heel.</summary>
    public T RightingMoment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void operator +=(in WaterLoad<T> other)
    {
        Resistance += other.Resistance;
        SideForce += other.SideForce;
        RightingMoment += other.RightingMoment;
    }
}

/// <summary>
/// The sums over all parts, as the three pairs that balance at an equilibrium. Side forces are horizontal.
/// </summary>
internal struct ForcePairs<T>
    where T : struct, IScalar<T>
{
    public T Drive;
    public T Resistance;
    public T AeroSide;
    public T HydroSide;
    public T HeelingMoment;
    public T RightingMoment;

    /// <summary>The water's dynamic pressure, which scales the residuals.</summary>
    public T Pressure;
}
