using Microsoft.Extensions.Hosting.Internal;
using Microsoft.Extensions.Logging.Abstractions;
using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Web.Serving;

namespace Vpp.Web.Tests;

/// <summary>Each limit that the manual states: a request at the limit is taken, and the next larger is not.</summary>
public sealed class LimitTests
{
    private static readonly string Cruiser = Files.Boat("cruiser");
    private static readonly string Certificate = File.ReadAllText(ApiTests.Input("certificate.json"));

    // Each makes requests of size N. Then come the largest N that is taken, and the refusal of the next.
    private static readonly TestCaseData[] Boundaries =
    [
        Case("polar", n => [Polar(n, 1000)], 100, "101000 points"),
        Case("polar of many boats", n => Times(n, Polar(10, 100)), 100, "101000 points"),
        Case("usual polar of many boats", n => Times(n, new PolarRequest(Cruiser)), 460, "100037 points"),
        Case("boats", n => Times(n, Polar(1, 1)), 1000, "1001 boats"),
        Case("fits", n => Times(n, new FitRequest(Cruiser)), 50, "51 searches"),
        Case(
            "resistance",
            n => Times(100, new ResistanceRequest(Cruiser) { Speeds = Values(n) }),
            1000,
            "100100 points"),
        Case(
            "stability",
            n => Times(100, new StabilityRequest(Cruiser) { Heels = Values(n), Winds = [10] }),
            999,
            "100100 points"),
        Case(
            "compare",
            n =>
                [
                    new CompareRequest
                    {
                        Boats = [Cruiser, Cruiser],
                        WindSpeeds = Values(n),
                        WindAngles = Values(99),
                    },
                ],
            200,
            "100500 points"),
        Case("variants", n => [new SweepRequest(Cruiser, Masses(n))], 2000, "2001 variants"),
        Case(
            "sweep",
            n => [new SweepRequest(Cruiser, Masses(n)) { WindSpeeds = Values(20), WindAngles = Values(5) }],
            1000,
            "100100 points"),
        Case(
            "sensitivity",
            n => [new SensitivityRequest(Cruiser) { WindSpeeds = Values(n), WindAngles = Values(10) }],
            100,
            "101000 points"),
        Case("optimize", n => [new OptimizeRequest(Cruiser, Masses(2)) { Speeds = Values(n) }], 100, "101000 points"),
    ];

    private Served server = null!;

    [OneTimeSetUp]
    public async Task Start() => server = await Served.Start();

    [OneTimeTearDown]
    public async Task Stop() => await server.DisposeAsync();

    [TestCaseSource(nameof(Boundaries))]
    public void A_job_is_taken_up_to_its_limit(Func<int, JobRequest[]> requests, int most, string refusal)
    {
        void Check(int size) => JobSize.Check(new JobRunner(), requests(size), CancellationToken.None);

        Assert.That(() => Check(most), Throws.Nothing);
        Assert.That(() => Check(most + 1), Throws.TypeOf<InputException>().With.Message.StartsWith(refusal));
    }

    [Test]
    public async Task Exactly_100000_points_are_worked_out_and_one_more_is_refused()
    {
        string polar = File.ReadAllText(ApiTests.Input("rival.pol"));

        // 400 winds by 250 angles, and 11 winds by 9091 angles.
        Answer taken = await server.Job("convert?to=expedition&tws=6:9.99:0.01&twa=55.5:180:0.5", polar),
            refused = await server.Job("convert?to=expedition&tws=6:16:1&twa=89.1:180:0.01", polar);

        Assert.That(taken.Status, Is.EqualTo(200));
        refused.IsProblem(413, "100001 points");
    }

    [TestCase("polar?tws=1:100:1&twa=0:180:0.5", 3, "108300 points")]
    [TestCase("polar?tws=10&twa=90", 1001, "1001 boats")]
    [TestCase("fit", 51, "51 searches")]
    [TestCase("validate", 1001, "1001 boats")]
    [TestCase("compare?predict&tws=6:20:0.1", 3, "127746 points")]
    public async Task Every_boat_of_an_uploaded_fleet_counts(string target, int boats, string refusal) =>
        (await server.Job(target, $"[{string.Join(',', Enumerable.Repeat(Certificate, boats))}]")).IsProblem(
            413, refusal);

    [Test]
    public async Task A_body_may_have_64_parts()
    {
        Task<Answer> Send(int parts) =>
            server.Job(
                "check", Served.Parts([("boat", Cruiser), .. Enumerable.Repeat(("file", Cruiser), parts - 1)]));

        Assert.That((await Send(64)).Status, Is.EqualTo(200));
        (await Send(65)).IsProblem(413, "at most 64 parts");
    }

    [Test]
    public async Task A_job_that_runs_past_the_time_limit_is_stopped_and_gives_up_its_turn()
    {
        var lifetime = new ApplicationLifetime(NullLogger<ApplicationLifetime>.Instance);
        using WorkGate usual = new(new ServerOptions(), lifetime),
            hasty = new(new ServerOptions(), lifetime) { TimeLimit = TimeSpan.FromSeconds(0.01) };
        static async Task<bool> Long(CancellationToken stop)
        {
            await Task.Delay(TimeSpan.FromSeconds(30), stop);
            return true;
        }

        InputException? error = await Assert.ThrowsAsync<InputException>(() => hasty.Run(Long, default));

        Assert.That(error?.Diagnostic.Code, Is.EqualTo(DiagnosticCode.TooLarge));
        Assert.That(error?.Message, Does.StartWith("the work was stopped after 0.01 s"));
        Assert.That((hasty.Running, usual.TimeLimit.TotalSeconds), Is.EqualTo((0, 120)));
    }

    private static TestCaseData Case(string name, Func<int, JobRequest[]> requests, int most, string refusal) =>
        new TestCaseData(requests, most, refusal).SetArgDisplayNames(name);

    private static double[] Values(int count) => [.. Enumerable.Range(0, count).Select(i => 5 + (i / 100.0))];

    private static JobRequest[] Times(int count, JobRequest request) => [.. Enumerable.Repeat(request, count)];

    private static PolarRequest Polar(int winds, int angles) =>
        new(Cruiser) { WindSpeeds = Values(winds), WindAngles = Values(angles) };

    private static Variation Masses(int count) => new("mass", Invariant($"7001:{7000 + count}:1"));
}
