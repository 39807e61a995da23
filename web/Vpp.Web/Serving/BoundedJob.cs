using Vpp.Engine;
using Vpp.Jobs;

namespace Vpp.Web.Serving;

/// <summary>Runs requests within the server's limits.</summary>
internal static class BoundedJob
{
    /// <exception cref="InputException">It is wrong or too large, or none of a sweep's variants can exist.</exception>
    public static JobResult Run(
        JobRunner jobs, JobRequest request, IProgress<JobProgress>? progress, CancellationToken stop)
    {
        JobOutcome outcome = RunEach(jobs, [request], progress, stop).First();
        JobResult result = outcome.Result ?? throw InputException.Of(outcome.Refusal!);
        return result is SweepResult sweep && sweep.Refused == sweep.Plan.Count
            ? throw InputException.Of(sweep.Variants![0].Refusal!)
            : result;
    }

    /// <exception cref="InputException">The requests are too large together.</exception>
    public static IEnumerable<JobOutcome> RunEach(
        JobRunner jobs, IReadOnlyList<JobRequest> requests, IProgress<JobProgress>? progress, CancellationToken stop)
    {
        JobSize.Check(jobs, requests, stop);
        return jobs.RunEach(requests, progress, stop);
    }
}
