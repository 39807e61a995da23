namespace Vpp.Engine;

/// <summary>
/// A fitted constant. Tables/calibration.csv holds its value and bounds; docs/validation.md its meaning.
/// </summary>
internal enum Constant
{
    // Physics, fitted to speeds.
    Friction,
    ResiduaryAtFn30,
    ResiduaryAtFn40,
    ResiduaryAtFn50,
    ResiduaryAtFn70,
    ResiduaryPerSlenderness,
    ResiduaryPerNarrowness,
    KeelResiduary,
    PlaningSlope,
    OverhangImmersion,
    HeelDrag,
    HeelDragPerSlenderness,
    EffectiveDraft,
    EffectiveDraftSpeedLoss,
    UpwindLift,
    ReachingLift,
    EffectiveHeight,
    SpinnakerLift,
    DownwindJibArea,
    SpinnakerDrag,
    SpinnakerHeelLimit,
    Windage,

    // Estimates of which no true values are known, fitted to speeds.
    WaterlineBeamPerWettedArea,
    KeelAreaPerBeam,
    PropellerArea,
    PropellerAreaPerDecade,
    PropellerAreaPerMass,

    // Estimates fitted to the certificates' gear, sailing lengths and wetted areas.
    Gear,
    Overhang,
    OverhangPerDecade,
    OverhangPerLightness,
    OverhangPerSize,
    OverhangPerBeam,
    OverhangPerWettedArea,
    KeelArea,
    KeelAreaPerDecade,
    KeelAreaPerDraft,
    KeelAreaPerSize,

    // Estimates fitted to righting moments.
    WaterlineBeam,
    WaterlineBeamPerLightness,
    WaterlineBeamPerFlatness,
    HullCentreHeight,
    CentreHeightPerStabilityIndex,
    CentreHeightPerSailArea,

    // The GZ curve under sail, fitted to generated hulls.
    GzLevel,
    GzPerFlare,
    GzPerFlatness,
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

    /// <summary>What each constant is fitted to: speed, size, stiffness or gz.</summary>
    public static string[] Evidence => Table.Words("fitted_to");

    /// <summary>The same with some constants scaled.</summary>
    public Calibration Times(double? factor, params Constant[] constants) =>
        factor is double known
            ? new([.. values.Select((value, i) => constants.Contains((Constant)i) ? known * value : value)])
            : this;

    public double[] ToArray() => [.. values];
}
