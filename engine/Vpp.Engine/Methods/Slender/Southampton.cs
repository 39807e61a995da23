using Vpp.Solvers;

namespace Vpp.Engine.Methods.Slender;

/// <summary>
/// The Southampton series of round-bilge hulls with transoms, alone and in pairs: Molland, Wellicome and Couser 1994.
/// One hull has 1000·CR = a·λⁿ, with λ = Lwl/∇^(1/3) from 6.3 to 9.5, and a pair multiplies that by τ = b·λᵐ. The
/// table's a, n, b4 and m4 at Fn 0.4 and from 0.5 are those of Molland, Turnock and Hudson; the rest are our least
/// squares on the same tank values.
/// </summary>
internal static class Southampton
{
    public const string Name = "the Southampton series";
    public const double FirstFroude = 0.3;
    public const double LastFroude = 1;
    public const double LeastSlenderness = 6.27;
    public const double MostSlenderness = 9.5;

    private const double ModelLength = 1.6;
    private const double ModelViscosity = 1.14e-6;

    private static readonly double[][] Rows = CoefficientTable.Load("southampton").Numbers();

    // Spacing over length, of the table's columns and then of hulls too far apart to feel each other.
    private static readonly double[] Spacings = [0.2, 0.3, 0.4, 0.5, 1];

    /// <summary>1 + k, on ITTC friction at the full length. The floor is our own.</summary>
    public static double FormFactor(double slenderness, bool inPair) =>
        Math.Max(1.1, (inPair ? 3.03 : 2.76) * Math.Pow(slenderness, -0.4));

    /// <summary>
    /// What the waves add to the coefficient of friction times form factor, by Froude number: τ·CR less the models' own
    /// form drag. The power law is followed from λ 5 to 13. Below the table it falls with Fn², and above it with 1/Fn;
    /// both are our own.
    /// </summary>
    /// <param name="slenderness">λ of this hull.</param>
    /// <param name="formFactor">That of its friction.</param>
    /// <param name="spacing">To its neighbour, over the length.</param>
    /// <param name="likeness">How much of the interference there is: 1 beside an equal hull, and 0 alone.</param>
    public static Func<double, double> WaveCoefficient(
        double slenderness, double formFactor, double spacing, double likeness)
    {
        double inside = Math.Clamp(slenderness, LeastSlenderness, MostSlenderness);
        double At(double[] row)
        {
            double interference = Curve
                .Linear(Spacings, [.. row[3..].Chunk(2).Select(law => law[0] * Math.Pow(inside, law[1])), 1])
                .At(spacing);
            double reynolds = row[0] * Math.Sqrt(Units.Gravity * ModelLength) * ModelLength / ModelViscosity;
            return Math.Max(
                0,
                (
                    double.Lerp(1, interference, likeness)
                    * row[1]
                    * Math.Pow(Math.Clamp(slenderness, 5, 13), row[2])
                    / 1000) - ((formFactor - 1) * ViscousDrag.Ittc57<Real>(Math.Log10(reynolds)).Value));
        }

        var table = Curve.Monotone(Array.ConvertAll(Rows, row => row[0]), Array.ConvertAll(Rows, At));
        return froude =>
            table.At(Math.Clamp(froude, FirstFroude, LastFroude))
            * (froude < FirstFroude ? Math.Pow(froude / FirstFroude, 2) : Math.Min(1, LastFroude / froude));
    }
}
