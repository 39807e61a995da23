using ScottPlot;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>A style of text that is drawn straight onto a canvas.</summary>
internal sealed record Lettering(float Size, Color Colour, bool Bold = false)
{
    public SKTextAlign Align { get; init; } = SKTextAlign.Left;

    /// <summary>A line that is wider than its room is set smaller rather than cut.</summary>
    public void Draw(SKCanvas canvas, string text, float x, float baseline, float room)
    {
        using SKFont font = EmbeddedFont.Font(Size, Bold);
        using var paint = new SKPaint { Color = Colour.ToSKColor(), IsAntialias = true };
        font.Size = Size * Math.Min(1, room / Math.Max(1, font.MeasureText(text)));
        canvas.DrawText(text, x, baseline, Align, font, paint);
    }
}
