using ScottPlot;

namespace Vpp.Reports.Drawing;

/// <summary>The rings and spokes of a half polar, in knots from its centre and with the wind from the top.</summary>
/// <param name="Step">The speed between rings.</param>
/// <param name="Rim">The speed of the outermost ring.</param>
internal sealed record PolarGrid(double Step, double Rim)
{
    /// <summary>
    /// A spoke for every 15°. Only the main ones reach the centre, where the others would crowd together.
    /// </summary>
    public IEnumerable<(Coordinates[] Ends, bool IsMain, string Label, Coordinates LabelAt)> Spokes =>
        from i in Enumerable.Range(0, 13)
        let angle = 15 * i
        let isMain = angle % 90 == 0
        select (
            new[] { At(angle, isMain ? 0 : Step), At(angle, Rim) },
            isMain,
            Invariant($"{angle}°"),
            At(angle, 1.06 * Rim));

    /// <summary>The rings from the centre outwards. Each has a label to the left of both of its ends.</summary>
    public IEnumerable<(double Speed, bool IsRim, string Label, Coordinates[] LabelsAt)> Rings =>
        from ring in Enumerable.Range(1, (int)Math.Round(Rim / Step))
        let speed = ring * Step
        select (
            speed,
            speed > Rim - (Step / 2),
            Cells.Knots(speed),
            new Coordinates[] { new(-0.018 * Rim, speed), new(-0.018 * Rim, -speed) });

    public static Coordinates At(double angleDegrees, double speed) =>
        new(speed * double.SinPi(angleDegrees / 180), speed * double.CosPi(angleDegrees / 180));

    /// <summary>The grid with round steps that holds this speed.</summary>
    public static PolarGrid For(double fastest)
    {
        double step = new[] { 0.1, 0.2, 0.5, 1, 2, 5, 10 }.FirstOrDefault(candidate => fastest / candidate <= 9, 20);
        return new(step, step * Math.Max(1, Math.Ceiling(fastest * 1.01 / step)));
    }

    public static Plot AddTo(Figure figure, double fastest, string heading = "")
    {
        PolarGrid grid = For(fastest);
        double rim = grid.Rim;
        Plot plot = figure.AddDrawing(-0.17 * rim, 1.15 * rim, -1.09 * rim, (heading.Length > 0 ? 1.2 : 1.09) * rim);
        foreach ((Coordinates[] ends, bool isMain, string label, Coordinates labelAt) in grid.Spokes)
        {
            plot.Line(ends, isMain ? Ink.Rule : Ink.Grid, 1);
            plot.Label(label, labelAt, Alignment.MiddleCenter, Ink.Muted);
        }

        foreach ((double speed, bool isRim, string label, Coordinates[] labelsAt) in grid.Rings)
        {
            plot.Line(Enumerable.Range(0, 91).Select(i => At(2 * i, speed)), isRim ? Ink.Rule : Ink.Grid, 1);
            Array.ForEach(labelsAt, at => plot.Label(label, at, Alignment.MiddleRight, Ink.Muted));
        }

        plot.Label(heading, new Coordinates(0.5 * rim, 1.15 * rim), Alignment.MiddleCenter, size: 14).LabelBold = true;
        return plot;
    }
}
