using Vpp.Engine;
using Vpp.Formats.Polars;

namespace Vpp.Jobs;

/// <summary>The variants of a sweep, and the best of them.</summary>
public sealed class SweepResult : JobResult
{
    private readonly SweepSummary summary;

    internal SweepResult(
        SweepPlan plan,
        IEnumerable<Diagnostic> warnings,
        SweepSummary summary,
        SweepVariant? best,
        IReadOnlyList<MovedValue> moved)
        : base(plan.Study.Name, warnings) => (Plan, this.summary, Best, Moved) = (plan, summary, best, moved);

    /// <summary>What was varied and measured.</summary>
    public SweepPlan Plan { get; }

    /// <summary>Every variant, in order; null where they were streamed through a <see cref="PreparedSweep"/>.</summary>
    public IReadOnlyList<SweepVariant>? Variants => summary.All;

    /// <summary>Every variant of a small sweep, and about 200 of a large one, evenly spread.</summary>
    public IReadOnlyList<SweepVariant> Sample => summary.Sample.Values;

    /// <summary>The cost of every variant; NaN where it is unknown.</summary>
    public IReadOnlyList<double> Costs => summary.Costs;

    /// <summary>
    /// The practical variant of least cost or, where none is practical, any; null where none has a result in every
    /// condition.
    /// </summary>
    public SweepVariant? Best { get; }

    /// <summary>How many variants are no possible boat.</summary>
    public int Refused => summary.Refused;

    /// <summary>Each value that differs from the base boat's in any variant of the sample.</summary>
    public IReadOnlyList<MovedValue> Moved { get; }

    /// <summary>
    /// For each key, the variants along it through the best one, to draw; empty for a key with one value.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<SweepVariant>> Cuts { get; private init; } = [];

    /// <summary>The polars of the base boat and of a few variants, to draw.</summary>
    public IReadOnlyList<PolarTable> Polars { get; private init; } = [];

    /// <inheritdoc/>
    public override bool Failed => Refused > 0;

    internal SweepResult With(IReadOnlyList<SweepVariant>[] cuts, PolarTable[] polars) =>
        new(Plan, [.. Warnings, .. Notes], summary, Best, Moved)
        {
            Cuts = cuts,
            Polars = polars,
            HasPictures = true,
        };

    private protected override IEnumerable<Metric?> ListMetrics() =>
        summary.Sample.Select(pair => Plan.CostMetric(pair.Key, pair.Value)).Prepend(Plan.Study.BaseMetric());
}
