using Vpp.Engine;
using Vpp.Formats;
using Vpp.Formats.Documents;
using Vpp.Formats.Polars;
using static Vpp.Jobs.Declare;
using static Vpp.Jobs.SharedOptions;

namespace Vpp.Jobs;

/// <summary>Asks to read a polar file of any layout, to be written for routers.</summary>
public sealed record ConvertRequest : JobRequest<ConvertResult>
{
    private static readonly string[] FormatNames =
    [
        "csv", "pol", "expedition", "signalk", "semicolon", "tab", "pairs", "txt",
    ];

    private static readonly OptionForm<string> FirstCellOption = TextOption(
        "first_cell",
        "TEXT",
        "The tab grid's first cell: " + "TWA\\TWS (default), TWA for Adrena and MaxSea, or empty for PredictWind") with
    {
        Read = ReadFirstCell,
    };

    internal static readonly JobType Declared = new(
        "convert",
        "Read any polar file and write it for a router",
        BoatCount.None,
        new ConvertRequest(string.Empty),
        [
            SubjectOption("polar", "POLAR", "A polar file of any layout, or ORC JSON for the certificate's own polar")
                .In<ConvertRequest>(r => r.File, (r, file) => r with { File = file }),
            WordOption(
                    "to",
                    "FORMAT",
                    FormatNames,
                    "csv (semicolon grid), pol (tab grid), expedition (pairs) or signalk [default: the first three]")
                .In<ConvertRequest>(r => r.To, (r, name) => r with { To = FormatOf(name) }),
            (Tws with { IsCondition = false }).In<ConvertRequest>(
                r => r.WindSpeeds, (r, speeds) => r with { WindSpeeds = speeds }),
            Twa.In<ConvertRequest>(r => r.WindAngles, (r, angles) => r with { WindAngles = angles }),
            FirstCellOption.In<ConvertRequest>(
                r => r.FirstCell is null ? null : $"'{r.FirstCell}'", (r, cell) => r with { FirstCell = cell }),
            SharedOptions.Pick.In<ConvertRequest>(r => r.Pick, (r, pick) => r with { Pick = pick }),
        ]);

    /// <summary>The polar of this file, in all formats.</summary>
    public ConvertRequest(string file) => File = file;

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>A polar file, or ORC JSON for the certificate's own polar.</summary>
    public string File
    {
        get;
        init => (field, Table) = (value, null);
    }

    /// <summary>Which boat of an ORC file.</summary>
    public string? Pick
    {
        get;
        init => (field, Table) = (value, null);
    }

    /// <summary>The format to write; by default <see cref="PolarWriter.Usual"/>.</summary>
    public PolarFormat? To { get; init; }

    /// <summary>Wind speeds in knots to interpolate at; by default the polar's own.</summary>
    public IReadOnlyList<double>? WindSpeeds
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>Wind angles in degrees to interpolate at; by default the polar's own.</summary>
    public IReadOnlyList<double>? WindAngles
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The tab grid's first cell, where a program insists on its own.</summary>
    public string? FirstCell { get; init; }

    // One polar of a file that has been read already.
    private PolarTable? Table { get; init; }

    internal override void CheckTogether()
    {
        if (FirstCell is not null && FirstCell.Any(c => !char.IsAsciiLetter(c) && c is not ('/' or '\\')))
        {
            throw InputException.OfKey(
                DiagnosticCode.BadValue, "first_cell", "expected letters and slashes, such as TWA");
        }
    }

    internal override IEnumerable<JobRequest> Split(InputSource source) =>
        Tables(source).Select(table => this with { Table = table });

    // A router's grid has a cell for each angle that any of the curves has.
    internal override Workload Size(JobInputs inputs)
    {
        PolarTable[] tables = Table is null ? Tables(inputs.Files) : [Table];
        double Cells(PolarTable table) =>
            (double)(WindSpeeds?.Count ?? table.Curves.Count)
            * (WindAngles?.Count ?? table.Points.DistinctBy(point => point.Sample.Twa).Count());
        return new(tables.Sum(Cells), boats: tables.Length);
    }

    internal override IJobWork Prepare(JobInputs inputs)
    {
        PolarTable table = (Table is null ? Tables(inputs.Files) : [inputs.Known(Table)]) switch
        {
            [PolarTable only] => only,
            PolarTable[] several => throw InputException.OfFile(
                DiagnosticCode.Missing,
                File,
                Invariant($"{several.Length} boats are here; pick one by name, sail number or #N with `boat`")),
        };

        bool ownAxes = WindSpeeds is null && WindAngles is null;
        return JobWork.InOneStep("convert", () => new ConvertResult(ownAxes ? table : Resampled(table), this));
    }

    private static PolarFormat FormatOf(string name) =>
        name switch
        {
            "csv" or "semicolon" => PolarFormat.Csv,
            "pol" or "tab" => PolarFormat.Pol,
            "signalk" => PolarFormat.SignalK,
            _ => PolarFormat.Expedition,
        };

    private static string ReadFirstCell(Field given) =>
        given.Node is ScalarNode { Text: "" or "empty" } ? string.Empty : given.AsText();

    private PolarTable Resampled(PolarTable table)
    {
        PolarTable resampled = PolarTables.Resample(table, WindSpeeds, WindAngles);
        return new(resampled.Name, resampled.Curves)
        {
            Remarks = resampled.Remarks,
            HasChosenAngles = WindAngles is not null,
        };
    }

    private PolarTable[] Tables(InputSource source) =>
        [
            .. PolarSource.Read(source, File, Pick is null ? [] : [Pick])
                .Select(polar =>
                    polar.Table
                    ?? throw InputException.OfFile(
                        DiagnosticCode.BadFormat,
                        File,
                        "is a boat file; its router files come with its polar, from the job 'polar'")),
        ];
}
