using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using Vpp.Formats.Text;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Jobs;

/// <summary>A scenario file, with each job spread over its boats and conditions.</summary>
/// <param name="File">Its path.</param>
/// <param name="Name">Its name.</param>
/// <param name="Jobs">One for each result.</param>
/// <param name="Schedule">When to run it, if it says.</param>
/// <param name="FailOnChangePercent">The change of any figure since the previous run above which the run fails.</param>
/// <param name="Warnings">What the reader had to assume.</param>
internal sealed record Scenario(
    string File, string Name, IReadOnlyList<Job> Jobs, Schedule? Schedule, double? FailOnChangePercent, IReadOnlyList<string> Warnings)
{
    /// <summary>Each scenario has a folder of its own under the output folder.</summary>
    public string FolderIn(string output) => Path.Combine(output, FileNames.Slug(Name));
}

/// <summary>A cron expression in Quartz's form, and its time zone.</summary>
internal sealed record Schedule(string Cron, TimeZoneInfo Zone);

/// <summary>One result to be made. Its files are not read until <paramref name="Plan"/> is called, so a bad one fails this job alone.</summary>
/// <param name="Id">The start of its files' names.</param>
/// <param name="Title">Its heading in the report.</param>
/// <param name="Plan">Reads its inputs.</param>
internal sealed record Job(string Id, string Title, Func<JobPlan> Plan);

/// <summary>A piece of work that any process can do, any number of times, with the same result in the store.</summary>
internal sealed record Chunk(string Key, Action<ResultStore, int?> Ensure);

/// <summary>How a job's result is made.</summary>
/// <param name="Key">The result's key in the store.</param>
/// <param name="Chunks">The work that can be shared out.</param>
/// <param name="Finish">Gives the result, given the store, the stem of any files that are too large to store, and the threads.</param>
internal sealed record JobPlan(string Key, IReadOnlyList<Chunk> Chunks, Func<ResultStore, string, int?, StoredResult> Finish)
{
    /// <summary>The ends of the names of the files that <see cref="Finish"/> writes itself.</summary>
    public string[] Streamed { get; init; } = [];

    /// <summary>A job that is one chunk.</summary>
    public static JobPlan Whole(string key, Func<int?, StoredResult> compute) =>
        new(key, [new Chunk(key, (store, threads) => store.GetOrCompute(key, () => compute(threads)))], (store, _, threads) =>
            store.GetOrCompute(key, () => compute(threads)));
}

/// <summary>A boat of a scenario: its short name, its file and, in an ORC file of many, which one.</summary>
internal sealed record ScenarioBoat(string Id, string File, string? Pick)
{
    public BoatSpec Read(Condition condition) =>
        BoatEntry.PickOne(BoatEntry.ReadAll(File), Pick, File).Use(entry => condition.Crewed(entry.ReadSpec()));
}

/// <summary>Wind, sea state and crew.</summary>
internal sealed record Condition(string Id, double[]? Winds, ModelOptions Options, double? CrewMass)
{
    public static Condition Default { get; } = new(string.Empty, null, new ModelOptions(), null);

    public BoatSpec Crewed(BoatSpec spec) => CrewMass is double mass ? spec.With(Keys.CrewMass, mass) : spec;
}
