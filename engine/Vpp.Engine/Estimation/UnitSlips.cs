using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>The proportions that a kind of boat can have, if its values are in the right units.</summary>
internal sealed record PlausibleProportions
{
    /// <summary>Loa/∇^(1/3).</summary>
    public double LeastSlenderness { get; init; } = 4.3;

    public double MostSlenderness { get; init; } = UnitSlips.MostSlender;

    /// <summary>Over the length.</summary>
    public double MostCrewOffset { get; init; } = 0.7;

    /// <summary>Over the beam; null where GM can be anything.</summary>
    public (double Least, double Most)? Gm { get; init; }
}

/// <summary>
/// Warns of a value that was probably typed in another unit. Each range is wider than that of the validation fleet;
/// docs/boat-file.md has both.
/// </summary>
internal static class UnitSlips
{
    /// <summary>
    /// Loa/∇^(1/3) of no monohull is above this. Feet and pounds read as metres and kilograms multiply it by 2.5.
    /// </summary>
    public const double MostSlender = 11.5;

    public const double MostSlenderMultihull = 14;

    public static IEnumerable<Diagnostic> Of(Boat boat)
    {
        if (boat.Rig is null)
        {
            return [];
        }

        // Where everything is off, one warning says so.
        return OfSize(boat) is Diagnostic size
            ? [size]
            : [.. OfLengths(boat), .. OfSails(boat), .. OfWeights(boat), .. OfStiffness(boat)];
    }

    public static Diagnostic? OfSize(Boat boat)
    {
        (BoatSpec spec, double loa, double mass) = (boat.Spec, boat.Hull.Loa, boat.Mass);
        InputKey length = spec.Has(Keys.Loa) ? Keys.Loa : Keys.Lwl;
        double slender = loa / Math.Cbrt(boat.Displacement / Water.Sea.Density);
        if (boat.Measured is not null)
        {
            return null;
        }

        PlausibleProportions plausible = boat.Kind.Plausible(boat);
        return slender > plausible.MostSlenderness
                ? spec.Warning(
                    length,
                    DiagnosticCode.BadValue,
                    $"{length.Path} of {spec[length]:G4} m is too long for a mass of {mass:G6} kg, ",
                    $"and her speeds are then far too high. ",
                    $"If the figures are feet, pounds and ft2, write each with its unit: ",
                    $"'{spec[length]:G4} ft'{(double.IsInteger(mass) ? Invariant($", '{mass:G6} lb'") : string.Empty)}")
            : slender < plausible.LeastSlenderness && spec.Has(Keys.Mass)
                ? Slip(spec, Keys.Mass, Invariant($"more than any yacht of {loa:G3} m weighs"), "pounds", "lb")
            : null;
    }

    private static IEnumerable<Diagnostic> OfLengths(Boat boat)
    {
        // The most that each can be, over the length overall.
        (InputKey Key, double Most)[] limits =
        [
            (Keys.Draft, boat.Hull.Loa < 3 ? 0.7 : 0.34),
            (Keys.Freeboard, 0.26),
            (Keys.Rudder.Span, 0.36),
            (Keys.CrewOffset, boat.Kind.Plausible(boat).MostCrewOffset),
            (Keys.P, 2.2),
            (Keys.I, 2.2),
            (Keys.Isp, 2.3),
            (Keys.MastHeight, 2.4),
            (Keys.MizzenP, 1.3),
            (Keys.E, 0.85),
            (Keys.J, 0.75),
            (Keys.MizzenE, 0.45),
            (Keys.BoomHeight, 0.28),
        ];
        InputKey[] wrong =
        [
            .. limits.Where(limit => boat.Spec[limit.Key] > limit.Most * boat.Hull.Loa).Select(limit => limit.Key),
        ];
        string others =
            wrong.Length > 1
                ? $". The same goes for {string.Join(", ", wrong.Skip(1).Select(key => key.Path))}"
                : string.Empty;
        return wrong.Take(1)
            .Select(key =>
                Slip(boat.Spec, key, Invariant($"too much for a boat of {boat.Hull.Loa:G3} m"), "feet", "ft"))
            .Select(slip => slip with { Text = slip.Text + others });
    }

    private static IEnumerable<Diagnostic> OfSails(Boat boat)
    {
        (BoatSpec spec, double square) = (boat.Spec, boat.Hull.Loa * boat.Hull.Loa);
        string why = Invariant($"far too much for a boat of {boat.Hull.Loa:G3} m");
        if (spec[Keys.SailArea] > 1.8 * square)
        {
            return [Slip(spec, Keys.SailArea, why, "square feet", "ft2")];
        }

        static double Most(SailType type) =>
            type is SailType.Spinnaker or SailType.Asymmetric or SailType.Code0 ? 3 : 1.2;
        return from sail in spec.Sails.Index()
               where !sail.Item.IsEstimate && sail.Item.Area > Most(sail.Item.Type) * square
               select Slip(
                   spec,
                   SailSpec.AreaKey with
                   {
                       Path = Invariant($"sails.{sail.Index}.area"),
                   },
                   why,
                   "square feet",
                   "ft2",
                   sail.Item.Area);
    }

    private static IEnumerable<Diagnostic> OfWeights(Boat boat)
    {
        BoatSpec spec = boat.Spec;
        if (spec[Keys.KeelMass] / boat.Mass is > 0 and < 0.01)
        {
            yield return Slip(
                spec, Keys.KeelMass, Invariant($"next to nothing on a boat of {boat.Mass:G6} kg"), "tonnes", "t");
        }
        else if (spec[Keys.KeelMass] / boat.Mass > 0.78)
        {
            yield return Slip(spec, Keys.KeelMass, "nearly all of her mass", "pounds", "lb");
        }

        if (boat.Hull.Loa > 2.2 && spec[Keys.CrewMass] is > 0 and < 25 and double crew)
        {
            yield return spec.Warning(
                Keys.CrewMass,
                DiagnosticCode.BadValue,
                $"crew.mass of {crew:G3} kg is less than one person, so nobody sits on the rail. ",
                $"If it is a number of people, write their mass: {80 * crew:G4} for 80 kg each");
        }
    }

    private static IEnumerable<Diagnostic> OfStiffness(Boat boat)
    {
        (BoatSpec spec, double share) = (boat.Spec, boat.Stability.Gm / boat.Hull.Beam);
        string why = Invariant($"a GM of {boat.Stability.Gm:G3} m on a beam of {boat.Hull.Beam:G3} m");
        if (
            boat.Kind.Plausible(boat).Gm is not (double least, double most)
            || boat.Hull.Loa < 3
            || (share >= least && share <= most))
        {
            return [];
        }

        return (spec.GzTable.Count > 0, spec.Has(Keys.Gm), spec.Has(Keys.Rm1), share > 1) switch
        {
            (true, _, _, true) =>
            [
                spec.Source.About(
                    "stability.gz",
                    DiagnosticCode.BadValue,
                    $"stability.gz gives {why}, so she hardly heels. If the arms are feet or centimetres, "
                        + "write each with its unit, as in '1.3 ft'"),
            ],
            (false, true, _, true) =>
            [
                Slip(spec, Keys.Gm, Invariant($"too much for a beam of {boat.Hull.Beam:G3} m"), "feet", "ft"),
            ],
            (false, false, true, true) => [Slip(spec, Keys.Rm1, why, "newton metres", "Nm")],
            (false, false, true, false) => [Slip(spec, Keys.Rm1, why, "kilonewton metres", "kNm")],
            _ => [],
        };
    }

    private static Diagnostic Slip(
        BoatSpec spec, InputKey key, string why, string likely, string unit, double? value = null) =>
        spec.Warning(
            key,
            DiagnosticCode.BadValue,
            $"{key.Path} of {value ?? spec[key]:G6} {key.Unit} is {why}, and the results go by it. ",
            $"If it is in {likely}, write '{value ?? spec[key]:G6} {unit}'");
}
