using Vpp.Engine.Stability;
using Vpp.Formats.Results;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>A GZ curve and the criteria that follow from it.</summary>
internal static class StabilityReport
{
    private static readonly double[] DefaultWinds = [16, 24, 32];

    public static Report Of(StabilityCurve curve, IReadOnlyList<double>? windKnots = null)
    {
        WindCrossing[] winds = [.. (windKnots ?? DefaultWinds).Select(curve.Crossing).OfType<WindCrossing>()];
        return new Report(curve.Boat.Name, "stability")
        {
            Warnings = curve.Warnings,
            Json = () => StabilityData.Json(curve, winds),
            Tables = () => Tables(curve, winds),
            Attachments =
            [
                Attachment.Png("stability", () => StabilityFigure.Draw(curve, winds)),
                Attachment.Text("gz.csv", () => StabilityData.Points(curve).ToCsv(curve.Points)),
            ],
        };
    }

    private static IEnumerable<Table> Tables(StabilityCurve curve, WindCrossing[] winds)
    {
        GzCurve gz = curve.Curve;
        int decimals = gz.Largest.Gz < 0.3 ? 4 : 3, columns = curve.HasMovableBallast ? 5 : 4;
        string[] header = ["Heel\ndeg", "GZ\nm", "Moment\nkN m", "Trim by the bow\ndeg", "GZ, weights to windward\nm"];
        yield return new Table($"{curve.Boat.Name}: righting arm, {curve.Source}", header[..columns]).AddRows(curve.Points, point =>
            new[]
            {
                Short(point.HeelDegrees),
                Fixed(point.Gz, decimals),
                Fixed(point.Gz * curve.Boat.Mass * Engine.Units.Gravity / 1000, DecimalsFor(gz.Largest.Gz * curve.Boat.Mass / 100)),
                Fixed(point.TrimDegrees, 2),
                Fixed(curve.Ballasted(point.Gz, point.HeelDegrees, 1), decimals),
            }[..columns]);

        Table summary = new Table("Figures", string.Empty, string.Empty, string.Empty)
            .Add("GM", Fixed(curve.Gm, decimals), "m")
            .Add("Largest GZ", Fixed(gz.Largest.Gz, decimals), $"m at {Fixed(gz.Largest.HeelDegrees, 1)} deg")
            .Add("Vanishing angle", Fixed(gz.VanishingAngle, 1), "deg")
            .Add("Positive area", Fixed(gz.PositiveArea, 2), "m deg")
            .Add("Negative area", Fixed(gz.NegativeArea, 2), "m deg")
            .Add("Ratio of the areas", Fixed(gz.PositiveArea / gz.NegativeArea, 2))
            .Add("Self-righting", gz.SelfRighting switch { true => "yes", false => "no", null => "-" });
        yield return curve.Sails is null ? summary : summary.Add("Dellenbaugh angle", Fixed(curve.DellenbaughDegrees, 1), "deg");

        if (winds.Length > 0)
        {
            yield return new Table("Full sail, sheeted in, without crew", "Apparent wind\nkn", "Steady heel\ndeg", "Capsizes past\ndeg")
                .AddRows(winds, wind => [Short(wind.WindKnots), Fixed(wind.Steady, 1), Fixed(wind.Capsize, 1)]);
        }

        if (curve.Assessment is StixAssessment { Index: var stix } assessment)
        {
            yield return new Table(
                $"STIX {Fixed(stix.Value, 1)}: category {stix.Category.Letter} ({stix.Category.Waters})",
                "Factor",
                string.Empty,
                "Value",
                "Limits")
            {
                Note = string.Join('\n', assessment.Assumptions),
            }.AddRows(stix.Factors, factor =>
                [factor.Symbol, factor.Name, Fixed(factor.Value, 3), $"{Fixed(factor.Min, 2)} to {Fixed(factor.Max, 2)}"]);
        }
    }
}
