using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>Warns where the sails are not flown as their owner probably means them.</summary>
internal static class WardrobeChecks
{
    private static readonly string[] CutterWords = ["stay", "yankee", "inner", "outer", "trinq"];
    private static readonly string[] ChoiceWords =
    [
        "genoa", "storm", "work", "heavy", "light", "medium", "solent", "try", "spare",
    ];

    public static IEnumerable<Diagnostic> Of(BoatSpec spec, Rig? rig)
    {
        if (rig?.Tried().Count < rig?.Sails.Count)
        {
            yield return spec.Source.About(
                "sails",
                DiagnosticCode.LeftOut,
                Invariant($"her sails make more than {Rig.MostSailSets} combinations, ")
                    + "so only the largest main, mizzen and staysail are tried, "
                    + "and the one of each that stands most wind; list fewer to have them all tried");
        }

        if (LookSetTogether(spec, SailType.Main) && spec.LargestSail(SailType.Mizzen) == 0)
        {
            yield return spec.Source.About(
                "sails",
                DiagnosticCode.LeftOut,
                "she has several sails of type main, and sets only one at a time, so she is too slow in light air. "
                    + "On two masts, make the after one type: mizzen; "
                    + "if they are alternatives, give the larger a max_tws");
        }

        if (LookSetTogether(spec, SailType.Jib) && spec.LargestSail(SailType.Staysail) == 0)
        {
            yield return spec.Source.About(
                "sails",
                DiagnosticCode.LeftOut,
                "her sails of type jib never fly together, so a cutter is too slow in light air. "
                    + "Make the inner one type: staysail; if they are alternatives, give the larger a max_tws");
        }

        if (Math.Abs((spec[Keys.SailArea] / spec.UpwindArea ?? 1) - 1) > 0.25)
        {
            yield return spec.Warning(
                Keys.SailArea,
                DiagnosticCode.Conflict,
                $"sail_area is {spec[Keys.SailArea]:G4} m2, ",
                $"but the sails that are listed have {spec.UpwindArea:G4} m2 upwind, which is used; take one out");
        }
    }

    // Alternatives are known by a wind limit, or by names such as J1 and Storm jib.
    private static bool LookSetTogether(BoatSpec spec, SailType type)
    {
        SailSpec[] sails = [.. spec.Sails.Where(sail => sail.Type == type)];
        bool Says(string[] words) =>
            sails.Any(sail => words.Any(word => sail.Name?.Contains(word, StringComparison.OrdinalIgnoreCase) == true));
        bool numbered =
            type == SailType.Jib && (sails.Length > 2 || sails.Any(sail => sail.Name?.Any(char.IsAsciiDigit) == true));
        return sails.Length > 1
            && sails.All(sail => sail.MaxWindKnots is null)
            && (Says(CutterWords) || !(numbered || Says(ChoiceWords)));
    }
}
