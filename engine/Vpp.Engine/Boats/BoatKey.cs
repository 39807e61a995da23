namespace Vpp.Engine.Boats;

/// <summary>A key of the boat file that takes one value, for those who build a form.</summary>
public sealed class BoatKey
{
    private readonly InputKey key;

    private BoatKey(InputKey key) => this.key = key;

    /// <summary>Every such key, in the order of the boat file.</summary>
    public static IReadOnlyList<BoatKey> All { get; } = [.. Keys.All.Select(key => new BoatKey(key))];

    /// <summary>Its name, such as <c>hull.lwl</c>.</summary>
    public string Name => key.Path;

    /// <summary>What it means.</summary>
    public string Meaning => key.Meaning;

    /// <summary>The unit of a bare number; empty where it has none.</summary>
    public string Unit => key.Unit;

    /// <summary>Whether it takes a number, and not only one of its <see cref="Choices"/>.</summary>
    public bool TakesNumber => key.Quantity != Quantity.Word;

    /// <summary>The words that it takes.</summary>
    public IReadOnlyList<string> Choices => [.. key.Choices];
}
