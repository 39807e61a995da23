using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Jobs.Fitting;
using static Vpp.Jobs.Declare;
using static Vpp.Jobs.SharedOptions;

namespace Vpp.Jobs;

/// <summary>Asks to match a boat to a polar that her owner trusts, by moving a few of her estimates.</summary>
public sealed record FitRequest : BoatRequest<FitResult>, ISailingRequest
{
    private const int FewestCells = 6;

    // A larger polar is thinned out to 12 winds, each with 14 angles, the beat and the run.
    private const int MostCells = 12 * 16;

    internal static readonly JobType Declared = new(
        "fit",
        "Match a boat to a known polar, by default her certificate's, and write her as a boat file",
        BoatCount.Each,
        new FitRequest(BoatInput.None),
        [
            FileOption(
                    "to",
                    "POLAR",
                    "A polar file, or ORC JSON for a certificate's polar [default: the boat's own certificate]")
                .In<FitRequest>(r => r.To, (r, file) => r with { To = file }),
            .. OfBoat<FitResult>(),
            (
                Tws with
                {
                    Description = "The true wind speeds to fit in [default: the polar's, from 6 to 20 kn]",
                }).In<FitRequest>(r => r.WindSpeeds, (r, speeds) => r with { WindSpeeds = speeds }),
            .. OfModel<FitRequest>(r => r.Model, (r, model) => r with { Model = model }),
        ]);

    /// <summary>This boat, to her own certificate.</summary>
    public FitRequest(BoatInput boat)
        : base(boat) { }

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>The file of the polar to match; by default that of the boat's own certificate.</summary>
    public string? To { get; init; }

    /// <summary>The true wind speeds to fit in, in knots; by default the polar's own from 6 to 20.</summary>
    public IReadOnlyList<double>? WindSpeeds
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The methods, and the conditions that the polar holds for.</summary>
    public ModelOptions Model { get; init; } = new();

    internal override Workload Size(JobInputs inputs) => new(MostCells, searches: 1);

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs)
    {
        // What an earlier fit gave her is free again.
        spec = spec.Without([.. spec.Fitted]) with
        {
            Fitted = [],
        };
        var before = new Predictor(Engine.Boats.Boat.From(spec), Model);
        PolarTable known = To is null ? inputs.Certificate(Boat) ?? throw NoPolar() : Read(To, inputs);
        (FitCells cells, FitCells others) = FitCells.Of(known, WindSpeeds);
        if (cells.Known.Length < FewestCells)
        {
            throw InputException.OfFile(
                DiagnosticCode.Missing,
                To ?? Boat.File!,
                Invariant($"the polar has {cells.Known.Length} speeds to fit to in these winds; ")
                    + Invariant($"expected at least {FewestCells}"));
        }

        return new JobWork(context =>
        {
            FreeQuantity[] free = FreeQuantity.Of(before.Boat, Model);
            var fit = new BoatFit(spec, free, cells, Model, context.Quiet);
            var after = new Predictor(Engine.Boats.Boat.From(free.Length > 0 ? fit.With(fit.Run()) : spec), Model);
            context.Report(1, 1, "fit");
            return new FitResult(new FitOutcome(known, cells, others, free, before, after), Detail, context.Quiet);
        });
    }

    private static InputException NoPolar() =>
        InputException.OfKey(
            DiagnosticCode.Missing,
            "to",
            "missing; a boat file has no polar of its own, so name a polar file or a certificate to match");

    private PolarTable Read(string file, JobInputs inputs) =>
        PolarSource.Read(inputs.Files, file, Boat.Pick is null ? [] : [Boat.Pick]) switch
        {
            [{ Table: PolarTable table }] => table,
            [_] => throw InputException.OfFile(
                DiagnosticCode.BadFormat, file, "is a boat file; expected a polar file or an ORC certificate"),
            PolarSource[] several => throw InputException.OfFile(
                DiagnosticCode.Missing,
                file,
                Invariant($"{several.Length} boats are here; pick one by name, sail number or #N with `boat`")),
        };
}
