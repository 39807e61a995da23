using Vpp.Engine.Geometry;
using Vpp.Engine.Stability;
using Vpp.Jobs;
using Vpp.Reports.Data;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>A GZ curve and the criteria that follow from it.</summary>
internal static class StabilityReport
{
    public static Report Of(StabilityResult boat) =>
        new(boat, "stability")
        {
            Json = () => StabilityData.Json(boat),
            MakeTables = () => Tables(boat),
            Pictures = [new Picture("stability", () => StabilityFigure.Draw(boat))],
            DataFiles = [ReportFile.Text("gz.csv", () => StabilityData.Points(boat).ToCsv(boat.Curve.Points))],
        };

    private static IEnumerable<Table> Tables(StabilityResult boat)
    {
        StabilityCurve curve = boat.Curve;
        GzCurve gz = boat.Gz;
        int decimals = gz.Largest.Gz < 0.3 ? 4 : 3,
            columns = boat.HasCrew || boat.HasMovableBallast ? 5 : 4;
        string[] header = ["Heel\ndeg", "GZ\nm", "Moment\nkN m", "Trim by the bow\ndeg", "GZ, weights to windward\nm"];
        yield return new Table($"{boat.Name}: righting arm, {boat.Source}", header[..columns]).AddRows(
            curve.Points,
            point =>
                new[]
                {
                    Short(point.HeelDegrees),
                    Fixed(point.Gz, decimals),
                    Fixed(boat.RightingMoment(point.Gz) / 1000, DecimalsFor(gz.Largest.Gz * boat.Mass / 100)),
                    Fixed(point.TrimDegrees, 2),
                    Fixed(boat.ToWindward(point.Gz, point.HeelDegrees), decimals),
                }[..columns]);

        Table summary = new Table("Figures", string.Empty, string.Empty, string.Empty)
            .Add("GM", Fixed(curve.Gm, decimals), "m")
            .Add("Largest GZ", Fixed(gz.Largest.Gz, decimals), $"m at {Fixed(gz.Largest.HeelDegrees, 1)} deg")
            .Add("Vanishing angle", Fixed(gz.VanishingAngle, 1), "deg")
            .Add("Positive area", Fixed(gz.PositiveArea, 2), "m deg")
            .Add("Negative area", Fixed(gz.NegativeArea, 2), "m deg")
            .Add("Ratio of the areas", Fixed(gz.PositiveArea / gz.NegativeArea, 2))
            .Add(
                "Self-righting",
                gz.SelfRighting switch
                {
                    true => "yes",
                    false => "no",
                    null => "-",
                });
        (string Name, double? Wind)[] winds =
        [
            ("Capsizes under full sail in", curve.CapsizeWindKnots),
            ("Pitchpoles in", curve.PitchpoleWindKnots),
        ];
        summary.AddRows(
            winds.Where(row => row.Wind is not null), row => [row.Name, Fixed(row.Wind, 1), "kn of apparent wind"]);
        yield return !boat.HasRig || curve.CapsizeWindKnots is not null
            ? summary
            : summary.Add("Dellenbaugh angle", Fixed(curve.DellenbaughDegrees, 1), "deg");

        if (boat.Winds.Count > 0)
        {
            yield return new Table(
                "Full sail, sheeted in, " + (curve.IsHeldUpByCrew ? "with the crew out" : "without crew"),
                "Apparent wind\nkn",
                "Steady heel\ndeg",
                "Capsizes past\ndeg").AddRows(
                boat.Winds,
                wind => [Short(wind.WindKnots), Fixed(wind.SteadyHeelDegrees, 1), Fixed(wind.CapsizeHeelDegrees, 1)]);
        }

        if (boat.Stix is StixAssessment stix)
        {
            yield return new Table(
                $"STIX {Fixed(stix.Value, 1)}: category {stix.Category} ({stix.Waters})",
                "Factor",
                string.Empty,
                "Value",
                "Limits")
            {
                Note = string.Join('\n', stix.Assumptions),
            }.AddRows(
                stix.Factors,
                factor =>
                    [
                        factor.Symbol,
                        factor.Name,
                        Fixed(factor.Value, 3),
                        $"{Fixed(factor.Min, 2)} to {Fixed(factor.Max, 2)}",
                    ]);
        }
    }
}
