using System.Globalization;

namespace Vpp.Formats.Text;

/// <summary>Numbers as text, the same in every locale.</summary>
public static class Numbers
{
    /// <summary>A finite number with a decimal point and no grouping.</summary>
    internal static bool TryPlain(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    /// <summary>
    /// Every reading of a number with a decimal point or comma, and perhaps grouped digits: none, one, or for a
    /// number like 12,100 two, the decimal one first.
    /// </summary>
    internal static double[] Readings(string text)
    {
        if (TryPlain(text, out double plain))
        {
            return [plain];
        }

        text = text.Trim().Replace('\u2212', '-').Replace('\u2013', '-');
        int mark = text.LastIndexOfAny([',', '.']);
        double? asDecimal =
            mark < 0 || text.IndexOf(text[mark], StringComparison.Ordinal) == mark ? Read(text, mark) : null;
        double? asGrouped = mark >= 0 ? Read(text, -1) : null;
        return [.. new[] { asDecimal, asGrouped }.OfType<double>()];
    }

    /// <summary>The shortest text that reads back as the same number.</summary>
    internal static string Exact(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>With so many decimals, and never "-0.0".</summary>
    public static string Fixed(double value, int decimals) =>
        (Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0).ToString(
            Invariant($"F{decimals}"), CultureInfo.InvariantCulture);

    /// <summary>
    /// Rounded to so many significant digits, but never short of the units and without an exponent in ordinary sizes.
    /// </summary>
    public static string Significant(double value, int digits = 4)
    {
        int decimals = value == 0 ? 0 : digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return decimals > 15 ? "0" : Exact(Math.Round(value, Math.Max(0, decimals), MidpointRounding.AwayFromZero));
    }

    // With the decimal mark at `mark`, if any; before it the digits may stand in threes, all with one separator.
    private static double? Read(string text, int mark)
    {
        string whole = mark < 0 ? text : text[..mark],
            fraction = mark < 0 ? string.Empty : "." + text[(mark + 1)..];
        int first = whole.IndexOfAny([',', '.', ' ', '\u00A0', '\u202F', '\u2009', '\'', '\u2019', '_']);
        if (first >= 0)
        {
            string[] groups = whole.Split(whole[first]);
            if (
                groups[0].TrimStart('-', '+') is not { Length: >= 1 and <= 3 } lead
                || lead[0] == '0'
                || groups.Skip(1).Any(group => group.Length != 3 || !group.All(char.IsAsciiDigit)))
            {
                return null;
            }

            whole = string.Concat(groups);
        }

        return TryPlain(whole + fraction, out double value) ? value : null;
    }
}
