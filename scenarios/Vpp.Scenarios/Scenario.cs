using Vpp.Engine;
using Vpp.Formats;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Scenarios.Reading;

namespace Vpp.Scenarios;

/// <summary>A scenario file, with each job spread over its boats and conditions. It is immutable.</summary>
public sealed class Scenario
{
    internal Scenario(string file, string name, IReadOnlyList<ScenarioJob> jobs) =>
        (File, Name, Jobs) = (file, name, jobs);

    /// <summary>Its path.</summary>
    public string File { get; }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>One for each result.</summary>
    public IReadOnlyList<ScenarioJob> Jobs { get; }

    /// <summary>The change of any figure above which a run fails.</summary>
    public double? FailOnChangePercent { get; internal init; }

    /// <summary>How many runs are kept, where each run is to prune the folder.</summary>
    public int? KeepRuns { get; internal init; }

    /// <summary>What had to be assumed to read it.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; internal init; } = [];

    internal InputSource Source { get; init; } = InputSource.Disk;

    internal Schedule? Schedule { get; init; }

    /// <summary>
    /// Reads a scenario file. The files that it names are not read until it runs, so a bad one fails its jobs alone.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="source">Where it comes from; by default the disk.</param>
    /// <exception cref="InputException">The file cannot be read, or a key or value in it is wrong.</exception>
    public static Scenario Read(string path, InputSource? source = null) =>
        ScenarioReader.Read(source ?? InputSource.Disk, path);

    /// <summary>The same scenario with further settings on every boat, and with this crew unless it is null.</summary>
    public Scenario With(IReadOnlyList<Setting> settings, double? crewMass) =>
        new(
            File,
            Name,
            [
                .. Jobs.Select(job => new ScenarioJob(
                    job.Id, job.Title, job.Request.With(settings, crewMass), job.Locate)),
            ])
        {
            FailOnChangePercent = FailOnChangePercent,
            KeepRuns = KeepRuns,
            Warnings = Warnings,
            Source = Source,
            Schedule = Schedule,
        };

    /// <summary>Each scenario has a folder of its own under the output folder.</summary>
    public string FolderIn(string output) => Path.Combine(output, FileNames.Slug(Name));
}

/// <summary>One result that a scenario asks for.</summary>
public sealed class ScenarioJob
{
    internal ScenarioJob(string id, string title, JobRequest request, Func<Diagnostic, Diagnostic> locate) =>
        (Id, Title, Request, Locate) = (id, title, request, locate);

    /// <summary>The start of its files' names, by which it is known from run to run.</summary>
    public string Id { get; }

    /// <summary>Its heading in the report.</summary>
    public string Title { get; }

    /// <summary>What it asks.</summary>
    public JobRequest Request { get; }

    /// <summary>Places an error that is in no file at its line of the scenario.</summary>
    internal Func<Diagnostic, Diagnostic> Locate { get; }
}
