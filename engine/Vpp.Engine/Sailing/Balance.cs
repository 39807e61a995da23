using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>The three unknowns by name, or a change of them.</summary>
internal readonly record struct Unknowns(double LogSpeed, double Heel, double Leeway)
{
    public static implicit operator Vector3D(Unknowns named) => new(named.LogSpeed, named.Heel, named.Leeway);

    public static implicit operator Unknowns(Vector3D lanes) => new(lanes.X, lanes.Y, lanes.Z);
}

/// <summary>A boat in balance, or a guess at it.</summary>
internal struct Balance
{
    public Unknowns Unknowns;

    /// <summary>In the places that <see cref="Variables"/> gives.</summary>
    public SmallVector Controls;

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
