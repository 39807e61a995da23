using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// The waves that a keel's volume makes, over the weight of that volume of water. Keuning and Sonnenberg 1998, Fn 0.20
/// to 0.60. The paper's range is not to hand; the limits here enclose the series keel under the 49 hulls.
/// </summary>
internal static class KeelResiduary
{
    public const string Method = "the keel residuary fit";

    private static readonly Regression Table = new("keel-residuary");

    // The span of the series keel over the waterline length.
    private const double SeriesSpan = 0.137;

    /// <summary>
    /// The draft that this hull would have with the series keel. In the tank the fit's draft/bwl varied with the hull.
    /// Read with a keel's own span, it has the same volume make larger waves the deeper it lies.
    /// </summary>
    public static double DraftWithSeriesKeel(Hull hull) => hull.CanoeDraft + (SeriesSpan * hull.Lwl);

    public static Curve Upright(Hull hull, Foil keel, double draft, RangeLog ranges)
    {
        double[] nodes = Table.Evaluate(
            1,
            1,
            ranges.Clamp(Method, "draft/bwl", draft / hull.Bwl, 0.45, 1.05),
            ranges.Clamp(
                Method,
                "keel centre depth/keel volume^(1/3)",
                (hull.CanoeDraft + keel.CentreDepth) / Math.Cbrt(keel.Volume),
                0.85,
                2),
            ranges.Clamp(Method, "canoe volume/keel volume", hull.Volume / keel.Volume, 2.5, 19.2));
        return Curve.Monotone([0, .. Table.Keys], [0, .. nodes.Select(node => Math.Max(0, node))]);
    }

    /// <summary>Ch in ΔR = ρ·g·∇k·Ch·Fn²·φ, floored at 0.</summary>
    public static double HeelCoefficient(HullForm form, double canoeShareOfDraft) =>
        Math.Max(
            0,
            (-3.5837 * canoeShareOfDraft)
                - (0.0518 * form.BeamToDraft)
                + (0.5958 * form.BeamToDraft * canoeShareOfDraft)
                + (0.2055 * form.Slenderness));
}
