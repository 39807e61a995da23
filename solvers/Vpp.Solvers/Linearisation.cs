using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>
/// Three residuals at one point, with their derivatives. Dual variables 0 to 2 are the unknowns; any further ones
/// are parameters, whose effect on the root follows from the implicit function theorem.
/// </summary>
internal readonly struct Linearisation
{
    /// <summary>The dual variable of the first parameter.</summary>
    public const int FirstParameter = 3;

    private readonly Dual first;
    private readonly Dual second;
    private readonly Dual third;

    // The rows of −J⁻¹: by Cramer's rule, cross products of J's columns over its determinant.
    private readonly Vector3D rowX;
    private readonly Vector3D rowY;
    private readonly Vector3D rowZ;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Linearisation(Vector3D point, in Dual first, in Dual second, in Dual third)
    {
        Point = point;
        this.first = first;
        this.second = second;
        this.third = third;
        Vector3D x = Column(0),
            y = Column(1),
            z = Column(2);
        Vector3D yz = y.Cross(z);
        double scale = -1 / x.Dot(yz);
        rowX = scale * yz;
        rowY = scale * z.Cross(x);
        rowZ = scale * x.Cross(y);
    }

    /// <summary>The unknowns at which it was made.</summary>
    public Vector3D Point { get; }

    public Vector3D Residual => new(first.Value, second.Value, third.Value);

    /// <summary>The change of the unknowns that cancels <paramref name="residual"/>, to first order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D StepFor(Vector3D residual) => new(rowX.Dot(residual), rowY.Dot(residual), rowZ.Dot(residual));

    /// <summary>How the root moves with a parameter, counted from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D Sensitivity(int parameter) => StepFor(Column(FirstParameter + parameter));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector3D Column(int variable) => new(first[variable], second[variable], third[variable]);
}
