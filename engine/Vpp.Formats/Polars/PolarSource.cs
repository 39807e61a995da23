using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Formats.Orc;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>
/// Where a polar comes from: a table that is already there, a boat to predict, or a certificate with both.
/// </summary>
internal sealed record PolarSource(PolarTable? Table, BoatEntry? Boat)
{
    private const int MostUnpicked = 4;

    private static readonly string[] BoatKeys = ["hull", "mass", "sails", "planing"];

    /// <summary>A boat file, a polar file or ORC certificates, told apart by their content.</summary>
    public static PolarSource[] Read(InputSource source, string path, IReadOnlyList<string> picks)
    {
        TextFile file = BoatEntry.ReadText(source, path);
        Field? root = RootOf(file);
        if (root is null || IsPolar(root))
        {
            return [new PolarSource(root is null ? PolarReader.Read(file) : PolarReader.Read(file, root.Node), null)];
        }

        IReadOnlyList<BoatEntry> all = BoatEntry.ReadAll(source, root);
        IEnumerable<BoatEntry> picked = (all.Count, picks.Count) switch
        {
            (1, _) or ( <= MostUnpicked, 0) => all,
            (_, 0) => [BoatEntry.PickOne(all, null, path)],
            _ => picks.Select(pick => BoatEntry.PickOne(all, pick, path)),
        };
        return
        [
            .. picked.Select(entry => new PolarSource(
                entry.ReadCertificate is { } read ? entry.Use(_ => read()) : null, entry)),
        ];
    }

    /// <summary>Null for a table that is no ORC download.</summary>
    public static Field? RootOf(TextFile file) =>
        Document.LooksLikeJson(file) || LooksLikeBoatFile(file) ? Field.Root(file) : OrcCsv.Read(file);

    public static bool IsPolar(Field root) =>
        OrcReader.Entries(root) is not { Count: > 0 } && PolarJsonReader.Claims(root.Node);

    public static bool LooksLikeBoatFile(TextFile file) =>
        file.Content.Length <= Document.LargestYaml
        && file.Content.Split('\n')
            .Any(line =>
                line.Split(':') is [string key, _, ..]
                && !line.StartsWith('#')
                && BoatKeys.Contains(Spelling.Normalise(key.Trim('"', '\'', ' ')).Split('.')[0]));
}
