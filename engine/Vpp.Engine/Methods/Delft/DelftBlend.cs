namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// The default upright residuary resistance. Keuning 2008 gives the level, but it is linear in Cp and nearly so in LCB
/// and would send a study to the end of the range. So up to Fn 0.45 it is taken at the LCB and Cp of the series'
/// parent, and the step from there to the hull's own values comes from Gerritsma 1992, which has the tank's optima.
/// </summary>
internal static class DelftBlend
{
    public static double[] Nodes(HullForm form)
    {
        DelftModel parent = DelftSeries.Parent;
        HullForm reference = form with
        {
            Lcb = parent.Lcb,
            Lcf = form.Lcf + (DelftSeries.LcfPerLcb * (parent.Lcb - form.Lcb)),
            Cp = parent.Cp,
        };
        double[] nodes = Keuning2008.Nodes(form),
            level = Keuning2008.Nodes(reference);
        double[] own = Gerritsma1992.LowNodes(form),
            parents = Gerritsma1992.LowNodes(reference);
        for (int i = 0; i < nodes.Length; i++)
        {
            int row = Array.IndexOf(Gerritsma1992.LowFroude, Keuning2008.Froude[i]);
            nodes[i] = row < 0 ? nodes[i] : level[i] + own[row] - parents[row];
        }

        return nodes;
    }
}
