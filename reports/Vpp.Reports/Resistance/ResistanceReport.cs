using Vpp.Engine.Hydro;
using Vpp.Formats;
using Vpp.Formats.Results;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Resistance;

/// <summary>A boat's resistance in detail, beside the other methods, the user's measurements and the engine's top speed.</summary>
internal static class ResistanceReport
{
    public static Report Of(ResistanceCalculator boat)
    {
        ResistanceDetail detail = boat.Detail();
        double? top = TopSpeed.Of(boat.Spec, knots => boat.At([knots])[0]?.Kilowatts);
        Deviation[] deviations =
            boat.Measured.Length == 0
                ? []
                : [
                    .. boat.Measured.Zip(boat.At([.. boat.Measured.Select(point => point.SpeedKnots)]), (measured, predicted) =>
                        new Deviation(measured, predicted)),
                ];
        double? mean = deviations.Average(row => row.Percent is double percent ? Math.Abs(percent) : (double?)null);
        string[] warnings =
        [
            .. detail.Warnings,
            .. boat.Request.Measured?.Warnings ?? [],
            .. top is double speed ? boat.WarningsAt(speed).Except(detail.Warnings).Select(warning => "for the top speed, " + warning)
                : boat.Spec.HasSection("engine") ? [$"there is no top speed: {boat.Method} has no solution at the engine's power"] : [],
        ];
        return new Report(boat.Spec.Name, "resistance")
        {
            Warnings = warnings,
            Json = () => JsonLine.Of(boat.Spec.Name, warnings, json =>
            {
                detail.WriteJson(json);
                json.Add("top_speed_kn", top);
                if (deviations.Length > 0)
                {
                    json.Add("mean_deviation_pct", mean).AddObjects("measured", deviations, Deviation.Columns.WriteJson);
                }
            }),
            Tables = () =>
            [
                .. detail.Tables(),
                Methods(boat),
                .. deviations.Length > 0 ? [Deviations(deviations, mean)] : Array.Empty<Table>(),
                .. top is null ? [] : new[] { new Table("Under engine", string.Empty, string.Empty).Add("Top speed", $"{Fixed(top, 1)} kn") },
            ],
            Attachments =
            [
                .. detail.Attachments,
                Attachment.Png("methods", () =>
                    OverlayFigure.Draw(
                        $"{Clip(boat.Spec.Name, 60)}: the methods side by side",
                        boat.Caption,
                        [.. boat.EachMethod.Select(other => (other.Method, other))])),
                .. deviations.Length > 0 ? [Attachment.Text("measured.csv", () => Deviation.Columns.ToCsv(deviations))] : Array.Empty<Attachment>(),
            ],
        };
    }

    private static Table Methods(ResistanceCalculator boat)
    {
        double[] speeds = boat.Speeds;
        ResistanceSample?[][] results = [.. boat.EachMethod.Select(method => method.At(speeds))];
        int decimals = DecimalsFor(results[0].Max(sample => sample?.Total ?? 0));
        return new Table(
            "Total by each method, in newtons",
            ["Speed\nkn", "Fn", .. boat.EachMethod.Select(method => method.Method), "Spread\n%"]).AddRows(speeds.Index(), speed =>
        {
            double?[] totals = [.. results.Select(samples => samples[speed.Index]?.Total)];
            return
            [
                Fixed(speed.Item, 2),
                Fixed(speed.Item / boat.FroudeKnots, 3),
                .. totals.Select(total => Fixed(total, decimals)),
                Fixed(100 * (totals.Max() - totals.Min()) / totals.Average(), 1),
            ];
        });
    }

    private static Table Deviations(Deviation[] rows, double? mean)
    {
        int columns = rows.Any(row => row.Measured.TrimDegrees + row.Predicted?.TrimDegrees is not null) ? 7 : 4,
            decimals = DecimalsFor(rows.Max(row => row.Measured.Resistance));
        string[] header = ["Speed\nkn", "Measured\nN", "Predicted\nN", "Deviation\n%", "Measured\ntrim", "Predicted\ntrim", "Deviation\ndeg"];
        return new Table("Against the measurements", header[..columns])
        {
            Note = $"Mean deviation in resistance {Fixed(mean, 2)} %.",
        }.AddRows(rows, row =>
            new[]
            {
                Fixed(row.Measured.SpeedKnots, 2),
                Fixed(row.Measured.Resistance, decimals),
                Fixed(row.Predicted?.Total, decimals),
                Signed(row.Percent, 1),
                Fixed(row.Measured.TrimDegrees, 2),
                Fixed(row.Predicted?.TrimDegrees, 2),
                Signed(row.Predicted?.TrimDegrees - row.Measured.TrimDegrees, 2),
            }[..columns]);
    }

    private sealed record Deviation(Measurement Measured, ResistanceSample? Predicted)
    {
        public static readonly Columns<Deviation> Columns = new()
        {
            { "speed_kn", row => row.Measured.SpeedKnots },
            { "measured_n", row => row.Measured.Resistance },
            { "predicted_n", row => row.Predicted?.Total },
            { "deviation_pct", row => row.Percent },
            { "measured_trim_deg", row => row.Measured.TrimDegrees },
            { "predicted_trim_deg", row => row.Predicted?.TrimDegrees },
        };

        public double? Percent => 100 * ((Predicted?.Total / Measured.Resistance) - 1);
    }
}
