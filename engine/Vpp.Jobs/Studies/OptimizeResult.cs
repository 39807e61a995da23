using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Polars;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>What a search for the best design found.</summary>
public sealed class OptimizeResult : JobResult
{
    internal OptimizeResult(DesignSearch search, BestDesign? best)
        : base(search.Study.Outline.Name, best?.Warnings ?? [])
    {
        (Study, Keys, BaseLimits, Best) = (
            search.Study.Outline, [.. search.Bounds.Select(key => key.Outline)], search.BaseLimits, best);
        HasPictures = best?.Polars.Count > 0;
        Errors = best is not null
            ? []
            :
            [
                new(
                    DiagnosticCode.NoSolution,
                    "no design within these bounds is inside the method's range and meets the limits"),
            ];
    }

    /// <summary>What is measured, and the base boat's readings.</summary>
    public StudyOutline Study { get; }

    /// <summary>The keys that were free, with their bounds.</summary>
    public IReadOnlyList<StudiedKey> Keys { get; }

    /// <summary>The base boat against the limits on stability.</summary>
    public IReadOnlyList<RangeCheck> BaseLimits { get; }

    /// <summary>The best design; null where none meets the limits.</summary>
    public BestDesign? Best { get; }

    private protected override IEnumerable<Metric?> ListMetrics() =>
        [Study.BaseMetric(), Study.CostMetric("best", "of the best design", Best?.Cost)];
}

/// <summary>The best design of a search.</summary>
public sealed class BestDesign
{
    // A design this near to the end of a range, as a share of its value, has been stopped by it.
    private const double Near = 2e-3;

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
        Warnings = [.. outcome.Warnings, .. Doubts(study)];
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

    /// <summary>Each value that differs from the base boat's.</summary>
    public IReadOnlyList<MovedValue> Moved { get; }

    /// <summary>The base boat's polar and hers, to draw; empty without pictures or without a course.</summary>
    public IReadOnlyList<PolarTable> Polars { get; }

    internal IReadOnlyList<Diagnostic> Warnings { get; }

    private IEnumerable<Diagnostic> Doubts(Study study)
    {
        if (Spread?.IsDoubtful == true)
        {
            yield return new(
                DiagnosticCode.MethodsDisagree,
                "the gain is smaller than the model's doubt: the methods disagree about its sign");
        }

        foreach (RangeCheck check in study.MethodRange(Boat))
        {
            if (
                Math.Min(Math.Abs(check.Value - check.Min), Math.Abs(check.Max - check.Value))
                < Near * Math.Abs(check.Value))
            {
                string text =
                    $"the design stops where {check.Parameter} reaches the "
                    + $"end of the range of {check.Method} ({check.Range})";
                yield return new(DiagnosticCode.OutOfRange, text) { Key = check.Parameter };
            }
        }
    }
}
