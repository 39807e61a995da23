using System.Text;
using Vpp.Engine;

namespace Vpp.Formats.Text;

/// <summary>One line of a table that a person or a spreadsheet wrote, split by whatever separates its cells.</summary>
/// <param name="Number">Its line number.</param>
/// <param name="Cells">Its cells, trimmed. Empty ones are kept, except between spaces.</param>
internal sealed record DelimitedLine(int Number, string[] Cells)
{
    private const int MostCells = 5000;
    private const int LongestLine = 200_000;

    private static readonly string[] UnitWords = ["°", "º", "deg", "knots", "kts", "kt", "kn"];

    // A cell with one of these is a number too, but its reader must look at the unit.
    private static readonly string[] OtherUnits = ["m/s", "km/h", "mph"];

    // At the start of a line these would pass for a comment, and the row would be lost.
    private static readonly string[] SpreadsheetErrors =
    [
        "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!",
    ];

    /// <summary>Each cell's number; null where it is empty or a word.</summary>
    public double?[] Values => field ??= Array.ConvertAll(Cells, NumberIn);

    /// <summary>What separates its cells; null for spaces.</summary>
    public char? Separator { get; private init; }

    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>Whether a comma in any cell is plainly a decimal mark.</summary>
    public static bool HaveDecimalCommas(IEnumerable<DelimitedLine> lines) =>
        lines.Any(line =>
            line.Cells.Any(text =>
                text.Contains(',') && !text.Contains('.') && Numbers.Readings(text).Length == 1 && text.Count(',') == 1)
        );

    /// <summary>
    /// Leaves out blank lines, lines of separators alone, and comments. Without a separator, each line shows its own.
    /// </summary>
    public static IEnumerable<DelimitedLine> All(TextFile file, char? separator = null, long mostCells = long.MaxValue)
    {
        using var reader = new StringReader(file.Content);
        int number = 0;
        long total = 0;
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

            if (text.Length > LongestLine)
            {
                throw file.TooMuch(number, $"the line is too long; expected at most {LongestLine} characters");
            }

            text = string.Concat(
                text.Replace('\u00A0', ' ')
                    .Where(c => c == '\t' || !(char.IsControl(c) || c is '\u200B' or '\uFEFF' or '\u200E' or '\u200F'))
            );
            char? mark = file.IsSheet ? '\t' : separator ?? SeparatorOf(text);
            string[] cells = mark is char known
                ?
                [
                    .. SplitAt(text, known)
                        .SelectMany(cell =>
                            known == '\t' && !file.IsSheet && separator is null ? SpacedNumbers(cell) : [cell]),
                ]
                : Words(text);
            if (cells.Length > MostCells || (total += cells.Length) > mostCells)
            {
                (long most, string where) = cells.Length > MostCells ? (MostCells, "on a line") : (mostCells, "in all");
                throw file.TooMuch(number, $"too many cells; expected at most {most} {where}");
            }

            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new DelimitedLine(number, cells) { Separator = mark };
            }
        }
    }

    /// <summary>A unit of speed other than knots that follows a cell's number; empty where there is none.</summary>
    public string UnitOf(int cell) =>
        Array.Find(
            OtherUnits,
            unit => Cells.ElementAtOrDefault(cell)?.EndsWith(unit, StringComparison.OrdinalIgnoreCase) == true
        ) ?? string.Empty;

    /// <summary>The number that a cell must hold.</summary>
    public double Value(TextFile file, int cell) => Values.ElementAtOrDefault(cell) ?? throw NoNumber(file, cell);

    /// <summary>The same where it may have thousands, so that 4,900 or 4.900 can be read two ways.</summary>
    public double Unambiguous(TextFile file, int cell, bool decimalCommas)
    {
        string text = Cells.ElementAtOrDefault(cell) ?? string.Empty;
        bool grouped = decimalCommas
            ? !file.IsSheet && Numbers.Readings(text.Replace('.', ',')).Length == 2 && text.Contains('.')
            : Numbers.Readings(text).Length == 2;
        return grouped
            ? throw file.Error(
                Number,
                $"the {(decimalCommas ? "point" : "comma")} in {Spelling.Quote(text)} is ambiguous; "
                    + "write the number without a separator for thousands, or with another count of decimals")
            : Value(file, cell);
    }

    public InputException NoNumber(TextFile file, int cell) =>
        file.Error(
            Number,
            Invariant($"expected a number in cell {cell + 1}, ")
                + Invariant($"but got {Spelling.Quote(Cells.ElementAtOrDefault(cell) ?? string.Empty)}"));

    /// <summary>
    /// Refuses a number beyond the header's last column, which shows that the cells have shifted. A remark there is
    /// harmless.
    /// </summary>
    public void CheckFits(TextFile file, DelimitedLine header)
    {
        int columns = Array.FindLastIndex(header.Cells, cell => cell.Length > 0) + 1;
        if (Cells.Skip(columns).Any(cell => NumberIn(cell) is not null))
        {
            throw file.Error(
                Number,
                Invariant($"has more numbers than the {columns} columns of line {header.Number}; ")
                    + "look for a comma inside a number, such as 4,900");
        }
    }

    // Inside a cell a comma can only be a decimal mark.
    private static double? NumberIn(string cell)
    {
        if (Numbers.TryPlain(cell, out double plain))
        {
            return plain;
        }

        string unit =
            UnitWords.Concat(OtherUnits).FirstOrDefault(word => cell.EndsWith(word, StringComparison.OrdinalIgnoreCase))
            ?? string.Empty;
        return Numbers.Readings(cell[..^unit.Length].TrimStart('\'').TrimEnd(' ', 'Â')) is [double first, ..]
            ? first
            : null;
    }

    // A comma is a decimal mark only where something else separates the cells.
    private static char? SeparatorOf(string text)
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
        return ";\t|"
                .Cast<char?>()
                .FirstOrDefault(candidate => unquoted.Trim(' ').TrimEnd('\t').Contains(candidate!.Value))
            ?? (unquoted.Contains(',') && !spacedDecimals ? ',' : null);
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
                .Where(
                    (word, i) =>
                        i == 0 || !UnitWords.Concat(OtherUnits).Contains(word, StringComparer.OrdinalIgnoreCase)),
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
