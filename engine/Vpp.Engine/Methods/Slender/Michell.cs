using System.Numerics;
using Vpp.Engine.Geometry;

namespace Vpp.Engine.Methods.Slender;

/// <summary>One hull of a group, as offsets stretched to its size.</summary>
/// <param name="Length">Between its end stations.</param>
/// <param name="Draft">To its last level.</param>
/// <param name="Volume">Which sets its breadth.</param>
/// <param name="X">Its middle, forward.</param>
/// <param name="Y">Its centreline, across.</param>
internal readonly record struct ThinHull(double Length, double Draft, double Volume, double X = 0, double Y = 0);

/// <summary>
/// The wave resistance of thin hulls in deep water, by Michell 1898. It holds from Lwl/Bwl 8, and exaggerates the humps
/// below Fn 0.4. Each bilinear cell of the offsets is integrated exactly.
/// </summary>
internal static class Michell
{
    public const string Name = "Michell's integral";
    public const double LeastLengthToBeam = 8;

    private const int Nodes = 200;

    /// <summary>Rw = 4·ρ·g²/(π·V²)·∫|A|²·cosh²t dt, with |A|² the mean over the waves to either side.</summary>
    public static double Resistance(HullOffsets shape, ReadOnlySpan<ThinHull> hulls, double speed, double density)
    {
        double k = Units.Gravity / (speed * speed),
            sum = 0;
        double step = Math.Acosh(Math.Max(8, 40 / Math.Sqrt(k * hulls[0].Length))) / Nodes;
        for (int node = 0; node < Nodes; node++)
        {
            (double u, double side) = (Math.Cosh((node + 0.5) * step), Math.Sinh((node + 0.5) * step));
            Complex port = 0,
                starboard = 0,
                own = 0;
            for (int i = 0; i < hulls.Length; i++)
            {
                ThinHull hull = hulls[i];
                own = i > 0 && hulls[i - 1] with { Y = hull.Y } == hull ? own : Amplitude(shape, hull, k, u);
                port += own * Complex.FromPolarCoordinates(1, k * u * hull.Y * side);
                starboard += own * Complex.FromPolarCoordinates(1, -k * u * hull.Y * side);
            }

            sum += ((port * Complex.Conjugate(port)) + (starboard * Complex.Conjugate(starboard))).Real / 2 * u * u;
        }

        return 4 * density * Units.Gravity * k / Math.PI * sum * step;
    }

    // A = ∬ (∂y/∂x)·exp(−k·u²·z + i·k·u·x) dx dz. A blunt end is closed over its own beam, as the hollow behind a
    // transom is.
    private static Complex Amplitude(HullOffsets shape, ThinHull hull, double k, double u)
    {
        Span<double> decayed = stackalloc double[HullOffsets.Stations];
        decayed.Clear();
        double dz = hull.Draft / (HullOffsets.Levels - 1),
            a = k * u * u * dz,
            fall = Math.Exp(-a);
        (double upper, double lower) =
            a < 1e-3 ? (0.5 - (a / 6), 0.5 - (a / 3)) : ((a - 1 + fall) / (a * a), (1 - ((1 + a) * fall)) / (a * a));
        double above = 0,
            here = 1;
        for (int level = 0; level < HullOffsets.Levels && above + here > 1e-7; level++)
        {
            double weight = (above * lower) + (level + 1 < HullOffsets.Levels ? here * upper : 0);
            double[] breadths = shape.HalfBreadths[level];
            for (int i = 0; i < decayed.Length; i++)
            {
                decayed[i] += weight * breadths[i];
            }

            (above, here) = (here, here * fall);
        }

        double wider = hull.Volume / (hull.Length * hull.Draft * shape.MeanBreadth),
            dx = hull.Length / (HullOffsets.Stations - 1);
        Complex stern = Complex.FromPolarCoordinates(1, k * u * (hull.X - (hull.Length / 2))),
            turn = Complex.FromPolarCoordinates(1, k * u * dx),
            phase = stern,
            body = 0;
        for (int i = 1; i < decayed.Length; i++)
        {
            body += (decayed[i] - decayed[i - 1]) * phase;
            phase *= turn;
        }

        // The mean of the phase over a length from where it is 1.
        Complex Mean(double length) =>
            k * u * length is var angle && Math.Abs(angle) > 1e-6
                ? (Complex.FromPolarCoordinates(1, angle) - 1) / new Complex(0, angle)
                : 1;
        double[] waterline = shape.HalfBreadths[0];
        return wider
            * dz
            * (
                (body * Mean(dx))
                + (decayed[0] * stern * Mean(-2 * wider * waterline[0]))
                - (decayed[^1] * phase * Mean(2 * wider * waterline[^1])));
    }
}
