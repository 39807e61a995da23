using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>
/// A boat that is prepared once, to make one variant after another as a sweep makes them. It may be used from any
/// number of threads.
/// </summary>
public sealed class DesignSpace
{
    private readonly Study study;

    // What had to be assumed of her holds for her variants too.
    private readonly Diagnostic[] doubts;

    /// <summary>The variants of this boat.</summary>
    /// <exception cref="InputException">There can be no such boat.</exception>
    public DesignSpace(BoatSpec boat)
    {
        ArgumentNullException.ThrowIfNull(boat);
        study = new SweepRequest(boat).StudyOf(boat, Work.Serial);
        doubts =
        [
            .. boat.Warnings.Union(
                HullKind.Of(boat)
                    .Check(boat, new ModelOptions())
                    .Warnings.Where(one => one.Code is DiagnosticCode.Assumed or DiagnosticCode.Mesh)),
        ];
    }

    /// <summary>Her own value of a key; null where she has none, or where it cannot be varied on her.</summary>
    public double? ValueOf(string key) => Attempt.Of(() => study.Variants.Key(key)).Result?.BaseValue;

    /// <summary>The boat with each key at its one value, and the ways in which she is no practical design.</summary>
    /// <exception cref="InputException">A key or a value is wrong, or there can be no such boat.</exception>
    public (BoatSpec Boat, IReadOnlyList<Diagnostic> Warnings) Variant(params IReadOnlyList<Variation> variations)
    {
        BoatSpec boat = study.Variants.Only(variations).ToSpec() with { Warnings = doubts };
        return (boat, [.. study.Impracticalities(boat)]);
    }
}
