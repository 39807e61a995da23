using Vpp.Engine;
using Vpp.Formats.Documents;

namespace Vpp.Jobs;

/// <summary>The kind of value that an option takes.</summary>
public enum OptionKind
{
    /// <summary>On or off.</summary>
    Switch,

    /// <summary>A number, perhaps with a unit.</summary>
    Number,

    /// <summary>A list of numbers, or <c>FROM:TO:STEP</c>.</summary>
    Numbers,

    /// <summary>One of the option's choices.</summary>
    Word,

    /// <summary>Text.</summary>
    Text,

    /// <summary>One text or several.</summary>
    Texts,

    /// <summary>The path of a file.</summary>
    File,

    /// <summary>One path or several.</summary>
    Files,

    /// <summary>Keys with their values: a section, or texts of the form <c>KEY=VALUES</c>.</summary>
    Assignments,
}

/// <summary>One option of a job: how users give it, and where it goes in the request.</summary>
public sealed class JobOption
{
    private readonly OptionForm form;
    private readonly Func<JobRequest, object?> get;

    internal JobOption(OptionForm form, Func<JobRequest, object?> get, Func<JobRequest, Field, JobRequest> set) =>
        (this.form, this.get, Set) = (form, get, set);

    /// <summary>Its name in lower case with underscores, as a file's key. A flag has hyphens instead.</summary>
    public string Name => form.Name;

    /// <summary>The kind of value that it takes.</summary>
    public OptionKind Kind => form.Kind;

    /// <summary>What stands for its value in help, such as <c>LIST</c>.</summary>
    public string Placeholder => form.Placeholder;

    /// <summary>What it means, and its default.</summary>
    public string Description => form.Description;

    /// <summary>The words that it takes, if it takes words.</summary>
    public IReadOnlyList<string> Choices => form.Choices;

    /// <summary>The least value of a number.</summary>
    public double? Min => form.Range?.Min;

    /// <summary>The greatest value of a number.</summary>
    public double? Max => form.Range?.Max;

    /// <summary>Whether a request must have it.</summary>
    public bool IsRequired => form.IsRequired;

    /// <summary>Whether it is what the job is about, which a command line gives without a flag.</summary>
    public bool IsSubject => form.IsSubject;

    /// <summary>Whether it is wind, sea, crew or a choice of model, which the jobs of a scenario can share.</summary>
    public bool IsCondition => form.IsCondition;

    internal Func<JobRequest, Field, JobRequest> Set { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal InputException Missing() =>
        InputException.OfKey(
            DiagnosticCode.Missing, Name, $"missing; expected {form.Range?.Expectation ?? form.Expectation}");

    /// <summary>
    /// Its value in a request, as a key holds it. Files count when they are read, and not by their paths.
    /// </summary>
    internal string Describe(JobRequest request) =>
        get(request) switch
        {
            null => "default",
            _ when Kind is OptionKind.File or OptionKind.Files => "given",
            IEnumerable<double> numbers => JobKey.Describe(numbers),
            IEnumerable<object> items => string.Join('\n', items),
            object value => Invariant($"{value}"),
        };

    internal void Check(JobRequest request)
    {
        object? value = get(request);
        if (IsRequired && value is null or IReadOnlyCollection<object> { Count: 0 })
        {
            throw Missing();
        }

        string? refusal = value switch
        {
            double number => form.Range?.Refusal(number),
            IReadOnlyList<double> { Count: 0 } => "expected a list of numbers, but got an empty list",
            IReadOnlyList<double> numbers => numbers
                .Select(form.Range!.Refusal)
                .FirstOrDefault(found => found is not null),
            string word when Kind == OptionKind.Word && !Choices.Contains(word) => MethodNames.Refusal(word, Choices),
            _ => null,
        };
        if (refusal is not null)
        {
            throw InputException.OfKey(DiagnosticCode.BadValue, Name, refusal);
        }
    }
}
