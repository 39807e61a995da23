using System.IO.Compression;
using System.Xml.Linq;

namespace Vpp.Host.Tests;

/// <summary>Writes the least that is an .xlsx file, by ECMA-376.</summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /// <summary>One sheet with the cells of comma-separated lines, and perhaps a part of so many zeros.</summary>
    public static byte[] Of(string csv, int padding = 0)
    {
        XNamespace ns = Main;
        XElement Cell(string text, int column, int row) =>
            new(
                ns + "c",
                new XAttribute("r", Invariant($"{(char)('A' + column)}{row + 1}")),
                double.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out _)
                    ? new XElement(ns + "v", text)
                    : new object[]
                    {
                        new XAttribute("t", "inlineStr"),
                        new XElement(ns + "is", new XElement(ns + "t", text)),
                    });
        IEnumerable<XElement> rows = csv.TrimEnd()
            .Split('\n')
            .Select(
                (line, row) =>
                    new XElement(
                        ns + "row",
                        new XAttribute("r", row + 1),
                        line.Split(',').Select((text, column) => Cell(text, column, row))));
        const string relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        (string Name, string Text)[] parts =
        [
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{relations}'>"
                    + "<sheets><sheet name='One' sheetId='1' r:id='rId1'/></sheets></workbook>"),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + $"<Relationship Id='rId1' Type='{relations}/worksheet' "
                    + "Target='worksheets/sheet1.xml'/></Relationships>"),
            (
                "xl/worksheets/sheet1.xml",
                new XElement(ns + "worksheet", new XElement(ns + "sheetData", rows)).ToString()),
            ("xl/media/padding", new string('0', padding)),
        ];
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using var part = new StreamWriter(zip.CreateEntry(name).Open());
                part.Write(text);
            }
        }

        return bytes.ToArray();
    }
}
