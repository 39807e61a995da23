using System.Text;

namespace Vpp.Formats.Text;

/// <summary>One line of a table that a person or a spreadsheet wrote, split by whatever separates its cells.</summary>
/// <param name="Number">Its line number.</param>
/// <param name="Cells">Its cells, trimmed. Empty ones are kept, except between spaces.</param>
internal sealed record DelimitedLine(int Number, string[] Cells)
{
    private const int MostCells = 5000;

    private static readonly string[] UnitWords = ["°", "º", "deg", "knots", "kts", "kt", "kn"];

    // At the start of a line these would pass for a comment, and the row would be lost.
    private static readonly string[] SpreadsheetErrors =
    [
        "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!",
    ];

    /// <summary>Each cell's number; null where it is empty or a word.</summary>
    public double?[] Values { get; } = Array.ConvertAll(Cells, NumberIn);

    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>Leaves out blank lines, lines of separators alone, and comments.</summary>
    public static IEnumerable<DelimitedLine> All(TextFile file)
    {
        using var reader = new StringReader(file.Content);
        int number = 0;
        while (reader.ReadLine() is string text)
        {
            number++;
            string start = text.TrimStart(' ', '\t', '"');
            if (
                SpreadsheetErrors.FirstOrDefault(error => start.StartsWith(error, StringComparison.Ordinal))
                is string broken)
            {
                throw file.Error(number, $"expected a number in cell 1, but got the spreadsheet error {broken}");
            }

            if (
                start is [] or ['!' or '#', ..] or ['/', '/', ..]
                || text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            string[] cells = Split(text.Replace('\u00A0', ' '));
            if (cells.Length > MostCells)
            {
                throw file.TooMuch(number, $"too many cells; expected at most {MostCells} on a line");
            }

            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new DelimitedLine(number, cells);
            }
        }
    }

    // Inside a cell a comma can only be a decimal mark.
    private static double? NumberIn(string cell)
    {
        string unit =
            UnitWords.FirstOrDefault(word => cell.EndsWith(word, StringComparison.OrdinalIgnoreCase)) ?? string.Empty;
        return Numbers.Readings(cell[..^unit.Length].TrimStart('\'').TrimEnd(' ', 'Â')) is [double first, ..]
            ? first
            : null;
    }

    // A comma is a decimal mark only where something else separates the cells.
    private static string[] Split(string text)
    {
        string unquoted = string.Concat(text.Split('"').Where((_, i) => i % 2 == 0));
        string[] words = Words(text);
        bool spacedDecimals =
            words.Length > 1
            && words
                .Skip(1)
                .All(word =>
                    word.Count(',') <= 1
                    && !(word.Contains(',') && word.Contains('.'))
                    && NumberIn(word) is not null
                    && word[0] != ','
                    && word[^1] != ',')
            && !words[0].EndsWith(',')
            && words[0].Count(',') <= 1;
        char? separator =
            ";\t|"
                .Cast<char?>()
                .FirstOrDefault(candidate => unquoted.Trim(' ').TrimEnd('\t').Contains(candidate!.Value))
            ?? (unquoted.Contains(',') && !spacedDecimals ? ',' : null);
        return separator is char mark
            ? [.. SplitAt(text, mark).SelectMany(cell => mark == '\t' ? SpacedNumbers(cell) : [cell])]
            : words;
    }

    // In a file of tabs, a few gaps may be spaces.
    private static string[] SpacedNumbers(string cell) =>
        Words(cell) is { Length: > 1 } words && words.All(word => NumberIn(word) is not null) ? words : [cell];

    // The words of a leading label stay together, and units that stand apart are dropped.
    private static string[] Words(string text)
    {
        string[] words =
        [
            .. text.Replace("\"", string.Empty, StringComparison.Ordinal)
                .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
                .Where((word, i) => i == 0 || !UnitWords.Contains(word, StringComparer.OrdinalIgnoreCase)),
        ];
        int label = words.TakeWhile(word => !word.Any(char.IsAsciiDigit)).Count();
        return label > 1 && label < words.Length ? [string.Join(' ', words[..label]), .. words[label..]] : words;
    }

    private static IEnumerable<string> SplitAt(string text, char separator)
    {
        var cell = new StringBuilder();
        bool quoted = false;
        foreach (char c in text)
        {
            if (c == separator && !quoted)
            {
                yield return cell.ToString().Trim();
                cell.Clear();
            }
            else if (c == '"')
            {
                quoted = !quoted;
            }
            else
            {
                cell.Append(c);
            }
        }

        yield return cell.ToString().Trim();
    }
}
