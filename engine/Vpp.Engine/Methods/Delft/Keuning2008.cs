namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// Upright residuary resistance of the bare hull over weight. Keuning and Katgert 2008, Fn 0.15 to 0.75.
/// </summary>
internal static class Keuning2008
{
    private static readonly Regression Table = new("keuning-katgert-2008-upright");

    public static double[] Froude => Table.Keys;

    public static double[] Nodes(HullForm f) =>
        Table.Evaluate(
            1 / f.Slenderness,
            f.Slenderness,
            f.Xb,
            f.Cp,
            1 / f.Loading,
            1 / f.LengthToBeam,
            f.Xb / f.Xf,
            f.BeamToDraft,
            f.Cm);
}
