using ScottPlot;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>A titled grid of plots with a legend beside it.</summary>
internal sealed class Figure
{
    private const float Margin = 22;
    private const float HeaderHeight = 78;
    private const float NarrowWidth = 440;

    private readonly List<Plot> panels = [];
    private readonly Dictionary<Plot, string> headings = [];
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
        headings[plot] = heading;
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

    public Sheet ToSheet() => new(Width, Height, Draw);

    /// <summary>
    /// The same for a phone: one panel below the other, with the legend under them and the titles wrapped.
    /// </summary>
    public Sheet ToNarrowSheet()
    {
        // A chart fills any width; a drawing keeps its shape, and as much of its size as its labels need.
        bool isChart = headings.Count == panels.Count;
        float drawn = Math.Min(PanelWidth, 560);
        float width = Math.Max(isChart ? NarrowWidth : drawn, Legend.Width + 8),
            scale = width / NarrowWidth;
        float height =
            !isChart ? PanelHeight * drawn / PanelWidth
            : PanelWidth < 700 ? Math.Min(PanelHeight, 300)
            : PanelHeight;
        (Lettering Style, string Text)[] Lines(Lettering style, string text) =>
            [.. style.Wrap(text, width - 8).Select(line => (style, line))];
        (Lettering Style, string Text)[] head =
            [.. Lines(new(17 * scale, Ink.Text, Bold: true), title), .. Lines(new(12.5f * scale, Ink.Muted), subtitle)],
            foot = Lines(new(12 * scale, Ink.Muted), Footnote);
        static float HeightOf((Lettering Style, string Text)[] lines) => lines.Sum(line => 1.35f * line.Style.Size) + 8;
        float plots = HeightOf(head),
            legend = plots + (panels.Count * height),
            end = legend + Legend.Height + 10;
        return new Sheet(
            MathF.Ceiling(width),
            MathF.Ceiling(end + HeightOf(foot)),
            canvas =>
            {
                foreach ((int i, Plot panel) in panels.Index())
                {
                    DrawPanel(canvas, panel, SKRect.Create(0, plots + (i * height), width, height));
                }

                Legend.Draw(canvas, 4, legend);
                foreach (((Lettering Style, string Text)[] lines, float top) in new[] { (head, 0f), (foot, end) })
                {
                    foreach ((int i, (Lettering style, string text)) in lines.Index())
                    {
                        style.Draw(canvas, text, 4, top + HeightOf(lines[..(i + 1)]) - 10, width - 8);
                    }
                }
            });
    }

    private void DrawPanel(SKCanvas canvas, Plot panel, SKRect box)
    {
        int state = canvas.Save();
        panel.Render(canvas, new PixelRect(box.Left, box.Right, box.Bottom, box.Top));
        canvas.RestoreToCount(state);
        panel.Dispose();
        if (headings.GetValueOrDefault(panel) is { Length: > 0 } heading)
        {
            new Lettering(14, Ink.Text, Bold: true) { Align = SKTextAlign.Center }.Draw(
                canvas, heading, box.MidX + 28, box.Top + 24, box.Width - 70);
        }
    }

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
        for (int i = 0; i < panels.Count; i++)
        {
            float left = Margin + (i % columns * PanelWidth),
                top = HeaderHeight + (i / columns * PanelHeight);
            DrawPanel(canvas, panels[i], SKRect.Create(left, top, PanelWidth, PanelHeight));
        }

        Legend.Draw(canvas, Margin + PlotsWidth + 12, HeaderHeight);
        float room = Width - (2 * Margin);
        new Lettering(21, Ink.Text, Bold: true).Draw(canvas, title, Margin, 38, room);
        new Lettering(13, Ink.Muted).Draw(canvas, subtitle, Margin, 61, room);
        new Lettering(11.5f, Ink.Muted).Draw(canvas, Footnote, Margin, Height - 14, room);
    }
}
