using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Engine.Boats;

/// <summary>
/// What the user gave: the values of a boat file and nothing estimated. It is immutable, and its keys and units are
/// those of the file. Two are equal when they describe the same boat, wherever and however each was written down.
/// </summary>
public sealed record BoatSpec
{
    /// <summary>A boat of which nothing but the name is known yet.</summary>
    public BoatSpec(string name) => Name = name;

    /// <summary>The name shown in results.</summary>
    public string Name { get; init; }

    /// <summary>The sail wardrobe.</summary>
    public IReadOnlyList<SailSpec> Sails
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>The given GZ table by rising heel, from zero; empty where there is none.</summary>
    public IReadOnlyList<GzPoint> GzTable { get; internal init; } = [];

    /// <summary>The keys whose values were fitted to a polar, and not measured.</summary>
    internal IReadOnlyList<InputKey> Fitted { get; init; } = [];

    /// <summary>
    /// The boat that she is a variant of. What was estimated for that one only passes for given here.
    /// </summary>
    internal BoatSpec? VariantOf { get; init; }

    /// <summary>The boat as a user gave her.</summary>
    internal BoatSpec AsGiven => VariantOf ?? this;

    internal HullMesh? Mesh { get; init; }

    /// <summary>Where the mesh floats if no mass is given, on the file's vertical axis.</summary>
    internal double? MeshWaterline { get; init; }

    /// <summary>The centre of gravity in the mesh file's axes.</summary>
    internal Vector3D? Cg { get; init; }

    internal SourceMap Source { get; init; } = SourceMap.None;

    /// <summary>Of the largest main, jib and mizzen.</summary>
    internal double WorkingSailArea =>
        LargestSail(SailType.Main) + LargestSail(SailType.Jib) + LargestSail(SailType.Mizzen);

    /// <summary>The working sails' or, for a boat with none of those, all that she has.</summary>
    internal double UpwindArea => WorkingSailArea > 0 ? WorkingSailArea : Sails.Sum(sail => sail.Area);

    /// <summary>What the reader had to assume.</summary>
    internal IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    private Dictionary<string, double> Numbers { get; init; } = [];

    private Dictionary<string, string> Words { get; init; } = [];

    /// <summary>The number given for a key such as <c>hull.lwl</c>, or null.</summary>
    /// <exception cref="InputException">There is no such key.</exception>
    public double? this[string key] => this[Keys.Named(key)];

    internal double? this[InputKey key] => Numbers.TryGetValue(key.Path, out double value) ? value : null;

    /// <summary>A copy with a key such as <c>hull.lwl</c> set to this value. No other key changes.</summary>
    /// <exception cref="InputException">There is no such key, or the value is impossible.</exception>
    public BoatSpec With(string key, double value) => With(Keys.Named(key), value);

    /// <summary>Whether the other has the same name, values, sails, GZ table and hull shape.</summary>
    public bool Equals(BoatSpec? other) =>
        other is not null
        && Name == other.Name
        && Same(Numbers, other.Numbers)
        && Same(Words, other.Words)
        && Sails.SequenceEqual(other.Sails)
        && GzTable.SequenceEqual(other.GzTable)
        && Fitted.SequenceEqual(other.Fitted)
        && (Cg, MeshWaterline) == (other.Cg, other.MeshWaterline)
        && (Mesh?.HasShapeOf(other.Mesh) ?? other.Mesh is null);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        HashCode.Combine(
            Name,
            Numbers.Aggregate(0, (sum, pair) => sum ^ HashCode.Combine(pair.Key, pair.Value)),
            Sails.Aggregate(0, HashCode.Combine));

    internal BoatSpec With(InputKey key, double value) =>
        key.Refusal(value) is string refusal
            ? throw Source.Error(key.Path, refusal, DiagnosticCode.BadValue)
            : this with
            {
                Numbers = new(Numbers) { [key.Path] = value },
            };

    /// <summary>A copy with these numbers and no others.</summary>
    internal BoatSpec WithOnlyNumbers(IReadOnlyDictionary<InputKey, double> values) =>
        this with
        {
            Numbers = values.ToDictionary(
                pair => pair.Key.Path,
                pair =>
                    pair.Key.Refusal(pair.Value) is string refusal
                        ? throw SourceMap.None.Error(pair.Key.Path, refusal)
                        : pair.Value),
            Words = Words.Where(word => values.Keys.All(key => key.Path != word.Key)).ToDictionary(),
        };

    internal BoatSpec With(InputKey key, string word) => Without(key) with { Words = new(Words) { [key.Path] = word } };

    internal BoatSpec Without(params ReadOnlySpan<InputKey> keys)
    {
        BoatSpec copy = this with { Numbers = new(Numbers), Words = new(Words) };
        foreach (InputKey key in keys)
        {
            copy.Numbers.Remove(key.Path);
            copy.Words.Remove(key.Path);
        }

        return copy;
    }

    /// <summary>The area; 0 where she has no such sail.</summary>
    internal double LargestSail(SailType type)
    {
        double largest = 0;
        for (int i = 0; i < Sails.Count; i++)
        {
            largest = Sails[i].Type == type ? Math.Max(largest, Sails[i].Area) : largest;
        }

        return largest;
    }

    internal string? Word(InputKey key) => Words.GetValueOrDefault(key.Path);

    internal bool IsOn(InputKey key) => Word(key) is "yes" or "true";

    internal bool Has(InputKey key) => Numbers.ContainsKey(key.Path) || Words.ContainsKey(key.Path);

    internal bool HasSection(string section) =>
        Numbers.Keys.Concat(Words.Keys).Any(path => path.StartsWith(section + ".", StringComparison.Ordinal));

    /// <summary>A long message comes in several pieces.</summary>
    internal InputException Error(InputKey key, params FormattableString[] problem) =>
        Source.Error(key.Path, string.Concat(problem.Select(Invariant)));

    internal Diagnostic Warning(InputKey key, DiagnosticCode code, params FormattableString[] text) =>
        Source.About(key.Path, code, string.Concat(text.Select(Invariant)));

    internal InputException Missing(InputKey key, string advice = "") =>
        Source.Error(
            key.Path,
            $"missing; expected {key.Expectation}{(advice.Length > 0 ? ", " : string.Empty)}{advice}",
            DiagnosticCode.Missing);

    internal double Required(InputKey key, string advice = "") => this[key] ?? throw Missing(key, advice);

    private static bool Same<T>(Dictionary<string, T> first, Dictionary<string, T> second) =>
        first.Count == second.Count
        && first.All(pair => second.TryGetValue(pair.Key, out T? value) && Equals(value, pair.Value));
}
