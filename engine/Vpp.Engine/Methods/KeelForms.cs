using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Methods;

/// <summary>The lift of keels that are not one fin.</summary>
internal static class KeelForms
{
    /// <summary>A long keel's cross-flow adds this times β·|β| to its lift coefficient (recalled).</summary>
    public const double CrossFlow = 1.2;

    // Lifting-line values for two equal wings, by their gap over the draft.
    private static readonly Curve Biplane = Curve.Monotone(
        [0, 0.5, 1, 1.5, 2, 4, 8], [1, 0.422, 0.232, 0.142, 0.094, 0.029, 0], null);

    /// <summary>Hull and long keel as one wing. The hull's profile is taken as 0.7·Lwl·Tc.</summary>
    public static Foil Profile(Hull hull, Appendages appendages)
    {
        double draft = hull.CanoeDraft + appendages.Depth,
            chord = (appendages.Keel.Area + (0.7 * hull.Lwl * hull.CanoeDraft)) / draft;
        return new Foil(draft, chord, chord, 0, 0);
    }

    /// <summary>The induced drag of two keels that share a load, over that of one: (1 + σ)/2.</summary>
    public static double PairDrag(double gapOverDraft) => (1 + Biplane.At(gapOverDraft)) / 2;

    /// <summary>The lift of each of two over its lift alone; a fit to lattice values at aspect ratio 1.5.</summary>
    public static double PairLift(double gapOverDraft) => 1 - (0.68 * Biplane.At(gapOverDraft));
}
