namespace Vpp.Engine;

/// <summary>What is possible for the inputs that are not part of a boat.</summary>
internal static class Limits
{
    public static readonly InputKey WindSpeed = new(
        "tws", Quantity.Speed, 0, 100, "True wind speeds, 10 m above the water");
    public static readonly InputKey WindAngle = new("twa", Quantity.Angle, 0, 180, "True wind angles, from the track");
    public static readonly InputKey BoatSpeed = new("speed", Quantity.Speed, 0, 200, "Boat speeds");
    public static readonly InputKey Froude = new("fn", Quantity.Number, 0, 8, "Froude numbers on the waterline length");
    public static readonly InputKey TowingHeel = new("heel", Quantity.Angle, -60, 60, "Heel");
    public static readonly InputKey StabilityHeel = new("heel", Quantity.Angle, -180, 180, "Heel angles");
    public static readonly InputKey MaxHeel = new(
        "max_heel", Quantity.Angle, 1, 60, "The most heel that the crew accepts");
    public static readonly InputKey WaveHeight = new("wave_height", Quantity.Length, 0, 20, "Significant wave height");
    public static readonly InputKey WavePeriod = new("wave_period", Quantity.Time, 0.5, 30, "Mean wave period");

    public static void Check(this InputKey key, params IEnumerable<double> values)
    {
        foreach (double value in values)
        {
            if (key.Refusal(value) is string refusal)
            {
                throw InputException.OfKey(DiagnosticCode.BadValue, key.Path, refusal);
            }
        }
    }
}
