using MathNet.Numerics.RootFinding;
using Vpp.Solvers;

namespace Vpp.Engine.Methods.Planing;

/// <summary>The flat-plate friction lines, and the allowances that are added to them.</summary>
internal static class FrictionLine
{
    public const double UsualRoughness = 150e-6;

    /// <summary>By a choice of <c>planing.friction</c>. Prandtl's two lines hold for Re 5·10⁵ to 10⁷.</summary>
    public static double Coefficient(string line, double reynolds) =>
        line switch
        {
            "attc" => Brent.FindRoot(cf => (0.242 / Math.Sqrt(cf)) - Math.Log10(reynolds * cf), 1e-4, 1, 1e-13),
            "prandtl" => 0.074 * Math.Pow(reynolds, -0.2),
            "prandtl_schlichting" => 0.455 / Math.Pow(Math.Log10(reynolds), 2.58),
            _ => ViscousDrag.Ittc57(new Real(Math.Log10(reynolds))).Value,
        };

    /// <summary>
    /// The roughness and correlation allowances of the 19th ITTC, with the Reynolds number on the waterline length.
    /// </summary>
    public static double IttcAllowance(double reynolds, double roughnessOverLength) =>
        Math.Max(0, (0.044 * (Math.Cbrt(roughnessOverLength) - (10 / Math.Cbrt(reynolds)))) + 0.000125)
        + ((5.68 - (0.6 * Math.Log10(reynolds))) / 1000);

    public static double OfMaterial(string material) =>
        material switch
        {
            "steel" => 0.0004,
            "aluminium" => 0.00025,
            _ => 0,
        };
}
