using System.Text.Json;
using System.Text.RegularExpressions;

namespace Vpp.Compatibility.Tests;

/// <summary>Writes the records that the newest folder in Releases lacks, from that release's own build.</summary>
[Explicit("It writes records. See README.md.")]
public partial class Recorder
{
    private static Release Newest => Release.All[^1];

    [Test]
    public async Task Record_the_newest_release()
    {
        string? source = Environment.GetEnvironmentVariable("VPP_RECORD_SOURCE");
        Assert.That(new[] { Tool.RecordFrom, source }, Has.None.Null, "Set VPP_RECORD_FROM and VPP_RECORD_SOURCE.");
        Assert.That(Call.Named("version").Outcome.Output, Does.StartWith(Newest.Version));

        RecordApi(source!);
        RecordRun();
        RecordFlags();
        RecordCalls();
        await RecordRequests();
    }

    private static void IfAbsent(string record, Action<string> write)
    {
        if (!Path.Exists(Newest.PathOf(record)))
        {
            write(Newest.PathOf(record));
        }
    }

    private static void RecordApi(string source)
    {
        foreach (string list in Directory.GetFiles(source, "PublicAPI.Shipped.txt", SearchOption.AllDirectories))
        {
            IfAbsent($"{Path.GetFileName(Path.GetDirectoryName(list))}.api.txt", path => File.Copy(list, path));
        }
    }

    private static void RecordRun() =>
        IfAbsent(ReleasedRun.Record, path =>
        {
            using var scratch = new Scratch();
            Tree.Write(scratch["boats"], Tree.Read(Release.Inputs));
            File.Copy(Newest.PathOf("scenario.yaml"), scratch["scenario.yaml"]);
            Outcome run = Outcome.Of(scratch.Folder, ReleasedRun.Args);
            Assert.That(run.Status, Is.Zero, run.Error);
            ReleasedRun.Pack(scratch.Folder, path);
        });

    private static void RecordFlags() =>
        Write(
            "flags.txt",
            "Every command and its flags, as the help lists them",
            from command in Command().Matches(Call.Named("help").Outcome.Output)
            let flags = Flag().Matches(Call.Help(command.Value).Output).Select(flag => flag.Value)
            select $"{command.Value} {string.Join(' ', flags)}");

    private static void RecordCalls()
    {
        if (new[] { "json-keys.txt", "files.txt", FittedBoatTests.Folder }.Select(Newest.PathOf).All(Path.Exists))
        {
            return;
        }

        Assert.That(
            Call.All.AsParallel().Where(call => call.Outcome.Status != call.Status)
                .Select(call => $"{call}: {call.Outcome.Error}").ToArray(),
            Is.Empty);
        WriteFacts(
            "json-keys.txt",
            "What calls print with --json: a key's path and its types",
            from call in Call.All
            where call.Has("--json")
            from key in Keys(call.Outcome.Documents)
            select (call.Name, key));
        WriteFacts(
            "files.txt",
            "What calls write: a file, and a CSV table's columns",
            Call.All.SelectMany(call => WrittenFileTests.Describe(call).Select(file => (call.Name, file))));
        IfAbsent(FittedBoatTests.Folder, folder => Tree.Write(
            folder,
            from call in Call.All
            from file in call.Outcome.Written
            where call.Args is ["fit", ..] && Path.GetExtension(file.Key) == ".yaml"
            select KeyValuePair.Create($"{call}.yaml", file.Value)));
    }

    private static async Task RecordRequests()
    {
        using Server open = new(token: null), guarded = new(Request.Token);
        Dictionary<string, Answer> answers = [];
        foreach (Request request in Request.All)
        {
            answers[request.Name] = await request.SendTo(request.IsGuarded ? guarded : open);
        }

        Assert.That(
            from request in Request.All
            where answers[request.Name].Status != request.Status
            select $"{request.Name}: {answers[request.Name]}",
            Is.Empty);
        WriteFacts("routes.txt", "What OpenAPI says of each route", HttpTests.Described(answers["openapi"]));

        // What matters in the OpenAPI document is in routes.txt, and its layout may change.
        WriteFacts(
            "answers.txt",
            "What requests are answered with: type, headers, error code and JSON keys",
            from answer in answers
            from fact in answer.Value.Traits.Concat(answer.Key == "openapi" ? [] : Keys(answer.Value.Documents))
            select (answer.Key, fact));
    }

    private static IEnumerable<string> Keys(JsonElement[] documents) =>
        new JsonShape(documents).Lasting.Select(entry => string.Join(' ', entry));

    // Only what no earlier release has recorded. A fact is written once, under all the names that share it.
    private static void WriteFacts(string record, string heading, IEnumerable<(string Subject, string Fact)> facts)
    {
        IEnumerable<(string, string)> earlier =
            from release in Release.All.SkipLast(1)
            from fact in release.FactsIn(record)
            select (fact.Subject, string.Join(' ', fact.Words));
        Write(
            record,
            heading,
            from fact in facts.Except(earlier).GroupBy(one => one.Item2, one => one.Item1)
            group fact.Key by string.Join(' ', fact) into shared
            from line in shared.Select(fact => $"- {fact}").Prepend($"@ {shared.Key}")
            select line);
    }

    private static void Write(string record, string heading, IEnumerable<string> entries) =>
        IfAbsent(record, path => File.WriteAllText(
            path,
            $"# {heading}.\n# Recorded from release {Newest.Version}. Never change or remove a line.\n\n"
                + string.Concat(entries.Select(entry =>
                    string.Join("\n    ", Line().Matches(entry).Select(line => line.Value)) + "\n"))));

    [GeneratedRegex(@"(?<=^  )(?!vpp )[a-z]+", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"(?<=^  (-\w, )?)--[a-z-]+", RegexOptions.Multiline)]
    private static partial Regex Flag();

    // As many whole words as fit on an indented line.
    [GeneratedRegex(@"\S.{0,115}(?= |$)|\S+")]
    private static partial Regex Line();
}
