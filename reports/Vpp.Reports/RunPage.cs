using Vpp.Jobs;
using Vpp.Reports.Pages;

namespace Vpp.Reports;

/// <summary>One point of a polar on a page, in knots and degrees.</summary>
/// <param name="Tws">The true wind speed.</param>
/// <param name="Twa">The true wind angle.</param>
/// <param name="Speed">The boat speed; NaN for a point without one, where the curve is broken.</param>
/// <param name="Heel">The heel.</param>
/// <param name="Sails">The sails that are set.</param>
/// <param name="IsTarget">Whether it is a best beat or run.</param>
public sealed record PolarMark(double Tws, double Twa, double Speed, double Heel, string Sails, bool IsTarget);

/// <summary>One figure over the past runs.</summary>
/// <param name="Label">Its name.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Values">Its value in each run, oldest first; null where that run lacked it.</param>
public sealed record PageTrend(string Label, string Unit, IReadOnlyList<double?> Values);

/// <summary>One job's part of a page.</summary>
/// <param name="Id">Its anchor.</param>
/// <param name="Title">Its heading.</param>
public sealed record PageSection(string Id, string Title)
{
    /// <summary>Whether some or all of its work gave no result.</summary>
    public bool Failed { get; init; }

    /// <summary>Why.</summary>
    public IReadOnlyList<string> Errors { get; init; } = [];

    /// <summary>Its warnings.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Its notes, which are folded away.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The names of its files beside the page. Those that are no pictures are linked.</summary>
    public IReadOnlyList<string> Links { get; init; } = [];

    /// <summary>What a phone shows in place of the pictures of the same names.</summary>
    public IReadOnlyList<(string Name, byte[] Content)> NarrowPictures { get; init; } = [];

    /// <summary>Its key figures over the <see cref="RunPage.Runs"/>.</summary>
    public IReadOnlyList<PageTrend> Trends { get; init; } = [];

    /// <summary>The points of a polar, for a diagram that shows their values on hover.</summary>
    public IReadOnlyList<PolarMark> Polar { get; init; } = [];

    /// <summary>Its files, of which the PNG pictures are shown.</summary>
    public IReadOnlyList<(string Name, byte[] Content)> Files { get; init; } = [];

    /// <summary>Its tables.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];
}

/// <summary>A run of many jobs as one page that needs nothing else: no script, and every picture inside it.</summary>
/// <param name="Title">Its title.</param>
/// <param name="Number">The run's number.</param>
/// <param name="When">When it ran.</param>
/// <param name="Sections">One for each job.</param>
public sealed record RunPage(string Title, int Number, DateTimeOffset When, IReadOnlyList<PageSection> Sections)
{
    /// <summary>Why the run as a whole fails, if it does.</summary>
    public string? Alarm { get; init; }

    /// <summary>What has changed since earlier runs, a paragraph each.</summary>
    public IReadOnlyList<string> News { get; init; } = [];

    /// <summary>The figures that have changed, largest first.</summary>
    public IReadOnlyList<(
        string Job, string Figure, double Before, double Now, double Percent)> Changes
    { get; init; } = [];

    /// <summary>The numbers of the runs that the trends span, oldest first.</summary>
    public IReadOnlyList<int> Runs { get; init; } = [];

    /// <summary>
    /// Those of a report's pictures that a page shows, laid out for a phone, on at most so many threads.
    /// </summary>
    public static IReadOnlyList<(string Name, byte[] Content)> NarrowPictures(Report report, int? threads)
    {
        ArgumentNullException.ThrowIfNull(report);
        return Cores.Map(
            [.. report.Pictures.Where(picture => RunPageHtml.Shows(picture.Name + ".png"))],
            threads,
            picture => (picture.Name + ".png", picture.ToNarrowPng()));
    }

    /// <summary>The page. All text is escaped.</summary>
    public string ToHtml() => string.Concat(ToHtmlPieces());

    /// <summary>The same in pieces of one job each, for a page that is too large to be held whole.</summary>
    public IEnumerable<string> ToHtmlPieces() => RunPageHtml.Write(this);
}
