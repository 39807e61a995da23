using System.Text;
using System.Text.Json;

namespace Vpp.Compatibility.Tests;

/// <summary>This build carries on in an output folder of release 1.0.</summary>
public class ReleasedRunTests
{
    private const string First = $"{ReleasedRun.Folder}/runs/0001/";
    private const string Second = $"{ReleasedRun.Folder}/runs/0002/";

    private static readonly string[] JobTypes = ["polar", "sweep", "resistance", "stability", "compare"];

    private static Call Rerun => Call.Named("run-after-a-change");

    [Test]
    public void The_earlier_run_stays_byte_for_byte()
    {
        Assert.That(ReleasedRun.Content.Keys, Has.Some.StartsWith(First));
        Assert.That(Rerun.Outcome.Written.Keys.Concat(Rerun.Outcome.Deleted), Has.None.StartsWith(First));
    }

    [Test]
    public void Nothing_is_called_damaged_and_no_job_fails()
    {
        Assert.That(Rerun.Outcome.Error + Rerun.Outcome.Output, Does.Not.Contain("damaged").IgnoreCase);
        Assert.That(Rerun.Outcome.Documents.Single().GetProperty("failed").GetBoolean(), Is.False);
        Assert.That(Statuses(Rerun.Outcome), Is.EqualTo(JobTypes.Select(_ => "ok")));
    }

    [Test]
    public void A_new_run_is_kept_with_every_file_that_the_earlier_has() =>
        Assert.That(
            FirstRunFiles().Select(name => Second + name).Except(Rerun.Outcome.Written.Keys),
            Is.Empty);

    [TestCaseSource(nameof(JobTypes))]
    public void A_job_s_JSON_file_keeps_its_keys(string type)
    {
        var now = new JsonShape(JsonElement.Parse(Rerun.Outcome.Text(Second + JsonFile(type))));

        Assert.That(now.Breaks(new JsonShape(Stored(type)).Lasting), Is.Empty);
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
        more["scenario.yaml"] = Encoding.UTF8.GetBytes(ReleasedRun.Text("scenario.yaml") + "fail_on_change: 5 %\n");

        Outcome strict = ReleasedRun.Repeat(Rerun.Args, more);

        Assert.That(strict.Status, Is.EqualTo(1), strict.Error);
        Assert.That(strict.Documents.Single().GetProperty("failed").GetBoolean(), Is.True);
        Assert.That(Statuses(strict), Is.EqualTo(JobTypes.Select(_ => "ok")));
    }

    // The figures by which the release compares runs, read from its own JSON files.
    private static IEnumerable<double> Figures(string type)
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

    private static IEnumerable<string> FirstRunFiles() =>
        from path in ReleasedRun.Content.Keys
        where path.StartsWith(First, StringComparison.Ordinal)
        select path[First.Length..];

    private static string JsonFile(string type) =>
        FirstRunFiles().Single(name => name.EndsWith($"-{type}.json", StringComparison.Ordinal));

    private static JsonElement Stored(string type) => JsonElement.Parse(ReleasedRun.Text(First + JsonFile(type)));

    private static IEnumerable<string?> Statuses(Outcome run) =>
        Items(run.Documents.Single(), "jobs").Select(job => job.GetProperty("status").GetString());

    private static JsonElement[] Items(JsonElement parent, string key) => [.. parent.GetProperty(key).EnumerateArray()];

    private static double Number(JsonElement parent, string key) => parent.GetProperty(key).GetDouble();
}
