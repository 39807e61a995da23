using Vpp.Engine;
using Vpp.Formats.Text;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>What a search for the best design found.</summary>
public sealed class OptimizeResult : JobResult
{
    internal OptimizeResult(DesignSearch search, BestDesign? best, Candidate? nearest = null)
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
                    "no design within these bounds is inside the method's range and meets the limits"
                        + string.Concat(
                            nearest?.Passed.Select(passed =>
                                $"; at best, {passed.Limit.Parameter} is "
                                + $"{Numbers.Significant(passed.Limit.Value, 3)}, and must be {passed.Limit.Range}")
                                ?? [])),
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
