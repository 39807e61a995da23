using ScottPlot;
using Vpp.Engine;
using Vpp.Engine.Hydro;
using Vpp.Reports.Drawing;

namespace Vpp.Reports.Figures;

/// <summary>Resistance and power of a displacement hull by each method, side by side.</summary>
internal static class MethodsFigure
{
    public static Figure Draw(IReadOnlyList<ResistanceCurve> curves)
    {
        var figure = new Figure($"{Cells.Clip(curves[0].Boat.Name, 60)}: the methods side by side", ResistanceFigure.Caption(curves[0]), 560, 460, columns: 2)
        {
            Footnote = "gerritsma-1992 includes the waves of the series keel; the other methods add those of the boat's own keel.",
        };
        Plot resistance = figure.AddChart("Speed (kn)", "Total resistance (N)");
        Plot power = figure.AddChart("Speed (kn)", "Effective power (kW)");
        for (int i = 0; i < curves.Count; i++)
        {
            resistance.Curve(curves[i].Points, point => point.SpeedKnots, point => point.Total, Ink.Series(i), pattern: Ink.Pattern(i));
            power.Curve(curves[i].Points, point => point.SpeedKnots, point => point.PowerKilowatts, Ink.Series(i), pattern: Ink.Pattern(i));
            figure.Legend.Line(MethodNames.Of(curves[i].Options.Method), Ink.Series(i), Ink.Pattern(i));
        }

        resistance.Fit(fromZero: true);
        power.Fit(fromZero: true);
        return figure;
    }
}
