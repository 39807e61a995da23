namespace Vpp.Engine.Boats;

/// <summary>Where a value of a boat comes from.</summary>
public enum ValueSource
{
    /// <summary>The user gave it.</summary>
    Given,

    /// <summary>It was measured on the hull's mesh.</summary>
    Mesh,

    /// <summary>It was estimated from the others.</summary>
    Estimated,
}

/// <summary>One value of a boat.</summary>
/// <param name="Key">Its key in the boat file, such as <c>hull.lwl</c>.</param>
/// <param name="Number">Its value; null where it is a word.</param>
/// <param name="Word">Its value, where that is one of the key's choices.</param>
/// <param name="Unit">The number's unit.</param>
/// <param name="Source">Where it comes from.</param>
public sealed record Particular(string Key, double? Number, string? Word, string Unit, ValueSource Source);

/// <summary>
/// Every dimension of a boat, whether given, measured or estimated, in the boat file's keys and units.
/// </summary>
public sealed class Particulars
{
    internal Particulars(BoatSpec given, BoatSpec known, IReadOnlyDictionary<string, double> estimated) =>
        (Given, Known, Estimated) = (given, known, estimated);

    /// <summary>What the user gave.</summary>
    public BoatSpec Given { get; }

    /// <summary>The values that were estimated, by their key.</summary>
    public IReadOnlyDictionary<string, double> Estimated { get; }

    /// <summary>Every value that applies to this boat, in the order of the boat file.</summary>
    public IReadOnlyList<Particular> All =>
        [
            .. Keys.All.Where(key => Known.Has(key) || Estimated.ContainsKey(key.Path))
                .Select(key => new Particular(key.Path, this[key], Given.Word(key), key.Unit, SourceOf(key))),
        ];

    /// <summary>What was given, and what was measured on the mesh.</summary>
    internal BoatSpec Known { get; }

    /// <summary>The value of a key such as <c>hull.lwl</c>; null where it does not apply to this boat.</summary>
    /// <exception cref="InputException">There is no such key.</exception>
    public double? this[string key] => this[Keys.Named(key)];

    internal double? this[InputKey key] =>
        Known[key] ?? (Estimated.TryGetValue(key.Path, out double value) ? value : null);

    private ValueSource SourceOf(InputKey key) =>
        Given.Has(key) ? ValueSource.Given
        : Known.Has(key) ? ValueSource.Mesh
        : ValueSource.Estimated;
}
