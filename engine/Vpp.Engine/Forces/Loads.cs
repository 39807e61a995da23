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

    /// <summary>The drive times its height, on a multihull.</summary>
    public T PitchingMoment;

    /// <summary>The water's dynamic pressure, which scales the residuals.</summary>
    public T Pressure;

    /// <summary>How the fourth balance, that of the yaw moments, is met.</summary>
    public Helm Helm;
}

/// <summary>What it takes to hold the course.</summary>
/// <param name="RudderAngle">Positive for weather helm.</param>
/// <param name="RudderForce">The rudder's share of the horizontal side force.</param>
/// <param name="RudderLift">The rudder's lift coefficient.</param>
/// <param name="KeelLift">The keel's.</param>
/// <param name="Slip">The leeway, on the scale of those coefficients.</param>
internal readonly record struct Helm(
    double RudderAngle, double RudderForce, double RudderLift, double KeelLift, double Slip)
{
    public double LargerLift => Math.Max(Slip, Math.Max(Math.Abs(RudderLift), Math.Abs(KeelLift)));

    public bool IsStalled => LargerLift > FoilBalance.LargestLift;
}

/// <summary>The sails' centre of effort, in the hull's axes.</summary>
internal struct SailCentre<T>
    where T : struct, IScalar<T>
{
    /// <summary>Ahead of the mast.</summary>
    public T X;

    /// <summary>To leeward of the mast's plane.</summary>
    public T Y;

    /// <summary>Above the water, along the mast.</summary>
    public T Height;

    /// <summary>The apparent wind angle there, in the heeled plane.</summary>
    public double WindAngle;
}
