using Vpp.Formats.Text;

namespace Vpp.Reports;

/// <summary>Numbers as tables and figures show them. What is unknown or not finite is a dash.</summary>
internal static class Cells
{
    public static string Fixed(double? value, int decimals) =>
        value is double number && double.IsFinite(number) ? Numbers.Fixed(number, decimals) : "-";

    public static string Signed(double? value, int decimals) =>
        (Math.Round(value ?? 0, decimals, MidpointRounding.AwayFromZero) > 0 ? "+" : string.Empty)
        + Fixed(value, decimals);

    public static string Short(double? value, int digits = 4) =>
        value is double number && double.IsFinite(number) ? Numbers.Significant(number, digits) : "-";

    public static string Knots(double value) => Short(value) + " kn";

    /// <summary>Decimals that show about four digits of the largest value in a column.</summary>
    public static int DecimalsFor(double largest) =>
        largest >= 1000 ? 0
        : largest >= 100 ? 1
        : largest >= 1 ? 2
        : 4;

    /// <summary>A user's name, cut to fit a legend or a heading.</summary>
    public static string Clip(string name, int length) =>
        name.Length <= length ? name : name[..(length - (char.IsLowSurrogate(name[length - 1]) ? 2 : 1))] + "…";
}
