using Vpp.Engine;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Tests;

public class ChangeTests
{
    private const string Strict = Nights.OneJob + "fail_on_change: 5 %\n";
    private const string TwoJobs =
        "boats: { a: a.yaml, b: b.yaml }\njobs: [{ type: resistance, speed: [7], no_plots: true }]\n";

    [Test]
    public void After_failed_nights_a_job_is_compared_with_its_last_good_result()
    {
        using var nights = new Nights();
        double before = nights.Run(Strict, "7000").Jobs[0].Metrics[0].Value;
        ScenarioResult typo = nights.Run(Strict, "7OOO");
        nights.Run(Strict, "heavy");
        ScenarioResult run = nights.Run(Strict, "9000");

        Assert.That(
            typo.Changes.Summary,
            Is.EqualTo(new[] { "No figure could be compared with an earlier run.", "1 job has no result to compare." })
        );
        Assert.That(
            run.Changes.Figures.Select(change => (change.Before, change.SinceRun)), Is.EqualTo(new[] { (before, 1) }));
        Assert.That((run.Failed, run.Breach?.Code), Is.EqualTo((true, DiagnosticCode.Changed)));
    }

    [Test]
    public void A_fall_breaks_the_limit_as_a_rise_does()
    {
        using var nights = new Nights();
        nights.Run(Strict, "9000");

        Assert.That(nights.Run(Strict, "7000").Breach?.Text, Does.Contain("changed by -"));
    }

    [Test]
    public void A_compared_boat_is_followed_through_a_change_of_name()
    {
        const string compare = "boats: { a: a.yaml, b: b.yaml }\njobs: [{ type: compare, tws: 10, no_plots: true }]\n";
        using var nights = new Nights();
        nights.Run(compare, "7000");
        RunChanges changes = nights.Run(compare, "9000\nname: Mark 2").Changes;

        Assert.That((changes.NewFigures, changes.LostFigures), Is.EqualTo((0, 0)));
        Assert.That(changes.Figures.Select(change => change.Now.Label), Is.Not.Empty.And.All.StartsWith("Mark 2"));
    }

    [Test]
    public void Figures_that_are_gone_are_counted()
    {
        using var nights = new Nights();
        nights.Run(Nights.OneJob.Replace("[7]", "[5, 6, 7]", StringComparison.Ordinal));
        ScenarioResult run = nights.Run();

        Assert.That(run.Changes.Summary, Does.Contain("2 figures are no longer in the results."));
        Assert.That(run.ToJson(), Does.Contain("\"new_figures\":0,\"lost_figures\":2"));
    }

    [Test]
    public void Pruning_keeps_the_baseline_of_a_job_that_is_paused()
    {
        const string keep = "keep_runs: 1\n";
        using var nights = new Nights();
        nights.Run(Strict + keep, "7000");
        nights.Run(Nights.OneJob.Replace("a: a", "b: b", StringComparison.Ordinal) + keep);

        Assert.That(nights.Run(Strict + keep, "9000").Breach, Is.Not.Null);
    }

    [Test]
    public void A_job_that_only_its_place_tells_from_another_is_asked_for_a_name()
    {
        using var nights = new Nights();
        ScenarioResult run = nights.Run("boats: { a: a.yaml }\njobs:\n- { type: check }\n- { type: check }\n");

        Assert.That(run.Warnings.Single().Text, Does.Contain("s.yaml:4").And.Contain("check-a-2"));
    }

    [Test]
    public void Each_job_has_a_baseline_of_its_own()
    {
        using var nights = new Nights();
        nights.Run(TwoJobs, "7000");
        nights.Weigh("5200", "b");
        nights.Run(TwoJobs, "heavy");
        nights.Weigh("5400", "b");
        RunChanges changes = nights.Run(TwoJobs, "9000").Changes;

        Assert.That(
            changes.Figures.Select(change => (change.Job.Id, change.SinceRun)),
            Is.EqualTo(new[] { ("resistance-a", 1), ("resistance-b", 2) }));
        Assert.That(changes.Summary[0], Does.Contain("runs 1 to 2"));
    }

    [Test]
    public void A_figure_that_a_partly_failed_night_lacked_is_compared_with_the_night_before()
    {
        // A keel of 3,000 kg is refused in a boat that weighs less.
        const string sweep =
            "boats: { a: a.yaml }\njobs: [{ type: sweep, vary: "
            + "{ keel.mass: [1000, 3000] }, tws: 10, no_plots: true }]\n";
        using var nights = new Nights();
        nights.Run(sweep, "7000");
        bool failed = nights.Run(sweep, "2900").Failed;
        IReadOnlyList<Change> changes = nights.Run(sweep, "9000").Changes.Figures;

        Assert.That(failed, Is.True);
        Assert.That(
            changes.Select(change => (change.Now.Id, change.SinceRun)),
            Is.EquivalentTo(
                new[]
                {
                    ("course_s_per_nm base", 2),
                    ("course_s_per_nm keel.mass=1000", 2),
                    ("course_s_per_nm keel.mass=3000", 1),
                }));
    }

    [Test]
    public void A_removed_job_is_reported_and_its_files_go()
    {
        using var nights = new Nights();
        nights.Run(TwoJobs);
        nights.Weigh("heavy", "b");
        nights.Run(TwoJobs);
        bool keptWhileFailing = File.Exists(nights.Scratch["out/s/resistance-b-resistance.csv"]);
        ScenarioResult run = nights.Run();

        Assert.That(run.Changes.RemovedJobs, Is.EqualTo(new[] { "resistance-b" }));
        Assert.That(run.ToJson(), Does.Contain("\"removed_jobs\":[\"resistance-b\"]"));
        Assert.That(File.ReadAllText(run.ReportPath), Does.Contain("Jobs that were removed: resistance-b."));
        Assert.That(
            (keptWhileFailing, File.Exists(nights.Scratch["out/s/resistance-b-resistance.csv"])),
            Is.EqualTo((true, false)));
    }

    // A heavier boat gets another estimated waterline, so her speeds at the same Froude numbers move.
    [TestCase("type: resistance, fn: [0.3]", "total_n fn=0.3")]
    [TestCase("type: resistance", "total_n fn=0.4")]
    [TestCase("type: sweep, tws: 10, vary: { mass: 10% }", "course_s_per_nm mass=10%")]
    public void A_figure_is_followed_when_its_place_moves_with_the_boat(string job, string id)
    {
        string scenario = $"boats: {{ a: a.yaml }}\njobs: [{{ {job}, no_plots: true }}]\n";
        using var nights = new Nights();
        nights.Run(scenario, "7000");
        RunChanges changes = nights.Run(scenario, "9000").Changes;

        Assert.That(changes.Figures.Select(change => change.Now.Id), Does.Contain(id));
        Assert.That(changes.NewFigures, Is.Zero);
    }

    [Test]
    public void Figures_are_matched_by_their_ids_and_not_their_labels()
    {
        using var nights = new Nights();
        nights.Run();
        string path = nights.Scratch["out/s/runs/0001/run.msgpack"];
        StoredFormat.Read(path, "run", out RunRecord? record);
        StoredMetric[] translated = [record!.Jobs[0].Metrics[0] with { Label = "Widerstand bei 7 kn" }];
        StoredFormat.Write(path, "run", record with { Jobs = [record.Jobs[0] with { Metrics = translated }] });

        Assert.That(nights.Run(mass: "9000").Changes.Figures, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_setting_is_named_once_and_a_job_of_two_boats_counts_once()
    {
        using var nights = new Nights();
        nights.Weigh("7000", "b");
        const string jobs = "boats: { a: a.yaml, b: b.yaml }\njobs: [{ type: compare, tws: [8], no_plots: true";
        nights.Run(jobs + " }]");

        Assert.That(
            nights.Run(jobs + ", set: year=1985 }]")
                .Changes.Summary.Where(line => line.StartsWith("Input", StringComparison.Ordinal)),
            Has.Exactly(1).Items.And.All.EndWith("year is now 1985, in Compare."));
    }

    [Test]
    public void Figures_without_a_counterpart_are_counted()
    {
        using var nights = new Nights();
        nights.Run();

        Assert.That(
            nights.Run(Nights.OneJob.Replace("[7]", "[7, 8]", StringComparison.Ordinal)).Changes.Summary,
            Is.EqualTo(
                new[]
                {
                    "No figure has changed since run 1.",
                    "Input changed: speed from 7 to 7,8, in Resistance: a.",
                    "1 figure is new and was not compared.",
                }));
    }

    [TestCase("polar-a-flat", "beat VMG in 6 kn", "beat_vmg_kn tws=6")]
    [TestCase("polar-a", "run VMG in 12.5 kn", "run_vmg_kn tws=12.5")]
    [TestCase("polar-a", "speed at 52.5° in 20 kn", "speed_kn tws=20 twa=52.5")]
    [TestCase("resistance-a", "resistance at 5.774 kn", "total_n speed=5.774")]
    [TestCase("stability-a", "largest GZ", "max_gz_m")]
    [TestCase("compare", "Mine, too (2), beat VMG in 6 kn", "speed_kn tws=6 course=beat side=Mine, too (2)")]
    [TestCase("compare-flat", "J 111, 90° in 10 kn", "speed_kn tws=10 course=90 side=J 111")]
    [TestCase("sweep-a", "course time of the base boat", "course_s_per_nm base")]
    [TestCase("sweep-a", "course time at sail_area 73.8, hull.lcb -5", "course_s_per_nm sail_area=73.8 hull.lcb=-5")]
    [TestCase("sweep-a", "resistance at water.viscosity 1.2E-06", "total_n water.viscosity=1.2E-06")]
    public void The_labels_of_the_first_release_have_ids(string job, string label, string id) =>
        Assert.That(FirstLabels.IdOf(job, label), Is.EqualTo(id));
}
