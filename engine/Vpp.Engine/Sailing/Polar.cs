using Vpp.Engine.Boats;

namespace Vpp.Engine.Sailing;

/// <summary>A boat's speed over a grid of true wind speeds and angles, with its VMG targets.</summary>
public sealed class Polar
{
    internal static readonly double[] DefaultWindSpeeds = [6, 8, 10, 12, 14, 16, 20];
    internal static readonly double[] DefaultWindAngles = [.. Enumerable.Range(6, 31).Select(i => 5.0 * i)];

    internal Polar(Predictor predictor, double[] speeds, double[] angles, PolarPoint[] points, VmgTargets[] targets)
    {
        Predictor = predictor;
        WindSpeeds = speeds;
        WindAngles = angles;
        Points = points;
        Targets = targets;
    }

    /// <summary>The boat.</summary>
    public Boat Boat => Predictor.Boat;

    /// <summary>All angles at the first wind speed, then all at the second, and so on.</summary>
    public IReadOnlyList<PolarPoint> Points { get; }

    /// <summary>The best beat and run at each wind speed.</summary>
    public IReadOnlyList<VmgTargets> Targets { get; }

    /// <summary>Each way in which the boat or a result is outside a method's range.</summary>
    public IReadOnlyList<string> Warnings => field ??= Diagnostic.Texts(Diagnostics);

    /// <summary>The warnings as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => field ??= Diagnostic.WarningsOf(Remarks);

    /// <summary>Details that move the result little.</summary>
    public IReadOnlyList<Diagnostic> Notes => [.. Remarks.Where(one => one.IsNote)];

    /// <summary>Warnings and notes.</summary>
    internal IReadOnlyList<Diagnostic> Remarks => field ??= Predictor.WarningsFor(Points, Targets);

    /// <summary>The methods and conditions.</summary>
    public ModelOptions Options => Predictor.Options;

    /// <summary>The true wind speeds in knots, as they were asked for.</summary>
    public IReadOnlyList<double> WindSpeeds { get; }

    /// <summary>The true wind angles in degrees, as they were asked for.</summary>
    public IReadOnlyList<double> WindAngles { get; }

    /// <summary>
    /// The mean of the points' <see cref="PolarPoint.UncertaintyPercent"/>; null where she sails at none.
    /// </summary>
    public double? UncertaintyPercent => Points.Average(point => point.UncertaintyPercent);

    /// <summary>When a multihull must be reefed, by wind angle; empty for any other boat.</summary>
    public IReadOnlyList<ReefWind> ReefWinds => Predictor.ReefWinds;

    /// <summary>Whether the solver failed at any point or target.</summary>
    public bool HasFailures =>
        Points.Any(point => point.Status == PointStatus.Failed) || Targets.Any(target => target.HasFailed);

    /// <summary>The point at these places in the lists of wind speeds and angles.</summary>
    public PolarPoint this[int wind, int angle] => Points[(wind * WindAngles.Count) + angle];

    /// <summary>The points of the wind speed at this place in the list.</summary>
    public IEnumerable<PolarPoint> AtWind(int wind) => Points.Skip(wind * WindAngles.Count).Take(WindAngles.Count);

    internal Predictor Predictor { get; }
}
