using ScottPlot;
using SkiaSharp;
using Vpp.Reports.Drawing;

namespace Vpp.Reports.Cards;

/// <summary>The target card as a picture in the proportions of an A4 sheet, or shorter.</summary>
internal static class CardPicture
{
    private const float Width = 794;
    private const float Margin = 36;
    private const float BlockHead = 58;
    private const float NoteHeight = 16;

    public static Sheet Draw(TargetCard card)
    {
        float row = Math.Min(30, 255f / card.Blocks[0].Rows.Length);
        float height =
            100
            + card.Blocks.Sum(block => BlockHead + (row * block.Rows.Length))
            + (NoteHeight * card.Notes.Length)
            + Margin;
        return new Sheet(
            Width,
            MathF.Ceiling(height),
            canvas =>
            {
                const float room = Width - (2 * Margin);
                new Lettering(24, Ink.Text, Bold: true).Draw(canvas, card.Title, Margin, 52, room);
                new Lettering(12.5f, Ink.Muted).Draw(canvas, card.Subtitle, Margin, 74, room);
                float top = 80;
                foreach ((int i, CardBlock block) in card.Blocks.Index())
                {
                    DrawBlock(canvas, block, top, row, Ink.Series(i));
                    top += BlockHead + (row * block.Rows.Length);
                }

                foreach ((int i, string note) in card.Notes.Index())
                {
                    new Lettering(11, Ink.Muted).Draw(canvas, note, Margin, top + 26 + (i * NoteHeight), room);
                }
            });
    }

    private static void DrawBlock(SKCanvas canvas, CardBlock block, float top, float row, Color colour)
    {
        const float room = Width - (2 * Margin);
        new Lettering(16, colour, Bold: true).Draw(canvas, block.Title, Margin, top + 31, room);
        using var paint = new SKPaint { Color = Ink.Tint(colour, 0.91).ToSKColor() };
        for (int i = 1; i < block.Rows.Length; i += 2)
        {
            canvas.DrawRect(Margin, top + BlockHead + (i * row), room, row, paint);
        }

        paint.Color = colour.ToSKColor();
        canvas.DrawRect(Margin, top + BlockHead - 2, room, 2, paint);
        float left = Margin,
            size = 0.62f * row;
        foreach ((int c, CardColumn column) in block.Columns.Index())
        {
            float width = room * column.Width / block.Columns.Sum(other => other.Width);
            (float x, SKTextAlign align) = column.IsWords
                ? (left + 8, SKTextAlign.Left)
                : (left + width - 16, SKTextAlign.Right);
            new Lettering(12, Ink.Muted) { Align = align }.Draw(
                canvas, column.Heading, x, top + BlockHead - 8, width - 10);
            foreach ((int r, CardCell cell) in block.Rows.Select(cells => cells[c]).Index())
            {
                float baseline = top + BlockHead + (r * row) + (row / 2) + (0.36f * size);
                new Lettering(column.IsWords ? 0.75f * size : size, Ink.Text, column.IsKey) { Align = align }.Draw(
                    canvas, cell.Text, x, baseline, width - 16);
                new Lettering(0.7f * size, Ink.Muted).Draw(canvas, cell.Mark, x + 4, baseline, 14);
            }

            left += width;
        }
    }
}
