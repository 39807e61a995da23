using Vpp.Engine.Boats;

namespace Vpp.Engine;

/// <summary>What is possible for the inputs that are not part of a boat.</summary>
internal static class Limits
{
    public static readonly BoatKey WindSpeed = new("tws", Quantity.Speed, 0, 100, "True wind speeds, 10 m above the water");
    public static readonly BoatKey WindAngle = new("twa", Quantity.Angle, 0, 180, "True wind angles, from the track");
    public static readonly BoatKey BoatSpeed = new("speed", Quantity.Speed, 0, 200, "Boat speeds");
    public static readonly BoatKey Froude = new("fn", Quantity.Number, 0, 8, "Froude numbers on the waterline length");
    public static readonly BoatKey TowingHeel = new("heel", Quantity.Angle, -60, 60, "Heel");
    public static readonly BoatKey StabilityHeel = new("heel", Quantity.Angle, -180, 180, "Heel angles");
    public static readonly BoatKey MaxHeel = new("max_heel", Quantity.Angle, 1, 60, "The most heel that the crew accepts");
    public static readonly BoatKey WaveHeight = new("wave_height", Quantity.Length, 0, 20, "Significant wave height");
    public static readonly BoatKey WavePeriod = new("wave_period", Quantity.Time, 0.5, 30, "Mean wave period");

    public static void Check(this BoatKey key, params IEnumerable<double> values)
    {
        foreach (double value in values)
        {
            if (key.Refusal(value) is string refusal)
            {
                throw InputException.At(null, 0, key.Path, refusal);
            }
        }
    }
}
