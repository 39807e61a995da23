using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Engine.Boats;

/// <summary>
/// What the user gave: the values of a boat file and nothing estimated. It is immutable, and its keys and units are
/// those of the file.
/// </summary>
public sealed record BoatSpec
{
    /// <summary>A boat of which nothing but the name is known yet.</summary>
    public BoatSpec(string name) => Name = name;

    /// <summary>The name shown in results.</summary>
    public string Name { get; init; }

    /// <summary>The sail wardrobe.</summary>
    public IReadOnlyList<SailSpec> Sails { get; init; } = [];

    /// <summary>The given GZ table by rising heel, from zero: degrees and metres.</summary>
    internal IReadOnlyList<GzPoint> GzTable { get; init; } = [];

    internal HullMesh? Mesh { get; init; }

    /// <summary>Where the mesh floats if no mass is given, on the file's vertical axis.</summary>
    internal double? MeshWaterline { get; init; }

    /// <summary>The centre of gravity in the mesh file's axes.</summary>
    internal Vector3D? Cg { get; init; }

    internal SourceMap Source { get; init; } = SourceMap.None;

    /// <summary>What the reader had to assume.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    private Dictionary<string, double> Numbers { get; init; } = [];

    private Dictionary<string, string> Words { get; init; } = [];

    /// <summary>The number given for a key such as <c>hull.lwl</c>, or null.</summary>
    /// <exception cref="InputException">There is no such key.</exception>
    public double? this[string key] => this[KeyAt(key)];

    internal double? this[BoatKey key] => Numbers.TryGetValue(key.Path, out double value) ? value : null;

    /// <summary>A copy with a key such as <c>hull.lwl</c> set to this value. No other key changes.</summary>
    /// <exception cref="InputException">There is no such key, or the value is impossible.</exception>
    public BoatSpec With(string key, double value) => With(KeyAt(key), value);

    internal BoatSpec With(BoatKey key, double value) => key.Refusal(value) is string refusal
        ? throw Source.Error(key.Path, refusal)
        : this with { Numbers = new(Numbers) { [key.Path] = value } };

    /// <summary>A copy with these numbers and no others.</summary>
    internal BoatSpec WithOnlyNumbers(IReadOnlyDictionary<BoatKey, double> values) =>
        this with
        {
            Numbers = values.ToDictionary(
                pair => pair.Key.Path,
                pair => pair.Key.Refusal(pair.Value) is string refusal ? throw SourceMap.None.Error(pair.Key.Path, refusal) : pair.Value),
            Words = Words.Where(word => values.Keys.All(key => key.Path != word.Key)).ToDictionary(),
        };

    internal BoatSpec With(BoatKey key, string word) => Without(key) with { Words = new(Words) { [key.Path] = word } };

    internal BoatSpec Without(params ReadOnlySpan<BoatKey> keys)
    {
        BoatSpec copy = this with { Numbers = new(Numbers), Words = new(Words) };
        foreach (BoatKey key in keys)
        {
            copy.Numbers.Remove(key.Path);
            copy.Words.Remove(key.Path);
        }

        return copy;
    }

    internal string? Word(BoatKey key) => Words.GetValueOrDefault(key.Path);

    internal bool IsOn(BoatKey key) => Word(key) is "yes" or "true";

    internal bool Has(BoatKey key) => Numbers.ContainsKey(key.Path) || Words.ContainsKey(key.Path);

    internal bool HasSection(string section) =>
        Numbers.Keys.Concat(Words.Keys).Any(path => path.StartsWith(section + ".", StringComparison.Ordinal));

    internal InputException Error(BoatKey key, FormattableString problem) => Source.Error(key.Path, Invariant(problem));

    internal InputException Missing(BoatKey key, string advice = "") =>
        Source.Error(key.Path, $"missing; expected {key.Expectation}{(advice.Length > 0 ? ", " : string.Empty)}{advice}");

    private static BoatKey KeyAt(string path) => Keys.Find(Spelling.Normalise(path))
        ?? throw new InputException($"{Spelling.Quote(path)} is not a key of the boat file; {Spelling.Hint(path, Keys.All.Select(key => key.Path))}");
}

/// <summary>One row of a GZ table.</summary>
internal sealed record GzPoint(double HeelDegrees, double Gz);
