using static System.Net.WebUtility;

namespace Vpp.Reports.Cards;

/// <summary>The target card as a page that prints on one sheet of A4 or Letter.</summary>
internal static class CardPage
{
    private const string Style = """
        @page { margin: 11mm; }
        body { font: 11pt/1.2 system-ui, sans-serif; color: #1f2933; max-width: 190mm; margin: 0 auto; padding: 0 2mm;
          print-color-adjust: exact; -webkit-print-color-adjust: exact; }
        h1 { font-size: 18pt; margin: 2mm 0 0; overflow-wrap: anywhere; }
        h2 { font-size: 12pt; margin: 3mm 0 0; }
        p { font-size: 8.5pt; color: #616e7c; margin: 1mm 0 0; white-space: pre-wrap; }
        table { width: 100%; border-collapse: collapse; table-layout: fixed; font-variant-numeric: tabular-nums;
          font-size: inherit; }
        th { font-size: 8.5pt; font-weight: 400; color: #616e7c; }
        thead tr { border-bottom: 2px solid; }
        th, td { text-align: right; padding: 0 2mm; white-space: nowrap; }
        td { color: #1f2933; line-height: 1.45; }
        tbody tr:nth-child(even) { background: color-mix(in srgb, currentColor 9%, white); }
        small { font-size: 70%; color: #616e7c; margin-left: 1mm; }
        .key { font-weight: 700; }
        .words { text-align: left; width: 34%; overflow: hidden; text-overflow: ellipsis; }
        td.words { font-size: 70%; }
        @media screen and (max-width: 560px) {
          th, td { padding: 0 2px; } td { font-size: 13px; } th { font-size: 9px; } small { margin-left: 1px; }
          .words { width: 25%; } td.words { font-size: 10px; white-space: normal; } }
        """;

    public static string ToHtml(TargetCard card) =>
        Invariant(
            $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{HtmlEncode(card.Title)}</title>
            <style>
            {Style}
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
