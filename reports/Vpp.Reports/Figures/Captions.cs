using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Jobs;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Figures;

/// <summary>The small print that lets a figure stand alone.</summary>
internal static class Captions
{
    public static string Conditions(Polar polar) => Conditions(polar.Boat, polar.Options);

    public static string Conditions(Boat boat, ModelOptions options) =>
        $"{Fixed(boat.Particulars["crew.mass"] ?? 0, 0)} kg of crew, "
        + Conditions(options, boat.SailingLimit(options), boat.ResistanceMethodFor(options));

    public static string Conditions(StudyOutline study) =>
        Conditions(study.Model, study.SailingLimit, study.Model.Method);

    /// <summary>The lines that say how sure the speeds are, each after a line break.</summary>
    public static string Certainty(Polar polar)
    {
        double[] widths = [.. polar.Points.Select(point => point.UncertaintyPercent).OfType<double>()];
        if (widths.Length == 0)
        {
            return string.Empty;
        }

        (string least, string most) = (Fixed(widths.Min(), 1), Fixed(widths.Max(), 1));
        string range =
            $"\nNine of ten speeds should lie within {Fixed(polar.UncertaintyPercent, 1)} % of an ORC "
            + (least == most ? "certificate's." : $"certificate's ({least} to {most} %, by cell).");
        range = polar.Boat.IsOfValidatedKind
            ? range
            : $"\nSpeeds may be {Fixed(polar.UncertaintyPercent, 0)} % off: "
                + "no certificate checks this kind of boat, so trust differences more than levels.";
        string sea = polar.Options.Sea is { HeightMetres: > 0 }
            ? "\nThe loss in waves is not validated."
            : string.Empty;
        bool beyond = polar.Points.Any(point => point.IsBeyondValidation);
        return range + sea + (beyond ? "\n* Beyond the validated winds or speeds: a rough guide." : string.Empty);
    }

    /// <summary>What holds the boat back at one point, in a sentence; null where nothing does.</summary>
    public static string? Limits(Equilibrium boat)
    {
        static string Described(string limit) =>
            limit switch
            {
                "heel" => "the limit on heel",
                "gz-curve" => "the top or the end of the GZ curve",
                "flying-hull" => "the limit on flying a hull",
                "pitchpole" => "the limit on burying the bows",
                "keel-stall" => "the stall of the keel",
                "rudder-stall" => "the stall of the rudder",
                _ => $"the limit on {limit.Replace('-', ' ')}",
            };
        return boat.Limits is []
            ? null
            : $"The speed is held by {string.Join(" and ", boat.Limits.Select(Described))}.";
    }

    /// <summary>When a multihull must be reefed, in a line; null for other boats.</summary>
    public static string? Reefing(Polar polar) =>
        polar.ReefWinds.Count == 0
            ? null
            : "Reef or depower from "
                + string.Join(
                    ", ",
                    polar.ReefWinds.Select(reef =>
                        $"{Fixed(Math.Floor(reef.TwsKnots), 0)} kn at {Short(reef.TwaDegrees)}°"))
                + ", and sooner in gusts or waves.";

    public static string Sea(SeaState? sea) =>
        sea is { HeightMetres: > 0 }
            ? $"waves of {Short(sea.HeightMetres)} m and {Short(sea.PeriodSeconds, 3)} s"
            : "flat water";

    /// <summary>The conditions that a resistance holds for.</summary>
    public static string Towing(ResistanceResult boat)
    {
        (Particulars hull, ResistanceRequest request) = (boat.Particulars, boat.Request);
        if (boat.Planing is not null)
        {
            return $"{Short(hull["mass"], 5)} kg, chine beam {Short(hull["planing.chine_beam"])} m, "
                + $"deadrise {Short(hull["planing.deadrise"], 3)}°, LCG {Short(hull["planing.lcg"])} m; flat water";
        }

        string heel = request.HeelDegrees == 0 ? "upright" : $"heeled {Short(request.HeelDegrees)}°";
        return $"{heel}, no side force, {(request.UnderSail ? "as under sail" : "as drawn")}, {Sea(request.Sea)}";
    }

    public static string Estimates(Particulars boat) =>
        boat.Estimated.Count == 0
            ? "Nothing was estimated."
            : Invariant($"{boat.Estimated.Count} values were estimated; 'vpp check' lists them.");

    public static string Footnote(
        IReadOnlyCollection<Diagnostic> warnings, string remark = "VppEngine prediction, not a rating.") =>
        warnings.Count switch
        {
            0 => remark,
            1 => $"{remark} 1 warning: see the text or JSON output.",
            int count => Invariant($"{remark} {count} warnings: see the text or JSON output."),
        };

    private static string Conditions(ModelOptions options, string limit, ResistanceMethod method) =>
        $"{Sea(options.Sea)}, {limit}; {MethodNames.Of(method)} hull, "
        + $"{(options.Sails == SailModel.Orc ? "ORC-style" : "Hazen")} sails"
        + (options.NoFlyingSails ? ", none flying" : string.Empty)
        + (options.ExtraForces is [] ? string.Empty : "; with ")
        + Clip(string.Join(", ", options.ExtraForces.Select(force => force.Name)), 60);
}
