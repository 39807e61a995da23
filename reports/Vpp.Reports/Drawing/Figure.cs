using ScottPlot;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>A titled grid of plots with a legend beside it.</summary>
internal sealed class Figure
{
    private const float Margin = 22;
    private const float HeaderHeight = 78;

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

    public Sheet ToSheet() => new(Width, Height, Draw);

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
            int state = canvas.Save();
            panels[i].Render(canvas, new PixelRect(left, left + PanelWidth, top + PanelHeight, top));
            canvas.RestoreToCount(state);
            panels[i].Dispose();
        }

        Legend.Draw(canvas, Margin + PlotsWidth + 12, HeaderHeight);
        float room = Width - (2 * Margin);
        new Lettering(21, Ink.Text, Bold: true).Draw(canvas, title, Margin, 38, room);
        new Lettering(13, Ink.Muted).Draw(canvas, subtitle, Margin, 61, room);
        new Lettering(11.5f, Ink.Muted).Draw(canvas, Footnote, Margin, Height - 14, room);
    }
}
