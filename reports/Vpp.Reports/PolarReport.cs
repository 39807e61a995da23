using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Results;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>The tables, figures and data files of a polar.</summary>
internal static class PolarReport
{
    public static Report Of(Polar polar, int? threads)
    {
        var fine = new Lazy<Polar>(() => PolarFigure.Fine(polar, threads));
        return new Report(polar.Boat.Name, "polar")
        {
            Warnings = polar.Warnings,
            Failed = polar.HasFailures,
            Json = () => PolarData.Json(polar),
            Tables = () => [Speeds(polar), Targets(polar)],
            Attachments =
            [
                Attachment.Png("polar", () => PolarFigure.Draw(fine.Value)),
                Attachment.Svg("polar", () => PolarFigure.Draw(fine.Value)),
                Attachment.Png("trim", () => TrimFigure.Draw(fine.Value)),
                Attachment.Png("crossover", () => CrossoverFigure.Draw(fine.Value, threads)),
                Attachment.Text("polar.csv", () => PolarData.Points.ToCsv(polar.Points)),
                Attachment.Text("targets.csv", () => PolarData.Targets.ToCsv(polar.Targets)),
            ],
        };
    }

    public static string EstimatesNote(Boat boat) =>
        boat.Estimated.Count == 0 ? "Nothing was estimated." : Invariant($"{boat.Estimated.Count} values were estimated; 'vpp check' lists them.");

    private static Table Speeds(Polar polar)
    {
        string[] sets = PolarFigure.SailSets(polar.Points);
        string Mark(string? sails) => sets.Length < 2 ? string.Empty : " " + (char)('a' + (Array.IndexOf(sets, sails) % 26));
        string Cell(PolarPoint point) => point.Status switch
        {
            PointStatus.Ok => Fixed(point.SpeedKnots, 2) + Mark(point.Equilibrium?.Sails),
            PointStatus.NoGo => "no-go",
            _ => "failed",
        };
        return new Table($"{polar.Boat.Name}: boat speed in knots", ["TWA", .. polar.WindSpeeds.Select(Knots)])
        {
            Note = $"Sails:{string.Join(",", sets.Select(set => $"{Mark(set)} {set}"))}\n{Captions.Conditions(polar.Predictor)}",
        }.AddRows(Enumerable.Range(0, polar.WindAngles.Count), angle =>
            [Short(polar.WindAngles[angle]), .. polar.WindSpeeds.Select((_, wind) => Cell(polar[wind, angle]))]);
    }

    private static Table Targets(Polar polar) =>
        new Table("Best VMG", "TWS\nkn", "Beat\ndeg", "Speed\nkn", "VMG\nkn", "Heel\ndeg", "Run\ndeg", "Speed\nkn", "VMG\nkn", "Heel\ndeg")
        {
            Note = EstimatesNote(polar.Boat),
        }.AddRows(polar.Targets, target => [Short(target.TwsKnots), .. Target(target.Beat), .. Target(target.Run)]);

    private static string[] Target(PolarPoint? point) =>
        [
            Fixed(point?.TwaDegrees, 1),
            Fixed(point?.SpeedKnots, 2),
            Fixed(point?.VmgKnots is double vmg ? Math.Abs(vmg) : null, 2),
            Fixed(point?.Equilibrium?.HeelDegrees, 1),
        ];
}
