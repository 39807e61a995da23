using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>
/// What a polar's wind speeds and boat speeds are worth in knots, by the units that its header or titles state.
/// </summary>
internal sealed record PolarUnits(double Wind = 1, double Boat = 1)
{
    public const string NoBeaufort = "its wind is in Beaufort; expected knots, m/s, km/h or mph";

    private static readonly string[] WindWords =
    [
        "tws", "wind", "winds", "windspeed", "windgeschwindigkeit", "vent", "vento", "viento", "vind",
    ];
    private static readonly string[] BoatWords =
    [
        "boat", "boatspeed", "bsp", "bs", "stw", "btv", "bateau", "boot", "bootsgeschwindigkeit", "barca", "barco",
    ];
    private static readonly string[] SpeedWords = ["speed", "speeds", "velocity", "vitesse", "vitesses"];

    /// <summary>
    /// From the lines before <paramref name="lastLine"/>, and from that too where it is a grid's header.
    /// </summary>
    public static PolarUnits Of(TextFile file, int lastLine, List<Diagnostic> warnings, bool withHeader)
    {
        (double? wind, double? boat, double? either) = (null, null, null);

        // A row of units may stand under a grid's header.
        bool unitsBelow =
            withHeader
            && file.Content.Split('\n', lastLine + 2).ElementAtOrDefault(lastLine)?.Any(char.IsAsciiDigit) == false;
        foreach (
            (int line, Heading text) in Heading.Above(file, lastLine + (withHeader ? 1 : 0) + (unitsBelow ? 1 : 0)))
        {
            CheckQuantities(file, line, text, isHeader: line == lastLine, warnings);

            int from = 0;
            foreach (
                (int place, string name, double factor) in text.Units(Quantity.Speed)
                    .Where(unit => line == lastLine || !text.FollowsNumber(unit.Place)))
            {
                // A unit is that of whatever was named since the last one. In the header, a bare one is the wind's.
                string[] named = text.Words[from..place];
                bool ofWind = named.Any(WindWords.Contains),
                    ofBoat =
                        named.Any(word => BoatWords.Contains(word) && word != "boat")
                        || named is [.., "boat"] or [.., "boat", "in"]
                        || (named.Contains("boat") && named.Any(SpeedWords.Contains))
                        || (
                            !ofWind
                            && named.Any(SpeedWords.Contains)
                            && (wind is not null || named.Contains("speed"))
                            && !named.Contains("all"));
                from = place + 1;
                wind = ofWind || (!ofBoat && line == lastLine) ? factor : wind;
                boat = ofBoat ? factor : boat;
                if (!ofWind && !ofBoat && line != lastLine && name != "ms" && either != factor)
                {
                    either = factor;
                    warnings.AddRange(
                        factor == 1
                            ? []
                            :
                            [
                                Diagnostic.At(
                                    DiagnosticCode.Assumed,
                                    file.Path,
                                    line,
                                    null,
                                    $"{name} is stated, but not of what, so it was taken for both wind "
                                        + $"and boat speed; if not, write 'wind in {name}' or 'boat speed in {name}'"),
                            ]);
                }
            }
        }

        return new PolarUnits(wind ?? either ?? 1, boat ?? either ?? 1);
    }

    // Other tables have the same layout.
    private static void CheckQuantities(TextFile file, int line, Heading text, bool isHeader, List<Diagnostic> warnings)
    {
        int scale = Array.FindIndex(text.Words, word => word is "bft" or "beaufort");
        if (
            scale >= 0
            && (isHeader || text.Has(WindWords) || (text.Words[scale] == "bft" && !text.FollowsNumber(scale))))
        {
            throw file.Error(line, NoBeaufort);
        }

        if (isHeader && text.Has("awa", "aws", "apparent"))
        {
            throw file.Error(line, "is by the apparent wind; expected true wind speeds and angles");
        }

        if (text.Words is ["vmg"] or ["vmg", "table" or "kn" or "kt" or "kts" or "knots" or "polar"])
        {
            warnings.Add(
                file.Warning(
                    DiagnosticCode.Assumed,
                    line,
                    $"its title says VMG, but it was read as boat speeds; if it is VMG, every speed is too low"));
        }
    }

    /// <summary>To a millionth of a knot, so that a round figure stays round.</summary>
    public static double Knots(double value, double factor) => factor == 1 ? value : Math.Round(factor * value, 6);

    public WindCurve InKnots(WindCurve curve)
    {
        PolarSample? Scaled(PolarSample? sample) =>
            sample is PolarSample known ? known with { Speed = Knots(known.Speed, Boat) } : null;
        return this == new PolarUnits()
            ? curve
            : WindCurve.Of(
                Knots(curve.Tws, Wind),
                curve.Samples.Select(sample => Scaled(sample)!.Value),
                Scaled(curve.Beat),
                Scaled(curve.Run));
    }
}
