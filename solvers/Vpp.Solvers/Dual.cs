using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vpp.Solvers;

/// <summary>
/// A value with its exact partial derivatives by up to eight variables (forward-mode differentiation).
/// The partials fill two SIMD vectors, so eight cost little more than one.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 8)]
internal readonly struct Dual : IDual<Dual>
{
    /// <summary>How many variables there can be.</summary>
    public const int Lanes = 8;

    private readonly Vector256<double> low;
    private readonly Vector256<double> high;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Dual(double value, Vector256<double> low, Vector256<double> high)
    {
        Value = value;
        this.low = low;
        this.high = high;
    }

    public double Value { get; }

    public Dual Narrowed => this;

    /// <summary>The derivatives by the first variables.</summary>
    public SmallVector FirstSlopes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(low, high.GetLower());
    }

    /// <summary>The derivative by the variable with this index.</summary>
    public double this[int variable]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => variable < 4 ? low.GetElement(variable) : high.GetElement(variable - 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual Variable(int index, double value)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Lanes, nameof(index));
        Vector256<double> lanes = Vector256<double>.Indices - Vector256.Create((double)index),
            one = Vector256<double>.One;
        return new(value, Vector256.IsZero(lanes) & one, Vector256.IsZero(lanes + Vector256.Create(4.0)) & one);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Dual(double constant) => new(constant, default, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator +(in Dual a, in Dual b) => new(a.Value + b.Value, a.low + b.low, a.high + b.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator +(in Dual a, double b) => new(a.Value + b, a.low, a.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator +(double a, in Dual b) => new(a + b.Value, b.low, b.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual a, in Dual b) => new(a.Value - b.Value, a.low - b.low, a.high - b.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual a, double b) => new(a.Value - b, a.low, a.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(double a, in Dual b) => new(a - b.Value, -b.low, -b.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator *(in Dual a, in Dual b) => Chain(a.Value * b.Value, b.Value, a, a.Value, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator *(double a, in Dual b) => new(a * b.Value, b.low * a, b.high * a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator /(in Dual a, in Dual b)
    {
        double inverse = 1 / b.Value,
            quotient = a.Value * inverse;
        return Chain(quotient, inverse, a, -quotient * inverse, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual a) => new(-a.Value, -a.low, -a.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual Chain(double value, double slope, in Dual x) => new(value, x.low * slope, x.high * slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual Chain(double value, double slopeX, in Dual x, double slopeY, in Dual y) =>
        new(
            value,
            Vector256.MultiplyAddEstimate(x.low, Vector256.Create(slopeX), y.low * slopeY),
            Vector256.MultiplyAddEstimate(x.high, Vector256.Create(slopeX), y.high * slopeY));
}
