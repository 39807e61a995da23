using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Documents;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>One key of a study, and its values as a user writes them.</summary>
/// <param name="Key">A numeric key of the boat file, <c>sail_area</c>, or <c>sails.X.area</c>.</param>
/// <param name="Values">
/// A list such as <c>6000,6500</c> or <c>-5:-1:0.5</c>, or for a search <c>MIN:MAX</c>. Values with % are relative to
/// the boat.
/// </param>
public sealed record Variation(string Key, string Values)
{
    internal const string OptionName = "vary";

    /// <summary>A key with these values, in its own unit.</summary>
    public static Variation Of(string key, params IEnumerable<double> values) => new(key, JobKey.Describe(values));

    /// <summary>
    /// The boat with each key at its one value and with all that must follow, as a sweep makes her. Her estimates are
    /// written out, where <see cref="BoatSpec.With(string, double)"/> would have them made afresh.
    /// </summary>
    /// <exception cref="InputException">A key or a value is wrong.</exception>
    public static BoatSpec Apply(BoatSpec boat, params IReadOnlyList<Variation> variations)
    {
        ArgumentNullException.ThrowIfNull(boat);
        return new Variants(boat, HullKind.Of(boat)).Only(variations).ToSpec();
    }

    /// <summary>The form <c>KEY=VALUES</c>.</summary>
    public override string ToString() => $"{Key}={Values}";

    internal static OptionForm<Variation[]> Option(string placeholder, string example, string description) =>
        new(
            OptionName,
            OptionKind.Assignments,
            placeholder,
            description,
            given => Read(given, $"{placeholder}, such as {example}"))
        {
            IsRequired = true,
            Expectation = $"keys and their values, such as {example}",
        };

    private static Variation[] Read(Field given, string expected)
    {
        static string Listed(Field values) =>
            string.Join(
                ',',
                (values.Node is ListNode { HasDoubtfulComma: false } ? values.AsList("values") : [values]).Select(
                    item => item.AsText("values, with decimal points")));
        Variation FromText(Field item) =>
            item.AsText(expected).Split('=', 2) is [string key, string values]
                ? new Variation(key, values)
                : throw item.Error($"expected {expected}, but got {Spelling.Quote(item.AsText())}");
        Variation[] all = given.IsSection
            ? [.. given.AsEntries().Select(entry => new Variation(entry.Key, Listed(entry.Value)))]
            : [.. given.AsOneOrMore().Select(FromText)];
        return all.Length > 0 ? all : throw given.Error("expected at least one key", DiagnosticCode.Missing);
    }
}
