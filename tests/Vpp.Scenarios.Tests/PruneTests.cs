using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Tests;

public class PruneTests
{
    [Test]
    public void What_the_kept_runs_need_stays()
    {
        const string sweep =
            "boats: { a: a.yaml }\njobs: [{ type: sweep, vary: { mass: 5% }, tws: 10, no_plots: true }]\n";
        using var nights = new Nights();
        nights.Run(sweep, "7000");
        nights.Run(sweep, "8000");
        string notes = nights.Scratch.Write("out/s/store/notes.msgpack", "not ours");
        nights.Scratch.Write($"out/s/store/{new string('a', 32)}-0.msgpack", "unused");

        Assert.That(nights.Prune(), Is.EqualTo(new PruneResult(Runs: 0, Entries: 1, EntryBytes: 6)));
        Assert.That((File.Exists(notes), nights.Run(sweep, "7000").Computed), Is.EqualTo((true, 0)));
    }

    [Test]
    public void The_entries_of_another_build_go_and_its_runs_stay_whole()
    {
        using var nights = new Nights();
        nights.Run();
        string path = nights.Scratch["out/s/runs/0001/run.msgpack"],
            old = nights.Entries.Single();
        StoredFormat.Read(path, "run", out RunRecord? record);
        StoredFormat.Write(path, "run", record! with { Build = "an earlier one" });
        string[] files = Directory.GetFiles(nights.Scratch["out/s/runs/0001"]);
        nights.Run(mass: "8000");
        nights.Prune();

        Assert.That(nights.Entries, Has.Length.EqualTo(1).And.Not.Contain(old));
        Assert.That(Directory.GetFiles(nights.Scratch["out/s/runs/0001"]), Is.EquivalentTo(files));
    }

    [Test]
    public void A_scenario_can_keep_only_its_newest_runs()
    {
        using var nights = new Nights();
        foreach (string mass in new[] { "7000", "7100", "7200", "7300" })
        {
            nights.Run(Nights.OneJob + "keep_runs: 2", mass);
        }

        Assert.That(nights.Runs, Is.EqualTo(new[] { "0003", "0004" }));
        Assert.That(nights.Entries, Has.Length.EqualTo(2));
    }

    [Test]
    public void The_last_good_result_of_a_failing_job_is_never_pruned()
    {
        using var nights = new Nights();
        nights.Run(mass: "6000");
        nights.Run(mass: "7000");
        nights.Run(mass: "heavy");

        Assert.That(nights.Prune(keepRuns: 1).Runs, Is.EqualTo(1));
        Assert.That(nights.Runs, Is.EqualTo(new[] { "0002", "0003" }));
        Assert.That(nights.Run(mass: "9000").Changes.Figures.Single().SinceRun, Is.EqualTo(2));
    }
}
