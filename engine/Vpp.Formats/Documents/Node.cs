namespace Vpp.Formats.Documents;

/// <summary>A part of a YAML or JSON document, with the line that it starts on.</summary>
internal abstract record Node(int Line)
{
    public const int DeepestNesting = 32;
}

/// <summary>Text or a number, as written. <paramref name="Text"/> is null for an explicit null.</summary>
internal sealed record ScalarNode(int Line, string? Text) : Node(Line);

/// <summary>A list.</summary>
internal sealed record ListNode(int Line, IReadOnlyList<Node> Items) : Node(Line)
{
    /// <summary>Whether it reads like <c>[6,5, 8]</c>, where a comma may be a decimal mark.</summary>
    public bool HasDoubtfulComma { get; init; }
}

/// <summary>Keys and values, in their order.</summary>
internal sealed record MapNode(int Line, IReadOnlyList<Entry> Entries) : Node(Line)
{
    /// <summary>The value of a key in any case, unless it is absent or null.</summary>
    public Node? this[string key] =>
        Entries.FirstOrDefault(entry => string.Equals(entry.Key.Trim(), key, StringComparison.OrdinalIgnoreCase))?.Value
            is { } value
                and not ScalarNode { Text: null }
            ? value
            : null;
}

/// <summary>One key of a <see cref="MapNode"/>.</summary>
internal sealed record Entry(string Key, int Line, Node Value);
