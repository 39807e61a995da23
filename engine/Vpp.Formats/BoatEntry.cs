using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Meshes;
using Vpp.Formats.Orc;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;

namespace Vpp.Formats;

/// <summary>
/// One boat of a boat file or of an ORC download. It is read on demand, so that one bad boat does not stop the others
/// and a prediction never touches the certificate's polar.
/// </summary>
/// <param name="Labels">Its name, and then whatever else it can be picked by.</param>
/// <param name="ReadSpec">Reads the boat.</param>
/// <param name="ReadCertificate">Reads the certificate's polar; null for a boat file.</param>
internal sealed record BoatEntry(
    IReadOnlyList<string> Labels, Func<BoatSpec> ReadSpec, Func<PolarTable>? ReadCertificate = null)
{
    private const int MostListed = 8;

    /// <summary>
    /// Does something with this boat. A refusal names a certificate's boat, since a download is often one long line.
    /// </summary>
    public T Use<T>(Func<BoatEntry, T> job)
    {
        try
        {
            return job(this);
        }
        catch (InputException error) when (ReadCertificate is not null)
        {
            string boat = string.Join(" / ", Labels.Take(2));
            throw InputException.Of(error.Diagnostic with { Text = $"{error.Diagnostic.Text} (in {boat})" });
        }
    }

    public Boat ReadBoat() => Use(entry => Boat.From(entry.ReadSpec()));

    public static IReadOnlyList<BoatEntry> ReadAll(InputSource source, string path)
    {
        TextFile file = ReadText(source, path);
        if (OrcCsv.Read(file) is Field download)
        {
            return ReadAll(source, download);
        }

        OwnTables.Refuse(file, null, "a boat file. A polar is read by vpp convert, compare and fit");

        // A table is valid YAML, as one long text.
        if (
            !Document.LooksLikeJson(file)
            && !PolarSource.LooksLikeBoatFile(file)
            && (
                file.IsSheet
                || DelimitedLine
                    .All(file)
                    .Take(40)
                    .Count(line => line.Values.Count(value => value is not null) > 1 && !line.Cells[0].Contains(':'))
                    > 1))
        {
            throw InputException.OfFile(
                DiagnosticCode.BadFormat,
                path,
                "is a table, and no boat file. A polar is read by vpp convert, compare and fit; "
                    + "offsets go into a boat file as hull.mesh");
        }

        return ReadAll(source, Field.Root(file));
    }

    /// <summary>
    /// The text of a file that should hold boats or a polar. A mesh is refused with the way to use it.
    /// </summary>
    public static TextFile ReadText(InputSource source, string path)
    {
        (byte[]? bytes, Diagnostic? refusal) = Attempt.Of(() => source.Read(path, Document.LargestJson));
        bool isMesh = bytes is not null
            ? MeshFile.Claims(bytes)
            : refusal!.Code == DiagnosticCode.TooLarge
                && Path.GetExtension(path).ToUpperInvariant() is ".STL" or ".OBJ" or ".3DM";
        return isMesh
            ? throw InputException.OfFile(
                DiagnosticCode.BadFormat,
                path,
                "is a hull mesh; name it in a boat file and give that instead, such as "
                    + $"{{ mass: 6500, hull: {{ mesh: {Path.GetFileName(path)} }} }}")
            : TextFile.Decode(path, bytes ?? throw InputException.Of(refusal!));
    }

    public static IReadOnlyList<BoatEntry> ReadAll(InputSource source, Field root)
    {
        if (OrcReader.Entries(root) is { } certificates)
        {
            return certificates.Count > 0 ? certificates : throw root.Error("holds no boats", DiagnosticCode.Missing);
        }

        BoatSpec spec = BoatReader.Read(root, source);
        return [new BoatEntry([spec.Name], () => spec)];
    }

    /// <summary>
    /// The boats with this name, sail number, class or reference number; or the one at <c>#N</c>, counting from 1;
    /// or else those with it in part. With nothing to pick by, all of them.
    /// </summary>
    public static IReadOnlyList<BoatEntry> Pick(IReadOnlyList<BoatEntry> entries, string? wanted, string path)
    {
        if (wanted is null)
        {
            return entries;
        }

        static string Bare(string label) => string.Concat(label.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        string bare = Bare(wanted);
        BoatEntry[] found = wanted is ['#', ..]
            ? []
            : [.. entries.Where(entry => entry.Labels.Any(label => Bare(label) == bare))];
        if (
            found.Length == 0
            && int.TryParse(wanted.TrimStart('#'), System.Globalization.CultureInfo.InvariantCulture, out int place)
            && wanted[0] == '#')
        {
            found = place >= 1 && place <= entries.Count ? [entries[place - 1]] : [];
        }
        else if (found.Length == 0 && bare.Length > 0)
        {
            found =
            [
                .. entries.Where(entry =>
                    entry.Labels.Any(label => Bare(label).Contains(bare, StringComparison.Ordinal))),
            ];
        }

        string? near = Spelling.Nearest(wanted, entries.SelectMany(entry => entry.Labels));
        return found.Length > 0
            ? found
            : throw InputException.OfFile(
                DiagnosticCode.BadValue,
                path,
                Invariant($"none of its {entries.Count} boats is {Spelling.Quote(wanted)}")
                    + (near is null ? string.Empty : $"; did you mean '{near}'?"));
    }

    public static BoatEntry PickOne(IReadOnlyList<BoatEntry> entries, string? wanted, string path)
    {
        IReadOnlyList<BoatEntry> found = Pick(entries, wanted, path);
        string listed = string.Join(
            ", ", found.Take(MostListed).Select(entry => string.Join(" / ", entry.Labels.Take(2))));
        string which = wanted is null ? "are here" : "match " + Spelling.Quote(wanted);
        string more = found.Count > MostListed ? ", ..." : string.Empty;
        return found.Count == 1
            ? found[0]
            : throw InputException.OfFile(
                DiagnosticCode.Missing,
                path,
                Invariant(
                    $"{found.Count} boats {which} ({listed}{more}); pick one by name, sail number or #N with `boat`"));
    }
}
