using System.Xml;
using System.Xml.Linq;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Pages;

/// <summary>
/// A half polar as inline SVG. Hovering over a point, or touching it, shows its values below the diagram.
/// </summary>
internal static class HoverPolar
{
    private const double Radius = 380;
    private const double Left = 60;
    private const double Middle = 420;
    private const double Key = 420;

    private const string Muted = "#616e7c";

    public static string Svg(IReadOnlyList<PolarMark> points)
    {
        (double step, double rim) = PolarGrid.Rings(points.Max(point => point.Speed));
        (double X, double Y) At(double twa, double speed) =>
            (
                Math.Round(Left + (Radius / rim * PolarGrid.At(twa, speed).X), 1),
                Math.Round(Middle - (Radius / rim * PolarGrid.At(twa, speed).Y), 1));

        var svg = new XElement(
            "svg",
            Attributes(("class", "polar"), ("viewBox", "0 0 520 930"), ("role", "img"), ("aria-label", "Polar diagram"))
        );
        for (int angle = 0; angle <= 180; angle += 15)
        {
            ((double x, double y), (double labelX, double labelY)) = (At(angle, rim), At(angle, 1.06 * rim));
            svg.Add(Path($"M{Left} {Middle}L{x} {y}", ("stroke", "#e4e7eb")));
            svg.Add(Text(labelX, labelY + 4, Invariant($"{angle}°"), ("text-anchor", "middle"), ("fill", Muted)));
        }

        for (double speed = step; speed < rim + (step / 2); speed += step)
        {
            double radius = Math.Round(Radius * speed / rim, 1),
                top = At(0, speed).Y,
                bottom = At(180, speed).Y;
            svg.Add(
                Path($"M{Left} {top}A{radius} {radius} 0 0 1 {Left} {bottom}", ("fill", "none"), ("stroke", "#d3d8de"))
            );
            svg.Add(
                new[] { top, bottom }.Select(y =>
                    Text(Left - 8, y + 4, Knots(speed), ("text-anchor", "end"), ("fill", Muted))));
        }

        svg.Add(Text(Key, 22, "True wind", ("font-weight", 600)));
        svg.Add(Text(4, 922, "Touch a point for its values; large ones are the best VMG.", ("fill", Muted)));
        IGrouping<double, PolarMark>[] winds = Sampling.Thin(
            [.. points.GroupBy(point => point.Tws).OrderBy(wind => wind.Key)], 9);
        List<XElement> marks = [];
        foreach ((int i, IGrouping<double, PolarMark> wind) in winds.Index())
        {
            string colour = Ink.Ordered(i, winds.Length).ToHex();
            string line = string.Join(
                ' ',
                wind.OrderBy(point => point.Twa)
                    .Select(point => At(point.Twa, point.Speed))
                    .Select(at => Invariant($"{at.X},{at.Y}")));
            svg.Add(
                new XElement(
                    "polyline",
                    Attributes(("points", line), ("fill", "none"), ("stroke", colour), ("stroke-width", 2))));
            svg.Add(Path($"M{Key + 14} {36 + (19 * i)}h22", ("stroke", colour), ("stroke-width", 3)));
            svg.Add(Text(Key + 42, 42 + (19 * i), Knots(wind.Key)));
            marks.AddRange(wind.Select(point => Mark(point, At(point.Twa, point.Speed), colour)));
        }

        // Last, so that no line lies over a mark.
        svg.Add(marks);
        return svg.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    private static XElement Mark(PolarMark point, (double X, double Y) at, string colour)
    {
        double vmg = Math.Abs(point.Speed * double.CosPi(point.Twa / 180));
        string[] lines =
        [
            $"{Fixed(point.Speed, 2)} kn at {Short(point.Twa, 4)}°",
            $"in {Knots(point.Tws)} of wind",
            $"VMG {Fixed(vmg, 2)} kn, heel {Fixed(point.Heel, 0)}°",
            Legal(Clip(point.Sails, 28)),
        ];
        XElement Circle(double radius, string fill, string stroke, int width) =>
            new(
                "circle",
                Attributes(
                    ("cx", at.X),
                    ("cy", at.Y),
                    ("r", radius),
                    ("fill", fill),
                    ("stroke", stroke),
                    ("stroke-width", width)));
        var tip = new XElement(
            "g",
            Attributes(("class", "tip")),
            Circle(8, "none", "#1f2933", 2),
            Text(4, 868, $"{lines[0]} {lines[1]}", ("font-size", 20), ("font-weight", 600)),
            Text(4, 894, $"{lines[2]}, {lines[3]}"));
        return new XElement(
            "g",
            Attributes(("class", "point"), ("tabindex", -1)),
            new XElement("title", string.Join(", ", lines)),
            Circle(point.IsTarget ? 5 : 2.2, colour, "transparent", 9),
            tip);
    }

    // XML refuses a few characters that a name may hold.
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));

    private static XElement Path(FormattableString outline, params (string, object)[] style) =>
        new("path", Attributes([("d", Invariant(outline)), .. style]));

    private static XElement Text(double x, double y, string text, params (string, object)[] style) =>
        new("text", Attributes([("x", x), ("y", Math.Round(y, 1)), .. style]), text);

    private static XAttribute[] Attributes(params (string Name, object Value)[] pairs) =>
        Array.ConvertAll(pairs, pair => new XAttribute(pair.Name, pair.Value));
}
