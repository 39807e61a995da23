using ScottPlot;

namespace Vpp.Reports.Drawing;

/// <summary>
/// Puts the labels of a drawing as near to where they are wanted as they can stand clear of its lines and of each
/// other.
/// </summary>
/// <param name="unitsPerPixel">The drawing's scale.</param>
/// <param name="frame">What they must stay inside.</param>
internal sealed class LabelPlacer(double unitsPerPixel, CoordinateRect frame)
{
    private const double Gap = 3;
    private const int Rings = 24;
    private const int Ways = 16;

    private readonly List<Coordinates> inked = [];
    private readonly List<(string Text, Coordinates At, Color Colour, float Size)> wanted = [];

    /// <summary>The box of each label, once they are drawn.</summary>
    public List<CoordinateRect> Boxes { get; } = [];

    public void Avoid(IEnumerable<Coordinates> line)
    {
        Coordinates[] points = [.. line];
        foreach ((Coordinates from, Coordinates to) in points.Zip(points.Skip(1)))
        {
            int steps = 1 + (int)(from.Distance(to) / (4 * unitsPerPixel));
            inked.AddRange(
                Enumerable.Range(0, steps + 1)
                    .Select(i => new Coordinates(
                        double.Lerp(from.X, to.X, (double)i / steps), double.Lerp(from.Y, to.Y, (double)i / steps))));
        }
    }

    /// <summary>Earlier labels have the first choice.</summary>
    public void Add(string text, Coordinates centre, Color colour, float size = 12) =>
        wanted.Add((text, centre, colour, size));

    public void Draw(Plot plot)
    {
        foreach ((string text, Coordinates at, Color colour, float size) in wanted)
        {
            double across = unitsPerPixel * (Gap + (new Lettering(size, colour).Measure(text) / 2)),
                up = unitsPerPixel * (Gap + (0.55 * size));
            CoordinateRect[] places =
            [
                .. from ring in Enumerable.Range(0, Rings)
                from way in Enumerable.Range(0, ring == 0 ? 1 : Ways)
                let x = at.X + (5 * ring * unitsPerPixel * double.CosPi(2.0 * way / Ways))
                let y = at.Y + (5 * ring * unitsPerPixel * double.SinPi(2.0 * way / Ways))
                select new CoordinateRect(x - across, x + across, y - up, y + up),
            ];
            Boxes.Add(places.FirstOrDefault(IsClear, places[0]));
            plot.Label(text, Boxes[^1].Center, Alignment.MiddleCenter, colour, size);
        }
    }

    private bool IsClear(CoordinateRect box) =>
        frame.Contains(box.Left, box.Bottom)
        && frame.Contains(box.Right, box.Top)
        && !inked.Any(box.Contains)
        && !Boxes.Any(other =>
            other.Left < box.Right && box.Left < other.Right && other.Bottom < box.Top && box.Bottom < other.Top);
}
