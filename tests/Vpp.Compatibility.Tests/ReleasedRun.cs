using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace Vpp.Compatibility.Tests;

/// <summary>A scenario, its boat, and the whole output folder that release 1.0 made of them.</summary>
internal static class ReleasedRun
{
    public const string Folder = "reports/released";

    public static IReadOnlyDictionary<string, byte[]> Content { get; } = Unpack();

    public static string Text(string path) => Encoding.UTF8.GetString(Content[path]);

    /// <summary>Runs this build on a copy with a boat 29 % heavier, and with some more files.</summary>
    public static Outcome Repeat(string[] args, IEnumerable<KeyValuePair<string, byte[]>> more)
    {
        using var scratch = new Scratch();
        Tree.Write(scratch.Folder, Content.Concat(more));
        scratch.Write(
            "boats/sloop.yaml", Text("boats/sloop.yaml").Replace("mass: 5600", "mass: 7224", StringComparison.Ordinal));
        return Outcome.Of(scratch.Folder, args);
    }

    // The folder holds each picture several times, which Brotli finds and a zip does not.
    private static Dictionary<string, byte[]> Unpack()
    {
        using var scratch = new Scratch();
        using var tar = new BrotliStream(File.OpenRead(Release.PathOf("run.tar.br")), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(tar, scratch.Folder, overwriteFiles: false);
        return Tree.Read(scratch.Folder);
    }
}
