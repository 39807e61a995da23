using System.Xml;
using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>
/// Reads the XML of TimeZero and MaxSea: a PolarCurve for each wind speed, with a PolarItem for each angle.
/// </summary>
internal static class PolarXmlReader
{
    public static bool Claims(TextFile file) => file.Content.AsSpan().TrimStart().StartsWith('<');

    public static IEnumerable<WindCurve> Read(TextFile file, List<Diagnostic> warnings)
    {
        var points = new PolarPoints(file, warnings);
        using var reader = XmlReader.Create(
            new StringReader(file.Content.TrimStart(' ')),
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
        int Line() => ((IXmlLineInfo)reader).LineNumber;
        double Value() =>
            Numbers.Readings(reader.GetAttribute("value") ?? reader.GetAttribute("Value") ?? string.Empty)
                is [double value, ..]
                ? value
                : throw file.Error(Line(), "expected a number in its attribute 'value'", reader.LocalName);
        (double? tws, double? twa, double? speed) = (null, null, null);
        List<(int Line, double Twa, double Speed)> items = [];
        try
        {
            while (reader.Read())
            {
                switch (reader.NodeType, reader.LocalName.ToUpperInvariant())
                {
                    case (XmlNodeType.Element, "POLARCURVEINDEX"):
                        tws = Value();
                        break;
                    case (XmlNodeType.Element, "ANGLE"):
                        twa = Value();
                        break;
                    case (XmlNodeType.Element, "VALUE"):
                        speed = Value();
                        break;
                    case (XmlNodeType.EndElement, "POLARITEM"):
                        items.Add(
                            (
                                Line(),
                                twa ?? throw file.Missing(Line(), "Angle", "a wind angle"),
                                speed ?? throw file.Missing(Line(), "Value", "a boat speed")));
                        (twa, speed) = (null, null);
                        break;
                    case (XmlNodeType.EndElement, "POLARCURVE"):
                        double wind = tws ?? throw file.Missing(Line(), "PolarCurveIndex", "a wind speed");
                        items.ForEach(item => points.Add(item.Line, wind, item.Twa, item.Speed));
                        (tws, items) = (null, []);
                        break;
                    default:
                        break;
                }
            }
        }
        catch (XmlException error)
        {
            throw file.Error(
                error.LineNumber, "not valid XML: " + Spelling.Printable(error.Message.Split(" Line ")[0]));
        }

        return points.Curves.Any()
            ? points.Curves
            : throw file.Error(0, "is XML, but no polar; expected TimeZero's PolarCurve and PolarItem elements");
    }
}
