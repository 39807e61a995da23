using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Formats;

namespace Vpp.Jobs;

/// <summary>How a resistance is worked out. Whatever is null takes the boat's own default.</summary>
internal sealed record ResistanceSettings
{
    /// <summary>One of <see cref="HullKind.Methods"/>.</summary>
    public string? Method { get; init; }

    public IReadOnlyList<double>? SpeedsKnots { get; init; }

    public IReadOnlyList<double>? FroudeNumbers { get; init; }

    public ModelOptions Options { get; init; } = new();

    public Towing Towing { get; init; } = new();

    public Measurements? Measured { get; init; }
}

/// <summary>One boat by one method: what the resistance of every kind of hull has in common.</summary>
internal abstract class HullResistance(Particulars particulars, ResistanceSettings settings)
{
    public Particulars Particulars => particulars;

    public ResistanceSettings Settings => settings;

    public abstract string Method { get; }

    public virtual bool GivesTrim => false;

    /// <summary>The speed at Froude number 1.</summary>
    public abstract double FroudeKnots { get; }

    /// <summary>The same boat by each method of her kind.</summary>
    public abstract IEnumerable<HullResistance> EachMethod { get; }

    public Measurement[] Measured => field ??= settings.Measured?.For(particulars.Given.Name, FroudeKnots) ?? [];

    /// <summary>What the speeds were chosen as, where they go with the boat's length.</summary>
    public IReadOnlyList<double>? FroudeNumbers =>
        settings.SpeedsKnots is not null
            ? null
            : settings.FroudeNumbers ?? (Measured.Length > 0 ? null : DefaultFroudeNumbers);

    public IReadOnlyList<double> Speeds =>
        settings.SpeedsKnots
        ?? FroudeNumbers?.Select(froude => froude * FroudeKnots).ToArray()
        ?? (Measured.Length > 0 ? [.. Measured.Select(point => point.SpeedKnots).Distinct()] : DefaultSpeeds);

    /// <summary>
    /// The speeds to draw: many over the range asked for and measured, or up to a single speed from half of it.
    /// </summary>
    public double[] SmoothSpeeds
    {
        get
        {
            double[] speeds = [.. Speeds, .. Measured.Select(point => point.SpeedKnots)];
            double to = Math.Max(speeds.Max(), 0.01),
                from = speeds.Min() < to ? speeds.Min() : to / 2;
            return [.. Enumerable.Range(0, 121).Select(i => double.Lerp(from, to, i / 120.0))];
        }
    }

    /// <summary>A kind of hull has these or else <see cref="DefaultSpeeds"/>.</summary>
    protected virtual double[]? DefaultFroudeNumbers => null;

    protected virtual double[] DefaultSpeeds => [];

    /// <summary>Null where the method has no solution.</summary>
    public abstract ResistanceSample?[] At(IReadOnlyList<double> knots);

    public abstract IReadOnlyList<Diagnostic> WarningsAt(IReadOnlyList<double> knots);

    /// <summary>The result at <see cref="Speeds"/> in the method's own full detail.</summary>
    public abstract ResistanceDetail InDetail(bool smooth);
}

/// <summary>What one kind of hull adds to a result.</summary>
internal sealed record ResistanceDetail(IReadOnlyList<Diagnostic> Warnings)
{
    public ResistanceCurve? Components { get; init; }

    public ResistanceCurve? SmoothComponents { get; init; }

    public PlaningResistance? Planing { get; init; }
}
