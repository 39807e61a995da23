using System.Collections.Immutable;
using System.Security.Cryptography;
using System.Text.Json;
using Vpp.Jobs;
using Vpp.Web.Serving;

namespace Vpp.Web.Design;

/// <summary>A file that the browser keeps, under the hash of its content.</summary>
public sealed record KeptFile(string Name, string Hash)
{
    public static KeptFile Of(Upload file) =>
        new(file.Name, Convert.ToHexStringLower(SHA256.HashData(file.Content))[..32]);
}

/// <summary>A file, and which of its certificates if it has several.</summary>
public sealed record Picked(string File, string? Pick = null);

/// <summary>What a user has done to a boat.</summary>
/// <param name="Typed">Her values, in the order in which they were typed.</param>
/// <param name="Notches">How far each slider is from the typed boat.</param>
public sealed record Edits(ImmutableList<Setting> Typed, ImmutableSortedDictionary<string, int> Notches)
{
    public static Edits None { get; } = new([], ImmutableSortedDictionary<string, int>.Empty);

    public bool SameAs(Edits other) => Typed.SequenceEqual(other.Typed) && Notches.SequenceEqual(other.Notches);
}

/// <summary>One boat on the page, as the browser keeps her between visits.</summary>
/// <param name="Id">Her key in the browser.</param>
/// <param name="Source">The file that she started from.</param>
/// <param name="Files">That file and the others that she needs.</param>
public sealed record Draft(string Id, Picked Source, ImmutableList<KeptFile> Files)
{
    /// <summary>Marks the key of a condition, such as the wind, among those of the boat file.</summary>
    public const string Option = "option:";

    private const int Newest = 1;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public int Format { get; init; } = Newest;

    public string Name { get; init; } = string.Empty;

    public Edits Edits { get; init; } = Edits.None;

    /// <summary>The boat that she is measured against. It sails in the same conditions.</summary>
    public Edits Baseline { get; init; } = Edits.None;

    /// <summary>Options of the jobs, by their names.</summary>
    public ImmutableSortedDictionary<string, string> Conditions { get; init; } =
        ImmutableSortedDictionary<string, string>.Empty;

    /// <summary>What is typed but not in force, since it was refused or has not been tried yet.</summary>
    public ImmutableList<Setting> Pending { get; init; } = [];

    /// <summary>A polar to compare with.</summary>
    public Picked? Rival { get; init; }

    /// <summary>Null for text that is no draft of a known format.</summary>
    public static Draft? FromJson(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<Draft>(json, Json) is { Format: <= Newest } draft ? draft : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, Json);

    public Draft Typing(string key, string text) =>
        this with
        {
            Pending = Pending.RemoveAll(one => one.Key == key).Add(new Setting(key, text.Trim())),
        };

    public Draft Sliding(string key, int notch) =>
        this with
        {
            Edits = Edits with { Notches = notch == 0 ? Edits.Notches.Remove(key) : Edits.Notches.SetItem(key, notch) },
            Pending = Pending.RemoveAll(one => one.Key == key),
        };

    public Draft AtRest() => this with { Edits = Edits with { Notches = Edits.None.Notches } };

    /// <summary>With a pending value in force. It takes its slider back to the middle.</summary>
    public Draft Accepting(Setting typed) =>
        (
            typed.Key.StartsWith(Option, StringComparison.Ordinal)
                ? this with
                {
                    Conditions =
                        typed.Value.Length == 0
                            ? Conditions.Remove(typed.Key[Option.Length..])
                            : Conditions.SetItem(typed.Key[Option.Length..], typed.Value),
                }
                : this with
                {
                    Edits = new(Edits.Typed.Add(typed), Edits.Notches.Remove(typed.Key)),
                }) with
        {
            Pending = Pending.Remove(typed),
        };
}
