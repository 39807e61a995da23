namespace Vpp.Engine;

/// <summary>What a value measures, which decides the units that it may carry.</summary>
internal enum Quantity
{
    Number,
    Length,
    Area,
    Volume,
    Mass,
    Angle,
    Percent,
    Speed,
    Time,
    Power,
    Density,
    Viscosity,
    MomentPerDegree,

    /// <summary>No number at all: one of the key's choices.</summary>
    Word,
}

/// <summary>
/// A key of an input file, with the values that are possible at all. Values are in the file's units: SI, but degrees,
/// knots and kilowatts.
/// </summary>
internal sealed record InputKey(string Path, Quantity Quantity, double Min, double Max, string Meaning)
{
    /// <summary>The words for on and off.</summary>
    public static readonly string[] Switches = ["true", "false", "yes", "no"];

    /// <summary>Words that the key accepts, instead of a number or beside one.</summary>
    public string[] Choices { get; init; } = [];

    public string Unit =>
        Quantity switch
        {
            Quantity.Length => "m",
            Quantity.Area => "m2",
            Quantity.Volume => "m3",
            Quantity.Mass => "kg",
            Quantity.Angle => "deg",
            Quantity.Percent => "%",
            Quantity.Speed => "kn",
            Quantity.Time => "s",
            Quantity.Power => "kW",
            Quantity.Density => "kg/m3",
            Quantity.Viscosity => "m2/s",
            Quantity.MomentPerDegree => "kg.m/deg",
            _ => string.Empty,
        };

    public string Expectation =>
        Quantity == Quantity.Word
            ? $"one of {string.Join(", ", Choices)}"
            : Invariant($"a number from {Min:0.#########} to {Max:0.#########} {Unit}").TrimEnd()
                + (Choices.Length > 0 ? $", or one of {string.Join(", ", Choices)}" : string.Empty);

    /// <summary>Why the value is impossible, or null.</summary>
    public string? Refusal(double value) =>
        Quantity != Quantity.Word && value >= Min && value <= Max
            ? null
            : Invariant($"expected {Expectation}, but got {value:G6}");
}
