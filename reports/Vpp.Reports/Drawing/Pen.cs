using ScottPlot;
using ScottPlot.Plottables;

namespace Vpp.Reports.Drawing;

/// <summary>Draws on a plot in the house style.</summary>
internal static class Pen
{
    public static void Line(
        this Plot plot, IEnumerable<Coordinates> points, Color colour, float width = 2.2f, LinePattern? pattern = null)
    {
        Coordinates[] path = [.. points];
        if (path.Length == 1)
        {
            plot.Dot(path[0], colour, 6);
        }
        else if (path.Length > 1)
        {
            plot.Add.Plottable(new Polyline(path, colour, width, pattern));
        }
    }

    /// <summary>A curve of y against x, broken wherever y is unknown.</summary>
    public static void Curve<T>(
        this Plot plot,
        IEnumerable<T> items,
        Func<T, double> x,
        Func<T, double?> y,
        Color colour,
        float width = 2.2f,
        LinePattern? pattern = null)
    {
        foreach (T[] run in Runs(items.OrderBy(x), item => y(item).HasValue).Where(run => y(run[0]).HasValue))
        {
            plot.Line(run.Select(item => new Coordinates(x(item), y(item) ?? 0)), colour, width, pattern);
        }
    }

    /// <summary>Splits a sequence wherever the key changes.</summary>
    public static IEnumerable<T[]> Runs<T, TKey>(IEnumerable<T> items, Func<T, TKey> key)
    {
        List<T> run = [];
        foreach (T item in items)
        {
            if (run.Count > 0 && !EqualityComparer<TKey>.Default.Equals(key(run[0]), key(item)))
            {
                yield return [.. run];
                run.Clear();
            }

            run.Add(item);
        }

        if (run.Count > 0)
        {
            yield return [.. run];
        }
    }

    public static void Dot(this Plot plot, Coordinates at, Color colour, float size = 9, bool filled = true)
    {
        plot.Add.Marker(at.X, at.Y, MarkerShape.FilledCircle, size, colour);
        if (!filled)
        {
            plot.Add.Marker(at.X, at.Y, MarkerShape.FilledCircle, size - 3.2f, Colors.White);
        }
    }

    public static Text Label(
        this Plot plot, string text, Coordinates at, Alignment alignment, Color? colour = null, float size = 12)
    {
        Text label = plot.Add.Text(text, at);
        label.LabelFontName = EmbeddedFont.Name;
        label.LabelFontSize = size;
        label.LabelFontColor = colour ?? Ink.Text;
        label.LabelAlignment = alignment;
        return label;
    }

    public static void Area(this Plot plot, IEnumerable<Coordinates> outline, Color colour)
    {
        if (outline.ToArray() is { Length: > 2 } corners)
        {
            Polygon area = plot.Add.Polygon(corners);
            area.FillColor = colour;
            area.LineWidth = 0;
        }
    }

    public static void Box(this Plot plot, double left, double right, double bottom, double top, Color colour)
    {
        Rectangle box = plot.Add.Rectangle(left, right, bottom, top);
        box.FillColor = colour;
        box.FillStyle.AntiAlias = false;
        box.LineWidth = 0;
    }

    public static void ZeroLine(this Plot plot) => plot.Add.HorizontalLine(0, 1, Ink.Muted).EnableAutoscale = true;

    /// <summary>
    /// Fits the data with a margin. With <paramref name="fromZero"/> the vertical axis starts at zero unless data lie
    /// below.
    /// </summary>
    public static void Fit(this Plot plot, bool fromZero = false)
    {
        plot.Axes.Margins(0.02, 0.07);
        AxisLimits data = plot.Axes.GetDataLimits();
        if (fromZero && data.Top > 0 && data.Bottom >= -1e-3 * data.Top)
        {
            plot.Axes.SetLimitsY(0, 1.06 * data.Top);
        }
    }

    public static void Ticks(this IAxis axis, IEnumerable<double> positions, IEnumerable<string>? labels = null)
    {
        double[] at = [.. positions];
        axis.TickGenerator = new ScottPlot.TickGenerators.NumericManual(
            at, [.. labels ?? at.Select(value => Cells.Short(value))]);
    }

    /// <summary>An axis of angles, with a tick at each multiple of <paramref name="step"/>.</summary>
    public static void AngleAxis(this Plot plot, double from, double to, int step = 15)
    {
        plot.Axes.SetLimitsX(from, to);
        plot.Axes.Bottom.Ticks(Enumerable.Range(-180 / step, (360 / step) + 1).Select(i => (double)i * step));
    }
}
