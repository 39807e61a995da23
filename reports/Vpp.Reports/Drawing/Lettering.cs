using ScottPlot;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>
/// A style of text that is drawn straight onto a canvas. Whatever may hold a user's name is drawn by it.
/// </summary>
internal sealed record Lettering(float Size, Color Colour, bool Bold = false)
{
    public SKTextAlign Align { get; init; } = SKTextAlign.Left;

    public float Measure(string text)
    {
        if (Typesetter.IsPlain(text))
        {
            using SKFont font = EmbeddedFont.Font(Size, Bold);
            return font.MeasureText(text);
        }

        (SKPath outline, float width) = Typesetter.Set(text, Size, Bold);
        outline.Dispose();
        return width;
    }

    /// <summary>The text in lines that fit this room, as far as its words do.</summary>
    public List<string> Wrap(string text, float room)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && Measure($"{lines[^1]} {word}") <= room)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    /// <summary>A line that is wider than its room is set smaller rather than cut.</summary>
    public void Draw(SKCanvas canvas, string text, float x, float baseline, float room = float.MaxValue)
    {
        float size = Size * Math.Min(1, room / Math.Max(1, Measure(text)));
        using var paint = new SKPaint { Color = Colour.ToSKColor(), IsAntialias = true };
        if (Typesetter.IsPlain(text))
        {
            using SKFont font = EmbeddedFont.Font(size, Bold);
            canvas.DrawText(text, x, baseline, Align, font, paint);
            return;
        }

        (SKPath outline, float width) = Typesetter.Set(text, size, Bold);
        using (outline)
        {
            outline.Offset(
                x
                    - (
                        Align switch
                        {
                            SKTextAlign.Right => width,
                            SKTextAlign.Center => width / 2,
                            _ => 0,
                        }),
                baseline);
            canvas.DrawPath(outline, paint);
        }
    }
}
