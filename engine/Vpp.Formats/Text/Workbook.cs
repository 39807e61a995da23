using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using ExcelDataReader;
using Vpp.Engine;

namespace Vpp.Formats.Text;

/// <summary>
/// The first sheet of an .xlsx workbook that has numbers, as the tab-separated text that it would be saved as.
/// </summary>
internal static class Workbook
{
    public const int LargestUnpacked = 32 * InputSource.Megabyte;

    private const int MostRows = 200_000;
    private const int MostCells = 5_000_000;

    /// <summary>Null where the archive is no workbook.</summary>
    public static TextFile? Read(string path, byte[] bytes)
    {
        if (
            ForeignFormats.Entries(bytes) is not { } entries
            || !entries.Any(entry => entry.Name.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        // No entry is unpacked beyond the size that it states.
        return entries.Sum(entry => Math.Abs((double)entry.Size)) <= LargestUnpacked
            ? ReadSheets(path, bytes)
            : throw InputException.OfFile(
                DiagnosticCode.TooLarge,
                path,
                Invariant($"is too large once unpacked; expected at most {LargestUnpacked / InputSource.Megabyte} MB"));
    }

    // Apart, so that the library is loaded only for a workbook.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TextFile ReadSheets(string path, byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        List<(string Name, string Text)> sheets = [];
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(
                new MemoryStream(bytes, writable: false));
            do
            {
                if (reader.VisibleState is null or "visible" && TextOf(path, reader) is string text)
                {
                    sheets.Add((Spelling.Quote(reader.Name ?? string.Empty), text));
                }
            } while (sheets.Count < 2 && reader.NextResult());
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library has no one type for what can be wrong with a file.
            throw InputException.OfFile(
                DiagnosticCode.BadFormat, path, "is a damaged workbook; save it again as .xlsx or CSV");
        }

        if (sheets.Count == 0)
        {
            throw InputException.OfFile(DiagnosticCode.BadFormat, path, "is a workbook with no table of numbers");
        }

        string others =
            $"{Path.GetFileName(path)} has several sheets with numbers, "
            + $"and only {sheets[0].Name} was read; put the one that you mean first";
        return new TextFile(
            path, sheets[0].Text, sheets.Count > 1 ? [new(DiagnosticCode.LeftOut, others) { File = path }] : [])
        {
            IsSheet = true,
        };
    }

    // Null where the sheet has no row with a digit in them beside another cell.
    private static string? TextOf(string path, IExcelDataReader sheet)
    {
        if (sheet.RowCount > MostRows || (long)sheet.RowCount * sheet.FieldCount > MostCells)
        {
            throw InputException.OfFile(
                DiagnosticCode.TooLarge,
                path,
                Invariant($"its sheet is too large; expected at most {MostRows} rows and {MostCells} cells"));
        }

        var text = new StringBuilder();
        int rows = 0;
        while (sheet.Read())
        {
            string[] cells = [.. Enumerable.Range(0, sheet.FieldCount).Select(column => Cell(sheet, column))];
            rows += cells.Count(cell => cell.Length > 0) > 1 && cells.Any(cell => cell.Any(char.IsAsciiDigit)) ? 1 : 0;
            text.AppendJoin('\t', cells).Append('\n');

            // One long string can stand in any number of cells.
            if (text.Length > LargestUnpacked)
            {
                throw InputSource.TooLarge(path, LargestUnpacked);
            }
        }

        return rows > 0 ? text.ToString() : null;
    }

    private static string Cell(IExcelDataReader sheet, int column) =>
        sheet.GetValue(column) switch
        {
            null => string.Empty,
            double number => Numbers.Exact(number),
            DateTime date => date.ToString("'date 'yyyy-MM-dd", CultureInfo.InvariantCulture),
            object other => Quoted(Convert.ToString(other, CultureInfo.InvariantCulture) ?? string.Empty),
        };

    private static string Quoted(string text) =>
        $"\"{text[..Math.Min(text.Length, 200)].ReplaceLineEndings(" ").Replace('"', '″')}\"";
}
