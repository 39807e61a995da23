using System.CommandLine;
using Vpp.Calibrate;
using Vpp.Engine;
using Vpp.Formats;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports;

var fleet = new Argument<string>("ORC.json") { Description = "Certificates with their polars" };
var folds = new Option<int?>("--folds")
{
    Description = "Cross-validate with this many folds instead: each boat is predicted by a fit that never saw it",
};
var table = new Option<string>("--write") { Description = "Write the fitted constants to this table" };
var folder = new Option<string>("--out") { Description = "Write the error report's files to this folder" };
var command = new RootCommand("Fits VppEngine's calibration constants to a fleet of ORC certificates.")
{
    fleet,
    folds,
    table,
    folder,
};
command.SetAction(parsed =>
{
    try
    {
        Certified[] boats =
        [
            .. BoatEntry.ReadAll(InputSource.Disk, parsed.GetRequiredValue(fleet))
                .Select(entry => new Certified(
                    entry.ReadSpec(),
                    entry.ReadCertificate?.Invoke()
                        ?? throw new InputException("expected ORC certificates, but got a boat file"))),
        ];
        Report report = parsed.GetValue(folds) is int count
            ? CrossValidate(boats, count)
            : Fit(boats, parsed.GetValue(table));
        Console.Write(report.ToText());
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

static Report Fit(Certified[] boats, string? path)
{
    Calibration fitted = new FleetFit(boats, Console.Error).Run();
    Calibration[] columns = [Calibration.Untuned, Calibration.Lowest, Calibration.Highest, fitted];
    string text =
        "constant,untuned,min,max,fitted\n"
        + string.Concat(
            Enum.GetValues<Constant>()
                .Select(constant =>
                    $"{constant},{string.Join(',', columns.Select(column => Numbers.Significant(column[constant])))}\n")
        );
    Console.WriteLine(text);
    if (path is not null)
    {
        AtomicFile.Write(path, text);
    }

    return Report.Of(new ValidateResult("Fitted fleet", FleetFit.Compare(boats, fitted), [], Detail.Pictures));
}

// Boats are dealt to the folds in order of length, so that each fold spans the fleet.
static Report CrossValidate(Certified[] boats, int count)
{
    if (count < 2 || count > boats.Length)
    {
        throw new InputException(Invariant($"--folds: expected 2 to {boats.Length}, but got {count}"));
    }

    Certified[] ordered = [.. boats.OrderBy(boat => boat.Spec["hull.loa"])];
    IEnumerable<FleetBoat> heldOut = Enumerable
        .Range(0, count)
        .SelectMany(fold =>
            FleetFit.Compare(
                [.. ordered.Where((_, i) => i % count == fold)],
                new FleetFit([.. ordered.Where((_, i) => i % count != fold)], Console.Error).Run()));
    return Report.Of(new ValidateResult("Cross-validated fleet", [.. heldOut], [], Detail.Pictures));
}
