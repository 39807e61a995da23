namespace Vpp.Engine.Boats;

/// <summary>The weights that can go to windward.</summary>
internal sealed record MovableBallast
{
    public double CrewMass { get; init; }

    public double CrewOffset { get; init; }

    public double TankMass { get; init; }

    public double TankOffset { get; init; }

    /// <summary>Above the waterline.</summary>
    public double TankHeight { get; init; }

    public double CantingMass { get; init; }

    /// <summary>From the hinge to the centre of the ballast.</summary>
    public double CantingArm { get; init; }

    public double MaxCant { get; init; }
}
