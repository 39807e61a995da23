using System.Text;
using System.Text.Json;

namespace Vpp.Compatibility.Tests;

/// <summary>This build carries on in the output folder of each release.</summary>
[TestFixtureSource(typeof(Release), nameof(Release.Versions))]
public class ReleasedRunTests(string version)
{
    // Every release's scenario has one job of each of these types. Their figures are checked one by one.
    private static readonly string[] JobTypes = ["polar", "sweep", "resistance", "stability", "compare"];

    private readonly ReleasedRun run = Release.Of(version).Run;

    private string First => $"{run.Folder}/runs/0001/";

    private string Second => $"{run.Folder}/runs/0002/";

    private Call Rerun => Call.Named(run.CallName);

    private IEnumerable<string> JsonFiles => FirstRunFiles().Where(name => Path.GetExtension(name) == ".json");

    [Test]
    public void The_earlier_run_stays_byte_for_byte()
    {
        Assert.That(run.Content.Keys, Has.Some.StartsWith(First));
        Assert.That(Rerun.Outcome.Written.Keys.Concat(Rerun.Outcome.Deleted), Has.None.StartsWith(First));
    }

    [Test]
    public void Nothing_is_called_damaged_and_no_job_fails()
    {
        Assert.That(Rerun.Outcome.Error + Rerun.Outcome.Output, Does.Not.Contain("damaged").IgnoreCase);
        Assert.That(Rerun.Outcome.Documents.Single().GetProperty("failed").GetBoolean(), Is.False);
        Assert.That(Statuses(Rerun.Outcome), Is.EqualTo(JsonFiles.Select(_ => "ok")));
    }

    [Test]
    public void A_new_run_is_kept_with_every_file_that_the_earlier_has() =>
        Assert.That(
            FirstRunFiles().Select(name => Second + name).Except(Rerun.Outcome.Written.Keys),
            Is.Empty);

    [Test]
    public void Every_job_s_JSON_file_keeps_its_keys() =>
        Assert.That(
            from name in JsonFiles
            let then = new JsonShape(JsonElement.Parse(run.Text(First + name)))
            from broken in new JsonShape(JsonElement.Parse(Rerun.Outcome.Text(Second + name))).Breaks(then.Lasting)
            select $"{name}: {broken}",
            Is.Empty);

    [Test]
    public void Every_job_and_figure_of_the_release_is_found_again()
    {
        JsonElement printed = Rerun.Outcome.Documents.Single();

        Assert.That(Items(printed, "added_jobs").Concat(Items(printed, "removed_jobs")), Is.Empty);
        Assert.That(Number(printed, "lost_figures"), Is.Zero);
        Assert.That(Items(printed, "changes").Select(change => Number(change, "since_run")), Is.All.EqualTo(1));
    }

    [Test]
    public void Pruning_leaves_the_release_s_run_and_its_report()
    {
        Outcome pruned = Outcome.Among(run.Content, "prune", "scenario.yaml", "--out", "reports");

        Assert.That(pruned.Status, Is.Zero, pruned.Error);
        Assert.That(
            pruned.Deleted.Concat(pruned.Written.Keys).Where(path => Path.GetFileName(path) != ".lock"),
            Is.All.Contains("/store/"));
    }

    [TestCaseSource(nameof(JobTypes))]
    public void A_job_s_changes_start_from_the_figures_that_the_release_stored(string type)
    {
        // The polar file's side of the comparison moves only if a later release reads the file differently.
        double[] fromFile = [.. Items(Stored("compare"), "points").Select(point => Number(point, "speed_kn"))];
        IEnumerable<double> before =
            from change in Items(Rerun.Outcome.Documents.Single(), "changes")
            where change.GetProperty("job").GetString()!.StartsWith(type, StringComparison.OrdinalIgnoreCase)
            where !fromFile.Contains(Number(change, "before"))
            select Number(change, "before");

        Assert.That(before.Order(), Is.EqualTo(Figures(type).Order()).Within(1e-9).Percent);
    }

    [Test]
    public void Fail_on_change_trips_against_the_release_s_run()
    {
        // The results of the run without a threshold are lent to this one, to save computing them again.
        var more = Rerun.Outcome.Written.Where(file => file.Key.Split('/').Contains("store")).ToDictionary();
        more["scenario.yaml"] = Encoding.UTF8.GetBytes(run.Text("scenario.yaml") + "fail_on_change: 5 %\n");

        Outcome strict = run.Repeat(more);

        Assert.That(strict.Status, Is.EqualTo(1), strict.Error);
        Assert.That(strict.Documents.Single().GetProperty("failed").GetBoolean(), Is.True);
        Assert.That(Statuses(strict), Is.EqualTo(JsonFiles.Select(_ => "ok")));
    }

    // The figures by which the release compares runs, read from its own JSON files.
    private IEnumerable<double> Figures(string type)
    {
        JsonElement job = Stored(type);
        IEnumerable<double> Each(string list, string key) => Items(job, list).Select(item => Number(item, key));
        return type switch
        {
            "polar" =>
                [.. Each("points", "speed_kn"), .. Each("targets", "beat_vmg_kn"), .. Each("targets", "run_vmg_kn")],
            "sweep" => Items(job, "variants").Append(job.GetProperty("base"))
                .Select(variant => Items(variant, "course_s_per_nm").Single().GetDouble()),
            "resistance" => Each("points", "total_n"),
            "stability" => new[] { "gm_m", "max_gz_m", "vanishing_angle_deg", "stix" }.Select(key => Number(job, key)),
            _ => Each("points", "reference_kn"),
        };
    }

    private IEnumerable<string> FirstRunFiles() =>
        from path in run.Content.Keys
        where path.StartsWith(First, StringComparison.Ordinal)
        select path[First.Length..];

    private string JsonFile(string type) =>
        FirstRunFiles().Single(name => name.EndsWith($"-{type}.json", StringComparison.Ordinal));

    private JsonElement Stored(string type) => JsonElement.Parse(run.Text(First + JsonFile(type)));

    private static IEnumerable<string?> Statuses(Outcome outcome) =>
        Items(outcome.Documents.Single(), "jobs").Select(job => job.GetProperty("status").GetString());

    private static JsonElement[] Items(JsonElement parent, string key) => [.. parent.GetProperty(key).EnumerateArray()];

    private static double Number(JsonElement parent, string key) => parent.GetProperty(key).GetDouble();
}
