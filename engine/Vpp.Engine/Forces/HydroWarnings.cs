using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Methods.Slender;
using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>
/// Says where a result leaves the ranges of the water-force methods: in a warning where that makes it doubtful, and in
/// a note where it moves it little.
/// </summary>
internal static class HydroWarnings
{
    private const string Nearest = "the nearest limit is used";

    // A hull is far outside the series where that moves her resistance by this share, which is about 1 % of her speed.
    private const double Noticeable = 0.04;

    // The certificates bear out the calibrated continuation of the residuary resistance up to here.
    private const double LastCalibratedFroude = 0.9;

    public static IEnumerable<Diagnostic> For(HydroModel model, double slowest, double fastest, double largestHeel) =>
        [
            .. OfShape(model),
            .. OfSpeeds(model, slowest, fastest),
            .. OfConditions(model, slowest, fastest, largestHeel),
        ];

    /// <summary>Of the boat herself, at any speed.</summary>
    public static IEnumerable<Diagnostic> OfShape(HydroModel model)
    {
        foreach (RangeCheck check in model.Ranges.Checks.Where(check => !check.IsInside))
        {
            yield return check.Method switch
            {
                _ when model.HasSlip => check.Note(Nearest),
                DelftSeries.Name => OfHull(model, check),
                Michell.Name or Southampton.Name => OfSlender(check),
                _ when check.Method == KeelResiduary.Method || check.ShareBeyond < 0.1 => check.Note(Nearest),
                _ => check.Warning(
                    Nearest + ", so leeway and speed upwind are rough; the default `side_force` holds for any keel"),
            };
        }

        if (new RangeCheck(DelftSeries.Name, "the number of hulls", model.HullCount, 1, 1) is { IsInside: false } hulls)
        {
            yield return hulls.Warning(
                "they are taken as one hull of their summed breadth, so speeds may be 20 to 35 % off; "
                    + "set type: catamaran or trimaran");
        }
    }

    private static Diagnostic OfSlender(RangeCheck check) =>
        (check.Method, check.Value < check.Min) switch
        {
            (Michell.Name, _) => check.Warning(
                "she is too beamy for it, and her wave resistance may be up to three times too high near Fn 0.4; "
                    + "prefer the default `method`"),
            (_, true) when check.ShareBeyond > 0.1 => check.Warning(
                "her wave resistance is extrapolated, and may be 20 % off or more. Check that her mass, hull.bwl "
                    + "and hull.beam are right; a beamy monohull needs the default `method`"),
            _ => check.Note("her wave resistance is extrapolated; `method` michell gives a second opinion"),
        };

    private static Diagnostic OfHull(HydroModel model, RangeCheck check)
    {
        double effect = Effect(model, check);
        bool isCoefficient = !check.Parameter.Contains('/', StringComparison.Ordinal);
        bool isFar = isCoefficient
            ? Math.Abs(check.Value - Math.Clamp(check.Value, check.Min, check.Max)) > 0.1 * (check.Max - check.Min)
            : check.ShareBeyond > 0.1;
        string much = effect switch
        {
            > 0.5 => "her resistance is little more than a guess",
            > Noticeable => Invariant(
                $"her resistance may be {100 * effect:F0} % off, and her speed {25 * effect:F0} %"),
            _ => "her resistance may be some percent off",
        };
        return isFar || effect > Noticeable
            ? check.Warning(
                $"{Nearest}, so {much}. Check her figures; if they are right, "
                    + (
                        model.Hull.LengthToBeam >= 7
                            ? "use `method` southampton or michell"
                            : "fit her to a known polar"))
            : check.Note(Nearest);
    }

    // How much the total resistance would change, at most, if the regression were read at the hull's own value.
    private static double Effect(HydroModel model, RangeCheck check)
    {
        HullForm own = model.Form.With(check.Parameter, check.Value);
        Curve outside = new UprightResiduary(own, model.Options.Method, model.Factors).Curve,
            inside = model.CanoeBody.Residuary.Curve;
        double At(double froude) =>
            model.CanoeBody.Weight
            * Math.Abs(outside.At(froude) - inside.At(froude))
            / model.Resistance(froude * model.Hull.FroudeSpeed, heel: 0, waveAngle: Math.PI);
        return Math.Max(At(0.3), At(0.4)) is var share && double.IsFinite(share) ? share : 1;
    }

    private static IEnumerable<Diagnostic> OfSpeeds(HydroModel model, double slowest, double fastest)
    {
        string method = MethodNames.Of(model.Options.Method);
        UprightResiduary residuary = model.CanoeBody.Residuary;
        RangeCheck Froude(double value) => new(method, "Fn", value, residuary.FirstFroude, residuary.LastFroude);
        if (Froude(fastest) is { IsInside: false } fast && fastest > fast.Max)
        {
            bool isNear = model.Factors.IsCalibrated ? fastest <= LastCalibratedFroude : fast.ShareBeyond < 0.03;
            yield return fast.Warning(
                "the residuary resistance is extrapolated, and may be 10 % off or more; "
                    + "take the fastest points as a rough guide") with
            {
                IsNote = isNear,
            };
        }

        if (Froude(slowest) is { IsInside: false } slow && slowest < slow.Min)
        {
            yield return slow.Note("the small residuary resistance there is faded to zero");
        }

        if (model.Options.Method == ResistanceMethod.Michell && slowest < 0.4)
        {
            yield return Diagnostic.Note(
                DiagnosticCode.OutOfRange, "below Fn 0.4 Michell's integral exaggerates the humps and hollows");
        }

        double[] raised = [.. residuary.Raised.Where(froude => froude - 0.05 < fastest && froude + 0.05 > slowest)];
        if (raised.Length > 0)
        {
            string where = string.Join(", ", raised.Select(froude => Invariant($"{froude}")));
            yield return new Diagnostic(
                DiagnosticCode.OutOfRange,
                $"{method} falls with speed for this hull at Fn {where}; the earlier, higher value is held. "
                    + "Compare the other methods there")
            {
                IsNote = model.Factors.IsCalibrated,
            };
        }

        if (
            model.Options.Method == ResistanceMethod.Gerritsma1992
            && fastest > 0.46
            && new RangeCheck("gerritsma-1992 above Fn 0.45", "lwl/volume^(1/3)", model.Hull.Slenderness, 5, 8.5)
                is { IsInside: false } heavy)
        {
            yield return heavy.Warning("such hulls were not towed this fast, so prefer the default `method` there");
        }
    }

    private static IEnumerable<Diagnostic> OfConditions(
        HydroModel model, double slowest, double fastest, double largestHeel)
    {
        if (
            new RangeCheck(
                "the Delft heel tests",
                "heel",
                largestHeel / Units.Degree,
                0,
                HeelResistance.LargestTestedHeel / Units.Degree) is
            { IsInside: false } heel)
        {
            yield return heel.Warning(
                "the drag of heel is extrapolated, and may be some percent of the whole off; "
                    + "keep to 30 deg for a sure figure") with
            {
                IsNote = heel.ShareBeyond < 0.1,
            };
        }

        if (
            model.Options.Sea is { HeightMetres: > 0 }
            && new RangeCheck(
                "the added-resistance fit",
                "Fn",
                fastest > AddedResistance.LastFroude ? fastest : slowest,
                AddedResistance.FirstFroude,
                AddedResistance.LastFroude)
                is { IsInside: false } waves)
        {
            yield return waves.Note(Nearest);
        }
    }
}
