using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Where a polar comes from: a boat to predict, or a table that is already there.</summary>
internal sealed record PolarSource(string Name, Boat? Boat, PolarTable? Table)
{
    private static readonly string[] BoatKeys = ["hull", "mass", "sails", "planing"];

    /// <summary>
    /// A boat file, a polar file or ORC certificates, told apart by their content. A certificate gives its own polar,
    /// and with <paramref name="predictCertificates"/> our prediction after it.
    /// </summary>
    public static IEnumerable<PolarSource> Read(string path, IReadOnlyList<string> picks, bool predictCertificates)
    {
        TextFile file = TextFile.Read(path, Document.LargestJson);
        if (!Document.LooksLikeJson(file) && !LooksLikeBoatFile(file))
        {
            PolarTable table = PolarReader.Read(file);
            return [new PolarSource(table.Name, null, table)];
        }

        IReadOnlyList<BoatEntry> all = BoatEntry.ReadAll(file);
        IEnumerable<BoatEntry> picked = all.Count == 1 ? all
            : picks.Count > 0 ? picks.Select(pick => BoatEntry.PickOne(all, pick, path))
            : all.Count <= 4 ? all
            : [BoatEntry.PickOne(all, null, path)];
        return [.. picked.SelectMany(entry => Of(entry, predictCertificates))];
    }

    private static IEnumerable<PolarSource> Of(BoatEntry entry, bool predictCertificates)
    {
        if (entry.ReadCertificate is Func<PolarTable> read)
        {
            yield return new PolarSource($"{entry.Labels[0]} (certificate)", null, entry.Use(_ => read()));
        }

        if (entry.ReadCertificate is null || predictCertificates)
        {
            yield return new PolarSource(entry.Labels[0] + (entry.ReadCertificate is null ? string.Empty : " (predicted)"), entry.ReadBoat(), null);
        }
    }

    private static bool LooksLikeBoatFile(TextFile file) => file.Content.Length <= Document.LargestYaml && file.Content.Split('\n').Any(line =>
        line.Split(':') is [string key, _, ..] && BoatKeys.Contains(Spelling.Normalise(key.Trim('"', '\'', ' ')).Split('.')[0]));
}
