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
        (spec.Word(Keys.KeelType), spec.Type) switch
        {
            ("twin", BoatType.Catamaran) or ("long", _) => KeelType.Long,
            ("twin", _) => KeelType.Twin,
            ("fin", _) or (null, BoatType.Monohull) => KeelType.Fin,
            (null, BoatType.Catamaran or BoatType.Trimaran)
                when !(spec[Keys.Mass] < (spec.HullCount > 1 ? 1000 : 5000))
                    && (spec[Keys.Draft] / (spec[Keys.Loa] ?? spec[Keys.Lwl])) is not > 0.13 => KeelType.Long,
            _ => KeelType.Centreboard,
        };

    /// <summary>
    /// Null for a yacht with a fin. <paramref name="finArea"/> is what such a yacht of her size would have.
    /// </summary>
    public static KeelPlan? Of(BoatSpec spec, Hull hull, double finArea)
    {
        (double loa, double lwl, double canoe) = (hull.Loa, hull.Lwl, hull.CanoeDraft);
        double sails = Math.Max(spec.UpwindArea, 0.3 * loa * loa);
        return (TypeOf(spec), spec.Type) switch
        {
            (KeelType.Fin, BoatType.Monohull) => null,
            (KeelType.Long, _) when spec.IsMultihull => new(
                canoe + (0.05 * loa), double.PositiveInfinity, 0.22 * lwl, 0.08, 25, 0.09 * lwl),
            (KeelType.Long, _) => new(0.145 * loa, double.PositiveInfinity, 0.52 * lwl, 0.06, 50, 0.14 * lwl),
            (KeelType.Twin, _) => new(0.115 * loa, 0.7 * finArea, 0.3 * lwl, 0.1, 25, 0.14 * lwl)
            {
                RootRise = 0.3 * canoe,
            },
            (_, BoatType.Monohull) => new(0.2 * loa, 0.6 * finArea, 0.2 * lwl, 0.08, 10, 0.11 * lwl),
            (_, BoatType.Dinghy) => new(0.23 * loa, 0.035 * sails, 0.15 * lwl, 0.09, 5, 0.16 * lwl),
            _ => new(0.18 * loa, 0.018 * sails / spec.HullCount, 0.1 * lwl, 0.1, 0, 0.1 * lwl),
        };
    }
}
