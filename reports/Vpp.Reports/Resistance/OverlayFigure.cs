using ScottPlot;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;

namespace Vpp.Reports.Resistance;

/// <summary>
/// Resistance, power, trim and coefficients against speed, for methods or boats overlaid, with measured points on top.
/// </summary>
internal static class OverlayFigure
{
    public static Figure OfMethod(ResistanceResult boat) =>
        Draw(
            $"{Cells.Clip(boat.Name, 60)}: resistance by {boat.Method}",
            Captions.Towing(boat),
            [boat],
            [(boat.Method, Own(boat))]);

    public static Figure OfMethods(ResistanceResult boat) =>
        Draw(
            $"{Cells.Clip(boat.Name, 60)}: the methods side by side",
            Captions.Towing(boat),
            [boat],
            [.. boat.SmoothMethods.Select(curve => (curve.Method, curve))]);

    public static Figure OfBoats(ResistanceResult[] boats) =>
        Draw(
            "Resistance compared",
            "Each boat by its method",
            boats,
            [.. boats.Select(boat => ($"{boat.Name}, {boat.Method}", Own(boat)))]);

    private static MethodCurve Own(ResistanceResult boat) =>
        boat.SmoothMethods.First(curve => curve.Method == boat.Method);

    private static Figure Draw(
        string title, string subtitle, ResistanceResult[] boats, (string Label, MethodCurve Curve)[] series)
    {
        (double Knots, ResistanceSample? Sample)[][] curves =
        [
            .. series.Select(one => one.Curve.SpeedsKnots.Zip(one.Curve.Samples).ToArray()),
        ];
        MeasuredPoint[] measured =
        [
            .. boats.SelectMany(boat => boat.Measured).DistinctBy(point => point with { Predicted = null }),
        ];
        var figure = new Figure(title, subtitle, 520, 350, columns: 2)
        {
            Footnote = "VppEngine prediction. The text and JSON output say where it is outside a method's range.",
        };

        Panel("Resistance (N)", sample => sample.Total, point => point.Resistance);
        Panel(
            $"Effective power ({boats[0].Request.PowerUnit})",
            sample => boats[0].InPowerUnit(sample.Kilowatts),
            point => boats[0].InPowerUnit(point.Kilowatts));
        if (curves.Any(curve => curve.Any(point => point.Sample?.TrimDegrees is not null)))
        {
            Panel("Trim (°)", sample => sample.TrimDegrees, point => point.TrimDegrees);
        }
        else
        {
            Panel("CR × 1000: all but the hull's friction", sample => 1000 * (sample.Ct - sample.Cf), _ => null);
        }

        Plot coefficients = figure.AddChart("Speed (kn)", "Coefficient × 1000");
        foreach ((int i, (double Knots, ResistanceSample? Sample)[] curve) in curves.Index())
        {
            (double Knots, ResistanceSample? Sample)[] moving = Array.FindAll(curve, point => point.Knots > 0);
            coefficients.Curve(moving, point => point.Knots, point => 1000 * point.Sample?.Ct, Ink.Series(i));
            coefficients.Curve(
                moving,
                point => point.Knots,
                point => 1000 * (point.Sample?.Ct - point.Sample?.Cf),
                Ink.Series(i),
                1.4f,
                Ink.Pattern(1));
            coefficients.Curve(
                moving, point => point.Knots, point => 1000 * point.Sample?.Cf, Ink.Series(i), 1.4f, Ink.Pattern(2));
            figure.Legend.Line(series[i].Label, Ink.Series(i));
        }

        coefficients.Fit(fromZero: true);
        if (measured.Length > 0)
        {
            figure.Legend.Dot("Measured", Ink.Text, filled: false);
        }

        figure.Legend.Heading("Coefficients")
            .Line("CT, total", Ink.Text)
            .Line("CR, residuary", Ink.Text, Ink.Pattern(1))
            .Line("CF, friction", Ink.Text, Ink.Pattern(2));
        return figure;

        void Panel(string label, Func<ResistanceSample, double?> predicted, Func<MeasuredPoint, double?> observed)
        {
            Plot plot = figure.AddChart("Speed (kn)", label);

            // The first series goes on top, since methods often coincide.
            foreach ((int i, (double Knots, ResistanceSample? Sample)[] curve) in curves.Index().Reverse())
            {
                plot.Curve(
                    curve,
                    point => point.Knots,
                    point => point.Sample is null || point.Knots == 0 ? null : predicted(point.Sample),
                    Ink.Series(i));
            }

            foreach (MeasuredPoint point in Sampling.Thin(measured, 500).Where(point => observed(point) is not null))
            {
                plot.Dot(new Coordinates(point.SpeedKnots, observed(point) ?? 0), Ink.Text, 9, filled: false);
            }

            plot.Fit(fromZero: true);
        }
    }
}
