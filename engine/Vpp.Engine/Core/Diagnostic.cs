namespace Vpp.Engine;

/// <summary>What kind of thing a <see cref="Diagnostic"/> says. Later releases may add kinds.</summary>
public enum DiagnosticCode
{
    /// <summary>A value is not of the kind, or not in the range, that its key takes.</summary>
    BadValue,

    /// <summary>A key is not known.</summary>
    UnknownKey,

    /// <summary>A value that is needed is not given.</summary>
    Missing,

    /// <summary>Values that are possible alone do not fit together.</summary>
    Conflict,

    /// <summary>A file is absent or cannot be read.</summary>
    Unreadable,

    /// <summary>A file's content is not laid out as expected.</summary>
    BadFormat,

    /// <summary>The input is past a stated limit on size.</summary>
    TooLarge,

    /// <summary>A mesh was repaired, is doubtful, or cannot be floated.</summary>
    Mesh,

    /// <summary>Something that the input leaves open had to be assumed or estimated.</summary>
    Assumed,

    /// <summary>Some of the input or of the result was left out.</summary>
    LeftOut,

    /// <summary>The boat or a result is outside the range of a method.</summary>
    OutOfRange,

    /// <summary>There is no solution, or none was found.</summary>
    NoSolution,

    /// <summary>The methods disagree about a result.</summary>
    MethodsDisagree,

    /// <summary>A stored file is damaged.</summary>
    Damaged,

    /// <summary>A figure has changed by more than a scenario allows.</summary>
    Changed,

    /// <summary>The program itself is at fault.</summary>
    Fault,

    /// <summary>A result lies beyond what the model has been checked against.</summary>
    Unvalidated,

    /// <summary>A variant of a study could not be built or sailed as she is.</summary>
    Impractical,
}

/// <summary>An error or a warning, as data. Equal when all its parts are.</summary>
/// <param name="Code">Its kind, for programs to act on.</param>
/// <param name="Text">
/// What is wrong, for people, without the place. Another option that it mentions stands in backticks, so that a front
/// end can spell it as its users type it.
/// </param>
public sealed record Diagnostic(DiagnosticCode Code, string Text)
{
    /// <summary>The key of the file, or the option of the job, that it is about, where there is one.</summary>
    public string? Key { get; init; }

    /// <summary>The file that it is about, where there is one.</summary>
    public string? File { get; init; }

    /// <summary>The line of that file, from 1, where it is known.</summary>
    public int? Line { get; init; }

    /// <summary>
    /// Whether it is a note and no warning: a detail that moves the result little, and asks nothing of the user.
    /// </summary>
    public bool IsNote { get; init; }

    /// <summary>The next error that was found in the same input, if any.</summary>
    public Diagnostic? Next { get; init; }

    /// <summary>
    /// The form <c>file:line: key: text</c>, leaving out the parts that are not known. Each further error has a line of
    /// its own.
    /// </summary>
    public override string ToString()
    {
        string line = Line is null ? string.Empty : Invariant($":{Line}");
        string place = File is null ? string.Empty : $"{File}{line}: ";
        return (Key is null ? place + Text : $"{place}{Key}: {Text}") + (Next is null ? string.Empty : $"\n{Next}");
    }

    internal static Diagnostic Note(DiagnosticCode code, string text) => new(code, text) { IsNote = true };

    internal static Diagnostic[] WarningsOf(IEnumerable<Diagnostic> all) => [.. all.Where(one => !one.IsNote)];

    /// <summary>A line of 0 and an empty key are not known.</summary>
    internal static Diagnostic At(DiagnosticCode code, string? file, int line, string? key, string text) =>
        new(code, text)
        {
            File = file,
            Line = line > 0 ? line : null,
            Key = string.IsNullOrEmpty(key) ? null : key,
        };

    internal static string[] Texts(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Select(diagnostic => diagnostic.Text)];

    internal Diagnostic After(string prefix) => this with { Text = prefix + Text };
}
