using Vpp.Engine;
using Vpp.Scenarios.Running;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Tests;

public sealed class ScenarioTests
{
    private const string Boat =
        "name: <b>Mine</b> & co\nmass: 6000\nhull: { loa: 11, beam: "
        + "3.6, draft: 2 }\nsails: [{ type: main, area: 36 }]\n";
    private const string Two = "name: Two\nboats: { a: a.yaml, b: b.yaml }\njobs: [{ type: resistance, speed: [7] }]\n";

    private Scratch scratch = null!;

    [SetUp]
    public void WriteBoats()
    {
        scratch = new Scratch();
        scratch.Write("a.yaml", Boat);
        scratch.Write("b.yaml", Boat.Replace("6000", "5000", StringComparison.Ordinal));
    }

    [TearDown]
    public void Clean() => scratch.Dispose();

    [Test]
    public void Format_1_opens_and_runs_whole()
    {
        scratch.Write("boat.yaml", Boat);
        scratch.Write(
            "fleet.json",
            """
[{"YachtName": "R", "SailNo": "GRE 1", "LOA": 11, "MB": 3.6, "Draft": 2,
"Dspl_Measurement": 6000, "Area_Main": 36}]
"""
        );
        scratch.Write("tank.csv", "speed_kn,resistance_n\n6,800\n");
        scratch.Write("rival.pol", "TWA 6 10\n60 4 6\n90 5 7\n");
        ScenarioResult run = Run(File.ReadAllText(Sample("scenario-format-1.yaml")));

        Assert.That(run.Failures, Is.Empty);
        Assert.That(run.Jobs, Has.Count.EqualTo(8));
        Assert.That(
            (run.Scenario.Schedule!.Zone.Id, run.Scenario.FailOnChangePercent), Is.EqualTo(("Europe/Athens", 2.0)));
    }

    [Test]
    public void Stored_format_1_opens()
    {
        Assert.That(
            StoredFormat.Read(Sample("run-format-1.msgpack"), "run", out RunRecord? run), Is.EqualTo(Found.Whole));
        Assert.That(
            StoredFormat.Read(Sample("result-format-1.msgpack"), "sample", out StoredResult? result),
            Is.EqualTo(Found.Whole));
        Assert.That(
            StoredFormat.Read(Sample("variants-format-1.msgpack"), "sample", out StoredVariant[]? variants),
            Is.EqualTo(Found.Whole));
        Assert.That(run!.Jobs.Single().Metrics, Is.EqualTo(new[] { new StoredMetric("GM", 1.25, null, null) }));
        Assert.That(
            (result!.Tables.Single().Rows[0][0], result.Files.Single().Content.Length, result.Polar.Single().Speed),
            Is.EqualTo(("7.5", 3, 7.5)));
        Assert.That(variants!.Single().ToVariant().Cost, Is.EqualTo(700));
    }

    [Test]
    public void A_rerun_computes_only_what_changed_and_keeps_the_earlier_run()
    {
        Assert.That(Run(Two).Computed, Is.EqualTo(2));
        byte[] first = File.ReadAllBytes(scratch["out/two/resistance-b-resistance.csv"]);
        scratch.Write("a.yaml", "# only a comment\n" + Boat);
        Assert.That(Run(Two).Computed, Is.Zero);

        scratch.Write("b.yaml", Boat);
        ScenarioResult run = Run(Two.Replace("a.yaml, b", "a.yaml,   b", StringComparison.Ordinal));

        Assert.That(run.Computed, Is.Zero, "b is now the same boat as a");
        Assert.That(run.Changes.Figures.Single().Percent, Is.Positive);
        Assert.That(run.Failed, Is.False);
        Assert.That(File.ReadAllBytes(scratch["out/two/runs/0001/resistance-b-resistance.csv"]), Is.EqualTo(first));
        Assert.That(Directory.GetDirectories(scratch["out/two/runs"]), Has.Length.EqualTo(2));
    }

    [Test]
    public void A_change_beyond_the_threshold_fails_the_run()
    {
        Run(Two);
        scratch.Write("a.yaml", Boat.Replace("6000", "7000", StringComparison.Ordinal));
        ScenarioResult run = Run(Two + "fail_on_change: 1%\n");

        Assert.That((run.Failed, run.Computed), Is.EqualTo((true, 1)));
        Assert.That(run.Failures.Single(), Does.Contain("resistance at 7 kn changed by +"));
    }

    [Test]
    public void A_damaged_entry_is_recomputed_with_a_warning(
        [Values("cut", "flipped", "empty", "swapped")] string damage)
    {
        Run(Two);
        string[] entries = Directory.GetFiles(scratch["out/two/store"]);
        byte[] whole = File.ReadAllBytes(entries[0]),
            flipped = [.. whole];
        flipped[^100] ^= 1;
        File.WriteAllBytes(
            entries[0],
            damage switch
            {
                "cut" => whole[..^9],
                "flipped" => flipped,
                "empty" => [],
                _ => File.ReadAllBytes(entries[1]),
            });
        ScenarioResult run = Run(Two);

        Assert.That((run.Failed, run.Computed), Is.EqualTo((false, 1)));
        Assert.That(run.Warnings.Single().Text, Does.Contain("damaged"));
        Assert.That(File.ReadAllBytes(entries[0]).SequenceEqual(whole), Is.True);
    }

    [Test]
    public void One_failing_job_does_not_stop_the_others()
    {
        scratch.Write("a.yaml", "mass: heavy");
        ScenarioResult run = Run(Two);

        Assert.That(run.Jobs.Select(job => job.Failed), Is.EqualTo(new[] { true, false }));
        Assert.That(run.Failures.Single(), Does.Contain("a.yaml:1: mass"));
        Assert.That(
            File.ReadAllText(scratch["out/two/report.html"]),
            Does.Contain("1 of 2 jobs failed").And.Contain("&lt;b&gt;Mine&lt;/b&gt; &amp; co").And.Not.Contain("<b>"));
    }

    [Test]
    public void Two_runs_never_share_a_folder()
    {
        using var other = new RunFolder(scratch["out/two"], _ => { });

        Assert.That(() => Run(Two), Throws.InstanceOf<IOException>().With.Message.Contains("another run is using"));
    }

    [TestCase(
        "type: resistance",
        "type: resistence",
        "s.yaml:3: jobs.0.type: 'resistence' is not known; did you mean 'resistance'?")]
    [TestCase("speed: [7]", "vary: { mass: 1 }", "jobs.0.vary: unknown key")]
    [TestCase("speed: [7]", "boats: [c]", "jobs.0.boats.0: 'c' is not known")]
    [TestCase("speed: [7]", "speed: [6,5, 7]", "may be a decimal mark")]
    [TestCase("name: Two", "schedule: { cron: 'at night' }", "s.yaml:1: schedule.cron: expected a cron expression")]
    public void A_bad_scenario_is_refused_by_key_and_line(string from, string to, string message) =>
        Assert.That(
            () => Run(Two.Replace(from, to, StringComparison.Ordinal)),
            Throws.TypeOf<InputException>().With.Message.Contains(message));

    private static string Sample(string name) => Files.InRepository("tests/Vpp.Scenarios.Tests/Samples/" + name);

    private ScenarioResult Run(string scenario) =>
        new ScenarioRunner().Run(Scenario.Read(scratch.Write("s.yaml", scenario)), scratch["out"]);
}
