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
            // More wetted area than is usual for the size means a longer or wider waterline.
            double excess = spec.Has(Keys.WettedArea)
                ? 1
                : Math.Clamp(
                    total / ((Sinkage(estimates, hull, water) * hull.WettedArea) + (appendages?.WettedArea ?? 0)),
                    0.7,
                    1.5);
            (hull, appendages) = Settle(estimates, water, bare, excess);
            hull = MatchTotal(estimates, hull, total, appendages, Sinkage(estimates, hull, water));
        }

        double mass = estimates.Take(
            Keys.Mass,
            (water.Density * ((spec.HullCount * hull.Volume) + (appendages?.Volume ?? 0))) - estimates.Aboard);
        return mass > 0
            ? (hull, appendages, mass)
            : throw spec.Missing(Keys.Mass, "since the hull as given floats no more than her crew");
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

        Appendages appendages = AppendageEstimator.Estimate(estimates, hull);
        for (int pass = 0; pass < Passes; pass++)
        {
            hull = HullEstimator.Estimate(estimates, water, appendages.Volume, wettedExcess);
            appendages = AppendageEstimator.Estimate(estimates, hull);
        }

        return (hull, appendages);
    }

    // The total is that in sailing trim, as on a certificate. This is the factor that crew and gear put on the hull's
    // part.
    private static double Sinkage(Estimates estimates, Hull hull, Water water)
    {
        double load = BallastEstimator.SailingLoad(
            estimates, hull, estimates.Spec[Keys.Mass] ?? (water.Density * hull.Volume));
        return hull.WettedGrowth(load / water.Density);
    }

    private static Hull MatchTotal(Estimates estimates, Hull hull, double total, Appendages? appendages, double sinkage)
    {
        double foils = appendages?.WettedArea ?? 0,
            rest = (total - foils) / sinkage,
            sum = foils + (sinkage * hull.WettedArea);
        if (rest < 0.4 * hull.WettedArea || rest > 2.5 * hull.WettedArea)
        {
            throw estimates.Spec.Error(
                Keys.TotalWettedArea, $"{total:G4} m2 does not fit this boat; expected about {sum:G3} m2");
        }

        if (estimates.Spec.Has(Keys.WettedArea) && (total > 1.05 * sum || total < 0.95 * (foils + hull.WettedArea)))
        {
            string text =
                Invariant($"hull.total_wetted_area is {total:G4} m2, but hull.wetted_area and the appendages ")
                + Invariant($"add up to {sum:G4} m2 in sailing trim, which is used");
            estimates.Warnings.Add(
                estimates.Spec.Source.About(Keys.TotalWettedArea.Path, DiagnosticCode.Conflict, text));
        }

        return hull with
        {
            WettedArea = estimates.Take(Keys.WettedArea, rest),
        };
    }
}
