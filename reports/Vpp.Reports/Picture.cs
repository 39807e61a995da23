using Vpp.Reports.Drawing;

namespace Vpp.Reports;

/// <summary>One picture of a report, drawn when it is asked for. The same result gives the same bytes.</summary>
public sealed class Picture
{
    private readonly Func<Sheet> draw;
    private readonly Func<Sheet>? drawNarrow;

    internal Picture(string name, Func<Figure> draw)
        : this(name, () => draw().ToSheet()) => drawNarrow = () => draw().ToNarrowSheet();

    internal Picture(string name, Func<Sheet> draw) => (Name, this.draw) = (name, draw);

    /// <summary>Its name, such as <c>polar</c>.</summary>
    public string Name { get; }

    /// <summary>Whether the report's files have it as SVG too.</summary>
    internal bool WithSvg { get; init; }

    internal ReportFile[] Files =>
        WithSvg ? [new(Name + ".png", ToPng), new(Name + ".svg", ToSvg)] : [new(Name + ".png", ToPng)];

    /// <summary>
    /// Loads the fonts and the drawing library, which the first picture of a process otherwise waits for. A program may
    /// call it on a spare thread while it solves.
    /// </summary>
    public static void WarmUp()
    {
        var figure = new Figure("Title", "Subtitle", 160, 120);
        ScottPlot.Plot plot = figure.AddChart("x", "y");
        plot.Line([new(0, 0), new(1, 1)], Ink.Ordered(0, 2), pattern: Ink.Pattern(1));
        plot.Dot(new(0, 0), Ink.Text);
        plot.Label("1", new(1, 1), ScottPlot.Alignment.MiddleCenter);
        plot.Fit();
        figure.Legend.Heading("a\tb").Line("c\td", Ink.Text);
        figure.ToSheet().ToPng();
    }

    /// <summary>Draws it as a PNG file.</summary>
    public byte[] ToPng() => draw().ToPng();

    /// <summary>Draws it as a PNG file for a phone, with one panel below the other.</summary>
    public byte[] ToNarrowPng() => (drawNarrow ?? draw)().ToPng();

    /// <summary>Draws it as an SVG file.</summary>
    public byte[] ToSvg() => draw().ToSvg();
}
