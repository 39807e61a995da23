using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Vpp.Engine;
using Vpp.Formats;
using Vpp.Jobs;

namespace Vpp.Scenarios.Tests;

/// <summary>How a scenario's jobs get their options.</summary>
public class JobKeysTests
{
    private const string Head = "boats: { a: a.yaml }\nconditions: { rough: { tws: 12, wave_height: 1, crew: 160 } }\n";

    [Test]
    public void A_jobs_own_keys_win_over_its_condition()
    {
        var polar = (PolarRequest)Read(Head + "jobs: [{ type: polar, tws: [6, 8], wave_period: 5 }]").Single();

        Assert.That(polar.WindSpeeds, Is.EqualTo(new[] { 6, 8 }));
        Assert.That(
            (polar.Model.Sea, polar.CrewMass, polar.FullRouterGrid), Is.EqualTo((new SeaState(1, 5), 160.0, true)));
    }

    [Test]
    public void A_job_without_wind_takes_a_condition_only_by_name()
    {
        IEnumerable<JobRequest> jobs = Read(
            Head + "jobs: [{ type: resistance }, { type: resistance, conditions: rough }]");

        Assert.That(
            jobs.Select(job => ((ResistanceRequest)job).Sea?.HeightMetres), Is.EqualTo(new double?[] { null, 1 }));
    }

    [TestCase("jobs: [{ type: polar }]", "s.yaml:1: boats: missing")]
    [TestCase(Head + "jobs: [{ type: point }]", "s.yaml:3: jobs.0.twa: missing; expected a number")]
    [TestCase(
        Head + "jobs: [{ type: resistance, fn: 0.3, speed: 6 }]",
        "s.yaml:3: jobs.0.fn: cannot be combined with `speed`")]
    [TestCase(
        Head + "jobs: [{ type: sensitivity, course: round }]", "s.yaml:3: jobs.0.course: expected windward-leeward")]
    [TestCase(
        "jobs: [{ type: hydrostatics, mesh: hull.stl }]", "s.yaml:1: jobs.0: expected either `waterline` or `mass`")]
    [TestCase(
        "conditions: { c: { wave_period: 5 } }\njobs: []", "s.yaml:1: conditions.c.wave_period: needs `wave_height`")]
    public void A_mistake_is_placed_at_its_line(string scenario, string message) =>
        Assert.That(() => Read(scenario), Throws.TypeOf<InputException>().With.Message.StartsWith(message));

    [Test]
    public void A_key_that_the_boat_lacks_fails_its_job_at_the_line_of_the_scenario()
    {
        using var nights = new Nights();
        Diagnostic error = nights
            .Run("boats: { a: a.yaml }\njobs:\n- type: sweep\n  vary: { planing.lcg: 2 }")
            .Jobs[0]
            .Errors.Single();

        Assert.That((error.File, error.Line, error.Key), Is.EqualTo((nights.Scratch["s.yaml"], 4, "jobs.0.vary")));
    }

    [Test]
    public void A_generic_host_gets_runners_on_its_own_source()
    {
        using var scratch = new Scratch();
        InputSource uploads = Source(
            ("s.yaml", "jobs: [{ type: convert, polar: a.pol }]"), ("a.pol", "TWA 6 10\n60 4 6\n150 4 6\n"));
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton(uploads).AddVppEngine();
        using IHost host = builder.Build();
        ScenarioResult run = host
            .Services.GetRequiredService<ScenarioRunner>()
            .Run(Scenario.Read("s.yaml", uploads), scratch.Folder);

        Assert.That(run.Jobs.Single().Files, Does.Contain("convert-a-router.pol"));
    }

    private static InputSource Source(params (string Name, string Text)[] files) =>
        InputSource.InMemory(
            files.ToDictionary(file => file.Name, file => System.Text.Encoding.UTF8.GetBytes(file.Text)));

    private static JobRequest[] Read(string scenario) =>
        [.. Scenario.Read("s.yaml", Source(("s.yaml", scenario))).Jobs.Select(job => job.Request)];
}
