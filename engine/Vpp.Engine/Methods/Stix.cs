namespace Vpp.Engine.Methods;

/// <summary>What the stability index is worked out from. Angles are degrees.</summary>
internal sealed record StixInput
{
    public required double HullLength { get; init; }

    public required double Lwl { get; init; }

    public required double HullBeam { get; init; }

    public required double Bwl { get; init; }

    public required double Mass { get; init; }

    public required double SailArea { get; init; }

    /// <summary>The sails' centre above the waterline.</summary>
    public required double SailHeight { get; init; }

    /// <summary>The centre of the underwater profile below the waterline.</summary>
    public required double LateralDepth { get; init; }

    /// <summary>In m·deg, up to the lesser of the downflooding and vanishing angles.</summary>
    public required double GzArea { get; init; }

    public required double VanishingAngle { get; init; }

    public required double DownfloodingAngle { get; init; }

    public required double GzAt90 { get; init; }

    public required double GzAtDownflooding { get; init; }

    /// <summary>Whether the flooded boat floats with GZ at 90° above zero.</summary>
    public bool FloatsFlooded { get; init; }
}

/// <summary>One of the seven factors, inside its limits.</summary>
/// <param name="Symbol">Such as FDS.</param>
/// <param name="Name">Its name in words.</param>
/// <param name="Value">This boat's value.</param>
/// <param name="Min">Its lower limit.</param>
/// <param name="Max">Its upper limit.</param>
public sealed record StixFactor(string Symbol, string Name, double Value, double Min, double Max);

/// <summary>
/// The stability index of ISO 12217-2, for monohulls of 6 to 24 m, after S. Peppa's course notes. The standard's own
/// text was not consulted and its editions differ, so this is a design estimate and no certification.
/// </summary>
internal sealed class Stix
{
    public Stix(StixInput boat)
    {
        Input = boat;
        double size = ((2 * boat.Lwl) + boat.HullLength) / 3,
            mass = boat.Mass;
        double recovery = boat.GzAt90 * mass / (2 * boat.SailArea * boat.SailHeight);
        double beam = 3.3 * boat.HullBeam / Math.Cbrt(0.03 * mass),
            narrowing = boat.Bwl / boat.HullBeam;
        double floodingWind = Math.Sqrt(
            13
                * mass
                * Math.Max(0, boat.GzAtDownflooding)
                / (
                    boat.SailArea
                    * (boat.SailHeight + boat.LateralDepth)
                    * Math.Pow(Math.Abs(double.CosPi(boat.DownfloodingAngle / 180)), 1.3)));
        Factors =
        [
            Factor("FDS", "Dynamic stability", boat.GzArea / (15.81 * Math.Sqrt(boat.HullLength)), 0.5, 1.5),
            Factor(
                "FIR",
                "Inversion recovery",
                boat.VanishingAngle / (mass < 40_000 ? 125 - (mass / 1600) : 100),
                0.4,
                1.5),
            Factor(
                "FKR",
                "Knockdown recovery",
                boat.VanishingAngle < 90 ? 0.5
                    : recovery >= 1.5 ? 0.875 + (0.0833 * recovery)
                    : 0.5 + (0.333 * recovery),
                0.5,
                1.5),
            Factor(
                "FDL",
                "Displacement-length",
                Math.Sqrt(
                    0.6 + (15 * mass * Math.Pow(size / 11, 0.2) / (Math.Pow(size, 3) * Math.Max(1, 333 - (8 * size))))),
                0.75,
                1.25),
            Factor(
                "FBD",
                "Beam-displacement",
                Math.Sqrt(
                    narrowing
                        * (
                            beam > 2.2 ? 13.31 / Math.Pow(beam, 3)
                            : beam < 1.45 ? beam * beam / 1.682
                            : 1.118 * 1.118)),
                0.75,
                1.25),
            Factor("FWM", "Wind moment", boat.DownfloodingAngle >= 90 ? 1 : floodingWind / 17, 0.5, 1),
            Factor("FDF", "Downflooding", boat.DownfloodingAngle / 90, 0.5, 1.25),
        ];
        Value =
            ((7 + (2.25 * size)) * Math.Sqrt(Factors.Aggregate(1.0, (product, factor) => product * factor.Value)))
            + (boat.FloatsFlooded ? 5 : 0);
    }

    public StixInput Input { get; }

    public IReadOnlyList<StixFactor> Factors { get; }

    public double Value { get; }

    /// <summary>The design category whose least index this reaches.</summary>
    public (string Letter, string Waters) Category =>
        Value switch
        {
            >= 32 => ("A", "ocean"),
            >= 23 => ("B", "offshore"),
            >= 14 => ("C", "inshore"),
            >= 5 => ("D", "sheltered"),
            _ => ("none", "below D"),
        };

    private static StixFactor Factor(string symbol, string name, double value, double min, double max) =>
        new(symbol, name, Math.Clamp(value, min, max), min, max);
}
