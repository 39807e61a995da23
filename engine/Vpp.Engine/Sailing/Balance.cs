using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>The place of each control in a <see cref="SmallVector"/>.</summary>
internal static class Control
{
    public const int Flat = 0;
    public const int Reef = 1;
    public const int Crew = 2;
    public const int Cant = 3;
    public const int WindAngle = 4;
}

/// <summary>A boat in balance, or a guess at it.</summary>
internal struct Balance
{
    /// <summary>ln(speed), heel and leeway.</summary>
    public Vector3D Unknowns;

    public SmallVector Controls;

    public readonly double LogSpeed => Unknowns.X;

    public readonly double Speed => Math.Exp(Unknowns.X);

    public readonly double Heel => Unknowns.Y;

    public readonly double Leeway => Unknowns.Z;

    public readonly SailingState<Real> ToState() => new()
    {
        LogSpeed = Unknowns.X,
        Heel = Unknowns.Y,
        Leeway = Unknowns.Z,
        Flat = Controls[Control.Flat],
        Reef = Controls[Control.Reef],
        Crew = Controls[Control.Crew],
        Cant = Controls[Control.Cant],
        WindAngle = Controls[Control.WindAngle],
    };
}
