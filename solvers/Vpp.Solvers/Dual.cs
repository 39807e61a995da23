using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vpp.Solvers;

/// <summary>
/// A value with its exact partial derivatives by up to eight variables (forward-mode differentiation).
/// The partials share one SIMD vector, so eight cost about as much as one.
/// </summary>
internal readonly struct Dual : IScalar<Dual>
{
    /// <summary>How many variables there can be.</summary>
    public const int Lanes = 8;

    private readonly Vector512<double> partials;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Dual(double value, Vector512<double> partials)
    {
        Value = value;
        this.partials = partials;
    }

    public double Value { get; }

    /// <summary>The derivative by the variable with this index.</summary>
    public double this[int variable] => partials.GetElement(variable);

    /// <summary>The independent variable with this index, from 0 to 7.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There is no such lane, so its derivatives would be lost.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual Variable(int index, double value)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Lanes, nameof(index));
        return new(
            value,
            Vector512.Equals(Vector512<double>.Indices, Vector512.Create((double)index)) & Vector512<double>.One);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Dual(double constant) => new(constant, Vector512<double>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator +(in Dual a, in Dual b) => new(a.Value + b.Value, a.partials + b.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator +(in Dual a, double b) => new(a.Value + b, a.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator +(double a, in Dual b) => new(a + b.Value, b.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual a, in Dual b) => new(a.Value - b.Value, a.partials - b.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual a, double b) => new(a.Value - b, a.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(double a, in Dual b) => new(a - b.Value, -b.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator *(in Dual a, in Dual b) =>
        new(a.Value * b.Value, (a.partials * b.Value) + (b.partials * a.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator *(double a, in Dual b) => new(a * b.Value, b.partials * a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator /(in Dual a, in Dual b) =>
        new(a.Value / b.Value, (a.partials - (b.partials * (a.Value / b.Value))) * (1 / b.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual a) => new(-a.Value, -a.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual Chain(double value, double slope, in Dual x) => new(value, x.partials * slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual Chain(double value, double slopeX, in Dual x, double slopeY, in Dual y) =>
        new(value, (x.partials * slopeX) + (y.partials * slopeY));
}
