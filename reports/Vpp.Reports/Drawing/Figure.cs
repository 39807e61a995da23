using System.Text;
using System.Text.RegularExpressions;
using ScottPlot;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>A titled grid of plots with a legend beside it. The same input gives the same bytes.</summary>
internal sealed partial class Figure
{
    private const float Margin = 22;
    private const float HeaderHeight = 78;
    private const float PixelsPerUnit = 1.5f;

    private readonly List<Plot> panels = [];
    private readonly string title;
    private readonly string subtitle;
    private readonly int columns;

    public Figure(string title, string subtitle, int panelWidth, int panelHeight, int columns = 1)
    {
        EmbeddedFont.Install();
        (this.title, this.subtitle, PanelWidth, PanelHeight, this.columns) = (
            title, subtitle, panelWidth, panelHeight, columns);
    }

    public int PanelWidth { get; }

    public int PanelHeight { get; }

    public Legend Legend { get; } = new();

    /// <summary>A line at the foot, for what a reader of the picture alone must know.</summary>
    public string Footnote { get; set; } = string.Empty;

    private float PlotsWidth => Math.Min(columns, panels.Count) * PanelWidth;

    private float Width => MathF.Ceiling((2 * Margin) + PlotsWidth + (Legend.Width > 0 ? Legend.Width + 12 : 0));

    private float Height =>
        HeaderHeight
        + Math.Max(((panels.Count + columns - 1) / columns) * PanelHeight, MathF.Ceiling(Legend.Height) + 10)
        + (Footnote.Length > 0 ? 34 : 12);

    /// <summary>The next panel, with labelled axes.</summary>
    public Plot AddChart(string xLabel, string yLabel, string heading = "")
    {
        Plot plot = AddPanel();
        plot.XLabel(xLabel, 14);
        plot.YLabel(yLabel, 14);
        plot.Title(heading, 14);
        plot.Axes.Color(Ink.Text);
        plot.Axes.FrameColor(Ink.Rule);
        plot.Grid.MajorLineColor = Ink.Grid;
        foreach (IAxis axis in new IAxis[] { plot.Axes.Left, plot.Axes.Bottom })
        {
            axis.Label.Bold = false;
            axis.TickLabelStyle.FontSize = 12;
            axis.MinorTickStyle.Length = 0;
            axis.MajorTickStyle.Color = Ink.Rule;
            axis.TickGenerator = new ScottPlot.TickGenerators.NumericAutomatic
            {
                LabelFormatter = value => Cells.Short(Math.Round(value, 10), 8),
                MinimumTickSpacing = 28,
            };
        }

        plot.Layout.Fixed(new PixelPadding(78, 22, 54, heading.Length > 0 ? 34 : 12));
        return plot;
    }

    /// <summary>The next panel, without axes, showing at least this region at one scale in x and y.</summary>
    public Plot AddDrawing(double left, double right, double bottom, double top)
    {
        Plot plot = AddPanel();
        plot.HideAxesAndGrid();
        plot.Layout.Fixed(new PixelPadding(0));
        double half = Math.Max((right - left) / PanelWidth, (top - bottom) / PanelHeight) / 2;
        double x = (left + right) / 2,
            y = (bottom + top) / 2;
        plot.Axes.SetLimits(
            x - (half * PanelWidth), x + (half * PanelWidth), y - (half * PanelHeight), y + (half * PanelHeight));
        return plot;
    }

    public byte[] ToPng()
    {
        using var surface = SKSurface.Create(
            new SKImageInfo(
                (int)(Width * PixelsPerUnit), (int)(Height * PixelsPerUnit), SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(PixelsPerUnit);
        Draw(surface.Canvas);
        using SKPixmap pixels = surface.PeekPixels();
        using SKData png =
            pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 4))
            ?? throw new InvalidOperationException("The picture could not be encoded.");
        return png.ToArray();
    }

    public byte[] ToSvg()
    {
        using var stream = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, Width, Height), stream))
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
            svg.Replace("<svg ", Invariant($"<svg viewBox=\"0 0 {Width} {Height}\" "), StringComparison.Ordinal)
                .Replace(
                    $"font-family=\"{EmbeddedFont.Name}\"",
                    $"font-family=\"{EmbeddedFont.Name}, Verdana, sans-serif\"",
                    StringComparison.Ordinal));
    }

    [GeneratedRegex("(?<=id=\"|url\\(#)cl_[0-9a-f]+")]
    private static partial Regex ClipId();

    private Plot AddPanel()
    {
        var plot = new Plot();
        plot.Font.Set(EmbeddedFont.Name);
        plot.FigureBackground.Color = Colors.Transparent;
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.HideLegend();
        panels.Add(plot);
        return plot;
    }

    private void Draw(SKCanvas canvas)
    {
        using (var white = new SKPaint { Color = SKColors.White })
        {
            canvas.DrawRect(0, 0, Width, Height, white);
        }

        for (int i = 0; i < panels.Count; i++)
        {
            float left = Margin + (i % columns * PanelWidth),
                top = HeaderHeight + (i / columns * PanelHeight);
            int state = canvas.Save();
            panels[i].Render(canvas, new PixelRect(left, left + PanelWidth, top + PanelHeight, top));
            canvas.RestoreToCount(state);
            panels[i].Dispose();
        }

        Legend.Draw(canvas, Margin + PlotsWidth + 12, HeaderHeight);
        DrawLine(canvas, title, 38, 21, Ink.Text, bold: true);
        DrawLine(canvas, subtitle, 61, 13, Ink.Muted, bold: false);
        DrawLine(canvas, Footnote, Height - 14, 11.5f, Ink.Muted, bold: false);
    }

    // A line that is too long is set smaller rather than cut.
    private void DrawLine(SKCanvas canvas, string text, float baseline, float size, Color colour, bool bold)
    {
        using SKFont font = EmbeddedFont.Font(size, bold);
        using var paint = new SKPaint { Color = colour.ToSKColor(), IsAntialias = true };
        font.Size = size * Math.Min(1, (Width - (2 * Margin)) / Math.Max(1, font.MeasureText(text)));
        canvas.DrawText(text, Margin, baseline, SKTextAlign.Left, font, paint);
    }
}
