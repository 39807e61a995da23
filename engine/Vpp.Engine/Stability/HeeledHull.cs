using System.Collections.Concurrent;
using MathNet.Numerics.RootFinding;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Engine.Stability;

/// <summary>A mesh heeled at constant displacement and free to trim. Each angle is solved once, from the upright position.</summary>
internal sealed class HeeledHull(Mesh mesh, Immersion upright, Vector3D gravity)
{
    private readonly ConcurrentDictionary<double, Immersion?> solved = new();

    /// <summary>The boat's own mesh or, where it has none, a generated hull with G placed to give the boat's GM.</summary>
    public static HeeledHull Of(Boat boat)
    {
        if (boat.Measured is { } measured)
        {
            return new HeeledHull(measured.Mesh, measured.Upright, measured.GravityAt(boat.Stability.Vcg));
        }

        Mesh mesh = FairHull.Generate(boat.Hull);
        Immersion level = Floating.AtAttitude(mesh, Attitude.Level, boat.Hull.Volume, 0);
        return new HeeledHull(mesh, level, level.Buoyancy with { Z = level.Buoyancy.Z + level.TransverseRadius - boat.Stability.Gm });
    }

    /// <summary>Null where the hull finds no balance in trim.</summary>
    public double? Gz(double heelDegrees) => At(heelDegrees) is Immersion heeled ? heeled.Attitude.Port.Dot(gravity - heeled.Buoyancy) : null;

    public Immersion? At(double heelDegrees) =>
        solved.GetOrAdd(heelDegrees, degrees => Floating.FreeToTrim(mesh, degrees * Units.Degree, upright.Volume, gravity, upright));

    public GzPoint[] Samples(IReadOnlyList<double> heelDegrees, int? threads) =>
        [.. Work.Map(heelDegrees, threads, heel => Gz(heel) is double gz ? new GzPoint(heel, gz) : null).OfType<GzPoint>()];

    /// <summary>Every five degrees, closer where a multihull peaks, and with the top and the vanishing angle themselves.</summary>
    public GzCurve Curve(int? threads)
    {
        List<GzPoint> samples = [.. Samples([.. Enumerable.Range(0, 37).Select(i => 5.0 * i), 1, 2.5, 7.5, 12.5, 179], threads)];
        for (double step = 2.5; step > 0.1; step /= 2)
        {
            double top = samples.OrderByDescending(point => point.Gz).First().HeelDegrees;
            samples.AddRange(Samples([Math.Max(0, top - step), Math.Min(180, top + step)], threads));
        }

        if (new GzCurve(samples).VanishingAngle is > 1 and < 179 and double rough
            && Brent.TryFindRoot(heel => Gz(heel) ?? 0, rough - 1, rough + 1, 1e-4, 20, out double exact))
        {
            samples.Insert(0, new GzPoint(exact, 0));
        }

        return new GzCurve(samples);
    }
}
