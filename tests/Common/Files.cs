using System.Globalization;

[assembly: Parallelizable(ParallelScope.Fixtures)]

namespace Vpp.Testing;

/// <summary>Where the tests find their input.</summary>
internal static class Files
{
    public static string Root { get; } = FindRoot();

    public static string InRepository(string path) => Path.Combine(Root, path);

    public static string Boat(string name) => InRepository($"scenarios/examples/boats/{name}.yaml");

    /// <summary>Other people's data, which stays beside the repository. The test is skipped without it.</summary>
    public static string Shared(string path)
    {
        string full = Path.GetFullPath(Path.Combine(Root, "..", "shared", path));
        if (!Path.Exists(full))
        {
            Assert.Ignore($"../shared/{path} is absent: it is other people's data, and not part of the repository.");
        }

        return full;
    }

    /// <summary>The rows of a shared CSV file, without its header.</summary>
    public static string[][] SharedRows(string path) =>
        [.. File.ReadLines(Shared(path)).Skip(1).Where(line => line.Length > 0).Select(line => line.Split(','))];

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "VppEngine.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}

/// <summary>A temporary folder.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("vpp-test-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
