namespace Vpp.Engine.Methods;

/// <summary>How much the crew weighs and how far out it sits.</summary>
internal static class CrewWeight
{
    public const double Person = 89;

    /// <summary>People on the rail sit just inside the sheer.</summary>
    public const double RailShareOfBeam = 0.475;

    /// <summary>
    /// The mean offset of a crew that hikes or trapezes. A sailor of 1.8 m has his centre at 0.55 of that (recalled).
    /// Hiking puts it 0.95 of that from the toe straps (Day 2017), and a trapeze all of it outside the gunwale.
    /// </summary>
    public static double HikingOffset(double crewMass, double beam, double onTrapeze)
    {
        double people = Math.Max(Math.Max(1, onTrapeze), Math.Round(crewMass / 75));
        double centre = 0.55 * 1.8 * Math.Min(1, Math.Cbrt(crewMass / people / 70));
        return double.Lerp(Math.Max(0.95 * centre, beam / 2), centre + (beam / 2), onTrapeze / people);
    }

    /// <summary>The ORC's default crew mass for a sailing length.</summary>
    public static double OrcDefault(double length) => 25.8 * Math.Pow(length, 1.4262);

    /// <summary>
    /// The crew's mean offset in the ORC's layout: two work inboard and the rest hike at <paramref name="hiking"/>.
    /// </summary>
    public static double OrcOffset(double crewMass, double beam, double hiking)
    {
        double inboard = Math.Min(crewMass, 2 * Person);
        return (((crewMass - inboard) * hiking) + (inboard * 0.7 * beam / 2)) / crewMass;
    }
}
