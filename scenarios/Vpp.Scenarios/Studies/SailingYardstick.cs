using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Results;
using Vpp.Reports;
using Vpp.Reports.Figures;

namespace Vpp.Scenarios.Studies;

/// <summary>Seconds per mile round a course, with the VMG targets and the speeds at some angles.</summary>
internal sealed class SailingYardstick(ModelOptions options, IReadOnlyList<double> winds, IReadOnlyList<double> angles, Course course) : Yardstick
{
    private const int FirstTarget = 1;
    private const int FirstSpeed = 5;

    public ModelOptions Options => options;

    public override IReadOnlyList<double> Conditions => winds;

    public override Reading Condition { get; } = new("tws_kn", "True wind", 1);

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new("course_s_per_nm", "Course time (s per mile)", 1),
        new("beat_twa_deg", "Beat angle (°)", 1, IsPlotted: false),
        new("beat_vmg_kn", "Beat VMG (kn)", 3),
        new("run_twa_deg", "Run angle (°)", 1, IsPlotted: false),
        new("run_vmg_kn", "Run VMG (kn)", 3),
        .. angles.Select(angle => new Reading(Invariant($"speed_at_{angle}_kn"), $"Speed at {Cells.Short(angle)}° (kn)", 3)),
    ];

    public override IReadOnlyList<string> Methods { get; } =
    [.. MethodNames.All<ResistanceMethod>().OrderBy(name => name != MethodNames.Of(options.Method))];

    public override string Description => $"{course.Name} course; {Captions.Conditions(options)}";

    public override Outcome Measure(BoatSpec spec, string method)
    {
        var predictor = new Predictor(Boat.From(spec), options with { Method = MethodNames.Find<ResistanceMethod>(method) ?? options.Method });
        Polar polar = predictor.Polar(winds, angles, threads: 1);
        return new Outcome([.. polar.Targets.Select((targets, wind) => (double[])
        [
            course.SecondsPerMile(predictor, targets) is var seconds && double.IsFinite(seconds) ? seconds : double.NaN,
            targets.Beat?.TwaDegrees ?? double.NaN, targets.BeatVmgKnots, targets.Run?.TwaDegrees ?? double.NaN, targets.RunVmgKnots,
            .. polar.AtWind(wind).Select(point => point.SpeedKnots ?? double.NaN),
        ])], polar.Warnings);
    }

    public override void WriteJson(JsonLine json, Outcome outcome) => json
        .AddObjects("targets", winds.Zip(outcome.Rows), (target, wind) =>
        {
            target.Add(Condition.Key, wind.First);
            for (int i = FirstTarget; i < FirstSpeed; i++)
            {
                target.Add(Readings[i].Key, wind.Second[i]);
            }
        })
        .Add("course_s_per_nm", outcome.Rows.Select(row => row[0]))
        .AddObjects(
            "points",
            winds.Zip(outcome.Rows).SelectMany(wind => angles.Select((twa, i) => (tws: wind.First, twa, speed: wind.Second[FirstSpeed + i]))),
            (point, cell) => point.Add("tws_kn", cell.tws).Add("twa_deg", cell.twa).Add("speed_kn", cell.speed));
}
