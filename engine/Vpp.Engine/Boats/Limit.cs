namespace Vpp.Engine.Boats;

/// <summary>What a <see cref="Limit"/> can be set on.</summary>
internal enum Measure
{
    Heel,

    /// <summary>The air's drive times its height.</summary>
    PitchingMoment,

    /// <summary>The size of the keel's lift coefficient.</summary>
    KeelLift,

    /// <summary>The size of the rudder's lift coefficient.</summary>
    RudderLift,

    Leeway,
}

/// <summary>The most of something that a boat is sailed at.</summary>
/// <param name="Name">What a result calls the limit where it binds.</param>
/// <param name="Measure">What is limited.</param>
/// <param name="Most">Its largest value, which is positive.</param>
internal sealed record Limit(string Name, Measure Measure, double Most)
{
    /// <summary>The name of the limit on heel where the GZ curve ends or stops rising.</summary>
    public const string EndOfGz = "gz-curve";

    public static Limit OnHeel(double most) => new("heel", Measure.Heel, most);
}
