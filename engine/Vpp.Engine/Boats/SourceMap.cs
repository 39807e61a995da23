namespace Vpp.Engine.Boats;

/// <summary>Where each key stood in its file, so that a check made after reading can still name the line.</summary>
internal sealed record SourceMap(string? File, IReadOnlyDictionary<string, int> Lines)
{
    public static SourceMap None { get; } = new(null, new Dictionary<string, int>());

    /// <summary>A key that is absent is placed at its section, or else at the start of the boat.</summary>
    public InputException Error(string path, string problem)
    {
        string section = path.Split('.')[0];
        int line = Lines.TryGetValue(path, out int own) ? own
            : Lines.TryGetValue(section, out int parent) ? parent
            : Lines.GetValueOrDefault(string.Empty);
        return InputException.At(File, line, path, problem);
    }
}
