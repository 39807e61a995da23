using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>Refuses a key that this kind of boat cannot have, and says what was assumed of her keel.</summary>
internal static class KindChecks
{
    public static void Given(BoatSpec spec)
    {
        (IReadOnlyList<InputKey> own, KeelType keel) = (spec.Kind.OwnKeys, KeelPlan.TypeOf(spec));
        const string multihull = "a multihull; set type: catamaran or trimaran",
            trimaran = "a trimaran; set type: trimaran";
        (InputKey, bool, string) Only(InputKey key, string whose) => (key, own.Contains(key), whose);
        (InputKey Key, bool Fits, string Whose)[] keys =
        [
            Only(Keys.Spacing, multihull),
            Only(Keys.CabinHeight, multihull),
            Only(Keys.LoadLimit, multihull),
            Only(Keys.FloatLength, trimaran),
            Only(Keys.FloatLoad, trimaran),
            Only(Keys.FloatVolume, trimaran),
            Only(Keys.Trapeze, "a dinghy or a multihull; set type, or give crew.offset"),
            (Keys.KeelOffset, keel == KeelType.Twin, "a monohull with keel.type: twin"),
            Only(Keys.KeelMass, "a ballasted boat, and a dinghy has none; take it out, or type"),
            (Keys.KeelCant, own.Contains(Keys.KeelCant) && keel == KeelType.Fin, "a monohull with a fin"),
            Only(Keys.TotalWettedArea, "a monohull's certificate; give hull.wetted_area, of one hull"),
        ];
        foreach ((InputKey key, _, string whose) in keys.Where(one => !one.Fits && spec[one.Key] > 0))
        {
            throw spec.Error(key, $"is for {whose}");
        }

        if (!double.IsInteger(spec[Keys.Trapeze] ?? 0))
        {
            throw spec.Error(Keys.Trapeze, $"expected a whole number of people, but got {spec[Keys.Trapeze]}");
        }
    }

    public static IEnumerable<Diagnostic> Remarks(Boat boat)
    {
        if (boat is not { Rig: not null, Appendages: Appendages foils })
        {
            yield break;
        }

        if (foils.Type != KeelType.Fin && !boat.Spec.Has(Keys.KeelType))
        {
            yield return Diagnostic.Note(
                DiagnosticCode.Assumed,
                "keel.type is not given, "
                    + $"and she is taken to have {(foils.Type == KeelType.Long ? "mini-keels" : "a board")}");
        }

        if (foils.Type == KeelType.Centreboard && foils.Depth < 0.06 * boat.Hull.Loa)
        {
            yield return boat.Spec.Warning(
                Keys.Draft,
                DiagnosticCode.OutOfRange,
                $"a draft of {boat.Draft:G3} m leaves only {foils.Depth:G2} m of board, ",
                $"so she makes much leeway; ",
                $"give her draft with the board down, or keel.type: long if she has none");
        }
    }
}
