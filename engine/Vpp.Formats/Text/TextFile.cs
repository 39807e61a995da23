using System.Text;
using System.Text.Unicode;
using Vpp.Engine;

namespace Vpp.Formats.Text;

/// <summary>
/// A user's text, whatever it was saved as, with LF line ends. Every text format is read through this.
/// </summary>
/// <param name="Path">The file, as messages name it.</param>
/// <param name="Content">The decoded text.</param>
/// <param name="Warnings">What had to be assumed about its encoding.</param>
internal sealed record TextFile(string Path, string Content, IReadOnlyList<Diagnostic> Warnings)
{
    private const int Western = 1252;
    private const int Greek = 1253;

    /// <summary>Whether it is the sheet of a workbook.</summary>
    public bool IsSheet { get; init; }

    public static TextFile Read(InputSource source, string path, int limit) => Decode(path, source.Read(path, limit));

    /// <summary><paramref name="advice"/> is what a refusal says to do with a file of another kind.</summary>
    public static TextFile Decode(
        string path, byte[] bytes, string advice = "expected a text file, or an .xlsx workbook")
    {
        if (ForeignFormats.IsZip(bytes) && Workbook.Read(path, bytes) is TextFile sheet)
        {
            return sheet;
        }

        if (ForeignFormats.NameOf(bytes) is string foreign)
        {
            throw InputException.OfFile(
                DiagnosticCode.BadFormat, path, $"is {foreign}, which vpp does not read; {advice}");
        }

        List<Diagnostic> warnings = [];
        string text = (UnicodeEncodingOf(bytes)?.GetString(bytes) ?? DecodeCodePage(path, bytes, warnings))
            .TrimStart('\uFEFF')
            .TrimEnd('\0', '\u001A');
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw InputException.OfFile(
                DiagnosticCode.BadFormat, path, $"holds binary data of a kind that vpp does not read; {advice}");
        }

        if (string.IsNullOrWhiteSpace(text))
        {
            throw InputException.OfFile(DiagnosticCode.BadFormat, path, "is empty");
        }

        // A file that has been through several Windows transfers has more than one CR before each LF.
        for (int pass = 0; pass < 4 && text.Contains("\r\n", StringComparison.Ordinal); pass++)
        {
            text = text.Replace("\r\n", "\n", StringComparison.Ordinal);
        }

        return new TextFile(path, Unfenced(text.Replace('\r', '\n')), warnings);
    }

    /// <summary>Without the empty columns on the left of a table that was not typed from the first.</summary>
    public TextFile WithoutMargin()
    {
        string[] lines = Content.Split('\n');
        static int Margin(string line) => line.Length - line.TrimStart(';', ',', '\t').Length;
        bool IsRow(string line) =>
            line.TrimEnd(';', ',', '\t', ' ') is [not ('#' or '!'), ..] row
            && (row.AsSpan().ContainsAny(';', ',', '\t') || char.IsAsciiDigit(row[0]));
        int margin = lines.Where(IsRow).Select(Margin).DefaultIfEmpty().Min();
        return margin == 0
            ? this
            : this with
            {
                Content = string.Join('\n', lines.Select(line => line[Math.Min(margin, Margin(line))..])),
            };
    }

    public InputException Error(int line, string problem, string? key = null) =>
        InputException.Of(Diagnostic.At(DiagnosticCode.BadFormat, Path, line, key, problem));

    public InputException TooMuch(int line, FormattableString problem) =>
        InputException.Of(Diagnostic.At(DiagnosticCode.TooLarge, Path, line, null, Invariant(problem)));

    public InputException Missing(int line, string? key, string expected) =>
        InputException.Of(Diagnostic.At(DiagnosticCode.Missing, Path, line, key, $"missing; expected {expected}"));

    public Diagnostic Warning(DiagnosticCode code, int line, FormattableString text) =>
        Diagnostic.At(code, Path, line, null, Invariant(text));

    // Text that was copied with its Markdown fence. The lines keep their numbers.
    private static string Unfenced(string text) =>
        text.StartsWith("```", StringComparison.Ordinal)
        && text.TrimEnd() is var whole
        && whole.EndsWith("\n```", StringComparison.Ordinal)
            ? whole[whole.IndexOf('\n', StringComparison.Ordinal)..^3]
            : text;

    // By the byte-order mark, or else by the zero bytes that ASCII characters have in UTF-16.
    private static Encoding? UnicodeEncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, _, < 8, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, < 8, _, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };

    // Nothing marks a code page. Western words have an accent here and there, while Greek ones are high bytes
    // throughout.
    private static string DecodeCodePage(string path, ReadOnlySpan<byte> bytes, List<Diagnostic> warnings)
    {
        bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[3..] : bytes;
        int letters = 0,
            inRuns = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            letters += bytes[i] >= 0xC0 ? 1 : 0;
            inRuns += i >= 2 && bytes[i] >= 0xC0 && bytes[i - 1] >= 0xC0 && bytes[i - 2] >= 0xB6 ? 1 : 0;
        }

        int page = inRuns > 0 && 5 * inRuns >= letters ? Greek : Western;

        // Degree signs and the like are the same in both.
        if (bytes.ToArray().Any(b => b >= 0x80 && b is not (0xA0 or 0xB0 or 0xB2 or 0xB3 or 0xBA)))
        {
            string name = System.IO.Path.GetFileName(path),
                script = page == Greek ? "Greek" : "Western";
            string text =
                Invariant($"{name} is not UTF-8 and was read as Windows-{page} ({script}); ")
                + "if a name looks wrong, save it as UTF-8";
            warnings.Add(new Diagnostic(DiagnosticCode.Assumed, text) { File = path });
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetString(bytes);
    }
}
