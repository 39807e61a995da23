using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Engine.Stability;
using Vpp.Formats;
using Vpp.Formats.Documents;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;
using Vpp.Reports;
using Vpp.Reports.Comparing;
using Vpp.Reports.Resistance;
using Vpp.Scenarios.Storage;
using Vpp.Scenarios.Studies;
using static Vpp.Reports.Cells;
using static Vpp.Scenarios.Storage.InputKey;

namespace Vpp.Scenarios.Jobs;

/// <summary>For each type of job: what its result depends on, how it is made, and which figures are compared between runs.</summary>
internal static class JobPlans
{
    public static JobPlan Polar(BoatSpec spec, ModelOptions options, double[]? winds, double[]? angles) =>
        JobPlan.Whole(Of("polar", Describe(spec), Describe(options), Describe(winds), Describe(angles)), threads =>
        {
            var predictor = new Predictor(Boat.From(spec), options);
            Polar polar = predictor.Polar(winds, angles, threads);
            PolarPoint[] targets = [.. polar.Targets.SelectMany(target => new[] { target.Beat, target.Run }).OfType<PolarPoint>()];

            // Closer to the wind than the best beat the speed falls off a cliff, where a tiny change would look like a large one.
            IEnumerable<(string, double?)> metrics = polar.Targets.SelectMany(
                (target, wind) =>
                    polar
                        .AtWind(wind)
                        .Where(point => point.TwaDegrees >= target.Beat?.TwaDegrees)
                        .Select(point => ($"speed at {Short(point.TwaDegrees)}° in {Knots(point.TwsKnots)}", point.SpeedKnots))
                        .Prepend(($"run VMG in {Knots(target.TwsKnots)}", target.RunVmgKnots))
                        .Prepend(($"beat VMG in {Knots(target.TwsKnots)}", target.BeatVmgKnots)));
            return StoredResult.Of(
                RouterFiles.AddTo(PolarReport.Of(polar, threads), predictor, null, null, threads),
                metrics,
                threads,
                [
                    .. from point in polar.Points.Concat(targets)
                    let sailing = point.Equilibrium
                    where sailing is not null
                    select new StoredPoint(
                        point.TwsKnots, point.TwaDegrees, sailing.SpeedKnots, sailing.HeelDegrees, sailing.Sails, targets.Contains(point)),
                ]);
        });

    public static JobPlan Resistance(BoatSpec spec, ResistanceRequest request, string? measured) =>
        JobPlan.Whole(
            Of("resistance", Describe(spec), DescribeRequest(request), measured is null ? null : DescribeFile(measured)),
            threads =>
            {
                ResistanceCalculator boat = ResistanceCalculator.For(
                    spec, request with { Measured = measured is null ? null : Measurements.Read(measured) });
                return StoredResult.Of(
                    ResistanceReport.Of(boat),
                    boat.Speeds.Zip(boat.At(boat.Speeds), (knots, sample) => ($"resistance at {Knots(knots)}", sample?.Total)),
                    threads);
            });

    public static JobPlan Stability(BoatSpec spec, double[]? heels) =>
        JobPlan.Whole(Of("stability", Describe(spec), Describe(heels)), threads =>
        {
            StabilityCurve curve = StabilityCurve.Compute(Boat.From(spec), heels, threads);
            return StoredResult.Of(
                StabilityReport.Of(curve),
                [
                    ("GM", curve.Gm),
                    ("largest GZ", curve.Curve.Largest.Gz),
                    ("vanishing angle", curve.VanishingAngleDegrees),
                    ("STIX", curve.Stix),
                ],
                threads);
        });

    public static JobPlan Compare(BoatSpec[] boats, string[] polars, ModelOptions options, double[]? winds, double[]? angles) =>
        JobPlan.Whole(
            Of([
                "compare",
                .. boats.Select(Describe),
                .. polars.Select(DescribeFile),
                Describe(options),
                Describe(winds),
                Describe(angles),
            ]),
            threads =>
            {
                var comparison = new Comparison(
                    [
                        .. boats.Select(spec => new PolarSource(spec.Name, Boat.From(spec), null)),
                        .. polars.SelectMany(file => PolarSource.Read(file, [], predictCertificates: false)),
                    ],
                    options,
                    winds,
                    angles,
                    threads);
                IEnumerable<(string, double?)> metrics = comparison.Points.SelectMany(point =>
                    comparison.Sides.Select(
                        (side, i) =>
                            ($"{side.Name}, {point.Course}{(point.Twa is null ? " VMG" : "°")} in {Knots(point.Tws)}", point.Speeds[i])));
                return StoredResult.Of(ComparisonReport.Of(comparison), metrics, threads);
            });

    /// <summary>The variants are stored in chunks, and the CSV and JSON are streamed from those on every run.</summary>
    public static JobPlan Sweep(BoatSpec spec, StudyRequest request, string[] variations, Func<string, InputException> refuse)
    {
        var study = new Study(spec, request);
        (Sweep? made, string? refusal) = Attempt.Of(() => new Sweep(study, variations));
        Sweep sweep = made ?? throw refuse(refusal!);
        string key = Of([
            "sweep",
            Describe(spec),
            DescribeRequest(request.Resistance),
            Describe(request.Winds),
            Describe(request.Angles),
            request.Course.Name,
            .. variations,
        ]);
        VariantResult[] Variants(ResultStore store, int chunk, int? threads) =>
            store.GetOrCompute(Invariant($"{key}-{chunk}"), () => sweep.Chunk(chunk, threads));
        IEnumerable<int> chunks = Enumerable.Range(0, sweep.ChunkCount);
        return new JobPlan(
            key,
            [.. chunks.Select(chunk => new Chunk(Invariant($"{key}-{chunk}"), (store, threads) => Variants(store, chunk, threads)))],
            (store, stem, threads) =>
            {
                SweepSummary summary = new SweepStream(sweep).Write(chunks.Select(chunk => Variants(store, chunk, threads)), null, stem);
                IEnumerable<(string, double?)> metrics = summary.Kept.Select(variant =>
                    ($"{study.CostWords.Name} at {SweepReport.Describe(sweep.Keys, variant.Values)}", (double?)variant.Cost));
                return store.GetOrCompute(key, () =>
                    StoredResult.Of(
                        SweepReport.Of(summary),
                        metrics.Prepend(($"{study.CostWords.Name} of the base boat", study.BaseOutcome.Cost)),
                        threads));
            })
        {
            Streamed = ["sweep.csv", "sweep.json"],
        };
    }

    private static string DescribeRequest(ResistanceRequest request) =>
        Invariant(
            $"{request.Method} {Describe(request.SpeedsKnots)} {Describe(request.FroudeNumbers)} {request.Towing.HeelDegrees} {Describe(request.Options)}");

    private static string DescribeFile(string path) => $"{Path.GetFileName(path)} {Hash(InputFile.Read(path, Document.LargestJson))}";
}
