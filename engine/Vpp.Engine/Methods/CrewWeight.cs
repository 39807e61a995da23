namespace Vpp.Engine.Methods;

/// <summary>How much the crew weighs and how far out it sits.</summary>
internal static class CrewWeight
{
    public const double Person = 89;

    /// <summary>People on the rail sit just inside the sheer.</summary>
    public const double RailShareOfBeam = 0.475;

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
