using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;

namespace Vpp.Jobs;

/// <summary>
/// A boat's resistance in detail, beside the other methods, any measurements and her engine's top speed.
/// </summary>
public sealed class ResistanceResult : JobResult
{
    private readonly IReadOnlyList<double>? froudeNumbers;
    private readonly ResistanceDetail detail;

    private ResistanceResult(
        HullResistance hull, ResistanceRequest request, ResistanceDetail detail, double? topSpeed, Work work)
        : base(hull.Particulars.Given.Name, AllWarnings(hull, request, detail.Warnings, topSpeed))
    {
        (Request, Particulars, Method, FroudeKnots) = (request, hull.Particulars, hull.Method, hull.FroudeKnots);
        (this.detail, TopSpeedKnots, froudeNumbers) = (detail, topSpeed, hull.FroudeNumbers);
        HasPictures = request.Detail == Detail.Pictures;
        HullResistance[] methods = [.. hull.EachMethod];
        MethodCurve[] Each(IReadOnlyList<double> knots, Work work) =>
            work.Map(methods, other => new MethodCurve(other.Method, knots, other.At(knots)));
        Methods = Each(hull.Speeds, work);
        SmoothMethods = HasPictures ? Each(hull.SmoothSpeeds, work.Inner) : [];
        Measured =
        [
            .. hull.Measured.Zip(
                hull.At([.. hull.Measured.Select(point => point.SpeedKnots)]),
                (point, ours) => new MeasuredPoint(point.SpeedKnots, point.Resistance, point.TrimDegrees, ours)),
        ];
    }

    /// <summary>What was asked.</summary>
    public ResistanceRequest Request { get; }

    /// <summary>The boat's dimensions.</summary>
    public Particulars Particulars { get; }

    /// <summary>The method that was used.</summary>
    public string Method { get; }

    /// <summary>The speed at Froude number 1.</summary>
    public double FroudeKnots { get; }

    /// <summary>The resistance by that method.</summary>
    public MethodCurve Curve => Methods.First(curve => curve.Method == Method);

    /// <summary>The resistance by each method for this kind of hull.</summary>
    public IReadOnlyList<MethodCurve> Methods { get; }

    /// <summary>The same at many speeds, to draw; empty without <see cref="Detail.Pictures"/>.</summary>
    public IReadOnlyList<MethodCurve> SmoothMethods { get; }

    /// <summary>Each component, for a displacement hull.</summary>
    public ResistanceCurve? Components => detail.Components;

    /// <summary>The same at many speeds, to draw; null without <see cref="Detail.Pictures"/>.</summary>
    public ResistanceCurve? SmoothComponents => detail.SmoothComponents;

    /// <summary>The attitude and each force, for a planing hull.</summary>
    public PlaningResistance? Planing => detail.Planing;

    /// <summary>The measured points, if any were given.</summary>
    public IReadOnlyList<MeasuredPoint> Measured { get; }

    /// <summary>The mean size of their deviations.</summary>
    public double? MeanDeviationPercent =>
        Measured.Average(point => point.DeviationPercent is double percent ? Math.Abs(percent) : (double?)null);

    /// <summary>The speed that her engine gives, if she has one.</summary>
    public double? TopSpeedKnots { get; }

    /// <summary>A power in the request's unit.</summary>
    public double? InPowerUnit(double? kilowatts) =>
        kilowatts
        * 1000
        / Request.PowerUnit switch
        {
            "PS" => Units.MetricHorsepower,
            "hp" => Units.Horsepower,
            _ => 1000,
        };

    internal static ResistanceResult Of(HullResistance hull, ResistanceRequest request, JobContext context)
    {
        ResistanceDetail detail = hull.InDetail(smooth: request.Detail == Detail.Pictures);
        double? topSpeed = TopSpeed.Of(hull.Particulars.Given, knots => hull.At([knots])[0]?.Kilowatts);
        return new ResistanceResult(hull, request, detail, topSpeed, (context with { Threads = 1 }).Stage("methods"));
    }

    private protected override IEnumerable<Metric?> ListMetrics()
    {
        MethodCurve curve = Curve;
        foreach ((int i, double knots) in curve.SpeedsKnots.Index())
        {
            string speed = Metric.Place(knots),
                bySpeed = $"total_n speed={speed}";
            string? fn = froudeNumbers is null ? null : Metric.Place(froudeNumbers[i]);
            yield return fn is null
                ? Metric.Of(bySpeed, $"resistance at {speed} kn", curve.Samples[i]?.Total)
                : Metric.Of($"total_n fn={fn}", $"resistance at Fn {fn}", curve.Samples[i]?.Total, bySpeed);
        }

        yield return Metric.Of("top_speed_kn", "top speed", TopSpeedKnots);
    }

    private static List<Diagnostic> AllWarnings(
        HullResistance hull, ResistanceRequest request, IReadOnlyList<Diagnostic> own, double? topSpeed)
    {
        List<Diagnostic> warnings = [.. own, .. hull.Settings.Measured?.Warnings ?? []];
        double[] ratios =
        [
            .. hull
                .Measured.Zip(
                    hull.At([.. hull.Measured.Select(point => point.SpeedKnots)]),
                    (point, ours) => point.Resistance / ours?.Total)
                .OfType<double>()
                .Order(),
        ];
        if (ratios.Length > 0 && ratios[ratios.Length / 2] is (< 1 / 3.0 or > 3) and double ratio)
        {
            warnings.Add(
                new(
                    DiagnosticCode.Conflict,
                    Invariant($"the measured resistance is {ratio:G3} times the predicted one; ")
                        + "check that the table is hers, at full scale, "
                        + "and that its header has the right units, such as speed_kn and resistance_n"));
        }

        if (request is { CrewMass: not null, UnderSail: false } && !hull.GivesTrim)
        {
            warnings.Add(
                new(
                    DiagnosticCode.LeftOut,
                    "`crew` has no effect on the hull as drawn; add `under_sail` to tow her with it"));
        }

        if (topSpeed is double knots)
        {
            warnings.AddRange(
                hull.WarningsAt([knots]).Except(own).Select(warning => warning.After("for the top speed, ")));
        }
        else if (hull.Particulars.Given.HasSection("engine"))
        {
            warnings.Add(
                hull.Particulars.Given.Warning(
                    Keys.EnginePower,
                    DiagnosticCode.NoSolution,
                    $"there is no top speed: {hull.Method} has no solution at the engine's power"));
        }

        return warnings;
    }
}
