using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Hydro;

/// <summary>The speed that an engine gives.</summary>
internal static class TopSpeed
{
    private const double Step = 0.25;

    /// <summary>
    /// In knots: the first speed, coming up from rest, at which the hull takes all the effective power. Null for a boat
    /// with no engine, or where the method has no answer at that speed.
    /// </summary>
    public static double? Of(BoatSpec spec, Func<double, double?> kilowattsAtKnots)
    {
        if (!spec.HasSection("engine"))
        {
            return null;
        }

        double available =
            spec.Required(Keys.EnginePower) * spec.Required(Keys.EngineEfficiency, "typically 0.5 to 0.6");
        for (double knots = Step; knots + Step <= Limits.BoatSpeed.Max; knots += Step)
        {
            if (kilowattsAtKnots(knots + Step) >= available)
            {
                return kilowattsAtKnots(knots) < available
                    ? Bisect.Crossing(speed => available - (kilowattsAtKnots(speed) ?? 0), knots, knots + Step, 1e-7)
                    : null;
            }
        }

        return null;
    }
}
