using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Jobs.Tests;

public class RunnerTests
{
    private static readonly JobRunner Runner = Samples.Runner();

    [Test]
    public void Every_job_runs_on_files_in_memory_and_reports_its_progress(
        [ValueSource(typeof(Samples), nameof(Samples.Jobs))] string job)
    {
        List<JobProgress> steps = [];
        JobResult result = Runner.Prepare(Samples.Request(job)).Run(new Listener(steps.Add));

        Assert.That((result.Failed, result.Name.Length > 0), Is.EqualTo((false, true)));
        Assert.That(
            steps, Is.Not.Empty.And.All.Matches<JobProgress>(step => step!.Done >= 1 && step.Done <= step.Total));
        Assert.That(steps[^1].Done, Is.EqualTo(steps[^1].Total));
        Assert.That(result.Metrics, job == "new" ? Is.Empty : Is.Not.Empty);
    }

    [Test]
    public void A_job_that_is_cancelled_does_not_start(
        [ValueSource(typeof(Samples), nameof(Samples.Jobs))] string job) =>
        Assert.That(
            () => Runner.RunEach([Samples.Request(job)], null, new CancellationToken(canceled: true)).ToArray(),
            Throws.InstanceOf<OperationCanceledException>());

    [Test]
    public void A_job_stops_when_it_is_cancelled_on_its_way(
        [Values("polar", "resistance", "validate", "stability", "sweep", "sensitivity", "optimize")] string job)
    {
        using var stop = new CancellationTokenSource();
        int steps = 0;
        var listener = new Listener(_ =>
        {
            steps++;
            stop.Cancel();
        });
        PreparedJob prepared = new JobRunner(Runner.Source, threads: 1).Prepare(Samples.Request(job));

        Assert.That(() => prepared.Run(listener, stop.Token), Throws.InstanceOf<OperationCanceledException>());
        Assert.That(steps, Is.EqualTo(1));
    }

    [Test]
    public void A_source_in_memory_never_reads_the_disk()
    {
        using var scratch = new Scratch();
        string mesh = scratch.Write("real.csv", Samples.Box);
        JobRunner runner = Samples.Runner(("upload.yaml", $"mass: 6000\nhull: {{ mesh: '{mesh}' }}"));

        Assert.That(
            Refusal(runner, new CheckRequest("upload.yaml")) with
            {
                Text = string.Empty,
            },
            Is.EqualTo(At(DiagnosticCode.Unreadable, "upload.yaml", 2, "hull.mesh")));
        Assert.That(
            Refusal(runner, new HydrostaticsRequest(mesh) { Waterline = 1 }).Code,
            Is.EqualTo(DiagnosticCode.Unreadable));
    }

    [TestCase("mass: 6000", "mass: heavy", DiagnosticCode.BadValue, 2, "mass")]
    [TestCase("beam", "baem", DiagnosticCode.UnknownKey, 3, "hull.baem")]
    [TestCase("beam: 3.6", "beam: 36", DiagnosticCode.Conflict, 3, "hull.beam")]
    [TestCase("type: jib, ", "", DiagnosticCode.Missing, 4, "sails.1.type")]
    public void An_error_is_data(string from, string to, DiagnosticCode code, int line, string key)
    {
        JobRunner runner = Samples.Runner(("boat.yaml", Samples.Boat.Replace(from, to, StringComparison.Ordinal)));

        Assert.That(
            Refusal(runner, new PolarRequest("boat.yaml")) with
            {
                Text = string.Empty,
            },
            Is.EqualTo(At(code, "boat.yaml", line, key)));
    }

    [Test]
    public void A_warning_is_data()
    {
        JobRunner runner = Samples.Runner(
            ("boat.yaml", Samples.Boat + "\nkeel: { span: 1.95 }\nhull.canoe_draft: 0.6"));
        IEnumerable<Diagnostic> warnings = runner.Run(new CheckRequest("boat.yaml")).Warnings;

        Assert.That(
            warnings.Select(warning => warning with { Text = string.Empty }),
            Does.Contain(At(DiagnosticCode.Conflict, "boat.yaml", 5, "keel.span")));
    }

    [Test]
    public void A_request_that_a_program_makes_is_checked_like_one_that_is_typed()
    {
        JobRequest[] wrong =
        [
            new PolarRequest("boat.yaml") { WindSpeeds = [6, -4] },
            new PolarRequest("boat.yaml") { WindAngles = [] },
            new PointRequest("boat.yaml", 10, double.NaN),
            new ResistanceRequest("boat.yaml") { Method = "holtrop" },
            new ResistanceRequest("boat.yaml") { Speeds = [6], FroudeNumbers = [0.3] },
            new SweepRequest("boat.yaml"),
            new SensitivityRequest("boat.yaml") { Course = "triangle" },
        ];

        Assert.That(
            wrong.Select(request => Refusal(Runner, request).Key),
            Is.EqualTo(new[] { "tws", "twa", "twa", "method", "fn", "vary", "course" }));
    }

    [Test]
    public void Many_boats_come_back_in_order_and_a_refused_one_stops_no_other()
    {
        JobRequest[] requests =
        [
            .. new[] { "fleet.json", "absent.yaml", "boat.yaml" }.SelectMany(file =>
                Runner.EachBoat(new StabilityRequest(file) { Heels = [30] })),
        ];

        Assert.That(
            Runner.RunEach(requests).Select(outcome => outcome.Result?.Name ?? outcome.Refusal!.ToString()),
            Is.EqualTo(new[] { "Alpha", "Beta", "absent.yaml: there is no such file", "Mine" }));
    }

    [Test]
    public void The_crew_of_a_request_replaces_the_boats_own() =>
        Assert.That(
            Runner.Run(new CheckRequest("boat.yaml") { CrewMass = 160 }).Particulars["crew.mass"], Is.EqualTo(160));

    private static Diagnostic At(DiagnosticCode code, string file, int line, string key) =>
        new(code, string.Empty)
        {
            File = file,
            Line = line,
            Key = key,
        };

    private static Diagnostic Refusal(JobRunner runner, JobRequest request) =>
        runner.RunEach([request]).Single().Refusal!;

    private sealed class Listener(Action<JobProgress> hear) : IProgress<JobProgress>
    {
        public void Report(JobProgress value) => hear(value);
    }
}
