namespace Vpp.Engine;

/// <summary>
/// Physical constants, and the units at the edges in SI: multiply to convert in, divide to convert out.
/// </summary>
internal static class Units
{
    public const double Gravity = 9.81;
    public const double AirDensity = 1.225;

    public const double Degree = Math.PI / 180;
    public const double NauticalMile = 1852;
    public const double Knot = NauticalMile / 3600;
    public const double Foot = 0.3048;
    public const double Pound = 0.45359237;
    public const double LongTon = 2240 * Pound;
    public const double MetricHorsepower = 735.49875;
    public const double Horsepower = 745.69987;
}
