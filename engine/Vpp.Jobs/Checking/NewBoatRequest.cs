using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;
using Vpp.Formats;
using static Vpp.Jobs.Declare;

namespace Vpp.Jobs;

/// <summary>Asks for a boat to start from: by default an ordinary 11 m cruiser-racer.</summary>
public sealed record NewBoatRequest : JobRequest<NewBoatResult>
{
    private static readonly InputKey ModelNumber = new("delft", Quantity.Number, 1, 50, "Delft model");

    private static readonly OptionForm<double> DelftOption = NumberOption(
        "delft", "N", ModelNumber, "Start from the bare hull of this Delft series model, 1 to 50") with
    {
        Read = given => given.AsWholeNumber(1, 50),
    };

    internal static readonly JobType Declared = new(
        "new",
        "Write a commented boat file to start from",
        BoatCount.None,
        new NewBoatRequest(),
        [
            FileOption("from", "ORC.json", "Start from an ORC certificate's figures")
                .In<NewBoatRequest>(r => r.From, (r, file) => r with { From = file }),
            SharedOptions.Pick.In<NewBoatRequest>(r => r.Pick, (r, pick) => r with { Pick = pick }),
            ChoiceOption<BoatType>("type", "The kind of boat")
                .In<NewBoatRequest>(r => MethodNames.Of(r.Kind), (r, kind) => r with { Kind = kind }),
            DelftOption.In<NewBoatRequest>(r => r.DelftModel, (r, number) => r with { DelftModel = (int)number }),
            NumberOption("lwl", "M", Keys.Lwl, "Its waterline length [default: 10]")
                .In<NewBoatRequest>(r => r.Lwl, (r, lwl) => r with { Lwl = lwl }),
            SharedOptions.Crew.In<NewBoatRequest>(r => r.CrewMass, (r, mass) => r with { CrewMass = mass }),
            Setting.Option.In<NewBoatRequest>(r => r.Settings, (r, settings) => r with { Settings = settings }),
        ]);

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>ORC JSON whose figures to start from.</summary>
    public string? From { get; init; }

    /// <summary>Which boat of that file.</summary>
    public string? Pick { get; init; }

    /// <summary>Or the number of the Delft series model whose bare hull to start from.</summary>
    public int? DelftModel { get; init; }

    /// <summary>Or the kind of boat to start from an ordinary one of.</summary>
    public BoatType Kind { get; init; }

    /// <summary>That hull's waterline length in metres; by default 10.</summary>
    public double? Lwl { get; init; }

    /// <summary>The mass of the whole crew in kg, in place of the boat's own.</summary>
    public double? CrewMass { get; init; }

    /// <summary>Values that act as if they were typed into the file of the boat.</summary>
    public IReadOnlyList<Setting> Settings
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<Setting>([]);

    internal override void CheckTogether()
    {
        if (From is not null && (DelftModel ?? Lwl) is not null)
        {
            throw InputException.OfKey(DiagnosticCode.Conflict, "from", "cannot be combined with `delft` or `lwl`");
        }

        if (Kind != default && (From is not null || DelftModel is not null))
        {
            throw InputException.OfKey(DiagnosticCode.Conflict, "type", "cannot be combined with `from` or `delft`");
        }

        if (Lwl is not null && DelftModel is null)
        {
            throw InputException.OfKey(DiagnosticCode.Missing, "lwl", "needs `delft`");
        }
    }

    internal override JobRequest WithChanges(BoatChanges changes) =>
        this with
        {
            Settings = [.. Settings, .. changes.Settings],
            CrewMass = changes.CrewMass ?? CrewMass,
        };

    internal override Workload Size(JobInputs inputs) => new(points: 1);

    internal override IJobWork Prepare(JobInputs inputs)
    {
        BoatType kind =
            MethodNames.Find<BoatType>(
                Settings.LastOrDefault(set => Spelling.Normalise(set.Key) == Keys.Type.Path)?.Value ?? string.Empty
            ) ?? Kind;
        BoatSpec template = DelftModel is int number
            ? DelftSeries.Model(number).ToSpec(Lwl ?? 10)
            : BoatKinds.Of(kind).Template;
        Boat boat = inputs.Boat(
            From is null ? template : BoatInput.FromFile(From, Pick), new(Settings, CrewMass), Boat.From);
        return JobWork.InOneStep("new", () => new NewBoatResult(boat));
    }
}

/// <summary>A boat to start from, which <see cref="BoatFile.WriteWithEstimates"/> writes.</summary>
public sealed class NewBoatResult : JobResult
{
    internal NewBoatResult(Boat boat)
        : base(boat.Name, boat.Warnings) => Boat = boat;

    /// <summary>The boat.</summary>
    public Boat Boat { get; }

    private protected override IEnumerable<Metric?> ListMetrics() => [];
}
