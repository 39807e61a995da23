using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace Vpp.Compatibility.Tests;

/// <summary>A scenario, its boats, and the whole output folder that a release made of them.</summary>
internal sealed class ReleasedRun(Release release)
{
    public const string Record = "run.tar.br";

    private readonly Lazy<Dictionary<string, byte[]>> content = new(() => Unpack(release.PathOf(Record)));

    public static string[] Args => ["run", "scenario.yaml", "--out", "reports", "--json"];

    public IReadOnlyDictionary<string, byte[]> Content => content.Value;

    /// <summary>The scenario's own folder in the output folder.</summary>
    public string Folder =>
        Content.Keys.Single(path => path.Split('/') is ["reports", _, "report.html"])[..^"/report.html".Length];

    /// <summary>The name of the call that repeats the run. The first release's records give it no version.</summary>
    public string CallName => release == Release.All[0] ? "run-after-a-change" : $"run-after-{release.Version}";

    // The folder holds each picture several times, which Brotli finds and a zip does not.
    public static void Pack(string folder, string archive)
    {
        using var packed = new BrotliStream(File.Create(archive), CompressionLevel.SmallestSize);
        using var tar = new TarWriter(packed, TarEntryFormat.Ustar);
        foreach ((string name, byte[] bytes) in Tree.Read(folder).OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name) { DataStream = new MemoryStream(bytes) });
        }
    }

    public string Text(string path) => Encoding.UTF8.GetString(Content[path]);

    /// <summary>Runs this build on a copy with a boat 29 % heavier, and with some more files.</summary>
    public Outcome Repeat(IEnumerable<KeyValuePair<string, byte[]>> more)
    {
        string heavier = Text("boats/sloop.yaml").Replace("mass: 5600", "mass: 7224", StringComparison.Ordinal);
        return Outcome.Among([.. Content, .. more, new("boats/sloop.yaml", Encoding.UTF8.GetBytes(heavier))], Args);
    }

    private static Dictionary<string, byte[]> Unpack(string archive)
    {
        using var scratch = new Scratch();
        using var tar = new BrotliStream(File.OpenRead(archive), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(tar, scratch.Folder, overwriteFiles: false);
        return Tree.Read(scratch.Folder);
    }
}
