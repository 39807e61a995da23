using System.CommandLine;
using Vpp.Calibrate;
using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports;

var data = new Argument<string>("VALIDATION") { Description = "The folder of the certificates and righting moments" };
var folds = new Option<int?>("--folds")
{
    Description = "Cross-validate with this many folds instead, and fit the range of the speeds to the errors",
};
var check = new Option<bool>("--check") { Description = "Fit nothing, and measure the product's own constants" };
var elasticities = new Option<bool>("--elasticities")
{
    Description = "Fit nothing, and set the studies' elasticities beside those of the sister ships",
};
var table = new Option<string>("--write") { Description = "Write the fitted constants, or the range, to this table" };
var folder = new Option<string>("--out") { Description = "Write the error report's files to this folder" };
var command = new RootCommand("Fits VppEngine's calibration constants to ORC certificates.")
{
    data,
    folds,
    check,
    elasticities,
    table,
    folder,
};
command.SetAction(parsed =>
{
    try
    {
        int? count = parsed.GetValue(folds);
        if (count is < 2 or > 20)
        {
            throw new InputException(Invariant($"--folds: expected 2 to 20, but got {count}"));
        }

        var evidence = Evidence.Read(parsed.GetRequiredValue(data), count ?? 1);
        if (parsed.GetValue(elasticities))
        {
            Console.Write(new Elasticities(evidence).ToTable());
            return 0;
        }

        Calibration Fit(Evidence to) => parsed.GetValue(check) ? Calibration.Fitted : to.Fit();
        Trial[] trials = count is null
            ? [new Trial(evidence, Fit(evidence))]
            :
            [
                .. Enumerable.Range(0, count.Value)
                    .Select(fold => new Trial(
                        evidence.InFolds(other => other == fold), Fit(evidence.InFolds(other => other != fold)))),
            ];
        string text = count is null ? ConstantsTable(trials[0].Calibration) : RangeTable(trials);
        Console.WriteLine(text);
        if (parsed.GetValue(table) is string file)
        {
            AtomicFile.Write(file, text);
        }

        var scores = new Scores(trials);
        Report report = Report.Of(
            new ValidateResult(
                count is null ? "Fitted designs" : "Cross-validated designs", scores.Designs, [], Detail.Pictures));
        Console.WriteLine($"{report.ToText()}\n{string.Join('\n', scores.Lines())}");
        if (parsed.GetValue(folder) is string path)
        {
            report.Save(path);
        }

        return 0;
    }
    catch (Exception error) when (error is InputException or IOException)
    {
        Console.Error.WriteLine($"error: {error.Message}");
        return 2;
    }
});
return command.Parse(args).Invoke();

static string ConstantsTable(Calibration fitted)
{
    Calibration[] columns = [Calibration.Untuned, Calibration.Lowest, Calibration.Highest, fitted];
    string Values(Constant constant) =>
        string.Join(',', columns.Select(column => Numbers.Significant(Math.Round(column[constant], 6), 4)));
    return "constant,fitted_to,untuned,min,max,fitted\n"
        + string.Concat(
            Enum.GetValues<Constant>()
                .Select(constant => $"{constant},{Calibration.Evidence[(int)constant]},{Values(constant)}\n"));
}

// How many cells the range holds is cross-validated too.
static string RangeTable(Trial[] trials)
{
    RangeSample[] samples = [.. trials.SelectMany(trial => RangeFit.Samples(trial.Boats.Designs, trial.Calibration))];
    double[][] without = new Work(Threads: null).Map(
        [.. Enumerable.Range(0, trials.Length)],
        fold => RangeFit.Run(Array.FindAll(samples, sample => sample.Fold != fold)));
    foreach (
        IGrouping<string, RangeSample> given in samples
            .Where(sample => sample.IsUsualWind)
            .GroupBy(sample => sample.Given))
    {
        double held = given.Average(sample => sample.IsHeld(without[sample.Fold]) ? 100.0 : 0);
        double width = given.Average(sample => 100 * Uncertainty.HalfWidth(sample.Terms, without[sample.Fold]));
        Console.WriteLine(Invariant($"The range, {width:F1} % on average, holds {held:F1} % of the cells {given.Key}"));
    }

    return "term,coefficient\n"
        + string.Concat(
            Uncertainty.TermNames.Zip(RangeFit.Run(samples), (term, value) => Invariant($"{term},{value:0.###}\n")));
}
