using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>The variables of a small optimisation, held on the stack.</summary>
[InlineArray(Size)]
internal struct SmallVector
{
    public const int Size = 5;

    private double first;

    public static SmallVector Of(params ReadOnlySpan<double> values)
    {
        SmallVector result = default;
        values.CopyTo(result);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(in SmallVector a, in SmallVector b) =>
        (a[0] * b[0]) + (a[1] * b[1]) + (a[2] * b[2]) + (a[3] * b[3]) + (a[4] * b[4]);
}

/// <summary>A square matrix of <see cref="SmallVector"/> rows.</summary>
[InlineArray(SmallVector.Size)]
internal struct SmallMatrix
{
    private SmallVector first;

    public static SmallMatrix Diagonal(in SmallVector diagonal)
    {
        SmallMatrix result = default;
        for (int i = 0; i < SmallVector.Size; i++)
        {
            result[i][i] = diagonal[i];
        }

        return result;
    }

    public static SmallVector Multiply(in SmallMatrix matrix, in SmallVector vector)
    {
        SmallVector result = default;
        for (int i = 0; i < SmallVector.Size; i++)
        {
            result[i] = SmallVector.Dot(matrix[i], vector);
        }

        return result;
    }
}

/// <summary>Bounds on each variable. Equal bounds fix it.</summary>
internal struct Box
{
    public SmallVector Lower;
    public SmallVector Upper;
}
