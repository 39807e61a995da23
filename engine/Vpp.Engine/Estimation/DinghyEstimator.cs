using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>A dinghy's proportions with her crew aboard, as our own round figures.</summary>
internal static class DinghyEstimator
{
    /// <summary>She is sailed nearly flat: her sails are eased at this heel.</summary>
    public const double LargestHeel = 6 * Units.Degree;

    /// <summary>The mass besides her own that the hull is drawn for: a dinghy's crew, and nothing on others.</summary>
    public static double Aboard(BoatSpec spec) => spec.Type == BoatType.Dinghy ? Crew(spec) : 0;

    /// <summary>A child, one adult or, with a jib, two.</summary>
    private static double Crew(BoatSpec spec) =>
        spec[Keys.CrewMass]
        ?? (
            (spec[Keys.Loa] ?? spec[Keys.Lwl] ?? spec.Mesh?.Mesh.Bounds.Size.X) < 3 ? 45
            : spec.LargestSail(SailType.Jib) > 0 ? 140
            : 80);

    public static HullOutline Outline(Estimates estimates, double volume)
    {
        BoatSpec spec = estimates.Spec;
        (double loa, double lwl, double sailing) = HullOutline.Lengths(estimates, 0.91);
        const double narrowing = 0.76;
        double beam = estimates.Take(Keys.Beam, spec[Keys.Bwl] / narrowing ?? (0.75 * Math.Sqrt(loa)));

        // A skiff's beam is in her wings, and her waterline goes by her volume.
        double bwl = spec[Keys.Bwl] ?? Math.Min(narrowing * beam, 5.5 * Math.Sqrt(volume / lwl));
        return new HullOutline(loa, lwl, sailing, beam, bwl, 0.075 * loa);
    }

    /// <summary>Of boat and rig with the crew sitting on the centreline.</summary>
    public static double CentreOfGravity(Hull hull) => 0.1 * hull.Loa;
}
