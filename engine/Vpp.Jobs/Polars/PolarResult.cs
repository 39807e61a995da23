using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using static Vpp.Jobs.Metric;

namespace Vpp.Jobs;

/// <summary>A boat's polar, and what her router files and pictures are made from.</summary>
public sealed class PolarResult : JobResult
{
    private const int MostRouterWinds = 100;
    private const int MostDrawnWinds = 12;
    private const int MostFinelyDrawnSets = 12;

    private readonly PolarTable? routerGrid;
    private readonly PolarTable? routerPairs;

    internal PolarResult(Polar polar, PolarRequest request, JobContext context)
        : base(polar.Boat.Name, polar.Remarks)
    {
        (Polar, HasPictures) = (polar, request.Detail == Detail.Pictures);
        if (request.Detail >= Detail.Files)
        {
            Polar wide = ForRouters(polar.Predictor, request, context.Stage("router files"));
            routerGrid = PolarTables.Of(wide, withTargets: false, decimals: 2);
            routerPairs = PolarTables.Of(wide, withTargets: true, decimals: 2);

            // Router files always reach beyond the validated winds and speeds, which the manual says once.
            FileWarnings =
            [
                .. wide.Diagnostics.Except(Warnings)
                    .Where(warning => warning.Code == DiagnosticCode.NoSolution)
                    .Select(warning => warning.After("in the router files, ")),
            ];
        }

        if (HasPictures)
        {
            int first = (int)Math.Min(30, polar.WindAngles.Min());
            double[] winds = Sampling.Thin([.. polar.WindSpeeds.Distinct().Order()], MostDrawnWinds);

            // A large wardrobe is drawn more coarsely, so that its time stays in bounds.
            int step = polar.Predictor.Models.Length > MostFinelyDrawnSets ? 3 : 1;
            double[] angles =
            [
                .. Enumerable.Range(first, 181 - first)
                    .Where(angle => angle % step == 0)
                    .Select(angle => (double)angle),
            ];
            Smooth = polar.Predictor.Polar(winds, angles, context.Stage("diagram"));
            SailChart = new SailChart(Smooth, context.Stage("sail chart"));
        }
    }

    /// <summary>The points and targets that were asked for.</summary>
    public Polar Polar { get; }

    /// <summary>For each wind speed, the best beat and run and the speeds on a reach.</summary>
    public IReadOnlyList<TargetLine> Targets => field ??= TargetLine.Of(Polar);

    /// <summary>
    /// The polar again in steps of one degree, or three for a large wardrobe, to draw; null without
    /// <see cref="Detail.Pictures"/>.
    /// </summary>
    public Polar? Smooth { get; }

    /// <summary>Which sails are fastest where; null without <see cref="Detail.Pictures"/>.</summary>
    public SailChart? SailChart { get; }

    /// <summary>Whether it has what router files need, as it does from <see cref="Detail.Files"/> on.</summary>
    public bool HasRouterFiles => routerGrid is not null;

    /// <inheritdoc/>
    public override bool Failed => Polar.HasFailures;

    /// <summary>Her time for a mile of a course in each wind speed; null where she cannot sail it.</summary>
    /// <param name="course">As for <see cref="StudyRequest{TResult}.Course"/>.</param>
    /// <exception cref="InputException">That is no course.</exception>
    public IReadOnlyList<double?> SecondsPerMile(string? course = null)
    {
        var legs = Studies.Course.Parse(course);
        return
        [
            .. Polar.Targets.Select(targets => legs.SecondsPerMile(Polar.Predictor, targets))
                .Select(time => double.IsFinite(time) ? time : (double?)null),
        ];
    }

    /// <summary>The text of a polar file for a router.</summary>
    /// <exception cref="InvalidOperationException">
    /// The request asked for <see cref="Detail.Figures"/> alone.
    /// </exception>
    /// <exception cref="InputException">The polar is too large for a router.</exception>
    public string RouterFile(PolarFormat format) =>
        PolarWriter.Write(
            (format is PolarFormat.Expedition or PolarFormat.SignalK ? routerPairs : routerGrid)
                ?? throw new InvalidOperationException("Router files need a request with Detail.Files or more."),
            format);

    private protected override IEnumerable<Metric?> ListMetrics()
    {
        foreach ((int wind, VmgTargets targets) in Polar.Targets.Index())
        {
            string tws = Place(targets.TwsKnots);
            yield return Of($"beat_vmg_kn tws={tws}", $"beat VMG in {tws} kn", targets.BeatVmgKnots);
            yield return Of($"run_vmg_kn tws={tws}", $"run VMG in {tws} kn", targets.RunVmgKnots);

            // Closer to the wind than the best beat the speed falls off a cliff, where a tiny change would look like a
            // large one.
            foreach (
                PolarPoint point in Polar.AtWind(wind).Where(point => point.TwaDegrees >= targets.Beat?.TwaDegrees))
            {
                yield return SpeedAt(point.TwsKnots, point.TwaDegrees, point.SpeedKnots);
            }
        }
    }

    // Without axes from the user, the files cover what a router will meet.
    private static Polar ForRouters(Predictor predictor, PolarRequest request, Work work)
    {
        bool ownWinds = request is { FullRouterGrid: false, WindSpeeds.Count: <= MostRouterWinds };
        double[] angles = request is { FullRouterGrid: false, WindAngles: { } own }
            ? [.. own.Select(angle => Math.Round(angle)).Union([0, 180])]
            : PolarTables.RouterAngles;
        return predictor.Polar(ownWinds ? request.WindSpeeds : PolarTables.RouterWinds, angles, work);
    }
}
