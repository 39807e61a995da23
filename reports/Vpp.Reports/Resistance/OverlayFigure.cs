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
    private static readonly Color Shade = Color.FromHex("#d1344b").WithAlpha(0.06);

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

    /// <summary>The ranges of speed in which she trims above the limit.</summary>
    public static (double From, double To)[] Porpoising(MethodCurve curve)
    {
        static bool Porpoises((double, ResistanceSample? Sample) point) =>
            point.Sample?.TrimDegrees > point.Sample?.PorpoisingTrimDegrees;
        return
        [
            .. Pen.Runs(curve.SpeedsKnots.Zip(curve.Samples), point => Porpoises(point))
                .Where(run => Porpoises(run[0]))
                .Select(run => (run[0].First, run[^1].First)),
        ];
    }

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

        (double From, double To)[] porpoising = boats.Length == 1 ? Porpoising(Own(boats[0])) : [];
        Panel("Resistance (N)", sample => sample.Total, point => point.Resistance);
        Panel(
            $"Effective power ({boats[0].Request.PowerUnit})",
            sample => boats[0].InPowerUnit(sample.Kilowatts),
            point => boats[0].InPowerUnit(point.Kilowatts));
        if (curves.Any(curve => curve.Any(point => point.Sample?.TrimDegrees is not null)))
        {
            Plot trim = Panel("Trim (°)", sample => sample.TrimDegrees, point => point.TrimDegrees);
            double top = trim.Axes.GetDataLimits().Top;
            foreach ((int i, (double Knots, ResistanceSample? Sample)[] curve) in curves.Take(boats.Length).Index())
            {
                // At low speed the limit lies far above any trim, and would squeeze the curve.
                trim.Curve(
                    curve,
                    point => point.Knots,
                    point => point.Sample?.PorpoisingTrimDegrees is double limit && limit < 1.06 * top ? limit : null,
                    Ink.Series(i),
                    1.4f,
                    Ink.Pattern(3));
            }
        }
        else
        {
            Panel("CR × 1000: all but the hull's friction", sample => 1000 * (sample.Ct - sample.Cf), _ => null);
        }

        Plot coefficients = Chart("Coefficient × 1000");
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
        if (curves[0].Any(point => point.Sample?.PorpoisingTrimDegrees is not null))
        {
            figure.Legend.Line("Trim above which she porpoises", Ink.Text, Ink.Pattern(3));
        }

        if (porpoising.Length > 0)
        {
            figure.Legend.Patch("Porpoising is likely", Shade);
        }

        if (measured.Length > 0)
        {
            figure.Legend.Dot("Measured", Ink.Text, filled: false);
        }

        figure.Legend.Heading("Coefficients")
            .Line("CT, total", Ink.Text)
            .Line("CR, residuary", Ink.Text, Ink.Pattern(1))
            .Line("CF, friction", Ink.Text, Ink.Pattern(2));
        return figure;

        Plot Chart(string label)
        {
            Plot plot = figure.AddChart("Speed (kn)", label);
            foreach ((double from, double to) in porpoising)
            {
                plot.Add.HorizontalSpan(from, to, Shade).LineWidth = 0;
            }

            return plot;
        }

        Plot Panel(string label, Func<ResistanceSample, double?> predicted, Func<MeasuredPoint, double?> observed)
        {
            Plot plot = Chart(label);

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
            return plot;
        }
    }
}
