namespace Vpp.Engine.Methods.Sails;

/// <summary>Cloth areas from a sailmaker's measurements, by the ORC's formulas.</summary>
internal static class SailArea
{
    /// <summary>The widths are those at ¼, ½, ¾ and ⅞ of the height, and at the head.</summary>
    public static double Main(double luff, double foot, IReadOnlyList<double> widths) =>
        luff / 8 * (foot + (2 * widths[0]) + (2 * widths[1]) + (1.5 * widths[2]) + widths[3] + (0.5 * widths[4]));

    public static double Spinnaker(double luff, double leech, double foot, double midWidth) =>
        (luff + leech) / 2 * (foot + (4 * midWidth)) / 6;
}
