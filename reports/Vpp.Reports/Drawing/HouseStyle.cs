using Vpp.Reports.Drawing;

namespace Vpp.Reports;

/// <summary>The colours and scales of the pictures, for those who draw their own to match.</summary>
public static class HouseStyle
{
    /// <summary>The colour of one of several wind speeds, from the lightest, as <c>#RRGGBB</c>.</summary>
    public static string WindColour(int index, int count) => Ink.Ordered(index, count).ToHex();

    /// <summary>The knots between the rings of a polar diagram that holds this speed, and those of its rim.</summary>
    public static (double Step, double Rim) PolarRings(double fastestKnots)
    {
        (double step, double rim) = PolarGrid.For(fastestKnots);
        return (step, rim);
    }
}
