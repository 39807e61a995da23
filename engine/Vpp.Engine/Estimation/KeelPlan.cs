using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>The usual keel and rudder of a boat that is no fin-keel yacht, as our own round figures.</summary>
/// <param name="Draft">With the board down.</param>
/// <param name="Area">Of one keel; infinite where its chord alone sets it.</param>
/// <param name="LongestChord">The mean chord, at most.</param>
/// <param name="Thickness">Over the chord.</param>
/// <param name="Sweep">In degrees.</param>
/// <param name="RudderSpan">At most.</param>
internal sealed record KeelPlan(
    double Draft, double Area, double LongestChord, double Thickness, double Sweep, double RudderSpan)
{
    /// <summary>How far above the bottom of the canoe body its root lies.</summary>
    public double RootRise { get; private init; }

    /// <summary>As given or else, where a fin would be unusual, as her kind and draft suggest.</summary>
    public static KeelType TypeOf(BoatSpec spec) =>
        spec.Word(Keys.KeelType) switch
        {
            null => spec.Kind.DefaultKeel(spec),
            "fin" => KeelType.Fin,
            "long" => KeelType.Long,
            "twin" => spec.Kind.TwinKeels,
            _ => KeelType.Centreboard,
        };

    /// <summary>
    /// Null for a yacht with a fin. <paramref name="finArea"/> is what such a yacht of her size would have.
    /// </summary>
    public static KeelPlan? Of(BoatSpec spec, Hull hull, double finArea) =>
        TypeOf(spec) switch
        {
            KeelType.Long => spec.Kind.LongKeel(hull),
            KeelType.Twin => new(0.115 * hull.Loa, 0.7 * finArea, 0.3 * hull.Lwl, 0.1, 25, 0.14 * hull.Lwl)
            {
                RootRise = 0.3 * hull.CanoeDraft,
            },
            KeelType keel => spec.Kind.FinOrBoard(
                keel, hull, finArea, Math.Max(spec.UpwindArea, 0.3 * hull.Loa * hull.Loa)),
        };
}
