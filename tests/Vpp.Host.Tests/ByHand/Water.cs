using static Vpp.Host.Tests.ByHand.Constants;

namespace Vpp.Host.Tests.ByHand;

/// <summary>The water that flows past hull and foils at one speed.</summary>
internal sealed class Water(Sailboat boat, double speed)
{
    public double Pressure => 0.5 * Rho * speed * speed;

    /// <summary>The ITTC line of 1957.</summary>
    public static double FrictionLine(double reynolds) => 0.075 / Math.Pow(Math.Log10(reynolds) - 2, 2);

    /// <summary>A calibrated factor on resistance. Only the default method of a single hull has them.</summary>
    public double Factor(string constant) =>
        boat.AsPublished || boat.Platform is not null ? 1 : Published.Fitted(constant);

    public double Friction(double area, double length) =>
        Factor("Friction") * Pressure * area * FrictionLine(length * speed / Viscosity);
}
