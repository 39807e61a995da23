using ScottPlot;
using Vpp.Engine.Sailing;
using Vpp.Reports.Drawing;

namespace Vpp.Reports.Figures;

/// <summary>Heel, leeway, helm and depowering against the wind angle. The curves break at sail changes.</summary>
internal static class TrimFigure
{
    public static Figure Draw(Polar fine)
    {
        var figure = new Figure(
            $"{Cells.Clip(fine.Boat.Name, 60)}: heel, leeway, helm and depowering",
            Captions.Conditions(fine),
            500,
            290,
            columns: 2)
        {
            Footnote = Captions.Footnote(fine.Diagnostics),
        };
        string[] sets = PolarFigure.SailSets(fine.Points);
        Panel("Heel (°)", point => point.HeelDegrees);
        Panel("Leeway (°)", point => point.LeewayDegrees);
        Panel("Weather helm (° of rudder)", point => point.RudderDegrees).ZeroLine();
        Panel("Rudder's lift coefficient", point => point.RudderLift).ZeroLine();
        Panel("Flat (share of full lift)", point => point.Flat).Axes.SetLimitsY(0.35, 1.03);
        Panel("Reef (share of full height)", point => point.Reef)
            .Axes.SetLimitsY(Math.Min(0.65, fine.Points.Min(point => point.Equilibrium?.Reef ?? 1) - 0.05), 1.02);

        figure.Legend.Heading("True wind");
        for (int wind = 0; wind < fine.WindSpeeds.Count; wind++)
        {
            figure.Legend.Line(Cells.Knots(fine.WindSpeeds[wind]), Ink.Ordered(wind, fine.WindSpeeds.Count));
        }

        figure.Legend.Heading("Sails");
        for (int i = 0; i < sets.Length; i++)
        {
            figure.Legend.Line(sets[i], Ink.Text, Ink.Pattern(i));
        }

        return figure;

        Plot Panel(string label, Func<Equilibrium, double> value)
        {
            Plot plot = figure.AddChart("True wind angle (°)", label);
            for (int wind = 0; wind < fine.WindSpeeds.Count; wind++)
            {
                foreach (PolarPoint[] run in Pen.Runs(fine.AtWind(wind), point => point.Equilibrium?.Sails))
                {
                    LinePattern pattern = Ink.Pattern(Math.Max(0, Array.IndexOf(sets, run[0].Equilibrium?.Sails)));
                    plot.Curve(
                        run,
                        point => point.TwaDegrees,
                        point => point.Equilibrium is { } sailing ? value(sailing) : null,
                        Ink.Ordered(wind, fine.WindSpeeds.Count),
                        1.9f,
                        pattern);
                }
            }

            plot.Fit(fromZero: true);
            plot.AngleAxis(fine.WindAngles[0], 180, 30);
            return plot;
        }
    }
}
