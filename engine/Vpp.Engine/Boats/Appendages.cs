using Vpp.Solvers;

namespace Vpp.Engine.Boats;

/// <summary>A trapezoidal keel or rudder with a NACA-like section.</summary>
internal sealed record Foil(double Span, double RootChord, double TipChord, double ThicknessRatio, double Sweep)
{
    public double MeanChord => (RootChord + TipChord) / 2;

    public double RootThickness => ThicknessRatio * RootChord;

    public double Area => Span * MeanChord;

    /// <summary>Both faces. The allowance for thickness reproduces the Delft series keel.</summary>
    public double WettedArea => 2 * Area * (1 + (0.264 * ThicknessRatio));

    /// <summary>The section fills 68.65 % of chord times thickness, as on the Delft series keel.</summary>
    public double Volume => 0.6865 * ThicknessRatio * Span * ChordSquares / 3;

    /// <summary>The centre of the volume, below the root.</summary>
    public double CentreDepth =>
        Span * (ChordSquares + (RootChord * TipChord) + (2 * TipChord * TipChord)) / (4 * ChordSquares);

    private double ChordSquares => (RootChord * RootChord) + (RootChord * TipChord) + (TipChord * TipChord);
}

/// <summary>
/// A streamlined body of revolution; the two fullness factors are those of a NACA four-digit profile.
/// </summary>
internal sealed record Bulb(double Length, double Diameter)
{
    private const double UsualFineness = 6;

    /// <summary>From either dimension or both; null without any.</summary>
    public static Bulb? Of(double? length, double? diameter) =>
        (length ?? (UsualFineness * diameter)) is double known
            ? new Bulb(known, diameter ?? (known / UsualFineness))
            : null;

    public double WettedArea => 0.69 * Math.PI * Diameter * Length;

    public double Volume => 0.55 * Math.PI / 4 * Diameter * Diameter * Length;
}

/// <summary>A flap on the keel's trailing edge.</summary>
/// <param name="ChordShare">Its share of the chord.</param>
/// <param name="LargestAngle">Its largest deflection.</param>
internal sealed record KeelTab(double ChordShare, double LargestAngle);

/// <summary>How a pair of rudders is set.</summary>
/// <param name="Cant">How far each leans out.</param>
/// <param name="Offset">Each root from the centreline.</param>
internal sealed record TwinRudders(double Cant, double Offset);

/// <summary>Everything below the canoe body.</summary>
/// <param name="Keel">The fin.</param>
/// <param name="Bulb">The bulb at its tip, if any.</param>
/// <param name="Rudder">The rudder, or one of the two.</param>
/// <param name="Depth">From the bottom of the canoe body to the deepest point.</param>
internal sealed record Appendages(Foil Keel, Bulb? Bulb, Foil Rudder, double Depth)
{
    /// <summary>The least share of a board that is left down, for steerage.</summary>
    public const double LeastBoard = 0.25;

    private static readonly double[] BoardKnots = [LeastBoard, 0.3, 0.36, 0.43, 0.51, 0.6, 0.69, 0.79, 0.89, 1];

    public KeelTab? Tab { get; init; }

    public TwinRudders? Twins { get; init; }

    public KeelType Type { get; init; }

    /// <summary>Between two keels, each of which is <see cref="Keel"/>; null where there is one.</summary>
    public double? KeelGap { get; init; }

    public bool HasBoard => Type == KeelType.Centreboard;

    public int Keels => KeelGap is null ? 1 : 2;

    public int Rudders => Twins is null ? 1 : 2;

    public double WettedArea =>
        (Keels * Keel.WettedArea) + (Rudders * Rudder.WettedArea) + (Keels * Bulb?.WettedArea ?? 0);

    public double Volume => (Keels * Keel.Volume) + (Rudders * Rudder.Volume) + (Keels * Bulb?.Volume ?? 0);

    /// <summary>A figure of these appendages by the share of the board that is down; constant for a keel.</summary>
    public Curve ByBoard(Func<Appendages, double> figure) =>
        HasBoard ? Curve.Through(BoardKnots, down => figure(WithBoard(down))) : Curve.Constant(figure(this));

    /// <summary>With the board drawn up into its case.</summary>
    public Appendages WithBoard(double down) =>
        this with
        {
            Keel = Keel with { Span = down * Keel.Span, RootChord = double.Lerp(Keel.TipChord, Keel.RootChord, down) },
            Depth = down * Depth,
        };
}

/// <summary>The water that the boat floats in.</summary>
internal sealed record Water(double Density, double Viscosity)
{
    /// <summary>Sea water at 15 °C.</summary>
    public static Water Sea { get; } = new(1025, 1.18831e-6);

    public static Water Of(BoatSpec spec) =>
        new(spec[Keys.WaterDensity] ?? Sea.Density, spec[Keys.WaterViscosity] ?? Sea.Viscosity);
}
