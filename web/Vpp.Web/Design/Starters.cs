using System.Text;
using Vpp.Engine;
using Vpp.Formats;
using Vpp.Jobs;
using Vpp.Web.Serving;

namespace Vpp.Web.Design;

/// <summary>A boat that the page offers to start from.</summary>
/// <param name="Name">Her name.</param>
/// <param name="Remark">A line about her.</param>
/// <param name="Files">Her file, and then those that it names.</param>
/// <param name="IsMany">Whether it is a download to pick a boat from.</param>
public sealed record Starter(string Name, string Remark, IReadOnlyList<Upload> Files, bool IsMany = false);

/// <summary>The examples, and the boats that the server was started with. Those are read now and never again.</summary>
public sealed class Starters(IEnumerable<string> paths)
{
    // The plainest boats come first.
    private static readonly string[] First =
    [
        "yd41", "cruiser", "brochure", "long-keeler", "bilge-keeler", "centreboarder", "catamaran", "trimaran",
        "dinghy",
    ];

    public IReadOnlyList<Starter> Served { get; } = [.. paths.Select(Read)];

    public IReadOnlyList<Starter> Examples =>
        field ??= [
            .. Embedded.Names.Where(name => name.StartsWith("examples/", StringComparison.Ordinal))
                .OrderBy(name => (uint)Array.IndexOf(First, Path.GetFileNameWithoutExtension(name)))
                .ThenBy(name => name, StringComparer.Ordinal)
                .Select(Example),
        ];

    private static Starter Example(string resource)
    {
        var file = new Upload(Upload.NameOf(resource), Embedded.Read(resource)!);
        string comment = Encoding.UTF8.GetString(file.Content).Split('\n')[0].TrimStart('#', ' ');
        return new(BoatFile.Read(file.Name, new Uploads([file])).Name, comment.Split(". ")[0].TrimEnd('.'), [file]);
    }

    private static Starter Read(string path)
    {
        List<string> read = [path];
        InputSurvey survey = InputSurvey.Of(InputSource.Disk, path);
        string name = survey switch
        {
            { Certificates.Count: > 1 } => Invariant($"{survey.Certificates.Count} certificates"),
            { Kind: InputKind.Boat or InputKind.Certificates } => new JobRunner(InputSource.Disk.Noting(read.Add))
                .Run(new CheckRequest(path))
                .Name,
            _ => throw InputException.Of(
                new(
                    DiagnosticCode.BadFormat,
                    "is no boat; expected a boat file or ORC JSON. Drop a mesh or a polar on the page")
                {
                    File = path,
                }),
        };
        return new(
            name,
            Upload.NameOf(path),
            [
                .. read.Distinct()
                    .Select(file => new Upload(
                        Upload.NameOf(file), InputSource.Disk.Read(file, ServerLimits.BodyBytes))),
            ],
            IsMany: survey.Certificates.Count > 1);
    }
}
