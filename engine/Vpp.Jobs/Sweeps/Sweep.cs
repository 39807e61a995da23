using Vpp.Engine;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>The work of a sweep, in chunks that can be computed apart.</summary>
internal sealed class Sweep : IJobWork
{
    private const int ChunkSize = 200;

    // Up to here every variant is run by every method; beyond, only the best is.
    private const int MostWithSpread = 200;
    private const int MostDrawnValues = 41;

    private readonly Study study;
    private readonly StudyKey[] keys;
    private readonly Detail detail;
    private readonly HashSet<string> baseWarnings;
    private readonly Diagnostic[] ownWarnings;

    public Sweep(Study study, IEnumerable<Variation> variations, Detail detail)
    {
        VariedKey[] varied = VariedKey.ReadLists(variations, study.Variants);
        (this.study, this.detail, keys) = (study, detail, [.. varied.Select(key => key.Key)]);
        baseWarnings = [.. study.BaseOutcome.Warnings.Where(warning => !warning.IsNote).Select(SweepSummary.KindOf)];
        ownWarnings = [.. VariedKey.Doubts(varied, study.Variants)];
        Plan = new SweepPlan(study.Outline, varied);
    }

    public SweepPlan Plan { get; }

    public int ChunkCount => (Plan.Count + ChunkSize - 1) / ChunkSize;

    public JobResult Run(JobContext context) =>
        WithPictures(Summarise(chunk => Chunk(chunk, context.Quiet), keepAll: true, context), context.Quiet);

    public SweepVariant[] Chunk(int chunk, Work work)
    {
        int first = chunk * ChunkSize;
        int[] variants = [.. Enumerable.Range(first, Math.Min(ChunkSize, Plan.Count - first))];
        return work.Map(variants, variant => Evaluate(Plan.ValuesOf(variant), Plan.Count <= MostWithSpread, work));
    }

    public SweepResult Summarise(Func<int, IReadOnlyList<SweepVariant>> chunkAt, bool keepAll, JobContext context)
    {
        var summary = new SweepSummary(Plan.Count, keepAll);
        for (int chunk = 0; chunk < ChunkCount; chunk++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            summary.Add(chunkAt(chunk));
            context.Report(chunk + 1, ChunkCount, Invariant($"{summary.Seen} of {Plan.Count} variants"));
        }

        SweepVariant? best = summary.Best is { ChangeByMethod: null } bare
            ? Evaluate(bare.Values, withSpread: true, context.Quiet)
            : summary.Best;
        return new SweepResult(
            Plan,
            [.. study.BaseOutcome.Warnings, .. summary.Warnings, .. ownWarnings, .. DoubtsOnKeys(context.Quiet)],
            summary,
            best,
            Moved(summary.Sample.Values));
    }

    public SweepResult WithPictures(SweepResult result, Work work)
    {
        if (detail != Detail.Pictures || result.Best is not SweepVariant best)
        {
            return result;
        }

        IEnumerable<(string, Design)> drawn = Sampling
            .Thin([.. result.Sample.Where(variant => variant.Refusal is null)], 2)
            .Append(best)
            .DistinctBy(variant => Plan.Describe(variant.Values))
            .Select(variant => (Plan.Describe(variant.Values), study.Variants.With(keys, variant.Values)));
        return result.With([.. keys.Select((_, key) => CutThrough(best, key, work))], study.Polars(drawn, work));
    }

    private SweepVariant Evaluate(IReadOnlyList<double> values, bool withSpread, Work work)
    {
        (SweepVariant? variant, Diagnostic? refusal) = Attempt.Of(() =>
        {
            Design design = study.Variants.With(keys, values);
            Outcome outcome = study.Measure(design, work);
            Diagnostic[] warnings =
            [
                .. outcome.Warnings.Where(warning =>
                    !warning.IsNote && !baseWarnings.Contains(SweepSummary.KindOf(warning))),
                .. study.Impracticalities(design.ToSpec()),
            ];
            return new SweepVariant(
                values, outcome.Rows, warnings, null, withSpread ? study.ChangeByMethod(design, outcome, work) : null);
        });
        return variant ?? new SweepVariant(values, [], [], refusal, null);
    }

    // Each key alone, at its value that is furthest from the base boat's.
    private IEnumerable<Diagnostic> DoubtsOnKeys(Work work) =>
        keys.Zip(
                Plan.Keys,
                (key, varied) =>
                    study.DoubtsOn(
                        [key],
                        [varied.Values.Reverse().MaxBy(value => Math.Round(Math.Abs(value - (key.BaseValue ?? 0)), 6))],
                        work))
            .SelectMany(doubts => doubts);

    private SweepVariant[] CutThrough(SweepVariant best, int key, Work work)
    {
        double[] values = Sampling.Thin([.. Plan.Keys[key].Values.Distinct().Order()], MostDrawnValues);
        SweepVariant At(double value) =>
            Evaluate([.. best.Values.Select((other, i) => i == key ? value : other)], withSpread: true, work);
        return values.Length < 2 ? [] : Array.FindAll(work.Map(values, At), variant => variant.Refusal is null);
    }

    private MovedValue[] Moved(IEnumerable<SweepVariant> variants) =>
        [
            .. variants.Where(variant => variant.Refusal is null)
                .SelectMany(variant => study.Variants.With(keys, variant.Values).ChangesFrom(study.Base))
                .GroupBy(moved => moved.Key)
                .Select(same =>
                    same.First() with
                    {
                        Least = same.Min(moved => moved.Least),
                        Most = same.Max(moved => moved.Most),
                    }),
        ];
}
