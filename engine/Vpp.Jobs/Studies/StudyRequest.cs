using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Jobs.Studies;
using static Vpp.Jobs.Declare;
using static Vpp.Jobs.SharedOptions;

namespace Vpp.Jobs;

/// <summary>
/// What sweeps, sensitivities and searches have in common. A yacht is timed round a course, unless boat speeds are
/// given; any other boat is judged by her resistance.
/// </summary>
/// <typeparam name="TResult">The kind of result.</typeparam>
public abstract record StudyRequest<TResult> : BoatRequest<TResult>, ISailingRequest
    where TResult : JobResult
{
    // Every variant is solved in each, and a chunk of variants is in memory at once.
    private const int MostConditions = 200;

    // The default number of wind angles. Fewer save little, because the best beat and run are always searched for.
    private const int FewestAngles = 3;

    private protected StudyRequest(BoatInput boat)
        : base(boat) { }

    /// <summary>True wind speeds in knots; by default 6 to 20.</summary>
    public IReadOnlyList<double>? WindSpeeds
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>True wind angles in degrees to report speeds at; by default 60, 90 and 135.</summary>
    public IReadOnlyList<double>? WindAngles
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary><c>windward-leeward</c> by default, <c>all-round</c>, or legs such as <c>0:2,90:1,180:2</c>.</summary>
    public string? Course { get; init; }

    /// <summary>
    /// Where mass is added or taken away: <c>sheer</c> by default, <c>ballast</c>, or a height above the waterline.
    /// </summary>
    public string? MassAt { get; init; }

    /// <summary>Boat speeds in knots, to study the resistance at.</summary>
    public IReadOnlyList<double>? Speeds
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>Or Froude numbers on the base boat's waterline length.</summary>
    public IReadOnlyList<double>? FroudeNumbers
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The name of any resistance method, in place of that of <see cref="Model"/>.</summary>
    public string? Method { get; init; }

    /// <summary>The methods and conditions.</summary>
    public ModelOptions Model { get; init; } = new();

    // Null leaves the choice to the kind of hull.
    private string? ChosenMethod => Method ?? (Model.Method == default ? null : MethodNames.Of(Model.Method));

    internal override void CheckTogether()
    {
        CheckOneOf(Speeds, FroudeNumbers);
        Studies.Course.Parse(Course);
        MassPlace.Parse(MassAt);
        Limits.CheckCount("tws", WindSpeeds?.Count, MostConditions);
        Limits.CheckCount("twa", WindAngles?.Count, MostConditions);
        Limits.CheckCount(Speeds is null ? "fn" : "speed", (Speeds ?? FroudeNumbers)?.Count, MostConditions);
    }

    private protected static JobOption[] StudyOptions() =>
        [
            .. OfBoat<TResult>(),
            Tws.In<StudyRequest<TResult>>(r => r.WindSpeeds, (r, speeds) => r with { WindSpeeds = speeds }),
            Twa.In<StudyRequest<TResult>>(r => r.WindAngles, (r, angles) => r with { WindAngles = angles }),
            TextOption("course", "COURSE", $"{Studies.Course.Syntax} [default: windward-leeward]")
                .In<StudyRequest<TResult>>(r => r.Course, (r, course) => r with { Course = course }),
            TextOption(
                    MassPlace.OptionName,
                    "PLACE",
                    "Where added mass goes: ballast, or a height in metres above the waterline [default: sheer]")
                .In<StudyRequest<TResult>>(r => r.MassAt, (r, place) => r with { MassAt = place }),
            Speed.In<StudyRequest<TResult>>(r => r.Speeds, (r, speeds) => r with { Speeds = speeds }),
            Fn.In<StudyRequest<TResult>>(r => r.FroudeNumbers, (r, numbers) => r with { FroudeNumbers = numbers }),
            AnyMethod.In<StudyRequest<TResult>>(r => r.ChosenMethod, (r, method) => r with { Method = method }),
            .. OfConditions<StudyRequest<TResult>>(r => r.Model, (r, model) => r with { Model = model }),
        ];

    /// <summary>
    /// The points of one variant. A course is free up to the legs of the all-round one, and each further leg counts as
    /// an angle.
    /// </summary>
    private protected double PointsOfVariant()
    {
        int furtherLegs = Studies.Course.Parse(Course).Legs.Count - Studies.Course.AllRound.Legs.Count;
        double angles = Math.Max(FewestAngles, WindAngles?.Count ?? 0) + Math.Max(0, furtherLegs);
        return (Speeds ?? FroudeNumbers)?.Count ?? ((WindSpeeds ?? Polar.DefaultWindSpeeds).Count * angles);
    }

    private protected Variants VariantsOf(BoatSpec spec) =>
        new(spec, HullKind.Of(spec, ChosenMethod), MassPlace.Parse(MassAt));

    internal Study StudyOf(BoatSpec spec, Work work)
    {
        HullKind kind = HullKind.Of(spec, ChosenMethod);
        var settings = new ResistanceSettings
        {
            Method = ChosenMethod,
            SpeedsKnots = Speeds,
            FroudeNumbers = FroudeNumbers,
            Options = Model,
        };
        HullResistance hull = kind.Resistance(spec, settings);
        StudyMeasure measure =
            kind.Sails(spec) && Speeds is null && FroudeNumbers is null
                ? new CourseMeasure(
                    Model with
                    {
                        Method = MethodNames.Find<ResistanceMethod>(hull.Method)!.Value,
                    },
                    WindSpeeds ?? Polar.DefaultWindSpeeds,
                    WindAngles ?? [60, 90, 135],
                    Studies.Course.Parse(Course))
                : new ResistanceMeasure(kind, hull);
        return new Study(VariantsOf(spec), measure, Model, work);
    }
}
