using Vpp.Engine;
using Vpp.Jobs;

namespace Vpp.Web.Design;

/// <summary>One figure that a new boat is asked for.</summary>
/// <param name="Key">Its key in the boat file.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Example">What shows while it is empty.</param>
public sealed record Question(string Key, string Label, string Example)
{
    public string Answer { get; set; } = string.Empty;

    public IReadOnlyList<string> Choices { get; init; } = [];

    public bool IsNeeded { get; init; }

    public string? Error { get; set; }
}

/// <summary>The figures that a new boat is asked for, with each refusal at the one that it is about.</summary>
public sealed class Questions(params Question[] all)
{
    public IReadOnlyList<Question> All => all;

    /// <summary>A refusal that is about none of them.</summary>
    public string? Error { get; private set; }

    public IEnumerable<Setting> Answers => all.Select(one => new Setting(one.Key, one.Answer.Trim()));

    public async Task Submit(Func<Task> open)
    {
        Error = null;
        Array.ForEach(
            all,
            one =>
                one.Error =
                    one.IsNeeded && string.IsNullOrWhiteSpace(one.Answer) ? $"needed, such as {one.Example}" : null);
        try
        {
            await (all.Any(one => one.Error is not null) ? Task.CompletedTask : open());
        }
        catch (InputException error)
        {
            string text = Wording.Of(error.Diagnostic, string.Empty);
            Question? about = Array.Find(all, one => text.StartsWith(one.Key, StringComparison.Ordinal));
            about?.Error = Wording.Of(error.Diagnostic, about.Key);
            Error = about is null ? text : null;
        }
    }
}
