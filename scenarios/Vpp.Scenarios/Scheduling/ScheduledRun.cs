using Quartz;
using Vpp.Engine;
using Vpp.Scenarios.Reading;
using Vpp.Scenarios.Running;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Scheduling;

/// <summary>
/// Runs one scenario on its cron. The file is read afresh each time, and runs of one scenario never overlap.
/// </summary>
[DisallowConcurrentExecution]
internal sealed class ScheduledRun(ServiceSettings settings) : IJob
{
    public const string ScenarioKey = "scenario";
    public const string OutputKey = "output";

    /// <summary>
    /// Puts these scenarios, and no others, on the schedule of an output folder. A trigger that is unchanged is left as
    /// it is stored, so that a night that was missed is seen to be.
    /// </summary>
    public static async Task Register(
        IScheduler scheduler, IReadOnlyList<Scenario> scenarios, string output, ServiceSettings settings)
    {
        string group = StoreKey.Hash(Path.GetFullPath(output));
        JobKey[] keys =
        [
            .. scenarios.Select(scenario => new JobKey(Path.GetFileName(scenario.FolderIn(output)), group)),
        ];
        await scheduler.DeleteJobs([.. await Obsolete(scheduler, group, keys, settings)]);
        foreach ((Scenario scenario, JobKey key) in scenarios.Zip(keys))
        {
            Schedule schedule = scenario.Schedule!;
            var triggerKey = new TriggerKey(key.Name, group);
            await scheduler.AddJob(
                JobBuilder.Create<ScheduledRun>()
                    .WithIdentity(key)
                    .StoreDurably(true)
                    .RequestRecovery(true)
                    .UsingJobData(ScenarioKey, Path.GetFullPath(scenario.File))
                    .UsingJobData(OutputKey, Path.GetFullPath(output))
                    .Build(),
                AddJobOptions.Replacing);
            if (
                await scheduler.GetTrigger(triggerKey) is not ICronTrigger stored
                || stored.CronExpressionString != schedule.Cron
                || stored.TimeZone.Id != schedule.Zone.Id)
            {
                await scheduler.UnscheduleJob(triggerKey);
                await scheduler.ScheduleJob(
                    TriggerBuilder
                        .Create()
                        .WithIdentity(triggerKey)
                        .ForJob(key)
                        .WithCronSchedule(
                            schedule.Cron,
                            cron =>
                                cron.InTimeZone(schedule.Zone)
                                    .WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed))
                        .Build());
            }

            DateTimeOffset next = (await scheduler.GetTrigger(triggerKey))?.NextFireTimeUtc ?? DateTimeOffset.MaxValue;
            string news = next < DateTimeOffset.UtcNow ? "missed a run at" : "next run at";
            DateTimeOffset local = TimeZoneInfo.ConvertTime(next, schedule.Zone);
            settings.Log.Info(Invariant($"{scenario.Name}: {news} {local:yyyy-MM-dd HH:mm:ss} {schedule.Zone.Id}"));
        }
    }

    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        string file = context.MergedJobDataMap.GetString(ScenarioKey)!,
            output = context.MergedJobDataMap.GetString(OutputKey)!;
        if (!Directory.Exists(output))
        {
            // It was moved, or is not mounted here. Making it again would hide that.
            settings.Log.Fail($"{file}: not run, since its output folder {output} is not there");
            return ValueTask.CompletedTask;
        }

        try
        {
            Scenario scenario = Scenario.Read(file, settings.Jobs.Source);
            settings.Log.Info($"{scenario.Name}: run started");
            // A run that only waited could fill the last slot of the cluster, so it takes chunks itself.
            var helper = new ScenarioRun(scenario, output, settings.Jobs, cancellationToken);
            void ShareOut(IReadOnlyList<string> keys) =>
                new ChunkOffer(context.Scheduler, scenario, output, settings.Log) { ComputeHere = helper.RunChunk }
                    .ShareOut(keys, settings.Log, cancellationToken)
                    .GetAwaiter()
                    .GetResult();
            ScenarioResult run = new ScenarioRun(scenario, output, settings.Jobs, cancellationToken)
            {
                ShareOut = settings.Database is null ? null : ShareOut,
            }.Run(settings.Log);
            run.Warnings.ToList().ForEach(settings.Log.Warn);
            run.Failures.ToList().ForEach(settings.Log.Fail);
            string changes = string.Join(' ', run.Changes.Summary);
            settings.Log.Info($"{scenario.Name}: run {(run.Failed ? "failed" : "done")}. {changes}");
        }
        catch (Exception error)
            when (error is InputException or IOException or UnauthorizedAccessException or SchedulerException)
        {
            // The service goes on: the file or the disk may be mended by the next night.
            settings.Log.Fail(error is SchedulerException ? settings.Log.CauseOf(error) : error.Message);
        }

        return ValueTask.CompletedTask;
    }

    // Those that were taken off this folder's schedule, and those of a folder that has moved. A SQLite file moves with
    // its folder, so there any other is an old one.
    private static async Task<List<JobKey>> Obsolete(
        IScheduler scheduler, string group, JobKey[] wanted, ServiceSettings settings)
    {
        List<JobKey> obsolete = [];
        foreach (JobKey key in (await scheduler.GetJobKeys(GroupMatcher<JobKey>.AnyGroup())).Except(wanted))
        {
            if (
                key.Group == group
                || settings.Database is null
                || (
                    await scheduler.GetJobDetail(key) is IJobDetail job
                    && !Directory.Exists(job.JobDataMap.GetString(OutputKey))))
            {
                obsolete.Add(key);
            }
        }

        return obsolete;
    }
}
