using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;

namespace Vpp.Jobs;

/// <summary>The boat of a request: a file that is read when the job runs, or a boat that is at hand.</summary>
public sealed record BoatInput
{
    private BoatInput() { }

    /// <summary>The path of a boat file or of ORC JSON; null for a boat that is at hand.</summary>
    public string? File { get; private init; }

    /// <summary>Which boat of an ORC file: her name, sail number or class, or <c>#N</c> for the Nth.</summary>
    public string? Pick
    {
        get;
        init => (field, Entry) = (value, null);
    }

    /// <summary>Stands for the boat until a request is given one.</summary>
    internal static BoatInput None { get; } = new();

    private BoatSpec? Spec { get; init; }

    // One boat of a file that has been read already, so that a fleet's file is parsed once.
    private BoatEntry? Entry { get; init; }

    /// <summary>The boat of this file.</summary>
    public static implicit operator BoatInput(string path) => FromFile(path);

    /// <summary>This boat.</summary>
    public static implicit operator BoatInput(BoatSpec spec) => FromSpec(spec);

    /// <summary>The boat of this file, or the one of several that <paramref name="pick"/> names.</summary>
    public static BoatInput FromFile(string path, string? pick = null) =>
        new() { File = path ?? throw new ArgumentNullException(nameof(path)), Pick = pick };

    /// <summary>This boat.</summary>
    public static BoatInput FromSpec(BoatSpec spec) =>
        new() { Spec = spec ?? throw new ArgumentNullException(nameof(spec)) };

    internal BoatEntry Read(InputSource source)
    {
        if (Spec is not null)
        {
            return new BoatEntry([Spec.Name], () => Spec);
        }

        string path = File ?? throw InputException.Of(DiagnosticCode.Missing, "there is no boat; expected a boat file");
        return Entry ?? BoatEntry.PickOne(BoatEntry.ReadAll(source, path), Pick, path);
    }

    /// <summary>The certificates that are picked, or all of them. A boat file has nothing to pick from.</summary>
    internal IEnumerable<BoatInput> Each(InputSource source)
    {
        if (File is null || Entry is not null)
        {
            return [this];
        }

        IReadOnlyList<BoatEntry> all = BoatEntry.ReadAll(source, File);
        return BoatEntry.Pick(all, all[0].ReadCertificate is null ? null : Pick, File)
            .Select(entry => this with { Entry = entry });
    }
}
