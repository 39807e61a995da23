using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>Recognises boats that are no ballasted monohull with a fin, where their file does not say so.</summary>
internal static class Proportions
{
    /// <summary>
    /// By the mesh, or else by the beam. The beamiest certified monohulls are small ones, at 0.45 of their length.
    /// </summary>
    public static bool SuggestMultihull(Boat boat) =>
        boat.Measured?.HasSeveralHulls ?? boat.Hull.Beam / boat.Hull.Loa > (boat.Hull.Loa > 8 ? 0.45 : 0.52);

    /// <summary>The boat is no heavier than its crew, and no ballast is given.</summary>
    public static bool SuggestDinghy(Boat boat) => SuggestDinghy(boat.Spec, boat.Mass, boat.Ballast.CrewMass);

    public static bool SuggestDinghy(BoatSpec spec, double mass, double crew) =>
        mass <= crew && spec[Keys.KeelMass] is not > 0 && spec[Keys.KeelCant] is not > 0;

    public static IEnumerable<Diagnostic> Warnings(Boat boat)
    {
        (BoatSpec spec, Hull hull) = (boat.Spec, boat.Hull);
        if (boat is not { Rig: not null, Appendages: Appendages foils })
        {
            yield break;
        }

        if (boat.Measured is null && !spec.Has(Keys.Type) && SuggestMultihull(boat))
        {
            yield return spec.Warning(
                Keys.Beam,
                DiagnosticCode.OutOfRange,
                $"hull.beam is {hull.Beam / hull.Loa:0.00} of her length, ",
                $"as on a multihull, but she is solved as a ballasted monohull: ",
                $"her speeds may be 20 to 35 % off, ",
                $"and her stability means nothing. Set type: catamaran or trimaran; ",
                $"if she has one hull, set type: dinghy for a skiff, or check the beam's unit");
        }
        else if (SuggestDinghy(boat))
        {
            yield return spec.Warning(
                Keys.Mass,
                DiagnosticCode.OutOfRange,
                $"she is no heavier than her crew, as a dinghy is, ",
                $"so she is given no ballast, but is sailed as a yacht and is too slow to windward. ",
                $"Set type: dinghy, or catamaran for a beach cat; ",
                $"if she has a ballast keel, give keel.mass");
        }
        else if (
            !spec.Has(Keys.Keel.RootChord)
            && !spec.Has(Keys.KeelType)
            && !SuggestMultihull(boat)
            && HasNoFin(hull, foils))
        {
            yield return spec.Warning(
                Keys.Draft,
                DiagnosticCode.OutOfRange,
                $"a draft of {boat.Draft:G3} m leaves {foils.Depth:G2} m of keel under this hull, ",
                $"as with a long keel, bilge keels or a raised board. ",
                $"The model gives her a fin, so speeds may be 5 % off, and more to windward. ",
                $"Set keel.type: long, twin, or centreboard with its full draft. ",
                $"If it is fin, say so, and check that mass is not in pounds");
        }
    }

    // Long keels come on heavy hulls; on a light one, only a stub is a sign of bilge keels or a board.
    private static bool HasNoFin(Hull hull, Appendages foils) =>
        foils.Depth / hull.Loa < (hull.Lwl / Math.Cbrt(hull.Volume + foils.Volume) < 4.8 ? 0.09 : 0.06);
}
