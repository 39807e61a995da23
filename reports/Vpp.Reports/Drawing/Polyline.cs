using ScottPlot;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>
/// A line through points. Its dashes are cut from the path, because Skia's SVG canvas drops dash effects.
/// </summary>
internal sealed class Polyline(Coordinates[] points, Color colour, float width, LinePattern? pattern) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public static void Stroke(SKCanvas canvas, SKPoint[] corners, Color colour, float width, LinePattern? pattern)
    {
        using var path = new SKPath();
        path.AddPoly(corners, close: false);
        using SKPath? dashes = pattern is { Intervals: [> 0, > 0, ..] intervals } ? Dashes(path, intervals) : null;
        using var paint = new SKPaint
        {
            Color = colour.ToSKColor(),
            IsAntialias = true,
            Style = SKPaintStyle.Stroke,
            StrokeWidth = width,
            StrokeJoin = SKStrokeJoin.Round,
        };
        canvas.DrawPath(dashes ?? path, paint);
    }

    public AxisLimits GetAxisLimits() => new(points);

    public void Render(RenderPack rp) =>
        Stroke(rp.Canvas, [.. points.Select(point => Axes.GetPixel(point).ToSKPoint())], colour, width, pattern);

    private static SKPath Dashes(SKPath path, float[] intervals)
    {
        const float longest = 50_000;
        using var measure = new SKPathMeasure(path);
        var dashes = new SKPath();
        float along = 0;
        for (int i = 0; along < Math.Min(measure.Length, longest); i = (i + 2) % intervals.Length)
        {
            measure.GetSegment(along, along + intervals[i], dashes, startWithMoveTo: true);
            along += intervals[i] + intervals[i + 1];
        }

        return dashes;
    }
}
