using System.Text.Json;

namespace Vpp.Compatibility.Tests;

/// <summary>Every key path of some JSON documents, with the types that are found there.</summary>
internal sealed class JsonShape
{
    // The type of a key that only some of a list's objects have.
    private const string Absent = "absent";

    private readonly Dictionary<string, string[]> types = [];

    public JsonShape(params JsonElement[] documents) => Add("$", documents);

    /// <summary>Each path and then its types, less the paths that come and go with the numbers.</summary>
    public IEnumerable<string[]> Lasting =>
        from pair in types
        where pair.Key != "$" && !DependsOnNumbers(pair.Key)
        select (string[])[pair.Key, .. pair.Value];

    /// <summary>The documents of a text that has one on each line.</summary>
    public static JsonElement[] Lines(string text) =>
        [.. text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];

    /// <summary>How these documents would break a script that was written for the released paths and types.</summary>
    public IEnumerable<string> Breaks(IEnumerable<string[]> released)
    {
        foreach (string[] entry in released)
        {
            (string path, string[] then) = (entry[0], entry[1..]);
            if (!types.TryGetValue(path, out string[]? now))
            {
                // A corrected result may have nothing to warn of or to note.
                if (path.Split('.')[^1] is not ("warnings[]" or "notes[]"))
                {
                    yield return $"{path} is gone";
                }
            }
            else if (!Fits(then, now))
            {
                yield return $"{path} was {string.Join(" or ", then)}, and is {string.Join(" or ", now)}";
            }
        }
    }

    // The keys of an optimum's "moved" are whatever the best design happened to change.
    private static bool DependsOnNumbers(string path) =>
        path.StartsWith("$.moved.", StringComparison.Ordinal) || path.StartsWith("$.moved['", StringComparison.Ordinal);

    // Which points have no value depends on the numbers, and a key that was only ever null shows no type to keep.
    private static bool Fits(string[] then, string[] now) =>
        (then.Contains(Absent) || !now.Contains(Absent))
        && (Valued(then).Count == 0 || Valued(then).SetEquals(Valued(now)));

    private static HashSet<string> Valued(string[] found) => [.. found.Except(["null", Absent])];

    private static string TypeOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Undefined => Absent,
        JsonValueKind.True or JsonValueKind.False => "boolean",
        JsonValueKind kind => kind.ToString().ToLowerInvariant(),
    };

    private void Add(string path, JsonElement[] values)
    {
        if (values.Length == 0)
        {
            return;
        }

        types[path] = [.. values.Select(TypeOf).Distinct().Order(StringComparer.Ordinal)];
        JsonElement[] Of(JsonValueKind kind) => Array.FindAll(values, value => value.ValueKind == kind);
        JsonElement[] objects = Of(JsonValueKind.Object);
        foreach (string key in objects.SelectMany(value => value.EnumerateObject()).Select(key => key.Name).Distinct())
        {
            Add(
                key.Contains('.', StringComparison.Ordinal) ? $"{path}['{key}']" : $"{path}.{key}",
                [.. objects.Select(value => value.TryGetProperty(key, out JsonElement found) ? found : default)]);
        }

        Add($"{path}[]", [.. Of(JsonValueKind.Array).SelectMany(value => value.EnumerateArray())]);
    }
}
