using static Vpp.Host.Tests.ByHand.Constants;

namespace Vpp.Host.Tests.ByHand;

/// <summary>How far off a warning says that the resistance may be, for a hull outside the Delft series.</summary>
public class RangeWarningTests
{
    // The doubt is the change in total resistance if the regression were read at the hull's own value instead of the
    // limit, at Fn 0.3 or 0.4. Speed goes with about the fourth root of resistance.
    [TestCase(13, -6.25, 0.3)]
    [TestCase(20.13, -15, 0.4)]
    public void The_warning_gives_the_larger_doubt_of_two_speeds(double waterplane, double lcf, double worstFroude)
    {
        Hull hull = Fleet.Sloop.Hull with { Aw = waterplane, Lcf = lcf };
        Hull atLimit = hull with
        {
            Aw = Math.Max(waterplane, 3.78 * Math.Pow(hull.Volume, 2.0 / 3)),
            Lcf = Math.Max(lcf, -9.51),
        };
        double Doubt(double fn)
        {
            double[] row = Published.Rows("keuning-katgert-2008-upright").Single(row => row[0] == fn);
            double Waves(Hull form) => Rho * G * hull.Volume * HullForces.Keuning2008(form, row);
            var water = new Water(Fleet.Sloop with { AsPublished = true }, fn * Math.Sqrt(G * hull.L));
            return Math.Abs(Waves(hull) - Waves(atLimit)) / (Waves(atLimit) + water.Friction(hull.Sc, 0.7 * hull.L));
        }

        string file = Invariant(
            $$"""
            hull: { lwl: {{hull.L}}, bwl: {{hull.B}}, canoe_draft: {{hull.Tc}}, canoe_volume: {{hull.Volume}},
              waterplane_area: {{hull.Aw}}, wetted_area: {{hull.Sc}}, cp: {{hull.Cp}}, cm: {{hull.Cm}},
              lcb: {{hull.Lcb}}, lcf: {{lcf}} }
            """
        );
        double doubt = Doubt(worstFroude);

        Assert.That(doubt, Is.EqualTo(Math.Max(Doubt(0.3), Doubt(0.4))));
        Assert.That(
            Ask.About(file, "resistance", "--method keuning-2008 --fn 0.35").Texts(),
            Has.One.Match(Invariant($"resistance may be {100 * doubt:F0} % off.* speed {25 * doubt:F0} %")));
    }
}
