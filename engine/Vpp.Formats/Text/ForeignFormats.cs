using System.IO.Compression;

namespace Vpp.Formats.Text;

/// <summary>Names the kinds of file that are not read, so that a refusal can say what the file is.</summary>
internal static class ForeignFormats
{
    private static readonly (string Start, string Name)[] Signatures =
    [
        ("ISO-10303-21", "a STEP file"),
        ("FREE!ship", "a FreeShip file"),
        ("DELFTship", "a DELFTship file"),
        ("AC10", "an AutoCAD drawing"),
        ("AutoCAD Binary DXF", "a DXF drawing"),
        ("Kaydara FBX", "an FBX file"),
        ("glTF", "a glTF file"),
        ("ply\n", "a PLY mesh"),
        ("ply\r", "a PLY mesh"),
        ("BLENDER", "a Blender file"),
        ("SketchUp", "a SketchUp model"),
        ("S\0k\0e\0t\0c\0h\0U\0p", "a SketchUp model"),
        ("%PDF", "a PDF document"),
        ("\u0089PNG", "a PNG picture"),
        ("\u00FF\u00D8\u00FF", "a JPEG picture"),
        ("GIF8", "a GIF picture"),
        ("{\\rtf", "a rich-text document"),
        ("\u001F\u008B", "a gzip archive"),
        ("7z\u00BC\u00AF", "a 7-Zip archive"),
        ("Rar!", "a RAR archive"),
        ("SQLite format", "an SQLite database"),
        ("\u00D0\u00CF\u0011\u00E0", "an old Excel, Word or SolidWorks file, or a workbook with a password"),
        ("<!DOCTYPE html", "a web page"),
        ("<html", "a web page"),
        ("<svg", "an SVG picture"),
    ];

    private static readonly (string Entry, string Name)[] Archives =
    [
        ("content.xml", "an OpenDocument file"),
        ("word/", "a Word document"),
        ("3D/", "a 3MF model"),
        ("Index/", "a Numbers or Pages file"),
        ("Document.xml", "a FreeCAD file"),
    ];

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    /// <summary>Null where it is none of them.</summary>
    public static string? NameOf(ReadOnlySpan<byte> bytes)
    {
        if (IsZip(bytes))
        {
            string[] entries = Entries(bytes.ToArray())?.Select(entry => entry.Name).ToArray() ?? [];
            return entries.Length == 0
                ? "a damaged zip archive or workbook"
                : Archives
                    .FirstOrDefault(kind =>
                        entries.Any(entry => entry.StartsWith(kind.Entry, StringComparison.Ordinal)))
                    .Name
                    ?? "a zip archive";
        }

        string head = System.Text.Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 400)]);
        string[] lines = head.Split('\n');

        // A binary file may start with the length of its signature, and a text with a byte-order mark.
        string start = head.TrimStart('\u00EF', '\u00BB', '\u00BF', ' ', '\r', '\n');
        bool Starts(string signature) =>
            start.StartsWith(signature, StringComparison.OrdinalIgnoreCase)
            || (
                signature.Length > 7
                && head.IndexOf(signature, StringComparison.Ordinal) is > 0 and <= 4 and int at
                && head[..at].Any(c => c is < ' ' or > '~'));
        return Signatures.FirstOrDefault(kind => Starts(kind.Start)).Name
            ?? (
                lines[0].Length >= 80 && lines[0][72] == 'S' && lines[0][73..80].Trim(' ', '0') == "1"
                    ? "an IGES file"
                    : null)
            ?? (
                lines.Take(6).Any(line => line.Trim() == "SECTION") && lines[0].Trim() is "0" or "999"
                    ? "a DXF drawing"
                    : null)
            ?? (
                start.StartsWith("<?xml", StringComparison.Ordinal) && head.Contains("<svg", StringComparison.Ordinal)
                    ? "an SVG picture"
                    : null);
    }

    /// <summary>The name and unpacked size of each entry of a zip archive; null where it is damaged.</summary>
    public static (string Name, long Size)[]? Entries(byte[] bytes)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes, writable: false));
            return [.. archive.Entries.Select(entry => (entry.FullName, entry.Length))];
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            return null;
        }
    }
}
