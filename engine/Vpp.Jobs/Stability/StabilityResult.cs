using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Stability;

namespace Vpp.Jobs;

/// <summary>A GZ curve and the criteria that follow from it. Angles are degrees and arms are metres.</summary>
public sealed class StabilityResult : JobResult
{
    private static readonly double[] UsualWinds = [16, 24, 32];
    private static readonly double[] DinghyWinds = [8, 12, 16];

    internal StabilityResult(StabilityCurve curve, StabilityRequest request, Work work)
        : base(curve.Boat.Name, curve.Diagnostics)
    {
        (Curve, HasPictures) = (curve, request.Detail == Detail.Pictures);
        Winds =
        [
            .. work.Inner.Map(request.Winds ?? (curve.IsHeldUpByCrew ? DinghyWinds : UsualWinds), curve.Crossing)
                .OfType<WindCrossing>(),
        ];
    }

    /// <summary>The boat.</summary>
    public Boat Boat => Curve.Boat;

    /// <summary>Her mass in kg, without crew unless she is a dinghy.</summary>
    public double Mass => Boat.Displacement;

    /// <summary>The points that were asked for, GM and the Dellenbaugh angle.</summary>
    public StabilityCurve Curve { get; }

    /// <summary>The whole curve, with its top and its areas.</summary>
    public GzCurve Gz => Curve.Curve;

    /// <summary>Where the curve comes from, in words.</summary>
    public string Source => Curve.Source;

    /// <summary>The heel from which it rests on a generated hull; null where none of it does.</summary>
    public double? EstimatedFromDegrees => Curve.EstimatedFrom;

    /// <summary>Whether she has sails for the wind to heel her by.</summary>
    public bool HasRig => Curve.Sails is not null;

    /// <summary>How each wind heels her under full sail; empty without a rig.</summary>
    public IReadOnlyList<WindCrossing> Winds { get; }

    /// <summary>Her STIX; null where it does not apply.</summary>
    public StixAssessment? Stix => Curve.Assessment;

    /// <summary>Whether she has a crew to put on the rail.</summary>
    public bool HasCrew => Boat.Ballast.CrewMass > 0;

    /// <summary>Whether she has water ballast or a canting keel.</summary>
    public bool HasMovableBallast => Boat.Ballast.TankMass + Boat.Ballast.MaxCant > 0;

    /// <summary>The moment of a righting arm, in newton metres.</summary>
    public double RightingMoment(double gz) => gz * Mass * Units.Gravity;

    /// <summary>A righting arm at this heel, with crew, water ballast and keel all to windward.</summary>
    public double ToWindward(double gz, double heelDegrees) => Curve.Ballasted(gz, heelDegrees, 1);

    /// <summary>The same with tanks and keel caught to leeward.</summary>
    public double ToLeeward(double gz, double heelDegrees) => Curve.Ballasted(gz, heelDegrees, -1);

    /// <summary>The heeling arm of an apparent wind, under full sail sheeted in; 0 without a rig.</summary>
    public double HeelingArm(double windKnots, double heelDegrees) =>
        Curve.Sails?.HeelingArm(windKnots, heelDegrees) ?? 0;

    private protected override IEnumerable<Metric?> ListMetrics() =>
        [
            Metric.Of("gm_m", "GM", Curve.Gm),
            Metric.Of("max_gz_m", "largest GZ", Gz.Largest.Gz),
            Metric.Of("vanishing_angle_deg", "vanishing angle", Gz.VanishingAngle),
            Metric.Of("stix", "STIX", Stix?.Value),
            Metric.Of("capsize_wind_kn", "capsize wind", Curve.CapsizeWindKnots),
        ];
}
