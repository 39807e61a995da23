using System.Runtime.CompilerServices;
using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>The three unknowns by name, or a change of them.</summary>
internal readonly record struct Unknowns(double LogSpeed, double Heel, double Leeway)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Vector3D(Unknowns named) => new(named.LogSpeed, named.Heel, named.Leeway);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Unknowns(Vector3D lanes) => new(lanes.X, lanes.Y, lanes.Z);
}

/// <summary>A boat in balance, or a guess at it.</summary>
internal struct Balance
{
    public Unknowns Unknowns;

    /// <summary>In the places that <see cref="Variables"/> gives.</summary>
    public SmallVector Controls;

    /// <summary>
    /// The larger lift coefficient of her foils at the solver's last step, which is near hers but not quite.
    /// </summary>
    public double FoilLift;

    /// <summary>The size of that step, whose square the error is of the order of; 0 where it is not known.</summary>
    public double LastStep;

    /// <summary>Whether it has been converged to rounding error.</summary>
    public bool IsExact;

    public readonly double LogSpeed => Unknowns.LogSpeed;

    public readonly double Speed => Math.Exp(LogSpeed);

    public readonly double Heel => Unknowns.Heel;

    public readonly double Leeway => Unknowns.Leeway;

    public readonly double WindAngle => Controls[Variables.WindAngle];

    public readonly SailingState<Real> ToState() =>
        new()
        {
            LogSpeed = LogSpeed,
            Heel = Heel,
            Leeway = Leeway,
            Flat = Controls[Variables.Flat],
            Reef = Controls[Variables.Reef],
            Crew = Controls[Variables.Crew],
            Cant = Controls[Variables.Cant],
            WindAngle = WindAngle,
        };
}
