using Vpp.Engine;

namespace Vpp.Jobs.Tests;

/// <summary>The size that each job declares, against a count by hand or against what its result holds.</summary>
public sealed class WorkloadTests
{
    private static readonly JobRunner Jobs = new();
    private static readonly string Cruiser = Files.Boat("cruiser");
    private static readonly Variation Mass = new("mass", "7000:8000");

    // The fleet has two certificates, and the rival's polar has three winds by six angles.
    private static readonly (JobRequest Request, long Points, long Boats, long Variants, long Searches)[] Counts =
    [
        (new PolarRequest(Cruiser) { WindSpeeds = [8, 12], WindAngles = [60, 90, 120] }, 6, 1, 0, 0),
        (new PolarRequest(Input("fleet.json")), 2 * 7 * 31, 2, 0, 0),
        (new PointRequest(Cruiser, 10, 90), 1, 1, 0, 0),
        (new CheckRequest(Cruiser), 1, 1, 0, 0),
        (new NewBoatRequest(), 1, 1, 0, 0),
        (new HydrostaticsRequest(Cruiser), 1, 1, 0, 0),
        (new ResistanceRequest(Cruiser) { FroudeNumbers = [0.2, 0.3] }, 2, 1, 0, 0),
        (new ResistanceRequest(Files.Boat("deep-v")) { Speeds = [20], MeasuredFile = Input("tank.csv") }, 4, 1, 0, 0),
        (new StabilityRequest(Cruiser) { Heels = [0, 30, 60], Winds = [10, 20] }, 5, 1, 0, 0),
        (new ConvertRequest(Input("rival.pol")), 3 * 6, 1, 0, 0),
        (new ConvertRequest(Input("rival.pol")) { WindSpeeds = [8, 10] }, 2 * 6, 1, 0, 0),
        (new ValidateRequest(Input("fleet.json")), 2 * 70, 2, 0, 0),
        (new ValidateRequest(Input("fleet.json")) { Pick = "#2" }, 70, 1, 0, 0),
        (new CompareRequest { Boats = [Cruiser], Files = [Input("fleet.json")] }, 3 * 7 * 151, 3, 0, 0),
        (new CompareRequest { Files = [Input("fleet.json")], Predict = true, WindSpeeds = [10] }, 4 * 151, 4, 0, 0),
        (new CompareRequest { Files = [Input("certificate.json")], WindAngles = [52.5] }, 2 * 7 * 152, 2, 0, 0),
        (new FitRequest(Input("fleet.json")), 2 * 12 * 16, 2, 0, 2),
        (new SweepRequest(Cruiser, new("mass", "7t:8t:0.5t"), new("hull.lcb", "-4,-2")), 6 * 7 * 3, 1, 6, 0),
        (new SweepRequest(Cruiser, new Variation("mass", "-5%,5%")) { Speeds = [4, 5, 6, 7] }, 2 * 4, 1, 2, 0),
        (new SensitivityRequest(Cruiser) { WindSpeeds = [10], WindAngles = [90] }, 100 * 3, 1, 0, 0),
        (new SensitivityRequest(Cruiser) { WindSpeeds = [10], Course = Legs(20) }, 100 * (3 + 8), 1, 0, 0),
        (new OptimizeRequest(Cruiser, Mass) { Course = "all-round" }, 1000 * 7 * 3, 1, 0, 1),
        (new OptimizeRequest(Cruiser, [.. Enumerable.Repeat(Mass, 12)]) { Speeds = [5] }, 12 * 100, 1, 0, 1),
    ];

    [TestCaseSource(nameof(Cases))]
    public void A_request_has_the_size_that_is_counted_by_hand(int row)
    {
        (JobRequest request, long points, long boats, long variants, long searches) = Counts[row];

        Workload size = Jobs.SizeOf(Jobs.EachBoat(request));

        Assert.That(
            (size.Points, size.Boats, size.Variants, size.Searches), Is.EqualTo((points, boats, variants, searches)));
    }

    [Test]
    public void Those_requests_cover_every_job() =>
        Assert.That(Counts.Select(row => row.Request.Type).Distinct(), Is.EquivalentTo(JobType.All));

    [Test]
    public void A_stability_curve_has_the_default_size_that_is_declared()
    {
        var request = new StabilityRequest(Cruiser) { Detail = Detail.Figures };
        StabilityResult result = Jobs.Run(request);

        Assert.That(Jobs.SizeOf([request]).Points, Is.EqualTo(result.Curve.Points.Count + result.Winds.Count));
    }

    [TestCase("yd41")]
    [TestCase("trimaran")]
    [TestCase("deep-v")]
    public void The_allowances_cover_what_a_boat_has_by_default(string boat)
    {
        var towed = new ResistanceRequest(Files.Boat(boat)) { Detail = Detail.Figures };
        var ranked = new SensitivityRequest(Files.Boat(boat)) { Speeds = [boat == "deep-v" ? 25 : 6] };

        Assert.That(Jobs.Run(towed).Curve.Samples, Has.Count.InRange(1, (int)Jobs.SizeOf([towed]).Points));
        Assert.That(2 * Jobs.Run(ranked).Effects.Count, Is.InRange(1, (int)Jobs.SizeOf([ranked]).Points));
    }

    [Test]
    public void A_count_too_large_for_a_long_does_not_wrap_round()
    {
        string[] keys = ["mass", "crew.mass", "hull.loa", "hull.beam", "hull.draft", "sail_area"];
        var request = new SweepRequest(Cruiser, [.. keys.Select(key => new Variation(key, "0%:20%:0.01%"))]);

        Assert.That(Jobs.SizeOf([request, request]).Variants, Is.EqualTo(long.MaxValue));
    }

    [Test]
    public void A_file_that_decides_the_size_must_be_readable() =>
        Assert.That(() => Jobs.SizeOf([new ValidateRequest(Input("absent.json"))]), Throws.TypeOf<InputException>());

    private static IEnumerable<TestCaseData> Cases() =>
        Counts.Select((row, i) => new TestCaseData(i).SetArgDisplayNames(Invariant($"{i}, {row.Request.Type}")));

    private static string Input(string name) => Files.InRepository("tests/Vpp.Compatibility.Tests/Inputs/" + name);

    private static string Legs(int count) => string.Join(',', Enumerable.Range(60, count));
}
