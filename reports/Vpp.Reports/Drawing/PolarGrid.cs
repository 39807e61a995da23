using ScottPlot;

namespace Vpp.Reports.Drawing;

/// <summary>The rings and spokes of a half polar, with the wind from the top.</summary>
internal static class PolarGrid
{
    public static Coordinates At(double angleDegrees, double speed) =>
        new(speed * double.SinPi(angleDegrees / 180), speed * double.CosPi(angleDegrees / 180));

    /// <summary>The speed between rings, and that of the outermost.</summary>
    public static (double Step, double Rim) Rings(double fastest)
    {
        double step = new[] { 0.1, 0.2, 0.5, 1, 2, 5, 10 }.FirstOrDefault(candidate => fastest / candidate <= 9, 20);
        return (step, step * Math.Max(1, Math.Ceiling(fastest * 1.01 / step)));
    }

    public static Plot AddTo(Figure figure, double fastest, string heading = "")
    {
        (double step, double rim) = Rings(fastest);
        Plot plot = figure.AddDrawing(-0.17 * rim, 1.15 * rim, -1.09 * rim, (heading.Length > 0 ? 1.2 : 1.09) * rim);
        for (int angle = 0; angle <= 180; angle += 15)
        {
            plot.Line(
                [At(angle, angle % 90 == 0 ? 0 : step), At(angle, rim)], angle % 90 == 0 ? Ink.Rule : Ink.Grid, 1);
            plot.Label(Invariant($"{angle}°"), At(angle, 1.06 * rim), Alignment.MiddleCenter, Ink.Muted);
        }

        for (int ring = 1; ring * step < rim + (step / 2); ring++)
        {
            double speed = ring * step;
            plot.Line(
                Enumerable.Range(0, 91).Select(i => At(2 * i, speed)),
                speed > rim - (step / 2) ? Ink.Rule : Ink.Grid,
                1);
            plot.Label(Cells.Knots(speed), new Coordinates(-0.018 * rim, speed), Alignment.MiddleRight, Ink.Muted);
            plot.Label(Cells.Knots(speed), new Coordinates(-0.018 * rim, -speed), Alignment.MiddleRight, Ink.Muted);
        }

        plot.Label(heading, new Coordinates(0.5 * rim, 1.15 * rim), Alignment.MiddleCenter, size: 14).LabelBold = true;
        return plot;
    }
}
