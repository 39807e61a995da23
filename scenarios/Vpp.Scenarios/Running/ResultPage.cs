using Vpp.Jobs;
using Vpp.Reports;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>Makes the report's page of a run and of those before it.</summary>
/// <param name="result">The run.</param>
/// <param name="earlier">The runs before it, newest first.</param>
internal sealed class ResultPage(ScenarioResult result, KeptRun[] earlier)
{
    public const int EarlierRuns = 11;

    private const int MostKeyFigures = 4;

    private static readonly (string Ending, string Unit)[] Units =
    [
        ("_s_per_nm", "s per mile"), ("_kn", "kn"), ("_deg", "°"), ("_pct", "%"), ("_m3", "m³"), ("_m2", "m²"),
        ("_m", "m"), ("_n", "N"),
    ];

    public RunPage At(DateTimeOffset when) =>
        new(
            result.Scenario.Name,
            result.Number,
            when,
            [
                .. result.Jobs.Select(job =>
                    job.ToSection() with
                    {
                        Trends = [.. KeyFigures(job).Select(metric => Trend(job, metric))],
                    }),
            ])
        {
            Alarm = result.Breach?.Text,
            News = [.. result.Changes.Summary, .. result.Warnings.Select(warning => $"Warning: {warning.Text}.")],
            Runs = [.. earlier.Reverse().Select(run => run.Number), result.Number],
            Changes =
            [
                .. result.Changes.Figures.Select(change =>
                    (change.Job.Title, change.Now.Label, change.Before, change.Now.Value, change.Percent)),
            ],
        };

    // A polar is known by her beat in a light and a strong wind, and her reach and run in a middling one.
    private static IEnumerable<Metric> KeyFigures(ScenarioJobResult job)
    {
        Metric[] With(string part) =>
            [.. job.Metrics.Where(metric => metric.Id.Contains(part, StringComparison.Ordinal))];
        static IEnumerable<Metric> Middle(Metric[] all) => all.Skip(all.Length / 2).Take(1);
        return job.Job.Request switch
        {
            PolarRequest =>
            [
                .. Sampling.Thin(With("beat_vmg_kn"), 2),
                .. Middle([.. With(" twa=").Where(metric => metric.Id.EndsWith("=90", StringComparison.Ordinal))]),
                .. Middle(With("run_vmg_kn")),
            ],
            CompareRequest => With("course=beat")
                .GroupBy(metric => metric.Id.Split(" side=")[1])
                .SelectMany(side => Middle([.. side]))
                .Take(MostKeyFigures),
            SweepRequest or SensitivityRequest => job.Metrics.Take(1),
            ResistanceRequest or ConvertRequest => Sampling.Thin(job.Metrics, MostKeyFigures - 1),
            _ => job.Metrics.Take(MostKeyFigures),
        };
    }

    private PageTrend Trend(ScenarioJobResult job, Metric metric)
    {
        string id = job.Job.Id,
            key = metric.Id.Split(' ')[0];
        double? In(KeptRun run) =>
            Array.Find(run.Record.Jobs, other => other.Id == id)
                ?.Metrics.FirstOrDefault(stored =>
                    stored.Id is null ? FirstLabels.IdOf(id, stored.Label) == metric.AbsoluteId : stored.Id == metric.Id
                )
                ?.Value;
        return new PageTrend(
            metric.Label,
            Array.Find(Units, unit => key.EndsWith(unit.Ending, StringComparison.Ordinal)).Unit ?? string.Empty,
            [.. earlier.Reverse().Select(In), metric.Value]);
    }
}
