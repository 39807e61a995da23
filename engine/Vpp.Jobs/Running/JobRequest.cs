using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;

namespace Vpp.Jobs;

/// <summary>How much a job works out. Each level has all that the one before has.</summary>
public enum Detail
{
    /// <summary>The figures that tables and JSON show.</summary>
    Figures,

    /// <summary>Also what data files need, such as a router's wider polar.</summary>
    Files,

    /// <summary>Also the fine curves that pictures are drawn from.</summary>
    Pictures,
}

/// <summary>A request that sails a boat.</summary>
internal interface ISailingRequest
{
    ModelOptions Model { get; }
}

/// <summary>
/// What is asked of one job. Requests are immutable, and equal where their values are; change one with <c>with</c>, and
/// run it with a <see cref="JobRunner"/>. Whatever is null takes its default.
/// </summary>
public abstract record JobRequest
{
    private protected JobRequest() { }

    /// <summary>The kind of job, with its options.</summary>
    public abstract JobType Type { get; }

    /// <summary>How much to work out; by default everything.</summary>
    public Detail Detail { get; init; } = Detail.Pictures;

    /// <summary>
    /// Why its file could not be read, where that is known already. It holds for that very request alone.
    /// </summary>
    internal JobOutcome? Refused { get; init; }

    /// <summary>
    /// The same request with further settings, and with this crew unless it is null. A job without boats is unchanged.
    /// </summary>
    public JobRequest With(IReadOnlyList<Setting> settings, double? crewMass) =>
        WithChanges(new BoatChanges(settings, crewMass));

    internal virtual JobRequest WithChanges(BoatChanges changes) => this;

    /// <summary>Refuses options that are possible alone but not together.</summary>
    internal virtual void CheckTogether() { }

    internal virtual JobRequest WithBoats(IReadOnlyList<BoatInput> boats) => this;

    /// <summary>A request for each boat that its file holds.</summary>
    internal virtual IEnumerable<JobRequest> Split(InputSource source) => [this];

    /// <summary>
    /// How much work this request is. It may read files to count what they hold, but it must solve nothing. The server
    /// holds every job to its limits by this alone.
    /// </summary>
    internal abstract Workload Size(JobInputs inputs);

    /// <summary>Reads all that the job depends on. The work that is returned has no way to read more.</summary>
    internal abstract IJobWork Prepare(JobInputs inputs);
}

/// <summary>A request that gives a <typeparamref name="TResult"/>.</summary>
/// <typeparam name="TResult">The kind of result.</typeparam>
public abstract record JobRequest<TResult> : JobRequest
    where TResult : JobResult
{
    private protected JobRequest() { }
}

/// <summary>A request about one boat.</summary>
/// <typeparam name="TResult">The kind of result.</typeparam>
public abstract record BoatRequest<TResult> : JobRequest<TResult>
    where TResult : JobResult
{
    private protected BoatRequest(BoatInput boat) => Boat = boat;

    /// <summary>The boat: the path of her file, or a <see cref="BoatSpec"/>.</summary>
    public BoatInput Boat { get; init; }

    /// <summary>The mass of the whole crew in kg, in place of the boat's own.</summary>
    public double? CrewMass { get; init; }

    /// <summary>Values that act as if they were typed into the file of the boat.</summary>
    public IReadOnlyList<Setting> Settings
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<Setting>([]);

    internal override JobRequest WithBoats(IReadOnlyList<BoatInput> boats) =>
        boats is [BoatInput only]
            ? this with
            {
                Boat = only,
            }
            : throw new ArgumentException("This job takes one boat.", nameof(boats));

    internal override JobRequest WithChanges(BoatChanges changes) =>
        this with
        {
            Settings = [.. Settings, .. changes.Settings],
            CrewMass = changes.CrewMass ?? CrewMass,
        };

    internal override IEnumerable<JobRequest> Split(InputSource source) =>
        Type.Boats == BoatCount.Each ? Boat.Each(source).Select(one => this with { Boat = one }) : [this];

    internal sealed override IJobWork Prepare(JobInputs inputs) =>
        inputs.Boat(Boat, new(Settings, CrewMass), spec => Prepare(spec, inputs));

    private protected abstract IJobWork Prepare(BoatSpec spec, JobInputs inputs);
}
