using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>Elementary functions of an <see cref="IScalar{T}"/>, and rounded forms of those that have a kink.</summary>
internal static class Scalar
{
    /// <summary>Up to this angle <see cref="SmallSinCos"/> is exact to 2e-15.</summary>
    public const double SmallAngle = 0.4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Square<T>(in T x)
        where T : struct, IScalar<T> => T.Chain(x.Value * x.Value, 2 * x.Value, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(in T x)
        where T : struct, IScalar<T>
    {
        double value = Math.Exp(x.Value);
        return T.Chain(value, value, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(in T x)
        where T : struct, IScalar<T> => T.Chain(Math.Log(x.Value), 1 / x.Value, x);

    /// <summary>x to a power above 1, for x ≥ 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Pow<T>(in T x, double exponent)
        where T : struct, IScalar<T>
    {
        double lower = Math.Pow(x.Value, exponent - 1);
        return T.Chain(lower * x.Value, exponent * lower, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Sin, T Cos) SinCos<T>(in T x)
        where T : struct, IScalar<T>
    {
        (double sin, double cos) = Math.SinCos(x.Value);
        return (T.Chain(sin, cos, x), T.Chain(cos, -sin, x));
    }

    /// <summary>The same by Taylor's series, which is quicker, for up to <see cref="SmallAngle"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Sin, T Cos) SmallSinCos<T>(in T x)
        where T : struct, IScalar<T>
    {
        double q = x.Value * x.Value, r = q * q;
        double first = 1 - (1 / 6.0 * q),
            second = (1 / 120.0) - (1 / 5040.0 * q),
            third = (1 / 362_880.0) - (1 / 39_916_800.0 * q),
            sin = x.Value * (first + (r * (second + (r * third))));
        double cos = Math.Sqrt(1 - (sin * sin));
        return (T.Chain(sin, cos, x), T.Chain(cos, -sin, x));
    }

    /// <summary>The angle of (x, y), for x and y not both zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Atan2<T>(in T y, in T x)
        where T : struct, IScalar<T>
    {
        double inverse = 1 / ((x.Value * x.Value) + (y.Value * y.Value));

        // Atan takes half the time of Atan2.
        double angle =
            Math.Atan(y.Value / x.Value) + (double.IsNegative(x.Value) ? Math.CopySign(Math.PI, y.Value) : 0);
        return T.Chain(angle, x.Value * inverse, y, -y.Value * inverse, x);
    }

    /// <summary>√(x² + y²), for x and y not both zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Hypot<T>(in T x, in T y)
        where T : struct, IScalar<T>
    {
        double length = Math.Sqrt((x.Value * x.Value) + (y.Value * y.Value));
        double inverse = 1 / length;
        return T.Chain(length, x.Value * inverse, x, y.Value * inverse, y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Abs<T>(in T x)
        where T : struct, IScalar<T> => T.Chain(Math.Abs(x.Value), x.Value < 0 ? -1 : 1, x);

    /// <summary>|x| beyond <paramref name="width"/>; inside it, a cubic that is zero and level at zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T RoundedAbs<T>(in T x, double width)
        where T : struct, IScalar<T>
    {
        double sign = x.Value < 0 ? -1 : 1;
        double size = sign * x.Value;
        if (size >= width)
        {
            return T.Chain(size, sign, x);
        }

        double t = size / width;
        return T.Chain(size * t * (2 - t), sign * t * (4 - (3 * t)), x);
    }

    /// <summary>max(x, 0) beyond ±<paramref name="width"/>; inside it, the parabola that joins the two lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T RoundedRamp<T>(in T x, double width)
        where T : struct, IScalar<T>
    {
        if (x.Value >= width)
        {
            return x;
        }

        double t = x.Value <= -width ? 0 : (x.Value + width) / (2 * width);
        return T.Chain(width * t * t, t, x);
    }

    /// <summary>min(x, limit), with the corner rounded over ±<paramref name="width"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T RoundedMin<T>(in T x, double limit, double width)
        where T : struct, IScalar<T> => limit - RoundedRamp(limit - x, width);

    /// <summary>Rises from 0 at <paramref name="from"/> to 1 at <paramref name="to"/>, level at both ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SmoothStep<T>(in T x, double from, double to)
        where T : struct, IScalar<T>
    {
        double t = Math.Clamp((x.Value - from) / (to - from), 0, 1);
        return T.Chain(t * t * (3 - (2 * t)), 6 * t * (1 - t) / (to - from), x);
    }

    /// <summary>Odd in x: rises through zero and levels off at ±1 from ±<paramref name="width"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Saturate<T>(in T x, double width)
        where T : struct, IScalar<T>
    {
        double t = Math.Clamp(x.Value / width, -1, 1);
        return T.Chain(t * (2 - Math.Abs(t)), 2 * (1 - Math.Abs(t)) / width, x);
    }
}
