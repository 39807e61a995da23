using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>A plain double as an <see cref="IScalar{T}"/>; the wrapper compiles away.</summary>
internal readonly record struct Real(double Value) : IScalar<Real>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Real(double constant) => new(constant);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator +(in Real a, in Real b) => new(a.Value + b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator +(in Real a, double b) => new(a.Value + b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator +(double a, in Real b) => new(a + b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(in Real a, in Real b) => new(a.Value - b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(in Real a, double b) => new(a.Value - b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(double a, in Real b) => new(a - b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator *(in Real a, in Real b) => new(a.Value * b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator *(double a, in Real b) => new(a * b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator /(in Real a, in Real b) => new(a.Value / b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(in Real a) => new(-a.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Chain(double value, double slope, in Real x) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Chain(double value, double slopeX, in Real x, double slopeY, in Real y) => new(value);
}
