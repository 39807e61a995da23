using Vpp.Engine;
using Vpp.Jobs;

namespace Vpp.Web.Serving;

/// <summary>Runs one request within the server's limits.</summary>
internal static class BoundedJob
{
    /// <exception cref="InputException">It is wrong or too large, or none of a sweep's variants can exist.</exception>
    public static JobResult Run(
        JobRunner jobs, JobRequest request, IProgress<JobProgress>? progress, CancellationToken stop)
    {
        JobSize.Check(request, boats: 1);
        if (request is not SweepRequest sweep)
        {
            JobOutcome outcome = jobs.RunEach([request], progress, stop).First();
            return outcome.Result ?? throw InputException.Of(outcome.Refusal!);
        }

        var prepared = (PreparedSweep)jobs.Prepare(sweep, stop);
        JobSize.Check(sweep, prepared.Plan);
        var result = (SweepResult)prepared.Run(progress, stop);
        return result.Refused < prepared.Plan.Count ? result : throw InputException.Of(result.Variants![0].Refusal!);
    }
}
