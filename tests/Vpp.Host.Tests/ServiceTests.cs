using System.Text.RegularExpressions;

namespace Vpp.Host.Tests;

[Platform(Exclude = "Win", Reason = "The tests send Unix signals.")]
public partial class ServiceTests
{
    private const string Resistance = "{ type: resistance }";
    private const string LongSweep = "{ type: sweep, vary: { mass: '7000:9399:1' } }";

    [Test]
    public void Schedule_runs_on_its_cron_without_overlap_and_stops_cleanly()
    {
        using var scratch = new Scratch();
        using var service = Child.Vpp(
            null, "schedule", Scenario(scratch, Resistance, "* * * * * ?"), "--out", scratch["out"]);
        service.WaitFor("run done", times: 3);

        Assert.That(service.Terminate(), Is.Zero, service.Output);
        Assert.That(
            string.Concat(RunEvents().Matches(service.Output).Select(found => found.Groups[1].Value[0])),
            Does.Match("^(sd)+s?$"));
        Assert.That(service.Output, Does.Contain("stopped").And.Not.Contain("error"));
        Assert.That(scratch["out/test/report.html"], Does.Exist);
    }

    [Test]
    public void Missed_ticks_are_caught_up_once()
    {
        using var scratch = new Scratch();
        DateTime first = DateTime.UtcNow.AddSeconds(8);
        first = first.Second > 56 ? first.AddSeconds(4) : first;
        string scenario = Scenario(
            scratch, Resistance, Invariant($"{first.Second}-{first.Second + 2} {first.Minute} {first.Hour} * * ?"));
        using (var before = Child.Vpp(null, "schedule", scenario, "--out", scratch["out"]))
        {
            before.WaitFor("ready");
            before.Terminate();
            Assume.That(
                DateTime.UtcNow,
                Is.LessThan(first.AddSeconds(-1)),
                "The machine was too busy to stop the service before its ticks.");
        }

        Thread.Sleep(first.AddSeconds(9) - DateTime.UtcNow);
        using var after = Child.Vpp(null, "schedule", scenario, "--out", scratch["out"]);
        after.WaitFor("run done");
        Thread.Sleep(2000);
        after.Terminate();

        Assert.That((after.Count("missed a run"), after.Count("run started")), Is.EqualTo((1, 1)), after.Output);
    }

    [Test]
    public void A_run_that_sigterm_interrupts_is_finished_at_the_next_start()
    {
        using var scratch = new Scratch();
        string scenario = Scenario(scratch, LongSweep, "* * * * * ?");
        using (var service = Child.Vpp(null, "schedule", scenario, "--out", scratch["out"], "--threads", "1"))
        {
            service.WaitFor("[1/12]");
            Assert.That(service.Terminate(), Is.Zero, service.Output);
            Assert.That(service.Count("run done"), Is.Zero);
        }

        using var again = Child.Vpp(
            null, "schedule", Scenario(scratch, LongSweep, "0 0 0 1 1 ? 2099"), "--out", scratch["out"]);
        again.WaitFor("run done");

        Assert.That(again.Output, Does.Match(@"\[1/12\].*from the store"));
    }

    [Test]
    public void Two_workers_with_one_killed_midway_give_the_same_bytes()
    {
        string? database = Environment.GetEnvironmentVariable("VPP_TEST_POSTGRES");
        if (database is null)
        {
            Assert.Ignore(
                "There is no PostgreSQL to test on: set VPP_TEST_POSTGRES to a connection string, as .ci/run does.");
        }

        using var scratch = new Scratch();
        string scenario = Scenario(scratch, $"{LongSweep}, {{ type: polar }}, {Resistance}", "0 2 * * *");
        using Child doomed = Child.Vpp(database, "worker", "--threads", "1"),
            survivor = Child.Vpp(database, "worker", "--threads", "1");
        doomed.WaitFor("ready");
        survivor.WaitFor("ready");
        using var run = Child.Vpp(database, "run", scenario, "--cluster", "--out", scratch["cluster"]);
        doomed.WaitUntil(() => doomed.Count(" done") >= 1 && doomed.Count(" started") > doomed.Count(" done"));
        doomed.Kill();

        Assert.That(run.Finish(), Is.Zero, run.Output);
        Assert.That(run.Count("(computed)"), Is.Zero, "the workers did every chunk");
        Assert.That(survivor.Terminate(), Is.Zero, survivor.Output);
        Assert.That(
            survivor.Output + doomed.Output + run.Output, Does.Not.Contain(database!).And.Not.Contain("Password"));
        Run.Ok("run", scenario, "--out", scratch["alone"]);
        Assert.That(Child.Results(scratch["cluster"]), Is.EquivalentTo(Child.Results(scratch["alone"])));
    }

    [TestCase("Host=127.0.0.1;Port=1;Username=u;Password=hunter2", 1, "cannot connect to PostgreSQL")]
    [TestCase("postgres://u:hunter2@127.0.0.1/db", 2, "cannot be read")]
    [TestCase(null, 2, "a cluster needs PostgreSQL")]
    public void A_worker_without_a_database_says_so_and_keeps_the_secret(string? database, int status, string message)
    {
        using var worker = Child.Vpp(database, "worker");

        Assert.That(worker.Finish(), Is.EqualTo(status));
        Assert.That(worker.Output, Does.Contain(message).And.Not.Contain("hunter2"));
    }

    private static string Scenario(Scratch scratch, string jobs, string cron) =>
        scratch.Write(
            "test.yaml", $"schedule: {{ cron: '{cron}' }}\nboats: ['{Files.Boat("cruiser")}']\njobs: [{jobs}]\n");

    [GeneratedRegex("run (started|done)")]
    private static partial Regex RunEvents();
}
