using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Jobs;
using Vpp.Reports.Cards;
using Vpp.Reports.Data;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>The tables, figures and data files of a polar.</summary>
internal static class PolarReport
{
    public static Report Of(PolarResult result) =>
        new(result, "polar")
        {
            Json = () => PolarData.Json(result),
            MakeTables = () => [Speeds(result.Polar), Targets(result.Polar), .. Reefing(result.Polar)],
            Pictures = result is { Smooth: Polar smooth, SailChart: SailChart chart }
                ?
                [
                    new Picture("polar", () => PolarFigure.Draw(smooth, result.Polar.UncertaintyPercent))
                    {
                        WithSvg = true,
                    },
                    new Picture("trim", () => TrimFigure.Draw(smooth)),
                    new Picture("crossover", () => CrossoverFigure.Draw(smooth, chart)),
                    new Picture("card", () => CardPicture.Draw(new TargetCard(result))),
                ]
                : [],
            Names = result.Polar.Boat.Spec.Sails.Select(sail => sail.Name).OfType<string>(),
            OtherFiles = ["polar.png", "polar.svg", "trim.png", "crossover.png", "card.png"],
            DataFiles =
            [
                ReportFile.Text("polar.csv", () => PolarData.PointsOf(result.Polar.Boat).ToCsv(result.Polar.Points)),
                ReportFile.Text("targets.csv", () => PolarData.Targets.ToCsv(result.Targets)),
                ReportFile.Text("card.html", () => CardPage.ToHtml(new TargetCard(result))),
                .. PolarWriter.Usual.Where(_ => result.HasRouterFiles)
                    .Select(format => ReportFile.Router(format, result.RouterFile)),
            ],
        };

    private static Table Speeds(Polar polar)
    {
        string[] sets = PolarFigure.SailSets(polar.Points);
        string Mark(string? sails) =>
            sets.Length < 2 ? string.Empty : " " + (char)('a' + (Array.IndexOf(sets, sails) % 26));
        string Cell(PolarPoint point) =>
            point.Status switch
            {
                PointStatus.Ok => (point.IsBeyondValidation ? "*" : string.Empty)
                    + Fixed(point.SpeedKnots, 2)
                    + Mark(point.Equilibrium?.Sails),
                PointStatus.NoGo => "no-go",
                _ => "failed",
            };
        return new Table($"{polar.Boat.Name}: boat speed in knots", ["TWA", .. polar.WindSpeeds.Select(Knots)])
        {
            Note =
                $"Sails:{string.Join(",", sets.Select(set => $"{Mark(set)} {set}"))}\n{Captions.Conditions(polar)}"
                + Captions.Certainty(polar),
        }.AddRows(
            Enumerable.Range(0, polar.WindAngles.Count),
            angle => [Short(polar.WindAngles[angle]), .. polar.WindSpeeds.Select((_, wind) => Cell(polar[wind, angle]))]
        );
    }

    private static Table Targets(Polar polar) =>
        new Table(
            "Best VMG",
            "TWS\nkn",
            "Beat\ndeg",
            "Speed\nkn",
            "VMG\nkn",
            "Heel\ndeg",
            "Helm\ndeg",
            "Run\ndeg",
            "Speed\nkn",
            "VMG\nkn",
            "Heel\ndeg",
            "Helm\ndeg")
        {
            Note =
                "Helm is the rudder angle, positive for weather helm; its level is not validated.\n"
                + Captions.Estimates(polar.Boat.Particulars),
        }.AddRows(polar.Targets, target => [Short(target.TwsKnots), .. Target(target.Beat), .. Target(target.Run)]);

    private static Table[] Reefing(Polar polar) =>
        polar.ReefWinds.Count == 0
            ? []
            :
            [
                new Table("When to reef or depower her working sails", "TWA\ndeg", "TWS\nkn", "Limit")
                {
                    Note =
                        "In a steady wind and flat water; "
                        + "stability.load_limit sets the margin for gusts. It is not validated.",
                }.AddRows(
                    polar.ReefWinds,
                    reef =>
                        [
                            Short(reef.TwaDegrees),
                            Fixed(reef.TwsKnots, 1),
                            reef.BuriesBows ? "burying the bows" : polar.Boat.CapsizeLimit!,
                        ]),
            ];

    private static string[] Target(PolarPoint? point) =>
        [
            Fixed(point?.TwaDegrees, 1),
            (point?.IsBeyondValidation == true ? "*" : string.Empty) + Fixed(point?.SpeedKnots, 2),
            Fixed(point?.VmgKnots is double vmg ? Math.Abs(vmg) : null, 2),
            Fixed(point?.Equilibrium?.HeelDegrees, 1),
            Fixed(point?.Equilibrium?.RudderDegrees, 1),
        ];
}
