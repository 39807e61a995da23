namespace Vpp.Engine;

/// <summary>
/// A fitted constant. Tables/calibration.csv holds its value and bounds; docs/validation.md its meaning.
/// </summary>
internal enum Constant
{
    // Physics.
    Friction,
    ResiduaryAtFn30,
    ResiduaryAtFn40,
    ResiduaryAtFn50,
    ResiduaryAtFn70,
    ResiduaryPerSlenderness,
    PlaningSlope,
    HeelDrag,
    EffectiveDraft,
    EffectiveDraftSpeedLoss,
    UpwindLift,
    ReachingLift,
    OverlapEfficiency,
    EffectiveHeight,
    SpinnakerLift,
    SpinnakerDrag,
    SpinnakerHeelLimit,
    Windage,
    CentreOfEffort,

    // Estimators.
    OverhangPerDecade,
    OverhangPerLightness,
    OverhangPerWettedArea,
    WaterlineBeam,
    WaterlineBeamPerLightness,
    WaterlineBeamPerWettedArea,
    FreeboardPerLightness,
    KeelArea,
    HullCentreHeight,
    BallastRatio,
    BallastRatioPerLightness,
    BallastRatioPerSize,
    BallastDepthPerDecade,
    CentreHeightPerStabilityIndex,
    CrewOffset,
    RigAspect,
    PropellerArea,
    PropellerAreaPerDecade,
}

/// <summary>A value for every <see cref="Constant"/>.</summary>
internal sealed class Calibration(double[] values)
{
    private static readonly CoefficientTable Table = CoefficientTable.Load("calibration");

    /// <summary>The values fitted to the ORC fleet, which the product uses.</summary>
    public static Calibration Fitted { get; } = new(Table.Column("fitted"));

    /// <summary>The published formulas unscaled and the estimators' first guesses. Every fit starts here.</summary>
    public static Calibration Untuned => new(Table.Column("untuned"));

    public static Calibration Lowest => new(Table.Column("min"));

    public static Calibration Highest => new(Table.Column("max"));

    public double this[Constant constant] => values[(int)constant];

    public double[] ToArray() => [.. values];
}
