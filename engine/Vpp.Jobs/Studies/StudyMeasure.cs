using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;

namespace Vpp.Jobs.Studies;

/// <summary>
/// A variant's readings, condition by condition. What is unknown is NaN, and is never printed as such.
/// </summary>
internal sealed record Outcome(double[][] Rows, IReadOnlyList<Diagnostic> Warnings)
{
    public double Cost => StudyOutline.CostOf(Rows);
}

/// <summary>What the variants of a study are judged by: time round a course, or resistance.</summary>
internal abstract class StudyMeasure
{
    /// <summary>The wind speeds or boat speeds, in knots.</summary>
    public abstract IReadOnlyList<double> Conditions { get; }

    /// <summary>The first is the one to make small.</summary>
    public abstract IReadOnlyList<Reading> Readings { get; }

    /// <summary>The method asked for, and then the others of its family.</summary>
    public abstract IReadOnlyList<string> Methods { get; }

    public abstract Outcome Measure(BoatSpec spec, string method, Work work);
}

/// <summary>Seconds per mile round a course, with the VMG targets and the speeds at some angles.</summary>
internal sealed class CourseMeasure(
    ModelOptions options, IReadOnlyList<double> winds, IReadOnlyList<double> angles, Course course) : StudyMeasure
{
    public ModelOptions Options => options;

    public IReadOnlyList<double> Angles => angles;

    public Course Course => course;

    public override IReadOnlyList<double> Conditions => winds;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new("course_s_per_nm", "Course time", "s per mile"),
        new("beat_twa_deg", "Beat angle", "°"),
        new("beat_vmg_kn", "Beat VMG", "kn"),
        new("run_twa_deg", "Run angle", "°"),
        new("run_vmg_kn", "Run VMG", "kn"),
        new("beat_rudder_deg", "Weather helm on the beat", "°"),
        .. angles.Select(angle => new Reading(
            Invariant($"speed_at_{angle}_kn"), $"Speed at {Numbers.Significant(angle)}°", "kn")),
    ];

    public override IReadOnlyList<string> Methods { get; } =
    [
        .. options.Family.Select(method => MethodNames.Of(method))
            .OrderBy(name => name != MethodNames.Of(options.Method)),
    ];

    public override Outcome Measure(BoatSpec spec, string method, Work work)
    {
        var predictor = new Predictor(
            Boat.From(spec),
            options with
            {
                Method = MethodNames.Find<ResistanceMethod>(method)!.Value,
            });
        Polar polar = predictor.Polar(winds, angles, work.Inner);
        double[] Row(VmgTargets targets, int wind) =>
            [
                course.SecondsPerMile(predictor, targets) is var seconds && double.IsFinite(seconds)
                    ? seconds
                    : double.NaN,
                targets.Beat?.TwaDegrees ?? double.NaN,
                targets.BeatVmgKnots,
                targets.Run?.TwaDegrees ?? double.NaN,
                targets.RunVmgKnots,
                targets.Beat?.Equilibrium?.RudderDegrees ?? double.NaN,
                .. polar.AtWind(wind).Select(point => point.SpeedKnots ?? double.NaN),
            ];
        return new Outcome([.. polar.Targets.Select(Row)], polar.Remarks);
    }

    /// <summary>The polars of some designs in up to three of the winds, to draw.</summary>
    public PolarTable[] Polars(IReadOnlyList<(string Name, Design Design)> designs, Work work)
    {
        double[] drawn = Sampling.Thin([.. winds.Distinct().Order()], 3),
            fine = [.. Enumerable.Range(15, 76).Select(i => 2.0 * i)];
        return work.Map(
            designs,
            one =>
            {
                Polar polar = new Predictor(Boat.From(one.Design.ToSpec()), options).Polar(drawn, fine, work.Inner);
                return PolarTables.Of(polar, withTargets: true, decimals: 6).Named(one.Name);
            });
    }
}

/// <summary>
/// Resistance, power and any trim, for a planing boat or a hull without sails. Every variant runs at the same speeds.
/// </summary>
internal sealed class ResistanceMeasure(HullKind kind, HullResistance baseBoat) : StudyMeasure
{
    public override IReadOnlyList<double> Conditions { get; } = baseBoat.Speeds;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new("total_n", "Resistance", "N"),
        new("power_kw", "Effective power", "kW"),
        .. baseBoat.GivesTrim ? [new Reading("trim_deg", "Trim", "°")] : Array.Empty<Reading>(),
    ];

    public override IReadOnlyList<string> Methods { get; } =
    [.. baseBoat.EachMethod.Select(other => other.Method).OrderBy(name => name != baseBoat.Method)];

    public override Outcome Measure(BoatSpec spec, string method, Work work)
    {
        work.Cancellation.ThrowIfCancellationRequested();
        HullResistance boat = kind.Resistance(
            spec,
            baseBoat.Settings with
            {
                Method = method,
                SpeedsKnots = Conditions,
            });
        double[] Row(ResistanceSample? sample) =>
            [
                .. new[] { sample?.Total, sample?.Kilowatts, sample?.TrimDegrees }
                    .Take(Readings.Count)
                    .Select(value => value ?? double.NaN),
            ];
        return new Outcome([.. boat.At(Conditions).Select(Row)], boat.InDetail(smooth: false).Warnings);
    }
}
