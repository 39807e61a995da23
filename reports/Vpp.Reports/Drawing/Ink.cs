using ScottPlot;

namespace Vpp.Reports.Drawing;

/// <summary>The colours and line patterns of every figure.</summary>
internal static class Ink
{
    public static readonly Color Text = Color.FromHex("#1f2933");
    public static readonly Color Muted = Color.FromHex("#616e7c");
    public static readonly Color Rule = Color.FromHex("#b4bdc6");
    public static readonly Color Grid = Color.FromHex("#e4e7eb");

    private static readonly Color[] Distinct = Hex(
        "#1763a6",
        "#d9622b",
        "#1f9160",
        "#a8327f",
        "#c99700",
        "#2aa5c4",
        "#7a52b8",
        "#8c5a3c",
        "#5f6b76",
        "#d1344b",
        "#7c9a1e");
    private static readonly Color[] Ramp = Hex(
        "#4a3a9c", "#2a6fc9", "#169db0", "#2c9c53", "#a3a311", "#e68a19", "#d6402b", "#8f1542");

    private static readonly LinePattern[] Patterns =
    [
        LinePattern.Solid,
        new([7, 4], 0, "dashed"),
        new([2, 3.5f], 0, "dotted"),
        new([10, 3.5f, 2, 3.5f], 0, "dash-dot"),
        new([15, 5], 0, "long"),
        new([9, 3, 2, 3, 2, 3], 0, "dash-dot-dot"),
    ];

    /// <summary>For things with no order, such as boats or methods.</summary>
    public static Color Series(int index) => Distinct[index % Distinct.Length];

    /// <summary>For ordered things, from cold to hot, such as wind speeds.</summary>
    public static Color Ordered(int index, int count)
    {
        double position = count < 2 ? 1 : index * (Ramp.Length - 1.0) / (count - 1);
        int below = Math.Min((int)position, Ramp.Length - 2);
        return Ramp[below].MixedWith(Ramp[below + 1], position - below);
    }

    public static LinePattern Pattern(int index) => Patterns[index % Patterns.Length];

    public static Color Tint(Color colour, double white) => colour.MixedWith(Colors.White, white);

    private static Color[] Hex(params string[] colours) => [.. colours.Select(colour => Color.FromHex(colour))];
}
