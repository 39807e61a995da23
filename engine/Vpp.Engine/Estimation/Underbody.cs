using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>
/// Estimates hull and appendages together, since each depends on the other: they share the displacement, the draft
/// and a given total wetted area.
/// </summary>
internal static class Underbody
{
    private const int Passes = 8;

    public static (Hull Hull, Appendages? Appendages, double Mass) Estimate(Estimates estimates, Water water)
    {
        BoatSpec spec = estimates.Spec;
        bool bare =
            spec.Sails.Count == 0
            && !spec.Has(Keys.Draft)
            && !spec.HasSection("keel")
            && !spec.HasSection("rudder")
            && !spec.HasSection("bulb");
        (Hull hull, Appendages? appendages) = Settle(estimates, water, bare, wettedExcess: 1);
        if (spec[Keys.TotalWettedArea] is double total)
        {
            // More wetted area than is usual for the size means a longer or wider waterline, or a longer keel.
            double excess = Math.Clamp(total / (hull.WettedArea + (appendages?.WettedArea ?? 0)), 0.7, 1.5);
            (hull, appendages) = Settle(estimates, water, bare, excess);
            hull = MatchTotal(estimates, hull, total, appendages);
        }

        double mass = estimates.Take(Keys.Mass, water.Density * (hull.Volume + (appendages?.Volume ?? 0)));
        return (hull, appendages, mass);
    }

    // A fixed-point iteration on the appendages' volume, which is a few percent of the whole and settles at once.
    private static (Hull Hull, Appendages? Appendages) Settle(
        Estimates estimates, Water water, bool bare, double wettedExcess)
    {
        Hull hull = HullEstimator.Estimate(estimates, water, 0, wettedExcess);
        if (bare)
        {
            return (hull, null);
        }

        Appendages appendages = AppendageEstimator.Estimate(estimates, hull, wettedExcess);
        for (int pass = 0; pass < Passes; pass++)
        {
            hull = HullEstimator.Estimate(estimates, water, appendages.Volume, wettedExcess);
            appendages = AppendageEstimator.Estimate(estimates, hull, wettedExcess);
        }

        return (hull, appendages);
    }

    private static Hull MatchTotal(Estimates estimates, Hull hull, double total, Appendages? appendages)
    {
        double rest = total - (appendages?.WettedArea ?? 0);
        if (rest < 0.4 * hull.WettedArea || rest > 2.5 * hull.WettedArea)
        {
            throw estimates.Spec.Error(
                Keys.TotalWettedArea,
                $"{total:G4} m2 does not fit this boat; expected about {total - rest + hull.WettedArea:G3} m2");
        }

        if (estimates.Spec.Has(Keys.WettedArea) && Math.Abs(rest - hull.WettedArea) > 0.05 * total)
        {
            string text =
                Invariant($"hull.total_wetted_area is {total:G4} m2, but hull.wetted_area and the appendages ")
                + Invariant($"add up to {total - rest + hull.WettedArea:G4} m2, which is used");
            estimates.Warnings.Add(
                estimates.Spec.Source.About(Keys.TotalWettedArea.Path, DiagnosticCode.Conflict, text));
        }

        return hull with
        {
            WettedArea = estimates.Take(Keys.WettedArea, rest),
        };
    }
}
