using System.Collections.Concurrent;
using MathNet.Numerics.RootFinding;
using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>
/// A mesh heeled at constant displacement and free to trim. Each angle is solved once, from the upright position.
/// </summary>
internal sealed class HeeledHull(Mesh mesh, Immersion upright, Vector3D gravity)
{
    private readonly ConcurrentDictionary<double, Immersion?> solved = new();

    /// <summary>Null where the hull finds no balance in trim.</summary>
    public double? Gz(double heelDegrees) =>
        At(heelDegrees) is Immersion heeled ? heeled.Attitude.Port.Dot(gravity - heeled.Buoyancy) : null;

    public Immersion? At(double heelDegrees) =>
        solved.GetOrAdd(
            heelDegrees,
            degrees => Floating.FreeToTrim(mesh, degrees * Units.Degree, upright.Volume, gravity, upright));

    public GzPoint[] Samples(IReadOnlyList<double> heelDegrees, Work work) =>
        [.. work.Map(heelDegrees, heel => Gz(heel) is double gz ? new GzPoint(heel, gz) : null).OfType<GzPoint>()];

    /// <summary>
    /// Every five degrees, closer where a multihull peaks, and with the top and the vanishing angle themselves.
    /// </summary>
    public GzCurve Curve(Work work)
    {
        List<GzPoint> samples =
        [
            .. Samples([.. Enumerable.Range(0, 37).Select(i => 5.0 * i), 1, 2.5, 7.5, 12.5, 179], work),
        ];
        for (double step = 2.5; step > 0.1; step /= 2)
        {
            double top = samples.OrderByDescending(point => point.Gz).First().HeelDegrees;
            samples.AddRange(Samples([Math.Max(0, top - step), Math.Min(180, top + step)], work));
        }

        if (
            new GzCurve(samples).VanishingAngle is > 1 and < 179 and double rough
            && Brent.TryFindRoot(heel => Gz(heel) ?? 0, rough - 1, rough + 1, 1e-4, 20, out double exact))
        {
            samples.Insert(0, new GzPoint(exact, 0));
        }

        return new GzCurve(samples);
    }
}
