namespace Vpp.Host.Tests.ByHand;

/// <summary>
/// The product rounds the corners of the published formulas, so that forces are smooth. Further than the width from
/// its corner, each of these is the plain function.
/// </summary>
internal static class Rounded
{
    /// <summary>|x|, with a cubic that is level at zero.</summary>
    public static double Abs(double x, double width) =>
        Math.Abs(x) >= width ? Math.Abs(x) : x * x / width * (2 - (Math.Abs(x) / width));

    /// <summary>max(x, 0), with the parabola that joins the two lines.</summary>
    public static double Ramp(double x, double width) =>
        Math.Abs(x) >= width ? Math.Max(x, 0) : Math.Pow(x + width, 2) / (4 * width);
}
