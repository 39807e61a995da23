using static Vpp.Host.Tests.ByHand.Constants;

namespace Vpp.Host.Tests.ByHand;

/// <summary>One canoe body, without overhangs. The default form is that of Delft model 44.</summary>
internal sealed record Hull(double L, double B, double Tc, double Volume, double Aw, double Sc)
{
    public double Cp { get; init; } = 0.554;

    public double Cm { get; init; } = 0.712;

    public double Lcb { get; } = -3.29;

    public double Lcf { get; init; } = -6.25;

    public double Slenderness => L / Math.Cbrt(Volume);

    public double Froude(double speed) => speed / Math.Sqrt(G * L);
}

/// <summary>A keel, board or rudder, with its sweep in degrees and its position ahead of midships.</summary>
internal sealed record Foil(double Span, double Root, double Tip, double Sweep, double Thickness, double X)
{
    public double Chord => (Root + Tip) / 2;

    public double Area => Span * Chord;

    /// <summary>With its mirror image in the hull.</summary>
    public double Aspect => 2 * Span / Chord;

    /// <summary>The two factors reproduce the Delft series keel, which has 6.0117 m² and 0.63965 m³.</summary>
    public double Wetted => 2 * Area * (1 + (0.264 * Thickness));

    public double Volume => 0.6865 * Thickness * Span * ((Root * Root) + (Root * Tip) + (Tip * Tip)) / 3;

    /// <summary>The lift coefficient for each radian, by Whicker and Fehlner.</summary>
    public double Slope
    {
        get
        {
            double cos = Math.Cos(Sweep * Degree);
            return 5.7 * Aspect / (1.8 + (cos * Math.Sqrt((Aspect * Aspect / Math.Pow(cos, 4)) + 4)));
        }
    }

    /// <summary>The keys of the boat file.</summary>
    public string Text =>
        Invariant(
            $"""
            span: {Span}, root_chord: {Root}, tip_chord: {Tip}, sweep: {Sweep}, thickness_ratio: {Thickness},
              position: {X}
            """);

    /// <summary>The part that is in the water when any share of the span is down: the tip, and not the root.</summary>
    public Foil Lowered(double share) => this with { Span = share * Span, Root = Tip + (share * (Root - Tip)) };
}

/// <summary>A sloop's spars, with heights above the sheer, and the areas of its sails.</summary>
internal sealed record Rig(double P, double E, double I, double J, double Boom, double Isp, double Mast)
{
    public required double MastDiameter { get; init; }

    public required double MainArea { get; init; }

    public required double JibArea { get; init; }

    public required double SpinnakerArea { get; init; }

    /// <summary>The mast ahead of midships.</summary>
    public required double X { get; init; }

    public double Fraction => I / (P + Boom);

    public double Foretriangle => I * J / 2;

    public double MainTriangle => P * E / 2;
}

/// <summary>
/// What a catamaran or trimaran has besides its hull. GZ rises in a straight line to <paramref name="LargestGz"/> at
/// <paramref name="FlyingHeel"/> degrees, where a hull flies or a float sinks.
/// </summary>
internal sealed record Platform(double Spacing, double CabinHeight, double LargestGz, double FlyingHeel)
{
    /// <summary>A trimaran's float: its length and its whole buoyancy. A catamaran has none.</summary>
    public (double Length, double Volume)? Float { get; init; }
}
