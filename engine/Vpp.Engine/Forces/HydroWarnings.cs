using Vpp.Engine.Methods.Delft;

namespace Vpp.Engine.Forces;

/// <summary>Says where a result leaves the ranges of the water-force methods.</summary>
internal static class HydroWarnings
{
    public static IEnumerable<Diagnostic> For(HydroModel model, double slowest, double fastest, double largestHeel)
    {
        foreach (Diagnostic warning in model.Ranges.Warnings)
        {
            yield return warning;
        }

        if (new RangeCheck(DelftSeries.Name, "the number of hulls", model.HullCount, 1, 1) is { IsInside: false } hulls)
        {
            yield return hulls.Warning(
                "they are taken as one hull of their summed breadth, which is only a rough guide");
        }

        string method = MethodNames.Of(model.Options.Method);
        UprightResiduary residuary = model.CanoeBody.Residuary;
        if (
            new RangeCheck(method, "Fn", fastest, residuary.FirstFroude, residuary.LastFroude)
                is { IsInside: false } fast
            && fastest > fast.Max)
        {
            yield return fast.Warning("the residuary resistance is extrapolated");
        }

        if (
            new RangeCheck(method, "Fn", slowest, residuary.FirstFroude, residuary.LastFroude)
                is { IsInside: false } slow
            && slowest < slow.Min)
        {
            yield return slow.Warning("the small residuary resistance there is faded to zero");
        }

        double[] raised = [.. residuary.Raised.Where(froude => froude - 0.05 < fastest && froude + 0.05 > slowest)];
        if (raised.Length > 0)
        {
            string where = string.Join(", ", raised.Select(froude => Invariant($"{froude}")));
            yield return new Diagnostic(
                DiagnosticCode.OutOfRange,
                $"{method} falls with speed for this hull at Fn {where}; the earlier, higher value is held");
        }

        if (
            model.Options.Method == ResistanceMethod.Gerritsma1992
            && fastest > 0.46
            && new RangeCheck("gerritsma-1992 above Fn 0.45", "lwl/volume^(1/3)", model.Hull.Slenderness, 5, 8.5)
                is { IsInside: false } heavy)
        {
            yield return heavy.Warning("such hulls were not towed this fast");
        }

        if (
            new RangeCheck(
                "the Delft heel tests",
                "heel",
                largestHeel / Units.Degree,
                0,
                HeelResistance.LargestTestedHeel / Units.Degree) is
            { IsInside: false } heel)
        {
            yield return heel.Warning("the heel terms are extrapolated");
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
            yield return waves.Warning("the nearest limit is used");
        }
    }
}
