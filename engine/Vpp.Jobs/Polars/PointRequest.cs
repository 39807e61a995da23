using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Sailing;
using static Vpp.Jobs.Declare;
using static Vpp.Jobs.SharedOptions;

namespace Vpp.Jobs;

/// <summary>Asks for one equilibrium, with the share of each part.</summary>
public sealed record PointRequest : BoatRequest<PointResult>, ISailingRequest
{
    private static readonly OptionForm<double> WindSpeed = NumberOption(
        "tws", "KN", Limits.WindSpeed, "True wind speed in knots") with
    {
        IsRequired = true,
        IsCondition = true,
    };

    private static readonly OptionForm<double> WindAngle = NumberOption(
        "twa", "DEG", Limits.WindAngle, "True wind angle in degrees") with
    {
        IsRequired = true,
    };

    internal static readonly JobType Declared = new(
        "point",
        "One equilibrium explained: every force, and the force diagram",
        BoatCount.One,
        new PointRequest(BoatInput.None, 0, 0),
        [
            .. OfBoat<PointResult>(),
            WindSpeed.In<PointRequest>(r => r.TwsKnots, (r, speed) => r with { TwsKnots = speed }),
            WindAngle.In<PointRequest>(r => r.TwaDegrees, (r, angle) => r with { TwaDegrees = angle }),
            .. OfModel<PointRequest>(r => r.Model, (r, model) => r with { Model = model }),
        ]);

    /// <summary>This boat in this true wind.</summary>
    public PointRequest(BoatInput boat, double twsKnots, double twaDegrees)
        : base(boat) => (TwsKnots, TwaDegrees) = (twsKnots, twaDegrees);

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>The true wind speed.</summary>
    public double TwsKnots { get; init; }

    /// <summary>The true wind angle.</summary>
    public double TwaDegrees { get; init; }

    /// <summary>The methods and conditions.</summary>
    public ModelOptions Model { get; init; } = new();

    internal override Workload Size(JobInputs inputs) => new(points: 1);

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs)
    {
        var predictor = new Predictor(Engine.Boats.Boat.From(spec), Model);
        return JobWork.InOneStep(
            "point", () => new PointResult(predictor, predictor.Point(TwsKnots, TwaDegrees), Detail));
    }
}

/// <summary>One equilibrium explained.</summary>
public sealed class PointResult : JobResult
{
    internal PointResult(Predictor predictor, PolarPoint point, Detail detail)
        : base(predictor.Boat.Name, predictor.WarningsFor([point]))
    {
        (Boat, Model, Point, Breakdown) = (predictor.Boat, predictor.Options, point, point.Equilibrium?.Explain());
        HasPictures = detail == Detail.Pictures;
    }

    /// <summary>The boat.</summary>
    public Boat Boat { get; }

    /// <summary>The methods and conditions.</summary>
    public ModelOptions Model { get; }

    /// <summary>The best that she can do there.</summary>
    public PolarPoint Point { get; }

    /// <summary>The share of each part; null where she does not sail.</summary>
    public ForceBreakdown? Breakdown { get; }

    /// <inheritdoc/>
    public override bool Failed => Point.Status == PointStatus.Failed;

    private protected override IEnumerable<Metric?> ListMetrics() =>
        [Metric.SpeedAt(Point.TwsKnots, Point.TwaDegrees, Point.SpeedKnots)];
}
