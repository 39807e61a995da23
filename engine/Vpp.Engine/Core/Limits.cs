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

    /// <summary>Wind speeds times wind angles, in one job.</summary>
    public const int MostPoints = 250_000;

    /// <summary>Every twentieth of a degree from 0° to 180°.</summary>
    public const int MostHeels = 3601;

    public static void CheckGrid(int winds, int angles)
    {
        if ((long)winds * angles > MostPoints)
        {
            throw InputException.OfKey(
                DiagnosticCode.TooLarge,
                winds > angles ? "tws" : "twa",
                Invariant($"{winds} wind speeds by {angles} angles are too many; expected at most {MostPoints} points")
            );
        }
    }

    public static void CheckCount(string key, int? count, int most)
    {
        if (count > most)
        {
            throw InputException.OfKey(
                DiagnosticCode.TooLarge, key, Invariant($"expected at most {most} values, but got {count}"));
        }
    }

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
