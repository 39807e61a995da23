using Quartz;
using Vpp.Engine;
using Vpp.Scenarios.Running;

namespace Vpp.Scenarios.Scheduling;

/// <summary>
/// One chunk of a scenario as a job of the cluster. Any node may take it, and takes it again if its node dies; all that
/// it does is to put an entry into the store, so doing it twice does no harm.
/// </summary>
internal sealed class SharedChunk(ServiceSettings settings) : IJob
{
    public const string ChunkKey = "chunk";

    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        JobDataMap data = context.MergedJobDataMap;
        string chunk = data.GetString(ChunkKey)!;
        try
        {
            settings.Log.Info($"chunk {chunk} started");
            var scenario = Scenario.Read(data.GetString(ScheduledRun.ScenarioKey)!, settings.Jobs.Source);

            // A chunk that has been started is finished, even as its worker stops.
            var run = new ScenarioRun(
                scenario, data.GetString(ScheduledRun.OutputKey)!, settings.Jobs, CancellationToken.None);
            bool done = run.RunChunk(chunk);
            run.Warnings.Except(scenario.Warnings).ToList().ForEach(settings.Log.Warn);
            settings.Log.Info(
                done
                    ? $"chunk {chunk} done"
                    : $"chunk {chunk} skipped: this node's files or its version of vpp differ from those of the run");
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            // The run computes whatever the cluster leaves, and reports the failure as its own.
            settings.Log.Fail($"chunk {chunk}: {error.Message}");
        }

        return ValueTask.CompletedTask;
    }
}
