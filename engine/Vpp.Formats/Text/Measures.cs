using Vpp.Engine;

namespace Vpp.Formats.Text;

/// <summary>
/// Reads a value that may carry its unit, such as <c>35 ft</c> or <c>11' 6"</c>, into its key's unit.
/// </summary>
internal static class Measures
{
    private const double Inch = Units.Foot / 12;

    /// <summary>Returns what is wrong with the text, or null.</summary>
    public static string? TryRead(string text, InputKey key, out double value)
    {
        if (Numbers.TryPlain(text, out value))
        {
            return key.Refusal(value);
        }

        (string number, string unit) = Split(text);
        double inches = 0;
        if (
            key.Quantity == Quantity.Length
            && unit.AsSpan().IndexOfAnyInRange('0', '9') is > 0 and int second
            && Factor(Quantity.Length, unit[..second]) == Units.Foot
            && Split(unit[second..]) is var rest
            && (rest.Unit.Length == 0 || Factor(Quantity.Length, rest.Unit) == Inch)
            && Numbers.Readings(rest.Number) is [< 12 and double part])
        {
            (unit, inches) = ("ft", number.StartsWith('-') ? -part : part);
        }

        double[] readings = Numbers.Readings(number);
        if (readings.Length == 0)
        {
            return key.Choices.Length > 0 && Spelling.Nearest(text, key.Choices) is string word
                ? $"{Spelling.Quote(text)} is not known; did you mean '{word}'?"
                : $"expected {key.Expectation}, but got {Spelling.Quote(text)}";
        }

        if (Factor(key.Quantity, unit) is not double factor)
        {
            return UnitRefusal(text, unit, key);
        }

        double[] possible =
        [
            .. readings.Select(reading => (reading * factor) + (inches * Inch))
                .Where(reading => key.Refusal(reading) is null),
        ];
        value = possible.Length > 0 ? possible[0] : (readings[0] * factor) + (inches * Inch);
        return possible.Length > 1
            ? $"the comma in {Spelling.Quote(text)} is ambiguous; "
                + $"write {Numbers.Exact(readings[1])} or {Numbers.Exact(readings[0])}"
            : key.Refusal(value);
    }

    /// <summary>What a unit is worth in the quantity's own; null if it is not one of that quantity.</summary>
    public static double? Factor(Quantity quantity, string unit) =>
        (quantity, Canonical(unit)) switch
        {
            (_, "") => 1,
            (Quantity.Length, "m" or "metre" or "metres" or "meter" or "meters") => 1,
            (Quantity.Length, "cm" or "centimetres" or "centimeters" or "centimetre" or "centimeter") => 0.01,
            (Quantity.Length, "mm" or "millimetres" or "millimeters" or "millimetre" or "millimeter") => 0.001,
            (Quantity.Length, "ft" or "foot" or "feet" or "'" or "’" or "′") => Units.Foot,
            (Quantity.Length, "in" or "inch" or "inches" or "\"" or "''" or "”" or "″") => Inch,
            (Quantity.Area, "m2" or "sqm") => 1,
            (Quantity.Area, "cm2") => 1e-4,
            (Quantity.Area, "ft2" or "sqft" or "sf" or "sqfeet") => Units.Foot * Units.Foot,
            (Quantity.Area, "in2" or "sqin") => Inch * Inch,
            (Quantity.Volume, "m3" or "cum") => 1,
            (Quantity.Volume, "l" or "litre" or "litres" or "liter" or "liters") => 0.001,
            (Quantity.Volume, "ft3" or "cuft") => Units.Foot * Units.Foot * Units.Foot,
            (Quantity.Mass, "kg" or "kgs" or "kilo" or "kilos" or "kilogram" or "kilograms") => 1,
            (Quantity.Mass, "g") => 0.001,
            (Quantity.Mass, "t" or "tonne" or "tonnes" or "metricton" or "metrictons") => 1000,
            (Quantity.Mass, "lb" or "lbs" or "pound" or "pounds") => Units.Pound,
            (Quantity.Mass, "longton" or "longtons" or "lt") => Units.LongTon,
            (Quantity.Mass, "shortton" or "shorttons") => 2000 * Units.Pound,
            (Quantity.Angle, "deg" or "degree" or "degrees" or "°" or "º") => 1,
            (Quantity.Angle, "rad" or "radians") => 1 / Units.Degree,
            (Quantity.Percent, "%") => 1,
            (Quantity.Speed, "kn" or "kt" or "kts" or "knot" or "knots") => 1,
            (Quantity.Speed, "m/s" or "ms" or "mps" or "m/sec" or "ms1") => 1 / Units.Knot,
            (Quantity.Speed, "km/h" or "kmh" or "kph" or "kmph") => 1000 / Units.NauticalMile,
            (Quantity.Speed, "mph") => 5280 * Units.Foot / Units.NauticalMile,
            (Quantity.Speed, "ft/s" or "fps") => Units.Foot / Units.Knot,
            (Quantity.Time, "s" or "sec") => 1,
            (Quantity.Power, "kw") => 1,
            (Quantity.Power, "w") => 0.001,
            (Quantity.Power, "ps") => Units.MetricHorsepower / 1000,
            (Quantity.Power, "hp") => Units.Horsepower / 1000,
            (Quantity.Density, "kg/m3") => 1,
            (Quantity.Density, "t/m3") => 1000,
            (Quantity.Density, "lb/ft3") => Units.Pound / Math.Pow(Units.Foot, 3),
            (Quantity.Viscosity, "m2/s") => 1,
            (Quantity.MomentPerDegree, "kgm" or "kgm/deg") => 1,
            (Quantity.MomentPerDegree, "nm" or "nm/deg") => 1 / Units.Gravity,
            (Quantity.MomentPerDegree, "knm" or "knm/deg") => 1000 / Units.Gravity,
            (Quantity.MomentPerDegree, "ftlb" or "lbft" or "ftlb/deg" or "lbft/deg") => Units.Foot * Units.Pound,
            _ => null,
        };

    // The number ends at the last digit before the first letter or sign of a unit.
    public static (string Number, string Unit) Split(string text)
    {
        text = text.Trim();
        int end = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            bool exponent =
                c is 'e' or 'E' && i + 1 < text.Length && (char.IsAsciiDigit(text[i + 1]) || text[i + 1] is '-' or '+');
            bool grouping = c is '\'' or '’' && i + 3 < text.Length && text[(i + 1)..(i + 4)].All(char.IsAsciiDigit);
            if (
                !char.IsAsciiDigit(c)
                && !exponent
                && !grouping
                && !char.IsWhiteSpace(c)
                && c is not (',' or '.' or '_' or '+' or '-' or '\u2212' or '\u2013'))
            {
                break;
            }

            end = char.IsAsciiDigit(c) ? i + 1 : end;
        }

        return (text[..end], text[end..].Trim());
    }

    private static string Canonical(string unit) =>
        string.Concat(
                unit.ToLowerInvariant()
                    .Where(c => !char.IsWhiteSpace(c) && c is not ('.' or '^' or '·' or '*' or '-'))
                    .Select(c =>
                        c switch
                        {
                            '²' => '2',
                            '³' => '3',
                            _ => c,
                        }))
            .Replace("square", "sq", StringComparison.Ordinal);

    private static string UnitRefusal(string text, string unit, InputKey key)
    {
        if (key.Quantity == Quantity.Mass && Canonical(unit) is "ton" or "tons")
        {
            return $"{Spelling.Quote(text)} is ambiguous; write t, long tons or short tons";
        }

        string units = key.Quantity switch
        {
            Quantity.Length => "m, cm, mm, ft or in",
            Quantity.Area => "m2 or ft2",
            Quantity.Volume => "m3, l or ft3",
            Quantity.Mass => "kg, t or lb",
            Quantity.Speed => "kn, m/s, km/h or mph",
            Quantity.Power => "kW, PS or hp",
            _ => key.Unit,
        };
        return $"cannot read {Spelling.Quote(unit)} in {Spelling.Quote(text)}; "
            + $"expected a number {(units.Length > 0 ? "in " + units : "with no unit")}";
    }
}
