using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using static Vpp.Jobs.Declare;

namespace Vpp.Jobs;

/// <summary>Asks to measure the predictions against the polars of ORC certificates.</summary>
public sealed record ValidateRequest : JobRequest<ValidateResult>, ISailingRequest
{
    internal static readonly JobType Declared = new(
        "validate",
        "Measure the predictions against the polars of ORC certificates",
        BoatCount.None,
        new ValidateRequest(string.Empty),
        [
            SubjectOption("fleet", "ORC.json", "Certificates with their polars")
                .In<ValidateRequest>(r => r.File, (r, file) => r with { File = file }),
            SharedOptions.Pick.In<ValidateRequest>(r => r.Pick, (r, pick) => r with { Pick = pick }),
            SharedOptions.Crew.In<ValidateRequest>(r => r.CrewMass, (r, mass) => r with { CrewMass = mass }),
            Setting.Option.In<ValidateRequest>(r => r.Settings, (r, settings) => r with { Settings = settings }),
            .. SharedOptions.OfModel<ValidateRequest>(r => r.Model, (r, model) => r with { Model = model }),
        ]);

    /// <summary>Every certificate of this file.</summary>
    public ValidateRequest(string file) => File = file;

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>ORC JSON: certificates with their polars.</summary>
    public string File { get; init; }

    /// <summary>Which of its boats; by default all.</summary>
    public string? Pick { get; init; }

    /// <summary>The mass of the whole crew in kg, in place of the boat's own.</summary>
    public double? CrewMass { get; init; }

    /// <summary>Values that act as if they were typed into the file of each boat.</summary>
    public IReadOnlyList<Setting> Settings
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<Setting>([]);

    /// <summary>The methods and conditions.</summary>
    public ModelOptions Model { get; init; } = new();

    internal override JobRequest WithChanges(BoatChanges changes) =>
        this with
        {
            Settings = [.. Settings, .. changes.Settings],
            CrewMass = changes.CrewMass ?? CrewMass,
        };

    internal override Workload Size(JobInputs inputs)
    {
        double boats = Entries(inputs).Count;
        return new(boats * FleetBoat.Winds.Count * FleetBoat.Courses.Count, boats);
    }

    internal override IJobWork Prepare(JobInputs inputs)
    {
        IReadOnlyList<BoatEntry> entries = Entries(inputs);
        return entries[0].ReadCertificate is not null
            ? new JobWork(context => Run(entries, inputs.Files, context))
            : throw InputException.OfFile(
                DiagnosticCode.BadFormat, File, "is a boat file; expected ORC certificates with their polars");
    }

    private IReadOnlyList<BoatEntry> Entries(JobInputs inputs) =>
        BoatEntry.Pick(BoatEntry.ReadAll(inputs.Files, File), Pick, File);

    private ValidateResult Run(IReadOnlyList<BoatEntry> entries, InputSource files, JobContext context)
    {
        var changes = new BoatChanges(Settings, CrewMass);
        FleetBoat Compare(BoatEntry entry) =>
            FleetBoat.Compare(Boat.From(changes.Apply(entry.ReadSpec(), files)), entry.ReadCertificate!(), Model);
        Attempt<FleetBoat>[] attempts = context
            .Stage("certificates")
            .Map(entries, entry => Attempt.Of(() => entry.Use(Compare)));
        FleetBoat[] boats = [.. attempts.Select(attempt => attempt.Result).OfType<FleetBoat>()];
        Diagnostic[] refusals = [.. attempts.Select(attempt => attempt.Refusal).OfType<Diagnostic>()];
        return boats.Length > 0
            ? new ValidateResult(Path.GetFileNameWithoutExtension(File), boats, refusals, Detail)
            : throw InputException.Of(refusals[0]);
    }
}
