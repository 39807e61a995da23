using Microsoft.AspNetCore.Http;

namespace Vpp.Web.Serving;

/// <summary>One run's report.</summary>
/// <param name="Scenario">The name of its scenario's folder.</param>
/// <param name="Run">Its number as its folder has it; null for the latest.</param>
/// <param name="Written">When it was written, in UTC.</param>
public sealed record ShelvedReport(string Scenario, string? Run, DateTime Written)
{
    public string Link =>
        $"{ReportShelf.Route}{Uri.EscapeDataString(Scenario)}/"
        + (Run is null ? string.Empty : $"runs/{Uri.EscapeDataString(Run)}/")
        + ReportShelf.Page;
}

/// <summary>
/// The reports of the scenarios in an output folder. A request's words are only compared with the names that a listing
/// gives, and links are not followed, so no other file can be reached.
/// </summary>
public sealed class ReportShelf(string folder)
{
    public const string Route = "/reports/";
    public const string Page = "report.html";

    private static readonly string[] Served = [".html", ".png", ".svg", ".csv", ".json", ".pol", ".txt", ".yaml"];
    private static readonly EnumerationOptions Plain = new()
    {
        AttributesToSkip = FileAttributes.ReparsePoint | FileAttributes.Hidden,
    };

    public string Folder => folder;

    /// <summary>By scenario, and then newest first.</summary>
    public IReadOnlyList<ShelvedReport> List() =>
        [
            .. from scenario in Scenarios().OrderBy(one => one.Name, StringComparer.Ordinal)
            from place in Runs(scenario).OrderByDescending(run => (run.Name.Length, run.Name)).Prepend(scenario)
            from page in place.EnumerateFiles(Page, Plain)
            select new ShelvedReport(scenario.Name, place == scenario ? null : place.Name, page.LastWriteTimeUtc),
        ];

    internal IResult Answer(HttpContext context, string? path)
    {
        string[] names = (path ?? string.Empty).Split('/');
        DirectoryInfo? scenario = Named(Scenarios(), names[0]);
        DirectoryInfo? place = names switch
        {
            [_, _] => scenario,
            [_, "runs", string run, _] when scenario is not null => Named(Runs(scenario), run),
            _ => null,
        };
        context.Response.Headers.ContentSecurityPolicy =
            "default-src 'none'; img-src 'self' data:; style-src 'unsafe-inline'; frame-ancestors 'self'";
        context.Response.Headers.CacheControl = "no-cache";
        return
            place is not null
            && Named(place.EnumerateFiles("*", Plain), names[^1]) is FileInfo file
            && Served.Contains(file.Extension)
            ? Results.File(file.FullName, Embedded.TypeOf(file.Name))
            : Results.NotFound();
    }

    private static T? Named<T>(IEnumerable<T> entries, string name)
        where T : FileSystemInfo => entries.FirstOrDefault(entry => entry.Name == name);

    private static IEnumerable<DirectoryInfo> Runs(DirectoryInfo scenario) =>
        scenario.EnumerateDirectories("runs", Plain).SelectMany(runs => runs.EnumerateDirectories("*", Plain));

    private IEnumerable<DirectoryInfo> Scenarios() =>
        Directory.Exists(folder)
            ? new DirectoryInfo(folder)
                .EnumerateDirectories("*", Plain)
                .Where(one => one.EnumerateFiles(Page, Plain).Any() && Runs(one).Any())
            : [];
}
