namespace Vpp.Engine.Boats;

/// <summary>Trim tabs across the transom.</summary>
/// <param name="Chord">Their length.</param>
/// <param name="SpanRatio">Their total span over the chine beam.</param>
/// <param name="AngleDegrees">Their deflection, in degrees as the formulas take it.</param>
internal sealed record TrimTabs(double Chord, double SpanRatio, double AngleDegrees);

/// <summary>A prismatic V-bottom hull with nothing left open.</summary>
internal sealed record PlaningHull
{
    /// <summary>The planing formulas were published, and are checked, with standard gravity.</summary>
    public const double Gravity = 9.80665;

    public required Water Water { get; init; }

    public required double Mass { get; init; }

    public required double Lwl { get; init; }

    /// <summary>Over the chines.</summary>
    public required double Beam { get; init; }

    public required double Deadrise { get; init; }

    /// <summary>From the transom.</summary>
    public required double Lcg { get; init; }

    /// <summary>Above the keel.</summary>
    public required double Vcg { get; init; }

    public required double ShaftAngle { get; init; }

    public required double ShaftOffset { get; init; }

    /// <summary>The name of the friction line.</summary>
    public required string Friction { get; init; }

    /// <summary>Added to the friction coefficient; null where it follows from <see cref="Roughness"/>.</summary>
    public required double? Allowance { get; init; }

    public required double Roughness { get; init; }

    public required bool HasSpray { get; init; }

    public required double AirDragArea { get; init; }

    public required TrimTabs? Tabs { get; init; }

    public double Weight => Mass * Gravity;

    /// <summary>∇^(1/3).</summary>
    public double VolumeLength => Math.Cbrt(Mass / Water.Density);

    /// <summary>The speed at which the Froude number on the waterline length is 1.</summary>
    public double FroudeSpeed => Math.Sqrt(Gravity * Lwl);
}
