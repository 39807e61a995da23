using Vpp.Formats.Text;

namespace Vpp.Jobs;

/// <summary>A figure that is compared between runs.</summary>
/// <param name="Id">
/// Its JSON key and then its place, such as <c>speed_kn tws=12 twa=90</c>. An id never changes between releases.
/// </param>
/// <param name="Label">Its name for people, which may.</param>
/// <param name="Value">Its value.</param>
public sealed record Metric(string Id, string Label, double Value)
{
    /// <summary>
    /// The id with its place in absolute values. It differs from <see cref="Id"/> where the place moves with the boat,
    /// as a Froude number or a percentage does.
    /// </summary>
    public string AbsoluteId { get; init; } = Id;

    /// <summary>Null where there is no such figure.</summary>
    internal static Metric? Of(string id, string label, double? value, string? absoluteId = null) =>
        value is double known && double.IsFinite(known)
            ? new Metric(id, label, known) { AbsoluteId = absoluteId ?? id }
            : null;

    internal static Metric? SpeedAt(double tws, double twa, double? knots) =>
        Of($"speed_kn tws={Place(tws)} twa={Place(twa)}", $"speed at {Place(twa)}° in {Place(tws)} kn", knots);

    /// <summary>A number in an id has four significant digits.</summary>
    internal static string Place(double value) => Numbers.Significant(value, 4);
}
