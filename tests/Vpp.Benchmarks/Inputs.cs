using Vpp.Engine.Boats;
using Vpp.Formats;

namespace Vpp.Benchmarks;

/// <summary>Where the benchmarks find their boats.</summary>
internal static class Inputs
{
    public static string InRepository(string path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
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
}
