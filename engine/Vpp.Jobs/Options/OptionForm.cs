using Vpp.Engine;
using Vpp.Formats.Documents;

namespace Vpp.Jobs;

/// <summary>How users give an option. <see cref="JobOption"/> says what each member means.</summary>
internal record OptionForm(string Name, OptionKind Kind, string Placeholder, string Description)
{
    public InputKey? Range { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    public bool IsRequired { get; init; }

    public bool IsSubject { get; init; }

    public bool IsCondition { get; init; }

    /// <summary>What a message says is missing.</summary>
    public string Expectation { get; init; } = "a value";
}

/// <summary>An option that is declared but not yet part of a job: its form, and how its value is read.</summary>
internal sealed record OptionForm<T>(
    string Name,
    OptionKind Kind,
    string Placeholder,
    string Description,
    Func<Field, T> Read) : OptionForm(Name, Kind, Placeholder, Description)
{
    /// <summary>Gives it its place in one kind of request.</summary>
    public JobOption In<TRequest>(Func<TRequest, object?> get, Func<TRequest, T, TRequest> set)
        where TRequest : JobRequest =>
        new(this, request => get((TRequest)request), (request, given) => set((TRequest)request, Read(given)));
}
