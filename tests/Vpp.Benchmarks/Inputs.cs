using Vpp.Engine.Boats;
using Vpp.Formats;

namespace Vpp.Benchmarks;

/// <summary>Where the benchmarks find their boats.</summary>
internal static class Inputs
{
    public static string InRepository(string path)
    {
        var folder = new DirectoryInfo(Environment.CurrentDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "VppEngine.sln")))
        {
            folder =
                folder.Parent ?? throw new InvalidOperationException("The benchmarks must run inside the repository.");
        }

        return Path.GetFullPath(Path.Combine(folder.FullName, path));
    }

    public static BoatSpec Boat(string name) => BoatFile.Read(InRepository($"scenarios/examples/boats/{name}.yaml"));

    /// <summary>The 352 certificates or, without ../shared, as many cruisers of different mass.</summary>
    public static BoatSpec[] Fleet()
    {
        string path = InRepository("../shared/validation/orc-fleet.json");
        if (File.Exists(path))
        {
            return [.. BoatEntry.ReadAll(InputSource.Disk, path).Select(entry => entry.ReadSpec())];
        }

        Console.WriteLine("../shared is absent, so the fleet is 352 made-up cruisers.");
        return [.. Enumerable.Range(0, 352).Select(i => Boat("cruiser").With("mass", 5000 + (15 * i)))];
    }

    /// <summary>A flattened egg, 12 m long and fuller aft, so that it trims as it heels.</summary>
    public static byte[] Stl(int triangles)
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
