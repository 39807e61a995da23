using ScottPlot;
using Vpp.Formats.Polars;
using Vpp.Jobs;
using Vpp.Reports.Drawing;

namespace Vpp.Reports.Comparing;

/// <summary>Polars drawn over each other, and their differences against the wind angle.</summary>
internal static class ComparisonFigure
{
    /// <summary>A half polar for each of up to three wind speeds, all at one scale.</summary>
    public static Figure Overlay(
        IReadOnlyList<PolarTable> sides,
        IReadOnlyList<double> winds,
        string title,
        string subtitle,
        Func<int, Color>? colourOf = null)
    {
        double[] shown = Sampling.Thin(winds, 3);
        colourOf ??= Ink.Series;
        var figure = new Figure(title, subtitle, 400, 660, columns: 3);
        double fastest = sides.Max(side =>
            shown.Max(tws => Samples(side, tws).Select(sample => sample.Speed).DefaultIfEmpty().Max()));
        foreach (double tws in shown)
        {
            Plot plot = PolarGrid.AddTo(figure, fastest, $"{Cells.Knots(tws)} of wind");
            foreach ((int i, PolarTable side) in sides.Index())
            {
                plot.Line(Faired(Samples(side, tws)), colourOf(i), 2);
                foreach (PolarSample target in Targets(side, tws))
                {
                    plot.Dot(PolarGrid.At(target.Twa, target.Speed), colourOf(i), 8);
                }
            }
        }

        foreach ((int i, PolarTable side) in sides.Index())
        {
            figure.Legend.Line(side.Name, colourOf(i));
        }

        return figure;
    }

    public static Figure Differences(CompareResult comparison)
    {
        double[] winds = Sampling.Thin(comparison.WindSpeeds, 10);
        var figure = new Figure(
            $"Differences from {Cells.Clip(comparison.Sides[0].Name, 60)}",
            "At fixed true wind angles",
            520,
            340,
            columns: 2);
        for (int side = 1; side < comparison.Sides.Count; side++)
        {
            Panel(side, "Knots; up is faster", (point, i) => point.Gain(i));
            Panel(side, "Seconds per mile; down is faster", (point, i) => point.Delay(i));
        }

        figure.Legend.Heading("True wind");
        foreach ((int i, double tws) in winds.Index())
        {
            figure.Legend.Line(Cells.Knots(tws), Ink.Ordered(i, winds.Length));
        }

        return figure;

        void Panel(int side, string label, Func<ComparedPoint, int, double?> value)
        {
            Plot plot = figure.AddChart("True wind angle (°)", label, Cells.Clip(comparison.Sides[side].Name, 45));
            plot.ZeroLine();
            foreach ((int i, double tws) in winds.Index())
            {
                plot.Curve(
                    comparison.Points.Where(point => point.Tws == tws && point.Twa is not null),
                    point => point.Twa ?? 0,
                    point => value(point, side),
                    Ink.Ordered(i, winds.Length),
                    1.9f);
            }

            plot.Fit();
            plot.AngleAxis(30, 180, 30);
        }
    }

    /// <summary>
    /// Those that the polar names or else its best samples, where it reaches the usual angles of a beat and a run.
    /// </summary>
    public static IEnumerable<PolarSample> Targets(PolarTable side, double tws)
    {
        WindCurve? curve = side.Curves.FirstOrDefault(curve => curve.Tws == tws);
        PolarSample[] samples = Samples(side, tws);
        PolarSample? Best(bool upwind) =>
            samples.Where(sample => sample.Twa < 90 == upwind)
                .OrderByDescending(sample => sample.Vmg)
                .Cast<PolarSample?>()
                .FirstOrDefault();
        return new[]
        {
            curve?.Beat ?? (samples is [{ Twa: <= 52 }, ..] ? Best(upwind: true) : null),
            curve?.Run ?? (samples is [.., { Twa: >= 150 }] ? Best(upwind: false) : null),
        }.OfType<PolarSample>();
    }

    // The curve at that wind speed, or else one interpolated at the angles of the next curve up.
    private static PolarSample[] Samples(PolarTable side, double tws) =>
        [
            .. from sample in side.Curves.FirstOrDefault(curve => curve.Tws >= tws)?.Samples ?? []
            let speed = side.At(tws, sample.Twa)
            where speed > 0 && sample.Twa >= 25
            select sample with
            {
                Speed = speed.Value,
            },
        ];

    private static IEnumerable<Coordinates> Faired(PolarSample[] samples)
    {
        if (samples.Length == 0)
        {
            return [];
        }

        Func<double, double> speedAt = WindCurve.Faired(samples);
        return Enumerable.Range(0, 151)
            .Select(i => double.Lerp(samples[0].Twa, samples[^1].Twa, i / 150.0))
            .Select(twa => PolarGrid.At(twa, speedAt(twa)));
    }
}
