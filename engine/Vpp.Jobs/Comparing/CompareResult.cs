using Vpp.Formats.Polars;

namespace Vpp.Jobs;

/// <summary>The speeds of every side at one wind speed, on one course.</summary>
/// <param name="Tws">The true wind speed in knots.</param>
/// <param name="Course"><c>beat</c>, <c>run</c>, or the angle as text.</param>
/// <param name="Twa">The true wind angle in degrees; null for the best beat and run.</param>
/// <param name="Speeds">Each side's speed, or its VMG on the beat and run, in knots; null where it has none.</param>
public sealed record ComparedPoint(double Tws, string Course, double? Twa, IReadOnlyList<double?> Speeds)
{
    /// <summary>How much faster a side is than the first, in knots.</summary>
    public double? Gain(int side) => Speeds[side] - Speeds[0];

    /// <summary>How much longer a side takes than the first, in seconds per mile.</summary>
    public double? Delay(int side) =>
        Speeds[side] > 0 && Speeds[0] > 0 ? (3600 / Speeds[side]) - (3600 / Speeds[0]) : null;
}

/// <summary>Polars side by side. The first is the one that the others are measured against.</summary>
public sealed class CompareResult : JobResult
{
    private readonly string[] sideIds;

    internal CompareResult(double[] winds, PolarTable[] sides, string[] sideIds, ComparedPoint[] points, Detail detail)
        : base(
            string.Join(" against ", sides.Select(side => side.Name)),
            sides.SelectMany(side => side.Remarks.Select(warning => warning.After($"{side.Name}: "))))
    {
        this.sideIds = sideIds;
        (WindSpeeds, Sides, Points, HasPictures) = (winds, sides, points, detail == Detail.Pictures);
    }

    /// <summary>The true wind speeds in knots.</summary>
    public IReadOnlyList<double> WindSpeeds { get; }

    /// <summary>Each side's polar.</summary>
    public IReadOnlyList<PolarTable> Sides { get; }

    /// <summary>Every wind speed and course at which the first side and another have a speed.</summary>
    public IReadOnlyList<ComparedPoint> Points { get; }

    private protected override IEnumerable<Metric?> ListMetrics() =>
        from point in Points
        from side in Sides.Index()
        let tws = Metric.Place(point.Tws)
        select Metric.Of(
            $"speed_kn tws={tws} course={point.Course} side={sideIds[side.Index]}",
            $"{side.Item.Name}, {point.Course}{(point.Twa is null ? " VMG" : "°")} in {tws} kn",
            point.Speeds[side.Index],
            $"speed_kn tws={tws} course={point.Course} side={side.Item.Name}");
}
