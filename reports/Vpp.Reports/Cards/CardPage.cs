using static System.Net.WebUtility;

namespace Vpp.Reports.Cards;

/// <summary>The target card as a page that prints on one sheet of A4 or Letter.</summary>
internal static class CardPage
{
    public static string ToHtml(TargetCard card) =>
        Invariant(
            $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{HtmlEncode(card.Title)}</title>
            <style>
            {Pages.Html.Style("card.css")}
            </style></head><body style="font-size: {Math.Min(5, 39.0 / card.Blocks[0].Rows.Length):0.##}mm">
            <h1>{HtmlEncode(card.Title)}</h1><p>{HtmlEncode(card.Subtitle)}</p>
            {string.Join('\n', card.Blocks.Select(Block))}
            {string.Concat(card.Notes.Select(note => $"<p>{HtmlEncode(note)}</p>"))}
            </body></html>

            """
        );

    private static string Block(CardBlock block, int place)
    {
        static string Class(CardColumn column) =>
            column.IsWords ? " class=\"words\""
            : column.IsKey ? " class=\"key\""
            : string.Empty;
        static string Cell(CardCell cell, CardColumn column) =>
            $"<td{Class(column)}>{HtmlEncode(cell.Text)}"
            + (cell.Mark.Length > 0 ? $"<small>{cell.Mark}</small></td>" : "</td>");
        string head = string.Concat(
            block.Columns.Select(column =>
                $"<th scope=\"col\"{Class(column with { IsKey = false })}>{HtmlEncode(column.Heading)}</th>"));
        string rows = string.Join(
            '\n', block.Rows.Select(row => $"<tr>{string.Concat(row.Zip(block.Columns, Cell))}</tr>"));
        string ink = Drawing.Ink.Series(place).ToHex();
        return $"<section style=\"color: {ink}\"><h2>{HtmlEncode(block.Title)}</h2>\n"
            + $"<table><thead><tr>{head}</tr></thead><tbody>\n{rows}\n</tbody></table></section>";
    }
}
