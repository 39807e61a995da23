using Vpp.Formats.Text;

namespace Vpp.Web.Page;

/// <summary>Numbers as the page writes them, in any locale.</summary>
internal static class Svg
{
    public static string N(double value) => Invariant($"{value:0.#}");

    /// <summary>A dash for what is unknown.</summary>
    public static string Fixed(double? value, int decimals) =>
        value is double number && double.IsFinite(number) ? Numbers.Fixed(number, decimals).Replace('-', '−') : "–";

    public static string Signed(double? value, int decimals) =>
        (Math.Round(value ?? 0, decimals) > 0 ? "+" : string.Empty) + Fixed(value, decimals);

    /// <summary>The data of a path through these points.</summary>
    public static string Path(IEnumerable<(double X, double Y)> points) =>
        string.Concat(points.Select((point, i) => $"{(i == 0 ? 'M' : 'L')}{N(point.X)} {N(point.Y)}"));
}
