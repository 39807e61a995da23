namespace Vpp.Solvers;

/// <summary>
/// A number that formulas are written over once: <see cref="Real"/> gives their value, <see cref="Dual"/> their
/// exact derivatives too. Elementary functions are in <see cref="Scalar"/>.
/// </summary>
internal interface IScalar<T>
    where T : struct, IScalar<T>
{
    double Value { get; }

    static abstract implicit operator T(double constant);

    static abstract T operator +(in T a, in T b);

    static abstract T operator +(in T a, double b);

    static abstract T operator +(double a, in T b);

    static abstract T operator -(in T a);

    static abstract T operator -(in T a, in T b);

    static abstract T operator -(in T a, double b);

    static abstract T operator -(double a, in T b);

    static abstract T operator *(in T a, in T b);

    static abstract T operator *(double a, in T b);

    static abstract T operator /(in T a, in T b);

    /// <summary>The chain rule: f(x), given f and df/dx at the value of x.</summary>
    static abstract T Chain(double value, double slope, in T x);

    /// <summary>The chain rule for f(x, y).</summary>
    static abstract T Chain(double value, double slopeX, in T x, double slopeY, in T y);
}
