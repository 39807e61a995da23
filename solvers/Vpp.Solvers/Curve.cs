using System.Runtime.CompilerServices;
using MathNet.Numerics.Interpolation;

namespace Vpp.Solvers;

/// <summary>A piecewise cubic through tabulated points, continued by straight lines outside them.</summary>
internal sealed class Curve
{
    // Piece 0 is the line before the first knot, piece i the cubic that starts at knot i − 1.
    private readonly Piece[] pieces;
    private readonly double[] knots;

    private Curve(double[] knots, Piece[] pieces)
    {
        this.knots = knots;
        this.pieces = pieces;
    }

    public double LastKnot => knots[^1];

    /// <summary>
    /// The monotone cubic of Fritsch and Carlson (PCHIP): C1, and never outside its neighbouring points.
    /// An end slope of 0 holds the end value; null keeps the interpolant's own slope.
    /// </summary>
    public static Curve Monotone(double[] x, double[] y, double? firstSlope = 0, double? lastSlope = 0)
    {
        double[] slopes = new double[x.Length];
        if (x.Length > 2)
        {
            CubicSpline spline = CubicSpline.InterpolatePchipSorted(x, y);
            for (int i = 0; i < x.Length; i++)
            {
                slopes[i] = spline.Differentiate(x[i]);
            }
        }
        else if (x.Length == 2)
        {
            Array.Fill(slopes, (y[1] - y[0]) / (x[1] - x[0]));
        }

        slopes[0] = firstSlope ?? slopes[0];
        slopes[^1] = lastSlope ?? slopes[^1];
        return Hermite(x, y, slopes);
    }

    /// <summary>
    /// A quick stand-in for a function: it has the function's value and slope at each knot, and no kink.
    /// </summary>
    public static Curve Through(double[] x, Func<double, double> function)
    {
        // Small beside the knots' spacing, and large beside rounding error.
        double nudge = 1e-6 * (x[^1] - x[0]);
        return Hermite(
            x,
            Array.ConvertAll(x, at => function(at)),
            Array.ConvertAll(x, at => (function(at + nudge) - function(at - nudge)) / (2 * nudge)));
    }

    /// <summary>The same value everywhere.</summary>
    public static Curve Constant(double value) => new([], [new Piece(0, value, 0, 0, 0)]);

    /// <summary>Straight lines between the points, holding the end values.</summary>
    public static Curve Linear(double[] x, double[] y) =>
        Build(x, y, 0, 0, i => new Piece(x[i], y[i], (y[i + 1] - y[i]) / (x[i + 1] - x[i]), 0, 0));

    public double At(double x) => At(new Real(x)).Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(in T x)
        where T : struct, IScalar<T>
    {
        if (knots.Length == 0)
        {
            return pieces[0].A;
        }

        ref readonly Piece piece = ref PieceAt(x.Value);
        double t = x.Value - piece.Start;
        return T.Chain(
            piece.A + (t * (piece.B + (t * (piece.C + (t * piece.D))))),
            piece.B + (t * ((2 * piece.C) + (t * 3 * piece.D))),
            x);
    }

    private static Curve Hermite(double[] x, double[] y, double[] slopes) =>
        Build(
            x,
            y,
            slopes[0],
            slopes[^1],
            i =>
            {
                double width = x[i + 1] - x[i];
                double secant = (y[i + 1] - y[i]) / width;
                return new Piece(
                    x[i],
                    y[i],
                    slopes[i],
                    ((3 * secant) - (2 * slopes[i]) - slopes[i + 1]) / width,
                    (slopes[i] + slopes[i + 1] - (2 * secant)) / (width * width));
            });

    private static Curve Build(double[] x, double[] y, double firstSlope, double lastSlope, Func<int, Piece> between)
    {
        var pieces = new Piece[x.Length + 1];
        pieces[0] = new Piece(x[0], y[0], firstSlope, 0, 0);
        for (int i = 0; i < x.Length - 1; i++)
        {
            pieces[i + 1] = between(i);
        }

        pieces[^1] = new Piece(x[^1], y[^1], lastSlope, 0, 0);
        return new Curve(x, pieces);
    }

    // The tables are short and a solver asks for nearly the same place again, so a scan beats bisection.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly Piece PieceAt(double x)
    {
        double[] starts = knots;
        int i = 0;
        while (i < starts.Length && x >= starts[i])
        {
            i++;
        }

        return ref pieces[i];
    }

    private readonly record struct Piece(double Start, double A, double B, double C, double D);
}
