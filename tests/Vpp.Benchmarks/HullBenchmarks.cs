using BenchmarkDotNet.Attributes;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Planing;
using Vpp.Engine.Stability;
using Vpp.Formats.Meshes;
using Vpp.Solvers;

namespace Vpp.Benchmarks;

/// <summary>From the bytes of a binary STL to a 37-angle GZ curve, free to trim, on one core.</summary>
public class GzBenchmarks
{
    private readonly byte[] small = Stl(100_000),
        large = Stl(1_000_000);

    [Benchmark(Baseline = true)]
    public double Triangles100000() => Curve(small);

    [Benchmark]
    public double Triangles1000000() => Curve(large);

    private static double Curve(byte[] stl) =>
        StabilityCurve
            .Compute(
                Boat.From(
                    (
                        new BoatSpec("Egg")
                        {
                            Mesh = MeshFile.Parse(new MeshSource("egg.stl"), stl),
                            Cg = new Vector3D(-0.4, 0, -0.4),
                        }).With("mass", 8000)),
                threads: 1)
            .Points[6]
            .Gz;

    // A flattened egg, 12 m long and fuller aft, so that it trims as it heels.
    private static byte[] Stl(int triangles)
    {
        int side = (int)Math.Round(Math.Sqrt(triangles / 2.0));
        float[] At(int i, int j)
        {
            (double radius, double along) = double.SinCosPi((double)i / side);
            (double up, double across) = double.SinCosPi(2.0 * j / side);
            return [(float)(6 * along), (float)(1.9 * radius * across * (1 - (0.25 * along))), (float)(radius * up)];
        }

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(new byte[80]);
        writer.Write(2 * side * side);
        foreach (
            float[] face in from i in Enumerable.Range(0, side)
                            from j in Enumerable.Range(0, side)
                            from face in new float[][]
                            {
                [0, 0, 0, .. At(i, j), .. At(i + 1, j), .. At(i + 1, j + 1)],
                [0, 0, 0, .. At(i, j), .. At(i + 1, j + 1), .. At(i, j + 1)],
                            }
                            select face)
        {
            Array.ForEach(face, writer.Write);
            writer.Write((short)0);
        }

        return bytes.ToArray();
    }
}

/// <summary>The deep-V at 36 speeds.</summary>
public class PlaningBenchmarks
{
    private readonly BoatSpec boat = Inputs.Boat("deep-v");
    private readonly double[] speeds = [.. Enumerable.Range(10, 36).Select(knots => (double)knots)];

    [Benchmark(Baseline = true)]
    public PlaningCurve ShortForm() => PlaningCurve.Compute(boat, speeds, PlaningMethod.Savitsky);

    [Benchmark]
    public PlaningCurve LongForm() => PlaningCurve.Compute(boat, speeds, PlaningMethod.SavitskyLong);
}
