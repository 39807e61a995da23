using Vpp.Engine;

namespace Vpp.Jobs;

/// <summary>What a running job may use: threads, a listener for progress, and the token that stops it.</summary>
internal sealed record JobContext(int? Threads, IProgress<JobProgress>? Progress, CancellationToken Cancellation)
{
    /// <summary>For work that is too short to report.</summary>
    public Work Quiet => new(Threads, Cancellation);

    public Work Stage(string what) =>
        Progress is null ? Quiet : Quiet with { Progress = (done, total) => Report(done, total, what) };

    public void Report(int done, int total, string what) => Progress?.Report(new JobProgress(done, total, what));
}

/// <summary>What is left of a job once its inputs are read.</summary>
internal interface IJobWork
{
    JobResult Run(JobContext context);
}

/// <summary>Work that is done in one piece.</summary>
internal sealed class JobWork(Func<JobContext, JobResult> run) : IJobWork
{
    /// <summary>Work that is too short to have stages.</summary>
    public static JobWork InOneStep(string what, Func<JobResult> run) =>
        new(context =>
        {
            JobResult result = run();
            context.Report(1, 1, what);
            return result;
        });

    public JobResult Run(JobContext context) => run(context);
}
