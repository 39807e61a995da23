using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vpp.Solvers;

/// <summary>
/// A <see cref="Dual"/> in one vector of 512 bits, with the same results to the last bit. It is faster with AVX-512,
/// and far slower without.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 8)]
internal readonly struct WideDual : IDual<WideDual>
{
    private readonly Vector512<double> partials;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WideDual(double value, Vector512<double> partials)
    {
        Value = value;
        this.partials = partials;
    }

    public double Value { get; }

    public Dual Narrowed
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Value, partials.GetLower(), partials.GetUpper());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual Variable(int index, double value)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Dual.Lanes, nameof(index));
        Vector512<double> lanes = Vector512<double>.Indices - Vector512.Create((double)index);
        return new(value, Vector512.IsZero(lanes) & Vector512<double>.One);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator WideDual(double constant) => new(constant, Vector512<double>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator +(in WideDual a, in WideDual b) => new(a.Value + b.Value, a.partials + b.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator +(in WideDual a, double b) => new(a.Value + b, a.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator +(double a, in WideDual b) => new(a + b.Value, b.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator -(in WideDual a, in WideDual b) => new(a.Value - b.Value, a.partials - b.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator -(in WideDual a, double b) => new(a.Value - b, a.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator -(double a, in WideDual b) => new(a - b.Value, -b.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator -(in WideDual a) => new(-a.Value, -a.partials);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator *(in WideDual a, in WideDual b) => Chain(a.Value * b.Value, b.Value, a, a.Value, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator *(double a, in WideDual b) => new(a * b.Value, b.partials * a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual operator /(in WideDual a, in WideDual b)
    {
        double inverse = 1 / b.Value,
            quotient = a.Value * inverse;
        return Chain(quotient, inverse, a, -quotient * inverse, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual Chain(double value, double slope, in WideDual x) => new(value, x.partials * slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDual Chain(double value, double slopeX, in WideDual x, double slopeY, in WideDual y) =>
        new(value, Vector512.MultiplyAddEstimate(x.partials, Vector512.Create(slopeX), y.partials * slopeY));
}
