namespace Vpp.Engine;

/// <summary>Where each key stood in its file, so that a check made after reading can still name the line.</summary>
internal sealed record SourceMap(string? File, IReadOnlyDictionary<string, int> Lines)
{
    /// <summary>The option by which a value is given beside the file.</summary>
    public const string SetOption = "set";

    public static SourceMap None { get; } = new(null, new Dictionary<string, int>());

    /// <summary>The keys whose values were set beside the file.</summary>
    private IReadOnlyList<string> Set { get; init; } = [];

    public SourceMap WithSet(string path) => this with { Set = [.. Set, path] };

    /// <summary>A key that is absent is placed at its section, or else at the start of the boat.</summary>
    public Diagnostic About(string path, DiagnosticCode code, string text)
    {
        if (Set.Contains(path))
        {
            return new Diagnostic(code, text.Contains(path, StringComparison.Ordinal) ? text : $"{path}: {text}")
            {
                Key = SetOption,
            };
        }

        string known = Lines.ContainsKey(path) ? path : path.Split('.')[0];
        int line = Lines.TryGetValue(known, out int found) ? found : Lines.GetValueOrDefault(string.Empty);
        return Diagnostic.At(code, File, line, path, text);
    }

    public InputException Error(string path, string problem, DiagnosticCode code = DiagnosticCode.Conflict) =>
        InputException.Of(About(path, code, problem));
}
