using Microsoft.AspNetCore.Http;
using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Jobs;
using Vpp.Web.Serving;

namespace Vpp.Web.Api;

/// <summary>
/// An HTTP request as a job's requests. A file in a part that is named after an option is that option's. The parts
/// named <c>boat</c>, or else the first other file, are what the job is about; the rest are there for her file to name.
/// </summary>
internal sealed class JobCall
{
    public const string DownloadOption = "download";
    public const string NameOption = "filename";
    public const string BoatPart = "boat";

    private readonly JobType type;
    private readonly Dictionary<string, List<string>> given = [];

    public JobCall(JobType type, IQueryCollection query, RequestBody body)
    {
        this.type = type;
        foreach (
            (string name, string value) in query
                .SelectMany(pair => pair.Value.Select(value => (pair.Key, value ?? string.Empty)))
                .Concat(body.Options))
        {
            Give(Spelling.Normalise(name), value);
        }

        Download = Take(DownloadOption);
        string unnamed = Upload.NameOf(Take(NameOption) ?? Subject(type)?.Name ?? BoatPart);
        (string Part, Upload File)[] files =
        [
            .. body.Files.Select(one => one.File.Name.Length > 0 ? one : (one.Part, one.File with { Name = unnamed })),
        ];
        Files = new Uploads([.. files.Select(one => one.File)]);
        string[] boats = Assign(files);
        Dictionary<string, Field> values = given.ToDictionary(
            pair => pair.Key, pair => Field.Typed(pair.Key, pair.Value));
        Detail detail = Download is null ? Detail.Figures : Downloads.DetailFor(Download);
        JobRequest[] requests = type.Boats is BoatCount.One or BoatCount.Each
            ? [.. boats.Select(boat => type.Read(values, BoatInput.FromFile(boat)))]
            : [type.Read(values)];
        Requests = [.. requests.Select(request => request with { Detail = detail })];
    }

    /// <summary>One for each boat file.</summary>
    public JobRequest[] Requests { get; }

    public Uploads Files { get; }

    /// <summary>The file of the report that is wanted in place of its JSON.</summary>
    public string? Download { get; }

    /// <summary>The option that a bare body is the file of; null for a job that takes boats.</summary>
    public static JobOption? Subject(JobType type) =>
        type.Boats is BoatCount.One or BoatCount.Each ? null : type.Options.First(TakesFile);

    public static bool TakesFile(JobOption option) => option.Kind is OptionKind.File or OptionKind.Files;

    // A switch needs no value.
    private void Give(string name, string value)
    {
        given.TryAdd(name, []);
        given[name]
            .Add(
                value.Length == 0 && type.Options.Any(option => option.Name == name && option.Kind == OptionKind.Switch)
                    ? "true"
                    : value);
    }

    private string? Take(string name) =>
        given.Remove(name, out List<string>? values) ? Field.Typed(name, values).AsText() : null;

    // Returns the boats' files.
    private string[] Assign((string Part, Upload File)[] files)
    {
        JobOption? subject = Subject(type);
        string[] options =
        [
            .. type.Options.Where(option => TakesFile(option) && option != subject).Select(option => option.Name),
        ];
        foreach ((string part, Upload file) in files.Where(one => options.Contains(one.Part)))
        {
            Give(part, file.Name);
        }

        // Where a job takes several files, each part is one of them unless its name says otherwise.
        string[] Names(Func<(string Part, Upload File), bool> test) =>
            [.. files.Where(test).Select(one => one.File.Name)];
        bool takesSeveral = subject is { Kind: OptionKind.Files };
        string[] main = takesSeveral
            ? Names(one => one.Part is not ("file" or "mesh"))
            : Names(one => one.Part == BoatPart || one.Part == subject?.Name);
        string[] open = Names(one =>
            !options.Any(option => given.GetValueOrDefault(option)?.Contains(one.File.Name) == true));
        main =
            main.Length > 0 ? main
            : takesSeveral ? open
            : [.. open.Take(1)];
        if (main.Length > 1 && !takesSeveral && type.Boats != BoatCount.Each)
        {
            throw InputException.Of(
                new(DiagnosticCode.Conflict, Invariant($"this job takes one file, but got {main.Length}")));
        }

        if (main.Length == 0 && subject is not { IsSubject: false })
        {
            throw InputException.Of(
                new(
                    DiagnosticCode.Missing,
                    "the body is empty, or no part of it is a file; expected "
                        + (subject is null ? "a boat file" : "the job's file")));
        }

        if (subject is not null && !given.ContainsKey(subject.Name) && main.Length > 0)
        {
            given[subject.Name] = [.. main];
        }

        return main;
    }
}
