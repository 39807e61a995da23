using Vpp.Jobs;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>
/// The figures that a job is compared with: those of its last good result, however many runs ago that was. Where a
/// later result failed only in part, the figures that it has take their place.
/// </summary>
internal sealed class Baseline
{
    private readonly Dictionary<string, Figure> byId = [];

    // Those of release 1.0, which knew no places that move with the boat.
    private readonly Dictionary<string, Figure> byAbsoluteId = [];

    public Baseline(string jobId, RunFolder folder)
    {
        foreach ((int run, JobRecord job) in folder.ResultsOf(jobId))
        {
            LastRun ??= run;
            foreach (StoredMetric metric in job.Metrics)
            {
                (metric.Id is null ? byAbsoluteId : byId).TryAdd(
                    metric.Id ?? FirstLabels.IdOf(jobId, metric.Label), new Figure(metric.Value, run));
            }
        }
    }

    /// <summary>The last run in which the job had a result; null where it never had one.</summary>
    public int? LastRun { get; }

    /// <summary>The runs that a job's baseline is drawn from.</summary>
    public static IEnumerable<int> RunsOf(string jobId, RunFolder folder)
    {
        var baseline = new Baseline(jobId, folder);
        return baseline.byId.Values.Concat(baseline.byAbsoluteId.Values).Select(figure => figure.Run).Distinct();
    }

    /// <summary>How many figures there are to compare with.</summary>
    public int Count => byId.Count > 0 ? byId.Count : byAbsoluteId.Count;

    /// <summary>Null where the job did not have this figure.</summary>
    public Figure? Before(Metric metric) =>
        byId.GetValueOrDefault(metric.Id) ?? byAbsoluteId.GetValueOrDefault(metric.AbsoluteId);

    /// <summary>An earlier value, and the run that it is from.</summary>
    public sealed record Figure(double Value, int Run);
}
