using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vpp.Engine;

namespace Vpp.Scenarios;

/// <summary>A whole run of a scenario.</summary>
public sealed class ScenarioResult
{
    private static readonly JsonSerializerOptions OneLine = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    internal ScenarioResult(
        Scenario scenario,
        IReadOnlyList<ScenarioJobResult> jobs,
        RunChanges changes,
        IReadOnlyList<Diagnostic> warnings
    ) => (Scenario, Jobs, Changes, Warnings) = (scenario, jobs, changes, warnings);

    /// <summary>The scenario.</summary>
    public Scenario Scenario { get; }

    /// <summary>
    /// The number that the run is kept under. A run with the very results of the one before has its number.
    /// </summary>
    public int Number { get; internal init; }

    /// <summary>The path of its HTML report.</summary>
    public string ReportPath { get; internal init; } = string.Empty;

    /// <summary>How many entries of the store this process computed.</summary>
    public int Computed { get; internal init; }

    /// <summary>How each job ended.</summary>
    public IReadOnlyList<ScenarioJobResult> Jobs { get; }

    /// <summary>How it differs from earlier runs.</summary>
    public RunChanges Changes { get; }

    /// <summary>About the scenario and its folder. Each job has its own.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>Why the limit on change fails the run, if it does.</summary>
    public Diagnostic? Breach =>
        Changes.Figures is [Change largest, ..] && Math.Abs(largest.Percent) > Scenario.FailOnChangePercent
            ? new Diagnostic(
                DiagnosticCode.Changed,
                Invariant($"{largest.Job.Title}: {largest.Now.Label} changed by {largest.Percent:+0.00;-0.00} %, ")
                    + Invariant($"more than the {Scenario.FailOnChangePercent} % that fail_on_change allows"))
            : null;

    /// <summary>Whether a job failed, or a figure changed by too much.</summary>
    public bool Failed => Breach is not null || Jobs.Any(job => job.Failed);

    /// <summary>Why it failed, a line for each reason.</summary>
    public IReadOnlyList<string> Failures =>
        [
            .. Jobs.Where(job => job.Failed)
                .Select(job => $"{job.Job.Title}: {ErrorOf(job) ?? "some of its work gave no result; see the report"}"),
            .. Breach is null ? [] : new[] { Breach.Text },
        ];

    /// <summary>One JSON document on one line.</summary>
    public string ToJson() =>
        new JsonObject
        {
            ["name"] = Scenario.Name,
            ["report"] = ReportPath,
            ["failed"] = Failed,
            ["computed"] = Computed,
            ["jobs"] = new JsonArray([.. Jobs.Select(ToJson)]),
            ["changes"] = new JsonArray([.. Changes.Figures.Select(ToJson)]),
            ["changed_inputs"] = new JsonArray([
                .. Changes.Inputs.Select(change => new JsonObject
                {
                    ["job"] = change.Job.Title,
                    ["input"] = change.Input,
                    ["before"] = change.Before,
                    ["now"] = change.Now,
                }),
            ]),
            ["new_figures"] = Changes.NewFigures,
            ["lost_figures"] = Changes.LostFigures,
            ["added_jobs"] = Texts(Changes.AddedJobs),
            ["removed_jobs"] = Texts(Changes.RemovedJobs),
            ["notes"] = Texts(Jobs.SelectMany(job => job.Notes.Select(note => $"{job.Job.Title}: {note}"))),
            ["warnings"] = Texts(
                Jobs.SelectMany(job => job.Warnings.Select(warning => $"{job.Job.Title}: {warning.Text}"))),
        }.ToJsonString(OneLine);

    private static string? ErrorOf(ScenarioJobResult job) =>
        job.Errors is [Diagnostic first, ..] ? first.ToString() : null;

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private static JsonObject ToJson(ScenarioJobResult job) =>
        new()
        {
            ["id"] = job.Job.Id,
            ["status"] = job.Failed ? "failed" : "ok",
            ["error"] = ErrorOf(job),
            ["files"] = Texts(job.Files),
        };

    private static JsonObject ToJson(Change change) =>
        new()
        {
            ["job"] = change.Job.Title,
            ["figure"] = change.Now.Label,
            ["id"] = change.Now.Id,
            ["before"] = change.Before,
            ["now"] = change.Now.Value,
            ["change_pct"] = change.Percent,
            ["since_run"] = change.SinceRun,
        };
}
