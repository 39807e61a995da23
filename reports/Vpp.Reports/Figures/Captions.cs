using Vpp.Engine;
using Vpp.Engine.Sailing;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Figures;

/// <summary>The small print that lets a figure stand alone.</summary>
internal static class Captions
{
    public static string Conditions(Predictor predictor) =>
        $"{Fixed(predictor.Boat.Ballast.CrewMass, 0)} kg of crew, {Conditions(predictor.Options)}";

    public static string Conditions(ModelOptions options) =>
        $"{Sea(options)}, heel up to {Short(options.MaxHeelDegrees)}°; {MethodNames.Of(options.Method)} hull, {(options.Sails == SailModel.Orc ? "ORC-style" : "Hazen")} sails";

    public static string Sea(ModelOptions options) =>
        options.Sea is { HeightMetres: > 0 } sea ? $"waves of {Short(sea.HeightMetres)} m and {Short(sea.PeriodSeconds, 3)} s" : "flat water";

    public static string Footnote(IReadOnlyCollection<string> warnings, string remark = "VppEngine prediction, not a rating.") =>
        warnings.Count == 0
            ? remark
            : Invariant($"{remark} {warnings.Count} warning{(warnings.Count > 1 ? "s" : string.Empty)}: see the text or JSON output.");
}
