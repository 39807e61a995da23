namespace Vpp.Host.Tests.ByHand;

/// <summary>Sea water at 15 °C, gravity, and the units that results are given in.</summary>
internal static class Constants
{
    public const double Rho = 1025,
        G = 9.81,
        Viscosity = 1.18831e-6,
        Degree = Math.PI / 180,
        Knot = 1852 / 3600.0;
}
