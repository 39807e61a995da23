namespace Vpp.Web.Design;

/// <summary>One input of the form, as it is shown.</summary>
/// <param name="Key">Its key in the boat file, or a condition after <see cref="Draft.Option"/>.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Unit">The unit of a bare number.</param>
public sealed record FormField(string Key, string Label, string Unit = "")
{
    public const string Estimated = "estimated";

    /// <summary>It stays while the field does, whatever becomes of its key.</summary>
    public string Id { get; init; } = "f-" + Key.Replace('.', '-').Replace(':', '-');

    /// <summary>Whether it is the area of a sail that she has, which cannot be left empty.</summary>
    public bool IsSail { get; init; }

    /// <summary>What is in the field: a given value, or a refused one.</summary>
    public string Text { get; init; } = string.Empty;

    /// <summary>What holds while it is empty.</summary>
    public string Otherwise { get; init; } = string.Empty;

    /// <summary>Where its value comes from, unless it was given.</summary>
    public string? Origin { get; init; }

    /// <summary>What it means, where the label does not say.</summary>
    public string? Meaning { get; init; }

    public string? Error { get; init; }

    /// <summary>The words to choose from; empty where it is typed.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Null where it has no slider.</summary>
    public int? Notch { get; init; }
}

/// <summary>A group of inputs that is folded away until it is wanted.</summary>
public sealed record FormSection(string Title, IReadOnlyList<FormField> Fields);
