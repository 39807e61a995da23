namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// Upright residuary resistance of the bare hull over weight. Keuning and Sonnenberg 1998, Fn 0.10 to 0.60.
/// </summary>
internal static class Keuning1998
{
    private static readonly Regression Table = new("keuning-sonnenberg-1998-upright");

    public static double[] Froude => Table.Keys;

    public static double[] Nodes(HullForm f) =>
        Table.Evaluate(
            1 / f.Slenderness,
            f.Slenderness,
            f.Xb,
            f.Cp,
            1 / f.Loading,
            1 / f.LengthToBeam,
            f.VolumeToWettedArea,
            f.Xb / f.Xf,
            f.Xb * f.Xb,
            f.Cp * f.Cp);
}
