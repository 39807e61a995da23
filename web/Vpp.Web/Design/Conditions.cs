using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Jobs;

namespace Vpp.Web.Design;

/// <summary>Makes a job's request in the page's conditions, by the options that the command line has.</summary>
public static class Conditions
{
    public const string Course = "course";

    public static JobType TypeOf(string job) => JobType.Find(job)!;

    /// <summary>An option of its own takes the place of a condition, and an empty one leaves it out.</summary>
    /// <exception cref="InputException">An option is wrong.</exception>
    public static JobRequest Request(
        string job,
        BoatInput boat,
        IReadOnlyDictionary<string, string> conditions,
        params (string Name, string Text)[] own)
    {
        JobType type = TypeOf(job);
        IEnumerable<(string Name, string Text)> shared = conditions
            .Where(one => type.Options.Any(option => option.Name == one.Key) && own.All(other => other.Name != one.Key))
            .Select(one => (one.Key, one.Value));
        return type.Read(
            shared.Concat(own)
                .Where(one => one.Text.Length > 0)
                .GroupBy(one => one.Name, one => one.Text)
                .ToDictionary(texts => texts.Key, texts => Field.Typed(texts.Key, [.. texts])),
            boat);
    }
}
