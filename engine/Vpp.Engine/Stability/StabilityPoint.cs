namespace Vpp.Engine.Stability;

/// <summary>The righting arm at one heel.</summary>
public sealed class StabilityPoint
{
    internal StabilityPoint(double heelDegrees, double gz, double? trimDegrees, bool isEstimate) =>
        (HeelDegrees, Gz, TrimDegrees, IsEstimate) = (heelDegrees, gz, trimDegrees, isEstimate);

    /// <summary>The heel.</summary>
    public double HeelDegrees { get; }

    /// <summary>The righting arm in metres, without crew and with movable ballast centred.</summary>
    public double Gz { get; }

    /// <summary>The trim, positive by the bow; null where the arm comes from a given table.</summary>
    public double? TrimDegrees { get; }

    /// <summary>Whether the arm comes from a generated hull.</summary>
    public bool IsEstimate { get; }
}
