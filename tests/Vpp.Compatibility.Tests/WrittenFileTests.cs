namespace Vpp.Compatibility.Tests;

[Parallelizable(ParallelScope.All)]
public class WrittenFileTests
{
    internal static readonly ILookup<string, string[]> Released = Release.Facts("files.txt");

    private static IEnumerable<string> Writing => Call.Names(call => call.Status == 0 && Writes(call));

    private static IEnumerable<string> OnlyPrinting => Call.Names(call => call.Has("--json") && !Writes(call));

    // A scenario's report holds pictures, so a run draws them whatever it is told.
    private static IEnumerable<string> WithoutPlots =>
        Call.Names(call => call.Has("--no-plots") && call.Args[0] != "run");

    [TestCaseSource(nameof(Writing))]
    public void Every_released_file_is_written_with_its_columns_in_their_order(string name)
    {
        Outcome outcome = Call.Named(name).Outcome;

        Assert.That(Released[name].Select(entry => entry[0]).Distinct(), Is.SubsetOf(outcome.Written.Keys));
        foreach (string[] entry in Released[name])
        {
            (string path, string[] columns) = (entry[0], entry[1..]);
            Assert.That(outcome.Written[path], Is.Not.Empty, path);
            if (columns.Length > 0)
            {
                Assert.That(outcome.FirstLine(path).Split(',').Where(columns.Contains), Is.EqualTo(columns), path);
            }
        }
    }

    [TestCaseSource(nameof(OnlyPrinting))]
    public void Json_without_out_writes_nothing(string name) =>
        Assert.That(Call.Named(name).Outcome.Written.Keys, Is.Empty);

    [TestCaseSource(nameof(WithoutPlots))]
    public void No_plots_writes_no_picture(string name) =>
        Assert.That(Call.Named(name).Outcome.Written.Keys.Where(IsPicture), Is.Empty);

    [TestCase("convert-csv", "out/alpha-router.csv", "twa/tws;")]
    [TestCase("convert-semicolon", "out/rival-router.csv", "twa/tws;")]
    [TestCase("convert-pol", "out/rival-router.pol", "TWA\t")]
    [TestCase("convert-tab", "out/rival-router.pol", "\t")]
    [TestCase("convert-expedition", "out/rival-router.txt", "!")]
    [TestCase("convert-pairs", "out/rival-router.txt", "!")]
    [TestCase("convert-txt", "out/rival-router.txt", "!")]
    public void Each_name_of_a_router_format_gives_that_format_alone(string name, string path, string start)
    {
        Outcome outcome = Call.Named(name).Outcome;

        Assert.That(outcome.Written.Keys.Where(IsRouterFile), Is.EqualTo(new[] { path }));
        Assert.That(outcome.FirstLine(path)[..start.Length], Is.EqualTo(start));
    }

    [TestCase("results/sloop-router.csv", "twa/tws;")]
    [TestCase("results/sloop-router.pol", "TWA\\TWS\t")]
    public void A_polar_s_grids_keep_their_first_cell_and_separator(string path, string start) =>
        Assert.That(Call.Named("polar").Outcome.FirstLine(path)[..start.Length], Is.EqualTo(start));

    private static bool Writes(Call call) =>
        call.Args is ["new" or "run", not ['-', ..], ..]
        || (call.Args is [not "prune", not ['-', ..], ..] && (call.Has("--out") || !call.Has("--json")));

    private static bool IsPicture(string path) => Path.GetExtension(path) is ".png" or ".svg";

    private static bool IsRouterFile(string path) => path.Contains("-router.", StringComparison.Ordinal);

    // The store's files are named after the build, and the lock is nobody's to read.
    internal static IEnumerable<string> Describe(Call call) =>
        from path in call.Outcome.Written.Keys.Order(StringComparer.Ordinal)
        where call.Status == 0 && !path.Split('/').Any(part => part is "store" or ".lock")
        where !(IsPicture(path) && call.Has("--no-plots"))
        let columns = Path.GetExtension(path) == ".csv" && !IsRouterFile(path)
            ? call.Outcome.FirstLine(path).Split(',')
            : []
        select string.Join(' ', columns.Prepend(path));
}
