using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;
using Quartz;
using Vpp.Formats.Text;
using Vpp.Jobs;

namespace Vpp.Scenarios.Scheduling;

/// <summary>What the jobs of a scheduler need to know.</summary>
/// <param name="Log">Where they write.</param>
/// <param name="Database">The cluster's database; null on one machine.</param>
/// <param name="Jobs">Runs the work.</param>
internal sealed record ServiceSettings(ServiceLog Log, Database? Database, JobRunner Jobs);

/// <summary>A Generic Host around Quartz: on SQLite in the output folder, or clustered on PostgreSQL.</summary>
internal static class SchedulerHost
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    /// <summary>A host whose scheduler is ready to be given work, but is not yet taking any.</summary>
    /// <param name="settings">The log, the database and the runner.</param>
    /// <param name="output">Where the SQLite file goes, without a database.</param>
    /// <param name="slots">How many jobs may run at once.</param>
    public static (IHost Host, IScheduler Scheduler) Open(ServiceSettings settings, string output, int slots)
    {
        // Nodes that start together race to create the tables, and the loser finds them there a moment later. A
        // scheduler that has failed cannot be started again, so each attempt has a host of its own.
        for (int attempt = 1; ; attempt++)
        {
            IHost host = Build(settings, output, slots);
            try
            {
                return (
                    host,
                    host.Services.GetRequiredService<ISchedulerFactory>()
                        .GetScheduler()
                        .AsTask()
                        .GetAwaiter()
                        .GetResult());
            }
            catch (SchedulerException error)
            {
                host.Dispose();
                if (attempt == 3)
                {
                    throw new IOException("cannot open the schedule's database: " + settings.Log.CauseOf(error));
                }

                Thread.Sleep(Second);
            }
        }
    }

    private static IHost Build(ServiceSettings settings, string output, int slots)
    {
        settings.Database?.CheckReachable();

        // The default builder would watch the whole working directory for configuration files.
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings());
        builder.Logging.AddProvider(settings.Log);
        builder.Services.AddSingleton(settings)
            .Configure<ConsoleLifetimeOptions>(options => options.SuppressStatusMessages = true);
        builder.Services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(options =>
            {
                options.InstanceName = "vpp";
                options.GenerateInstanceId = settings.Database is not null;
                options.ShutdownJobInterruption = ShutdownJobInterruption.Always;
                options.MaxBatchSize = 1;

                // Otherwise work that another process has added waits for half a minute.
                options.IdleWaitTime = Second;
            });
            quartz.UseDefaultThreadPool(slots);
            quartz.UsePersistentStore(store => Configure(store, settings.Database, output));
        });
        builder.Services.AddQuartzHostedService(options => options.WaitForJobsToComplete = true);
        return builder.Build();
    }

    private static void Configure(IPersistentStoreBuilder store, Database? database, string output)
    {
        if (database is null)
        {
            AtomicFile.Guard(output, () => Directory.CreateDirectory(output));
            store.UseSqlite(
                SqliteFactory.Instance,
                new SqliteConnectionStringBuilder { DataSource = Path.Combine(output, "schedule.sqlite") }.ToString());
        }
        else
        {
            store.UsePostgres(NpgsqlFactory.Instance, database.ConnectionString);
            store.UseClustering(options =>
                (options.CheckinInterval, options.CheckinMisfireThreshold) = (2 * Second, 5 * Second));
        }

        store.ProvisionSchema();
        store.ConfigureStore(options =>
        {
            options.StoreJobDataAsStrings = true;
            options.RecoverFiringsCancelledByShutdown = true;

            // Ticks that are later than this were missed, and are made up for by one run rather than by a burst.
            options.MisfireThreshold = 5 * Second;
        });
    }
}
