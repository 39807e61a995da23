using System.Text.Json.Nodes;

namespace Vpp.Host.Tests.ByHand;

/// <summary>
/// Delft model 44 at 10 m, with the series keel and rudder and the rig of the published check values. No force depends
/// on an estimate, and with crew and water ballast aboard she floats exactly as drawn.
/// </summary>
internal sealed record Yacht
{
    public const double Rho = 1025,
        G = 9.81,
        Viscosity = 1.18831e-6,
        Degree = Math.PI / 180,
        Knot = 1852 / 3600.0;

    public const double L = 10,
        B = 3.013,
        Tc = 0.681,
        Volume = 8.087,
        Aw = 20.13,
        Sc = 23.8,
        T = Tc + KeelSpan;
    public const double Cp = 0.554,
        Cm = 0.712,
        Lcb = -3.29,
        Lcf = -6.25,
        Loa = L,
        Beam = 3.6,
        Freeboard = 1.1;

    public const double KeelSpan = 1.36875,
        KeelRoot = 2.5875,
        KeelTip = 1.6375,
        KeelSweep = 45;
    public const double KeelVolume = 0.63965,
        KeelWetted = 6.0117,
        KeelCentre = 0.58349,
        Thickness = 0.15;
    public const double RudderSpan = 1.6625,
        RudderChord = 0.6875,
        RudderSweep = 5.4,
        RudderVolume = 0.0809;

    public const double P = 13,
        E = 4.5,
        I = 13.5,
        J = 4,
        Boom = 1.5,
        Isp = 14,
        Mast = 15,
        MastDiameter = 0.18;
    public const double MainArea = 34,
        Crew = 480,
        CrewOffset = 1.4,
        PropellerArea = 0.05;
    public const double MastX = 1.2,
        KeelX = 0.3,
        RudderX = -4.6;
    public const double Ballast = 3500,
        BallastDepth = 0.9,
        TankOffset = 1.5,
        TankHeight = 0.5;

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

    public double HeadsailArea =>
        Headsail switch
        {
            "jib" => 39,
            "code0" => 55,
            _ => 78,
        };

    public double Mass => (Rho * (Volume + KeelVolume + RudderVolume)) - Crew - Tank;

    // With empty tanks, where it is given, she floats higher and is shorter.
    private double SailingLength => L * Math.Pow(1 - (Tank / Rho / Volume), (1 - (Volume / (Aw * Tc))) / 3);

    /// <summary>The jib that stays in its bag makes her a sloop, whose foretriangle counts in Hazen's area.</summary>
    public string Text =>
        Invariant(
            $$"""
            mass: {{Mass}}
            gear: 0
            hull: { loa: {{Loa}}, lwl: {{L}}, beam: {{Beam}}, bwl: {{B}}, freeboard: {{Freeboard}},
              draft: {{T}}, canoe_draft: {{Tc}}, canoe_volume: {{Volume}}, waterplane_area: {{Aw}}, wetted_area: {{Sc}},
              cp: {{Cp}}, cm: {{Cm}}, lcb: {{Lcb}}, lcf: {{Lcf}}, sailing_length: {{SailingLength}} }
            keel: { span: {{KeelSpan}}, root_chord: {{KeelRoot}}, tip_chord: {{KeelTip}}, sweep: {{KeelSweep}},
              thickness_ratio: {{Thickness}}, mass: {{Ballast}}, ballast_depth: {{BallastDepth}}, cant: {{MaxCant}},
              position: {{KeelX}} }
            rudder: { span: {{RudderSpan}}, root_chord: {{RudderChord}}, tip_chord: {{RudderChord}},
              sweep: {{RudderSweep}},
              thickness_ratio: {{Thickness}}, position: {{RudderX}} }
            propeller: { type: folding, area: {{PropellerArea}} }
            rig: { p: {{P}}, e: {{E}}, i: {{I}}, j: {{J}}, boom_height: {{Boom}}, isp: {{Isp}}, mast_height: {{Mast}},
              mast_diameter: {{MastDiameter}}, controls: {{Controls}}, mast_position: {{MastX}} }
            sails: [{ type: main, area: {{MainArea}} }, { area: {{HeadsailArea}}, type: {{Headsail}} },
              { name: Bagged, type: jib, area: 39, max_tws: 1 }]
            crew: { mass: {{Crew}}, offset: {{CrewOffset}} }
            water_ballast: { mass: {{Tank}}, offset: {{TankOffset}}, height: {{TankHeight}} }
            stability: { gz: { {{string.Join(", ", Enumerable.Range(0, 41).Select(GzRow))}} } }
            """
        );

    public static double Gz(double heel) => 0.6 * Math.Sin(2 * heel);

    /// <summary>What the product finds at this wind speed and angle.</summary>
    public JsonNode Solve(double twsKnots, double twaDegrees) =>
        Ask.About(
            Text,
            "point",
            Invariant($"--tws {twsKnots} --twa {twaDegrees} --max-heel {MaxHeel}")
                + (WaveHeight > 0 ? Invariant($" --wave-height {WaveHeight} --wave-period 3") : string.Empty)
                + (Hazen ? " --sail-model hazen" : string.Empty)
                + (AsPublished ? " --method keuning-2008 --side-force keuning-1998" : string.Empty));

    private static string GzRow(int degrees) => Invariant($"{degrees}: {Gz(degrees * Degree)}");
}
