using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Polars;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>The best design of a search.</summary>
public sealed class BestDesign
{
    // Nothing in the model pays for a better value of these.
    private static readonly InputKey[] Unpriced =
    [
        Keys.Year, Keys.Gear, Keys.WettedArea, Keys.TotalWettedArea, .. Keys.Factors, Keys.PropellerArea,
        Keys.PropellerCd, Keys.Gm, Keys.Rm1, Keys.Vcg, Keys.StabilityIndex, Keys.FlyingLimit, Keys.WaterDensity,
        Keys.WaterViscosity, Keys.LoadLimit, Keys.CabinHeight, Keys.FloatVolume, Keys.Trapeze,
    ];

    internal BestDesign(DesignSearch search, Candidate best, Detail detail, Work work)
    {
        Study study = search.Study;
        Design design = study.Variants.With(search.Keys, best.Values);
        Outcome outcome = study.Measure(design, work);
        Boat = design.ToSpec() with { Name = study.Outline.Name + " optimized" };
        (Values, Cost, Rows) = (best.Values, best.Cost, outcome.Rows);
        ChangeByMethod = study.ChangeByMethod(design, outcome, work);
        Limits = [.. search.LimitsOf(Boat)];
        Moved = [.. design.ChangesFrom(study.Base)];
        Polars = detail == Detail.Pictures ? study.Polars([("Best design", design)], work) : [];
        Binding = search.Binding(best, work);
        Warnings = [.. outcome.Warnings, .. Doubts(search, work)];
    }

    /// <summary>The design, with every estimate written out.</summary>
    public BoatSpec Boat { get; }

    /// <summary>The value of each key that was free.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>Her cost.</summary>
    public double Cost { get; }

    /// <summary>Her readings, condition by condition.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Rows { get; }

    /// <summary>The change of cost from the base boat, by each method.</summary>
    public IReadOnlyList<double> ChangeByMethod { get; }

    /// <summary>How far the methods disagree about that change.</summary>
    public Spread? Spread => Jobs.Spread.Of(ChangeByMethod);

    /// <summary>Her stability against the limits.</summary>
    public IReadOnlyList<RangeCheck> Limits { get; }

    /// <summary>
    /// The limits that keep her from being faster: of stability, of a practical design, or of the method.
    /// </summary>
    public IReadOnlyList<RangeCheck> Binding { get; }

    /// <summary>Each value that differs from the base boat's.</summary>
    public IReadOnlyList<MovedValue> Moved { get; }

    /// <summary>The base boat's polar and hers, to draw; empty without pictures or without a course.</summary>
    public IReadOnlyList<PolarTable> Polars { get; }

    internal IReadOnlyList<Diagnostic> Warnings { get; }

    private IEnumerable<Diagnostic> Doubts(DesignSearch search, Work work)
    {
        if (Spread?.IsDoubtful == true)
        {
            yield return new(
                DiagnosticCode.MethodsDisagree,
                "the gain is smaller than the model's doubt: the methods disagree about its sign");
        }

        foreach (RangeCheck check in search.Study.MethodRange(Boat).Where(Binding.Contains))
        {
            string text =
                $"the design stops where {check.Parameter} reaches the "
                + $"end of the range of {check.Method} ({check.Range})";
            yield return new(DiagnosticCode.OutOfRange, text) { Key = check.Parameter };
        }

        foreach (StudyKey key in search.Keys.Where(key => Unpriced.Contains(key.Range)))
        {
            yield return new(
                DiagnosticCode.Assumed,
                $"nothing pays for a better {key.Name}, so its best value is no design advice; "
                    + "vary what would bring it about, such as ballast, draft, beam or chords");
        }

        foreach (
            Diagnostic doubt in search
                .Study.DoubtsOn(search.Keys, Values, work)
                .Concat(VariedKey.Doubts(search.Bounds, search.Study.Variants)))
        {
            yield return doubt;
        }
    }
}
