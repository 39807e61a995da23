using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vpp.Solvers;

/// <summary>The variables of a small optimisation, in two SIMD vectors on the stack.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 8)]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal struct SmallVector(Vector256<double> low, Vector128<double> high)
{
    public const int Size = 6;

    private Vector256<double> low = low;
    private Vector128<double> high = high;

    // Every unit vector is a slice of this.
    private static ReadOnlySpan<double> Spike => [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0];

    [UnscopedRef]
    public readonly ref double this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref MemoryMarshal.CreateSpan(ref Unsafe.As<SmallVector, double>(ref Unsafe.AsRef(in this)), Size)[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallVector Unit(int index) =>
        new(Vector256.Create(Spike[(Size - 1 - index)..]), Vector128.Create(Spike[(Size + 3 - index)..]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallVector operator +(in SmallVector a, in SmallVector b) => new(a.low + b.low, a.high + b.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallVector operator -(in SmallVector a, in SmallVector b) => new(a.low - b.low, a.high - b.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallVector operator *(double factor, in SmallVector a) => new(a.low * factor, a.high * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(in SmallVector a, in SmallVector b)
    {
        Vector256<double> products = a.low * b.low;
        return Vector128.Sum(products.GetLower() + products.GetUpper() + (a.high * b.high));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallVector Min(in SmallVector a, in SmallVector b) =>
        new(Vector256.MinNative(a.low, b.low), Vector128.MinNative(a.high, b.high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallVector Max(in SmallVector a, in SmallVector b) =>
        new(Vector256.MaxNative(a.low, b.low), Vector128.MaxNative(a.high, b.high));

    /// <summary>A set of bits: those of the variables in which this is less than the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Below(in SmallVector other) =>
        (int)(
            Vector256.LessThan(low, other.low).ExtractMostSignificantBits()
            | (Vector128.LessThan(high, other.high).ExtractMostSignificantBits() << 4));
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

    /// <summary>For a symmetric matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly SmallVector Times(in SmallVector x) =>
        (x[0] * this[0]) + (x[1] * this[1]) + (x[2] * this[2])
        + ((x[3] * this[3]) + (x[4] * this[4]) + (x[5] * this[5]));
}

/// <summary>Bounds on each variable. Equal bounds fix it.</summary>
internal struct Box
{
    public SmallVector Lower;
    public SmallVector Upper;
}
