using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>A number that a study reports for each variant and condition.</summary>
/// <param name="Key">Its key in JSON and CSV.</param>
/// <param name="Name">Its name for people.</param>
/// <param name="Unit">Its unit.</param>
public sealed record Reading(string Key, string Name, string Unit);

/// <summary>Something that a study varies.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="BaseValue">Its value on the base boat, where she has one.</param>
/// <param name="Values">The values that a sweep gives it, or the two bounds of a search.</param>
public sealed record StudiedKey(string Name, string Unit, double? BaseValue, IReadOnlyList<double> Values);

/// <summary>A value that differs from the base boat's, because it was varied or had to follow.</summary>
/// <param name="Key">Its key.</param>
/// <param name="Base">The base boat's value.</param>
/// <param name="Least">Its least value in any variant.</param>
/// <param name="Most">Its greatest.</param>
public sealed record MovedValue(string Key, double Base, double Least, double Most);

/// <summary>The least and the greatest change of cost that the methods give.</summary>
/// <param name="Least">The least.</param>
/// <param name="Most">The greatest.</param>
public readonly record struct Spread(double Least, double Most)
{
    /// <summary>
    /// Whether the methods disagree about the sign, so that the change is smaller than the model's doubt.
    /// </summary>
    public bool IsDoubtful => Least < -1e-6 && Most > 1e-6;

    internal static Spread? Of(IEnumerable<double>? changes) =>
        changes?.Where(double.IsFinite).ToArray() is { Length: > 0 } known
            ? new Spread(known.Min(), known.Max())
            : null;
}

/// <summary>
/// What a study measures, and the base boat's readings. The cost is the mean of the first reading over the conditions,
/// and less is better. A reading or a cost that is unknown is NaN.
/// </summary>
public sealed class StudyOutline
{
    internal StudyOutline(BoatSpec spec, ModelOptions model, StudyMeasure measure, Outcome baseBoat)
    {
        var sailing = measure as CourseMeasure;
        (Name, Model, Course, WindAngles) = (
            spec.Name, sailing?.Options ?? model, sailing?.Course.Name, sailing?.Angles ?? []);
        (Conditions, Readings, Methods) = (measure.Conditions, measure.Readings, measure.Methods);
        (BaseRows, BaseCost) = (baseBoat.Rows, baseBoat.Cost);
        (BoatType, SailingLimit) = (spec.Kind.Type, spec.Kind.SailingLimit(Model, loadLimit: null));
    }

    /// <summary>The base boat's name.</summary>
    public string Name { get; }

    /// <summary>The methods and conditions.</summary>
    public ModelOptions Model { get; }

    /// <summary>The course that is timed; null where resistance is what is studied.</summary>
    public string? Course { get; }

    /// <summary>The true wind speeds on a course, and otherwise the boat speeds, in knots.</summary>
    public IReadOnlyList<double> Conditions { get; }

    /// <summary>The true wind angles whose speeds are the last readings.</summary>
    public IReadOnlyList<double> WindAngles { get; }

    /// <summary>What is reported for each condition.</summary>
    public IReadOnlyList<Reading> Readings { get; }

    /// <summary>The method that was asked for, and then the others that changes are checked by.</summary>
    public IReadOnlyList<string> Methods { get; }

    /// <summary>The base boat's readings, condition by condition.</summary>
    public IReadOnlyList<IReadOnlyList<double>> BaseRows { get; }

    /// <summary>Where mass is added or taken away, in words.</summary>
    public string MassAt { get; internal init; } = string.Empty;

    /// <summary>The base boat's kind.</summary>
    public BoatType BoatType { get; }

    /// <summary>What the variants' sails are eased for, as a caption such as "heel up to 30°".</summary>
    public string SailingLimit { get; }

    /// <summary>The base boat's cost.</summary>
    public double BaseCost { get; }

    internal static double CostOf(IEnumerable<IReadOnlyList<double>> rows) => rows.Average(row => row[0]);

    /// <summary>The cost of one design as a figure to compare between runs.</summary>
    internal Metric? CostMetric(string place, string words, double? cost, string? absolutePlace = null) =>
        Metric.Of(
            $"{Readings[0].Key} {place}",
            $"{Readings[0].Name.ToLowerInvariant()} {words}",
            cost,
            $"{Readings[0].Key} {absolutePlace ?? place}");

    internal Metric? BaseMetric() => CostMetric("base", "of the base boat", BaseCost);
}
