using Vpp.Engine;

namespace Vpp.Formats.Documents;

/// <summary>The fields of a section, by key.</summary>
public sealed class Section
{
    private readonly Field owner;

    internal Section(Field owner, Dictionary<string, Field> fields) => (this.owner, Fields) = (owner, fields);

    /// <summary>Those that are given.</summary>
    public IReadOnlyDictionary<string, Field> Fields { get; }

    /// <summary>Null where it is not given.</summary>
    public Field? this[string key] => Fields.GetValueOrDefault(key);

    /// <summary>A field that must be there.</summary>
    /// <exception cref="InputException">It is not; <paramref name="expected"/> says what it should be.</exception>
    public Field Required(string key, string expected) =>
        this[key] ?? throw Error(key, $"missing; expected {expected}", DiagnosticCode.Missing);

    /// <summary>Refuses a key of this section, at its own line where it is given.</summary>
    public InputException Error(string key, string problem, DiagnosticCode code) =>
        (this[key] ?? owner.Child(key, owner.Line, owner.Node)).Error(problem, code);

    internal double? Number(InputKey key) => this[key.Path]?.AsNumber(key);

    internal double RequiredNumber(InputKey key) => Required(key.Path, key.Expectation).AsNumber(key);
}
