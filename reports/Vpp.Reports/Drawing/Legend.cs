using ScottPlot;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>
/// A figure's key, in a column of its own so that it never hides a curve. Tabs in a label start columns.
/// </summary>
internal sealed class Legend
{
    private const float RowHeight = 22;
    private const float SampleWidth = 42;
    private const float TextSize = 13;
    private const float ColumnGap = 14;

    private static readonly Lettering Bold = new(TextSize, Ink.Text, Bold: true);

    private readonly List<Row> rows = [];

    public float Height => rows.Sum(row => row.Height);

    public float Width
    {
        get
        {
            float[] columns = ColumnWidths();
            return rows.Select(row =>
                    (row.IsHeading && row.Cells.Length == 1 ? 0 : SampleWidth)
                    + (row.Cells.Length > 1 ? columns.Sum() : Bold.Measure(row.Cells[0])))
                .DefaultIfEmpty()
                .Max();
        }
    }

    public Legend Heading(string text) =>
        Add(
            new Row(text.Split('\t'), null)
            {
                IsHeading = true,
                Height = rows.Count > 0 && !rows[^1].IsHeading ? 1.6f * RowHeight : RowHeight,
            });

    public Legend Text(string text) => Add(new Row(text.Split('\t'), null));

    public Legend Line(string label, Color colour, LinePattern? pattern = null) =>
        Add(
            label,
            (canvas, x, y) => Polyline.Stroke(canvas, [new(x, y), new(x + SampleWidth - 9, y)], colour, 2.4f, pattern));

    public Legend Dot(string label, Color colour, bool filled = true) =>
        Add(
            label,
            (canvas, x, y) =>
            {
                using var paint = new SKPaint
                {
                    Color = colour.ToSKColor(),
                    IsAntialias = true,
                    IsStroke = !filled,
                    StrokeWidth = 1.6f,
                };
                canvas.DrawCircle(x + 16, y, filled ? 4.8f : 3.8f, paint);
            });

    public Legend Patch(string label, Color colour) =>
        Add(
            label,
            (canvas, x, y) =>
            {
                using var paint = new SKPaint { Color = colour.ToSKColor() };
                canvas.DrawRect(x, y - 7, SampleWidth - 9, 14, paint);
            });

    public void Draw(SKCanvas canvas, float left, float top)
    {
        float[] columns = ColumnWidths();
        float baseline = top;
        foreach (Row row in rows)
        {
            baseline += row.Height;
            row.Sample?.Invoke(canvas, left, baseline - 5);
            float x = left + (row.IsHeading && row.Cells.Length == 1 ? 0 : SampleWidth);
            for (int i = 0; i < row.Cells.Length; i++)
            {
                (Bold with { Bold = row.IsHeading, Align = i == 0 ? SKTextAlign.Left : SKTextAlign.Right }).Draw(
                    canvas, row.Cells[i], i == 0 ? x : x + columns[i], baseline);
                x += row.Cells.Length > 1 ? columns[i] : 0;
            }
        }
    }

    private float[] ColumnWidths()
    {
        Row[] split = [.. rows.Where(row => row.Cells.Length > 1)];
        return
        [
            .. Enumerable.Range(0, split.Select(row => row.Cells.Length).DefaultIfEmpty().Max())
                .Select(i =>
                    (i > 0 ? ColumnGap : 0)
                    + split.Max(row =>
                        (row.IsHeading ? 1 : 0.9f) * Bold.Measure(row.Cells.ElementAtOrDefault(i) ?? string.Empty))),
        ];
    }

    private Legend Add(string label, Action<SKCanvas, float, float> sample) => Add(new Row(label.Split('\t'), sample));

    private Legend Add(Row row)
    {
        rows.Add(row with { Cells = [.. row.Cells.Select(cell => Cells.Clip(cell, 44))] });
        return this;
    }

    private sealed record Row(string[] Cells, Action<SKCanvas, float, float>? Sample)
    {
        public bool IsHeading { get; init; }

        public float Height { get; init; } = RowHeight;
    }
}
