using Npgsql;

namespace Vpp.Host.Tests;

[Platform(Exclude = "Win", Reason = "The tests send Unix signals.")]
public class SchedulerFaultTests
{
    [Test]
    public void A_role_without_rights_gets_the_servers_own_error()
    {
        string role = "nobody_" + Guid.NewGuid().ToString("N"),
            database = OwnDatabase();
        Execute(database, $"CREATE ROLE {role} LOGIN PASSWORD 'hunter2'; REVOKE ALL ON SCHEMA public FROM PUBLIC");
        using var worker = Child.Vpp(
            new NpgsqlConnectionStringBuilder(database) { Username = role, Password = "hunter2" }.ConnectionString,
            "worker");

        Assert.That(worker.Finish(), Is.EqualTo(1));
        Assert.That(
            worker.Output,
            Does.Match("error: .*(permission denied|no schema)").And.Not.Contain("shut down").And.Not.Contain("hunter2")
        );
    }

    [Test]
    public void A_lone_worker_finishes_two_scenarios_that_are_due_at_once()
    {
        using var scratch = new Scratch();
        string database = OwnDatabase();
        using (
            var schedule = Child.Vpp(
                database,
                "schedule",
                Scenario(scratch, "one", "0/5 * * * * ?"),
                Scenario(scratch, "two", "0/5 * * * * ?"),
                "--out",
                scratch["out"]))
        {
            schedule.WaitFor("ready");
            schedule.Terminate();
        }

        // New masses leave chunks to compute, whatever the first process has done.
        Array.ForEach(["one", "two"], name => Scenario(scratch, name, "0/5 * * * * ?", "8000:8410:1"));
        using var worker = Child.Vpp(database, "worker", "--threads", "1");
        worker.WaitUntil(() => worker.Count("one: run done") > 0 && worker.Count("two: run done") > 0);

        Assert.That(worker.Output, Does.Not.Contain("error"));
    }

    [Test]
    public void A_run_on_the_cluster_rides_out_a_restart_and_the_logs_stay_short()
    {
        using var scratch = new Scratch();
        using var relay = new Relay(OwnDatabase());
        using var worker = Child.Vpp(relay.Database, "worker", "--threads", "1");
        worker.WaitFor("ready");
        using var run = Child.Vpp(
            relay.Database,
            "run",
            Scenario(scratch, "one", "0 2 * * *", "7000:8599:1"),
            "--cluster",
            "--out",
            scratch["out"]);
        worker.WaitFor(" started");
        relay.CutFor(TimeSpan.FromSeconds(6));

        Assert.That(run.Finish(), Is.Zero, run.Output);
        Assert.That(run.Count("the database is away"), Is.EqualTo(1), run.Output);
        Assert.That(worker.Count("warning"), Is.InRange(1, 6), worker.Output);
        Assert.That(
            worker.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            Is.All.Match(@"^\d{4}-").And.None.Match(@"   at \w"));
    }

    [Test]
    public void A_folder_has_one_schedule_and_may_be_moved()
    {
        using var scratch = new Scratch();
        string scenario = Scenario(scratch, "one", "* * * * * ?");
        using (var before = Child.Vpp(null, "schedule", scenario, "--out", scratch["old"]))
        {
            before.WaitFor("run done");
            using var second = Child.Vpp(null, "schedule", scenario, "--out", scratch["old"]);
            Assert.That(
                (second.Finish(), second.Count("another schedule is using")), Is.EqualTo((2, 1)), second.Output);
            before.Terminate();
        }

        Directory.Move(scratch["old"], scratch["new"]);
        using var after = Child.Vpp(null, "schedule", scenario, "--out", scratch["new"]);
        after.WaitFor("run done", times: 3);
        after.Terminate();

        Assert.That(scratch["old"], Does.Not.Exist);
    }

    [Test]
    public void A_zone_has_either_name([Values("W. Europe Standard Time", "Europe/Athens")] string zone)
    {
        using var scratch = new Scratch();
        using var service = Child.Vpp(
            null, "schedule", Scenario(scratch, "one", "0 2 * * *", zone: zone), "--out", scratch["out"]);
        service.WaitFor("ready");

        Assert.That(service.Terminate(), Is.Zero);
    }

    [Test]
    public void Only_a_schedule_needs_its_zone()
    {
        using var scratch = new Scratch();
        string scenario = Scenario(scratch, "one", "0 2 * * *", zone: "Europe/Athen");

        Run.Ok("run", scenario, "--out", scratch["out"]);
        Run.Vpp("schedule", scenario, "--out", scratch["out"]).IsRefusal("did you mean 'Europe/Athens'?");
    }

    [TestCase("0 0 2 ? * 1", true)]
    [TestCase("0 0 2 ? * MON", false)]
    [TestCase("0 2 * * 1", false)]
    public void A_numbered_weekday_among_six_fields_gets_a_warning(string cron, bool warns)
    {
        using var scratch = new Scratch();

        Assert.That(
            Run.Ok("run", Scenario(scratch, "one", cron), "--out", scratch["out"])
                .Error.Contains("weekday 1 is Sunday", StringComparison.Ordinal),
            Is.EqualTo(warns));
    }

    private static string Scenario(
        Scratch scratch, string name, string cron, string masses = "8000", string zone = "UTC") =>
        scratch.Write(
            name + ".yaml",
            $"schedule: {{ cron: '{cron}', time_zone: {zone} }}\nboats: ['{Files.Boat("cruiser")}']\n"
                + $"jobs: [{{ type: sweep, tws: 10, no_plots: true, vary: {{ mass: '{masses}' }} }}]\n");

    private static string OwnDatabase()
    {
        string? server = Environment.GetEnvironmentVariable("VPP_TEST_POSTGRES");
        if (server is null)
        {
            Assert.Ignore("There is no PostgreSQL to test on: set VPP_TEST_POSTGRES to a connection string.");
        }

        string name = "vpp_" + Guid.NewGuid().ToString("N");
        Execute(server!, "CREATE DATABASE " + name);
        return new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString;
    }

    private static void Execute(string database, string sql)
    {
        using var source = NpgsqlDataSource.Create(database);
        using NpgsqlCommand command = source.CreateCommand(sql);
        command.ExecuteNonQuery();
    }
}
