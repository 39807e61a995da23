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
    private const double Key = 420;

    private const string Muted = "#616e7c";

    public static string Svg(IReadOnlyList<PolarMark> points)
    {
        static bool HasSpeed(PolarMark point) => !double.IsNaN(point.Speed);
        var diagram = new PolarSvg(points.Max(point => HasSpeed(point) ? point.Speed : 0));
        var svg = new XElement(
            "svg",
            Attributes(("class", "polar"), ("viewBox", "0 0 520 930"), ("role", "img"), ("aria-label", "Polar diagram"))
        );
        svg.Add(Path(diagram.Spokes, ("stroke", "#e4e7eb")));
        svg.Add(Path(diagram.Rings, ("fill", "none"), ("stroke", "#d3d8de")));
        svg.Add(new XElement("g", Attributes(("fill", Muted)), diagram.Labels));
        svg.Add(Text(Key, 22, "True wind", ("font-weight", 600)));
        svg.Add(Text(4, 922, "Touch a point for its values; large ones are the best VMG.", ("fill", Muted)));
        IGrouping<double, PolarMark>[] winds = Sampling.Thin(
            [.. points.GroupBy(point => point.Tws).OrderBy(wind => wind.Key)], 9);
        List<XElement> marks = [];
        foreach ((int i, IGrouping<double, PolarMark> wind) in winds.Index())
        {
            string colour = Ink.Ordered(i, winds.Length).ToHex();
            string curve = diagram.Path(PolarCurve.Of(wind).Lines);
            svg.Add(Path(curve, ("class", "curve"), ("fill", "none"), ("stroke", colour), ("stroke-width", 2)));
            svg.Add(Path(Invariant($"M{Key + 14} {36 + (19 * i)}h22"), ("stroke", colour), ("stroke-width", 3)));
            svg.Add(Text(Key + 42, 42 + (19 * i), Knots(wind.Key)));
            marks.AddRange(
                wind.Where(HasSpeed).Select(point => Mark(point, diagram.At(point.Twa, point.Speed), colour)));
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

    private static XElement Path(string outline, params (string, object)[] style) =>
        new("path", Attributes([("d", outline), .. style]));

    private static XElement Text(double x, double y, string text, params (string, object)[] style) =>
        new("text", Attributes([("x", x), ("y", Math.Round(y, 1)), .. style]), text);

    private static XAttribute[] Attributes(params (string Name, object Value)[] pairs) =>
        Array.ConvertAll(pairs, pair => new XAttribute(pair.Name, pair.Value));
}
