using System.Text.Json.Nodes;
using static Vpp.Host.Tests.ByHand.Constants;

namespace Vpp.Host.Tests.ByHand;

/// <summary>
/// A boat and the conditions that it sails in. Its file gives every dimension, and with crew and water ballast aboard
/// it floats exactly as drawn.
/// </summary>
internal sealed record Sailboat
{
    // These are of the monohull alone.
    public const double Ballast = 3500,
        BallastDepth = 0.9,
        TankOffset = 1.5,
        TankHeight = 0.5;

    /// <summary>The type of the boat file.</summary>
    public required string Type { get; init; }

    /// <summary>One of a catamaran's hulls, or a trimaran's main hull.</summary>
    public required Hull Hull { get; init; }

    /// <summary>Null for a boat of one hull.</summary>
    public Platform? Platform { get; init; }

    public required double Beam { get; init; }

    public required double Freeboard { get; init; }

    public required string KeelType { get; init; }

    /// <summary>A board is fully down.</summary>
    public required Foil Keel { get; init; }

    public required Foil Rudder { get; init; }

    public required Rig Rig { get; init; }

    public required double Crew { get; init; }

    public required double CrewOffset { get; init; }

    /// <summary>Where any of the crew use a trapeze, the product works their offset out.</summary>
    public int Trapeze { get; init; }

    public double PropellerArea { get; init; }

    /// <summary>A single hull's GZ over the sine of twice the heel.</summary>
    public double FormStability { get; init; } = 0.6;

    /// <summary>The one sail that is set with the main: a type of the boat file, with any tack.</summary>
    public string Headsail { get; init; } = "jib";

    public string Controls { get; init; } = "none";

    public double MaxCant { get; init; }

    public double Tank { get; init; }

    public double WaveHeight { get; init; }

    public bool Hazen { get; init; }

    /// <summary>The 2008 resistance and the 1998 side force by name, instead of the calibrated defaults.</summary>
    public bool AsPublished { get; init; }

    public double MaxHeel { get; init; } = 30;

    /// <summary>The share of either capsizing moment at which a multihull is depowered.</summary>
    public double LoadLimit { get; init; } = 0.6;

    /// <summary>How many there are of hull, keel and rudder.</summary>
    public int Count => Type == "catamaran" ? 2 : 1;

    public double HeadsailArea =>
        Headsail switch
        {
            "jib" => Rig.JibArea,
            "code0" => 55,
            _ => Rig.SpinnakerArea,
        };

    public double Mass => (Count * Rho * (Hull.Volume + Keel.Volume + Rudder.Volume)) - Crew - Tank;

    /// <summary>The weight that GZ acts on. A ballasted yacht's GZ is without its crew.</summary>
    public double Weight => G * (Type == "monohull" ? Mass : Mass + Crew);

    /// <summary>The jib that stays in its bag makes the boat a sloop, whose foretriangle counts for Hazen.</summary>
    public string Text =>
        Invariant(
            $$"""
            type: {{Type}}
            mass: {{Mass}}
            gear: 0
            hull: { loa: {{Hull.L}}, lwl: {{Hull.L}}, beam: {{Beam}}, bwl: {{Hull.B}}, freeboard: {{Freeboard}},
              draft: {{Hull.Tc + Keel.Span}}, canoe_draft: {{Hull.Tc}}, canoe_volume: {{Hull.Volume}},
              waterplane_area: {{Hull.Aw}}, wetted_area: {{Hull.Sc}}, cp: {{Hull.Cp}}, cm: {{Hull.Cm}},
              lcb: {{Hull.Lcb}}, lcf: {{Hull.Lcf}}, sailing_length: {{SailingLength}} }
            keel: { type: {{KeelType}}, {{Keel.Text}} }
            rudder: { {{Rudder.Text}} }
            rig: { p: {{Rig.P}}, e: {{Rig.E}}, i: {{Rig.I}}, j: {{Rig.J}}, boom_height: {{Rig.Boom}}, isp: {{Rig.Isp}},
              mast_height: {{Rig.Mast}}, mast_diameter: {{Rig.MastDiameter}}, controls: {{Controls}},
              mast_position: {{Rig.X}} }
            sails: [{ type: main, area: {{Rig.MainArea}} }, { area: {{HeadsailArea}}, type: {{Headsail}} },
              { name: Bagged, type: jib, area: {{Rig.JibArea}}, max_tws: 1 }]
            crew.mass: {{Crew}}
            stability.gz: { {{GzTable}} }
            {{string.Join('\n', OtherKeys().Select(pair => Invariant($"{pair.Key}: {pair.Value}")))}}
            """
        );

    // With empty tanks, where it is given, the hull floats higher and is shorter.
    private double SailingLength =>
        Hull.L * Math.Pow(1 - (Tank / Rho / Hull.Volume), (1 - (Hull.Volume / (Hull.Aw * Hull.Tc))) / 3);

    private string GzTable =>
        string.Join(", ", Enumerable.Range(0, 41).Select(degrees => Invariant($"{degrees}: {Gz(degrees * Degree)}")));

    public double Gz(double heel) =>
        Platform is null
            ? FormStability * Math.Sin(2 * heel)
            : Platform.LargestGz
                * Math.Min(heel / Degree / Platform.FlyingHeel, Math.Cos(heel - (Platform.FlyingHeel * Degree)));

    /// <summary>What the product finds at this wind speed and angle.</summary>
    public JsonNode Solve(double twsKnots, double twaDegrees) =>
        Ask.About(
            Text,
            "point",
            Invariant($"--tws {twsKnots} --twa {twaDegrees} --max-heel {MaxHeel}")
                + (WaveHeight > 0 ? Invariant($" --wave-height {WaveHeight} --wave-period 3") : string.Empty)
                + (Hazen ? " --sail-model hazen" : string.Empty)
                + (AsPublished ? " --method keuning-2008 --side-force keuning-1998" : string.Empty));

    // The keys that not every boat has.
    private IEnumerable<(string Key, object Value)> OtherKeys()
    {
        yield return Trapeze > 0 ? ("crew.trapeze", Trapeze) : ("crew.offset", CrewOffset);
        yield return ("propeller.type", PropellerArea > 0 ? "folding" : "none");
        if (PropellerArea > 0)
        {
            yield return ("propeller.area", PropellerArea);
        }

        if (Type == "monohull")
        {
            yield return ("keel.mass", Ballast);
            yield return ("keel.ballast_depth", BallastDepth);
            yield return ("keel.cant", MaxCant);
            yield return ("water_ballast.mass", Tank);
            yield return ("water_ballast.offset", TankOffset);
            yield return ("water_ballast.height", TankHeight);
        }

        if (Platform is not null)
        {
            yield return ("hull.spacing", Platform.Spacing);
            yield return ("hull.cabin_height", Platform.CabinHeight);
            yield return ("stability.load_limit", LoadLimit);
        }

        if (Platform?.Float is var (length, volume))
        {
            yield return ("float.length", length);
            yield return ("float.volume", volume);
        }
    }
}
