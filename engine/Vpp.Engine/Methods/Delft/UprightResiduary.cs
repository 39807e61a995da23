using Vpp.Solvers;

namespace Vpp.Engine.Methods.Delft;

/// <summary>One hull's upright residuary resistance over weight, as a C1 curve that never falls with speed.</summary>
internal sealed class UprightResiduary
{
    private readonly List<double> raised = [];

    public UprightResiduary(HullForm form, ResistanceMethod method, SailingFactors factors)
    {
        (double[] froude, double[] nodes) = method switch
        {
            ResistanceMethod.Gerritsma1992 => (Gerritsma1992.Froude, Gerritsma1992.Nodes(form)),
            ResistanceMethod.Keuning1998 => (Keuning1998.Froude, Keuning1998.Nodes(form)),
            ResistanceMethod.Keuning2008 => (Keuning2008.Froude, Keuning2008.Nodes(form)),
            _ => (Keuning2008.Froude, DelftBlend.Nodes(form)),
        };
        (FirstFroude, LastFroude) = (froude[0], froude[^1]);
        double highest = 0;
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] *= factors.Residuary.At(froude[i]);
            if (nodes[i] < 0.99 * highest && froude[i] > 0.3)
            {
                raised.Add(froude[i]);
            }

            nodes[i] = highest = Math.Max(highest, nodes[i]);
        }

        // Past the table the hull rides on its dynamic lift, and the resistance goes on rising, though more slowly.
        double slope = factors.PlaningSlope * highest / LastFroude;
        Curve = Curve.Monotone([0, .. froude, LastFroude + 0.1], [0, .. nodes, highest + (0.1 * slope)], 0, slope);
    }

    /// <summary>A curve from another method, which may have hollows.</summary>
    public UprightResiduary(Curve curve, double firstFroude, double lastFroude) =>
        (Curve, FirstFroude, LastFroude) = (curve, firstFroude, lastFroude);

    public Curve Curve { get; }

    public double FirstFroude { get; }

    public double LastFroude { get; }

    /// <summary>
    /// The Froude numbers at which the regression falls below an earlier value, and was raised to it.
    /// </summary>
    public IReadOnlyList<double> Raised => raised;
}
