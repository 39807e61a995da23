namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// Upright residuary resistance over weight. Gerritsma, Keuning and Onnink 1992: one polynomial for Fn 0.125 to 0.45
/// and one for 0.475 to 0.75. It includes the series keel and rudder.
/// </summary>
internal static class Gerritsma1992
{
    private static readonly Regression Low = new("gerritsma-1992-low");
    private static readonly Regression High = new("gerritsma-1992-high");

    public static double[] LowFroude => Low.Keys;

    public static double[] Froude => [.. Low.Keys, .. High.Keys];

    public static double[] Nodes(HullForm form)
    {
        double ratio = form.LengthToBeam,
            loading = form.Loading;
        return
        [
            .. LowNodes(form),
            .. High.Evaluate(1e-3, 1, ratio, loading, form.Lcb, ratio * ratio, ratio * loading * loading * loading),
        ];
    }

    public static double[] LowNodes(HullForm form)
    {
        double cp = form.Cp,
            lcb = form.Lcb,
            s = form.Slenderness;
        return Low.Evaluate(1e-3, 1, cp, lcb, form.BeamToDraft, s, cp * cp, cp * s, lcb * lcb, s * s, s * s * s);
    }

    /// <summary>
    /// The LCB and Cp at which the low polynomial is least, for one of its Froude numbers from 0.3 on.
    /// </summary>
    public static (double Lcb, double Cp) BestForm(double froude, double slenderness)
    {
        int row = Array.IndexOf(Low.Keys, froude);
        double A(int term) => Low.Coefficient(row, term);
        return (-A(2) / (2 * A(7)), -(A(1) + (A(6) * slenderness)) / (2 * A(5)));
    }
}
