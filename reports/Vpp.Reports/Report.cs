using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Reports.Comparing;
using Vpp.Reports.Data;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;
using Vpp.Reports.Fleet;
using Vpp.Reports.Resistance;
using Vpp.Reports.Studies;

namespace Vpp.Reports;

/// <summary>A job's result in every form that a user may want it. Each form is made when it is asked for.</summary>
public sealed class Report
{
    private readonly string kind;

    internal Report(JobResult result, string kind) => (Result, this.kind) = (result, kind);

    /// <summary>The result that it shows.</summary>
    public JobResult Result { get; }

    /// <summary>Its tables.</summary>
    public IReadOnlyList<Table> Tables => [.. MakeTables()];

    /// <summary>Its pictures; none where the request did not ask for what they need.</summary>
    public IReadOnlyList<Picture> Pictures
    {
        get => Result.HasPictures ? AllPictures : [];
        internal init => AllPictures = value;
    }

    /// <summary>All its files: pictures, data and JSON.</summary>
    public IReadOnlyList<ReportFile> Files =>
        [
            .. Pictures.SelectMany(picture => picture.Files),
            .. DataFiles,
            .. Json is null ? [] : new[] { new ReportFile(kind + ".json", Json) },
        ];

    /// <summary>What a reader of its pictures must know, such as a name that no font here can draw.</summary>
    public IReadOnlyList<Diagnostic> PictureWarnings =>
        Pictures.Count == 0
            ? []
            :
            [
                .. Names.Prepend(Result.Name)
                    .Where(name => !Typesetter.CanDraw(name))
                    .Take(1)
                    .Select(name => new Diagnostic(
                        DiagnosticCode.LeftOut,
                        $"no font on this machine has all the letters of {Spelling.Quote(name)}, "
                            + "so the pictures show boxes; "
                            + "install one for that script, such as a Noto font, or use another name")),
            ];

    /// <summary>The user's names in its pictures, besides the result's own.</summary>
    internal IEnumerable<string> Names { get; init; } = [];

    /// <summary>The files that another result of its kind may have left, and that would pass for its own.</summary>
    internal IEnumerable<string> Companions =>
        AllPictures.SelectMany(picture => picture.Files).Select(file => file.Name).Concat(OtherFiles);

    /// <summary>Those of them that its own pictures do not name.</summary>
    internal IEnumerable<string> OtherFiles { get; init; } = [];

    internal Func<byte[]>? Json { get; init; }

    internal Func<IEnumerable<Table>> MakeTables { get; init; } = () => [];

    internal IReadOnlyList<ReportFile> DataFiles { get; init; } = [];

    private IReadOnlyList<Picture> AllPictures { get; init; } = [];

    /// <summary>The path that its files start with, where it has been given a place in a folder.</summary>
    internal string? Stem { get; private set; }

    /// <summary>The report of any job's result.</summary>
    public static Report Of(JobResult result) =>
        result switch
        {
            PolarResult polar => PolarReport.Of(polar),
            PointResult point => PointReport.Of(point),
            ResistanceResult resistance => ResistanceReport.Of(resistance),
            CheckResult check => CheckReport.Of(check),
            NewBoatResult boat => Of(boat, null),
            CompareResult comparison => ComparisonReport.Of(comparison),
            ConvertResult polar => ConvertReport.Of(polar),
            ValidateResult fleet => FleetReport.Of(fleet),
            HydrostaticsResult hull => HydrostaticsReport.Of(hull),
            StabilityResult stability => StabilityReport.Of(stability),
            SweepResult sweep => SweepReport.Of(sweep),
            SensitivityResult sensitivity => SensitivityReport.Of(sensitivity),
            OptimizeResult optimum => OptimumReport.Of(optimum),
            FitResult fit => FitReport.Of(fit, stem: null),
            null => throw new ArgumentNullException(nameof(result)),
            _ => throw new NotSupportedException($"There is no report for a {result.GetType().Name}."),
        };

    /// <summary>The report of a new boat, whose JSON names the file that she was written to.</summary>
    public static Report Of(NewBoatResult result, string? file) =>
        new(result, "new")
        {
            Json = () => JsonLine.Of(result, json => json.Add("file", file).Add("estimated", result.Boat.Estimated)),
        };

    /// <summary>
    /// Several boats' resistance or stability in one picture; null for other results, or fewer than two.
    /// </summary>
    public static Picture? Overlay(IEnumerable<JobResult> results)
    {
        JobResult[] drawn = [.. results.Where(result => result.HasPictures)];
        if (drawn.OfType<ResistanceResult>().ToArray() is { Length: > 1 } boats)
        {
            return new Picture("resistance-compared", () => OverlayFigure.OfBoats(boats));
        }

        return drawn.OfType<StabilityResult>().ToArray() is { Length: > 1 } curves
            ? new Picture("stability-compared", () => StabilityFigure.Overlay(curves))
            : null;
    }

    /// <summary>One of its pictures by name, such as <c>polar</c> or <c>trim</c>.</summary>
    /// <exception cref="ArgumentException">It has no such picture.</exception>
    public Picture Picture(string name) =>
        Pictures.FirstOrDefault(picture => picture.Name == name)
        ?? throw new ArgumentException(
            $"There is no picture '{name}'; "
                + $"this report has [{string.Join(", ", Pictures.Select(picture => picture.Name))}].",
            nameof(name));

    /// <summary>Its tables, for a terminal.</summary>
    public string ToText() => string.Join('\n', Tables);

    /// <summary>
    /// One JSON document on one line; null for a sweep that was streamed, or a search that found nothing.
    /// </summary>
    public string? ToJson() =>
        ToJsonLine() is byte[] line ? System.Text.Encoding.UTF8.GetString(line.AsSpan(..^1)) : null;

    /// <summary>The same as UTF-8 with its line end, as a file or a stream takes it.</summary>
    public byte[]? ToJsonLine() => Json?.Invoke();

    /// <summary>Writes all its files into a folder, and returns their paths.</summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public IReadOnlyList<string> Save(string folder) => new ReportFolder(folder).Save(this);

    /// <summary>The name and the content of each of its files, made on at most so many threads.</summary>
    public IReadOnlyList<(string Name, byte[] Content)> Render(int? threads) =>
        Cores.Map(Files, threads, file => (file.Name, file.ToBytes()));

    /// <summary>The report of a result whose files start with this path.</summary>
    internal static Report At(JobResult result, string stem)
    {
        Report report = result is FitResult fit ? FitReport.Of(fit, stem) : Of(result);
        report.Stem = stem;
        return report;
    }
}
