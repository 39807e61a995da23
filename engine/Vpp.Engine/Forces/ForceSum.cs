using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>The sums over all parts. The first six are the three pairs that balance at an equilibrium.</summary>
internal struct ForceSum<T>
    where T : struct, IScalar<T>
{
    /// <summary>Along the track, forward.</summary>
    public T Drive;

    /// <summary>Along the track, aft.</summary>
    public T Resistance;

    /// <summary>Horizontal and across the track, to leeward: what the foils must carry.</summary>
    public T AeroSide;

    /// <summary>Horizontal and across the track, to windward: what they do carry.</summary>
    public T HydroSide;

    public T HeelingMoment;

    public T RightingMoment;

    /// <summary>Positive where it presses the bows down.</summary>
    public T PitchingMoment;

    /// <summary>Positive where it luffs the boat. The helm cancels it.</summary>
    public T YawMoment;

    /// <summary>The share of the keel's lift that canting it loses.</summary>
    public T KeelLiftLoss;

    /// <summary>How the foils hold the course.</summary>
    public Helm<T> Helm;

    /// <summary>The value that a limit is set on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Measured(Measure measure, in SailingState<T> state) =>
        measure switch
        {
            Measure.Heel => Abs(state.Heel),
            Measure.PitchingMoment => PitchingMoment,
            Measure.KeelLift => Abs(Helm.KeelLift),
            Measure.RudderLift => Abs(Helm.RudderLift),
            Measure.Leeway => Abs(state.Leeway),
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    /// <summary>Adds one component of the resistance, and notes it where there is a breakdown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Resist(ResistancePart part, in T force, ForceBreakdown? breakdown)
    {
        Resistance += force;
        breakdown?.Record(part, force.Value);
    }
}

/// <summary>What it takes to hold the course.</summary>
internal struct Helm<T>
    where T : struct, IScalar<T>
{
    /// <summary>Positive for weather helm.</summary>
    public double RudderAngle;

    /// <summary>The rudder's share of the horizontal side force.</summary>
    public double RudderForce;

    /// <summary>The rudder's lift coefficient.</summary>
    public T RudderLift;

    /// <summary>The keel's lift coefficient.</summary>
    public T KeelLift;

    /// <summary>Whether the flow over either foil has started to separate.</summary>
    public readonly bool IsSeparated =>
        double.MaxNative(Math.Abs(KeelLift.Value), Math.Abs(RudderLift.Value)) > FoilBalance.SeparationLift;
}
