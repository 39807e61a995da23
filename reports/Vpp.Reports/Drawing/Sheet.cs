using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>A drawing on white, as a PNG or an SVG file. The same input gives the same bytes.</summary>
internal sealed partial class Sheet(float width, float height, Action<SKCanvas> draw)
{
    private const float PixelsPerUnit = 1.5f;

    public byte[] ToPng()
    {
        using var surface = SKSurface.Create(
            new SKImageInfo(
                (int)(width * PixelsPerUnit), (int)(height * PixelsPerUnit), SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(PixelsPerUnit);
        Draw(surface.Canvas);
        using SKPixmap pixels = surface.PeekPixels();
        return IndexedPng.Encode(pixels.GetPixelSpan<uint>(), pixels.Width);
    }

    public byte[] ToSvg()
    {
        using var stream = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, width, height), stream))
        {
            Draw(canvas);
        }

        // Skia numbers clip paths across the whole process, and names the one font that a viewer may lack.
        Dictionary<string, int> clips = [];
        string svg = ClipId()
            .Replace(
                Encoding.UTF8.GetString(stream.ToArray()),
                id => Invariant($"clip{(clips.TryAdd(id.Value, clips.Count) ? clips.Count - 1 : clips[id.Value])}"));
        return Encoding.UTF8.GetBytes(
            svg.Replace("<svg ", Invariant($"<svg viewBox=\"0 0 {width} {height}\" "), StringComparison.Ordinal)
                .Replace(
                    $"font-family=\"{EmbeddedFont.Name}\"",
                    $"font-family=\"{EmbeddedFont.Name}, Verdana, sans-serif\"",
                    StringComparison.Ordinal));
    }

    [GeneratedRegex("(?<=id=\"|url\\(#)cl_[0-9a-f]+")]
    private static partial Regex ClipId();

    private void Draw(SKCanvas canvas)
    {
        using var white = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, width, height, white);
        draw(canvas);
    }
}
