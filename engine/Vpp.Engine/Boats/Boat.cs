using Vpp.Engine.Boats.Estimation;
using Vpp.Engine.Stability;

namespace Vpp.Engine.Boats;

/// <summary>A complete, immutable boat: what the user gave, and an estimate for everything else.</summary>
public sealed class Boat
{
    private Boat(BoatSpec spec, Calibration calibration)
    {
        Spec = spec;
        Calibration = calibration;
        Water = Water.Of(spec);
        SpecChecks.Given(spec, Water);
        Measured = spec.Mesh is null ? null : new MeasuredHull(spec, spec.Mesh, Water);
        var estimates = new Estimates(spec, calibration, Measured);
        (Hull, Appendages, Mass) = Underbody.Estimate(estimates, Water);
        SpecChecks.Floats(estimates, Hull, Appendages, Mass, Water);
        PropellerDragArea = AppendageEstimator.PropellerDragArea(estimates, Mass, Appendages is not null);
        Rig = RigEstimator.Estimate(estimates, Hull, Mass);
        Stability = StabilityEstimator.Estimate(estimates, Hull, Appendages, Mass);
        Ballast = BallastEstimator.Estimate(estimates, Hull, Appendages, Mass);
        Known = estimates.Spec;
        Estimated = estimates.Values;
        Warnings = [.. Spec.Warnings, .. Measured?.Warnings ?? [], .. estimates.Warnings];
    }

    /// <summary>The name shown in results.</summary>
    public string Name => Spec.Name;

    /// <summary>What the user gave.</summary>
    public BoatSpec Spec { get; }

    /// <summary>The values that were estimated, by their key and in the boat file's units.</summary>
    public IReadOnlyDictionary<string, double> Estimated { get; }

    internal IReadOnlyList<string> Warnings { get; }

    /// <summary>What was given, and what was measured on the mesh.</summary>
    internal BoatSpec Known { get; }

    /// <summary>Null for a boat without a mesh.</summary>
    internal MeasuredHull? Measured { get; }

    internal Calibration Calibration { get; }

    internal Water Water { get; }

    /// <summary>Without crew or water ballast.</summary>
    internal double Mass { get; }

    internal Hull Hull { get; }

    /// <summary>Null for a bare hull.</summary>
    internal Appendages? Appendages { get; }

    /// <summary>Drag coefficient times area.</summary>
    internal double PropellerDragArea { get; }

    /// <summary>Null for a boat without sails.</summary>
    internal Rig? Rig { get; }

    internal InitialStability Stability { get; }

    internal MovableBallast Ballast { get; }

    internal double Draft => Hull.CanoeDraft + (Appendages?.Depth ?? 0);

    /// <summary>Checks the values against each other and estimates those that are missing.</summary>
    /// <exception cref="InputException">Too little is given, or no boat can have these values.</exception>
    public static Boat From(BoatSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return From(spec, Calibration.Fitted);
    }

    internal static Boat From(BoatSpec spec, Calibration calibration) => new(spec, calibration);

    /// <summary>The given, measured or estimated value of a key, or null where it does not apply to this boat.</summary>
    internal double? ValueOf(BoatKey key) => Known[key] ?? (Estimated.TryGetValue(key.Path, out double value) ? value : null);

    /// <summary>The hull under way: floating at the boat's mass plus a load, on its sailing length.</summary>
    internal Hull UnderWay(double load)
    {
        double volume = ((Mass + load) / Water.Density) - (Appendages?.Volume ?? 0);
        Hull floating = Hull.FloatingAt(volume);
        return floating with { Lwl = floating.SailingLength };
    }
}
