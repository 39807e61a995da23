using System.Text;
using Vpp.Reports.Drawing;
using Vpp.Scenarios.Storage;
using static Vpp.Reports.Cells;

namespace Vpp.Scenarios.Running;

/// <summary>A half polar as inline SVG. Hovering over a point, or touching it, shows its values beside the diagram.</summary>
internal static class HoverPolar
{
    private const double Radius = 380;
    private const double Left = 60;
    private const double Middle = 420;
    private const double Key = 500;

    public static string Svg(IReadOnlyList<StoredPoint> points)
    {
        (double step, double rim) = PolarGrid.Rings(points.Max(point => point.Speed));
        double X(double twa, double speed) => Math.Round(Left + (Radius / rim * PolarGrid.At(twa, speed).X), 1);
        double Y(double twa, double speed) => Math.Round(Middle - (Radius / rim * PolarGrid.At(twa, speed).Y), 1);
        var svg = new StringBuilder("<svg viewBox=\"0 0 720 840\" role=\"img\" aria-label=\"Polar diagram\">\n");
        for (int angle = 0; angle <= 180; angle += 15)
        {
            svg.Append(
                Invariant(
                    $"<path d=\"M{Left} {Middle}L{X(angle, rim)} {Y(angle, rim)}\" stroke=\"#e4e7eb\"/><text x=\"{X(angle, 1.06 * rim)}\" y=\"{Y(angle, 1.06 * rim) + 4}\" text-anchor=\"middle\" fill=\"#616e7c\">{angle}°</text>\n"));
        }

        for (double speed = step; speed < rim + (step / 2); speed += step)
        {
            double radius = Math.Round(Radius * speed / rim, 1);
            svg.Append(
                    Invariant(
                        $"<path d=\"M{Left} {Y(0, speed)}A{radius} {radius} 0 0 1 {Left} {Y(180, speed)}\" fill=\"none\" stroke=\"#d3d8de\"/>"))
                .AppendJoin(
                    string.Empty,
                    new[] { Y(0, speed), Y(180, speed) }.Select(y =>
                        Invariant($"<text x=\"{Left - 8}\" y=\"{y + 4:0.#}\" text-anchor=\"end\" fill=\"#616e7c\">{Knots(speed)}</text>")));
        }

        IGrouping<double, StoredPoint>[] winds = Pen.Thin([.. points.GroupBy(point => point.Tws).OrderBy(wind => wind.Key)], 16);
        var marks = new StringBuilder();
        svg.Append(
                Invariant(
                    $"<text x=\"{Key}\" y=\"40\" font-weight=\"600\">True wind</text><text x=\"{Key}\" y=\"640\" fill=\"#616e7c\">Hover over a point for its values.</text>"))
            .Append(Invariant($"<text x=\"{Key}\" y=\"660\" fill=\"#616e7c\">Large points are the best VMG.</text>\n"));
        foreach ((int i, IGrouping<double, StoredPoint> wind) in winds.Index())
        {
            string colour = Ink.Ordered(i, winds.Length).ToHex();
            string path = string.Join(
                ' ',
                wind.OrderBy(point => point.Twa).Select(point => Invariant($"{X(point.Twa, point.Speed)},{Y(point.Twa, point.Speed)}")));
            svg.Append(Invariant($"<polyline points=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"2\"/>"))
                .Append(
                    Invariant(
                        $"<path d=\"M{Key} {58 + (20 * i)}h28\" stroke=\"{colour}\" stroke-width=\"3\"/><text x=\"{Key + 36}\" y=\"{62 + (20 * i)}\">{Knots(wind.Key)}</text>\n"));
            marks.AppendJoin(string.Empty, wind.Select(point => Mark(point, X(point.Twa, point.Speed), Y(point.Twa, point.Speed), colour)));
        }

        return svg.Append(marks).Append("</svg>\n").ToString();
    }

    private static string Mark(StoredPoint point, double x, double y, string colour)
    {
        string[] lines =
        [
            $"{Fixed(point.Speed, 2)} kn at {Short(point.Twa, 4)}°",
            $"in {Knots(point.Tws)} of wind",
            $"VMG {Fixed(Math.Abs(point.Speed * double.CosPi(point.Twa / 180)), 2)} kn, heel {Fixed(point.Heel, 0)}°",
            Clip(point.Sails, 28),
        ];
        string values = string.Concat(
            lines.Select(
                (line, i) =>
                    Invariant(
                        $"<text x=\"{Key}\" y=\"{700 + (22 * i)}\"{(i == 0 ? " font-size=\"18\" font-weight=\"600\"" : string.Empty)}>{HtmlReport.Text(line)}</text>")));
        return Invariant(
                $"<g class=\"point\" tabindex=\"-1\"><title>{HtmlReport.Text(string.Join(", ", lines))}</title><circle cx=\"{x}\" cy=\"{y}\" r=\"{(point.IsTarget ? 5 : 2.2)}\" fill=\"{colour}\" stroke=\"transparent\" stroke-width=\"9\"/>")
            + Invariant(
                $"<g class=\"tip\"><circle cx=\"{x}\" cy=\"{y}\" r=\"8\" fill=\"none\" stroke=\"#1f2933\" stroke-width=\"2\"/>{values}</g></g>\n");
    }
}
