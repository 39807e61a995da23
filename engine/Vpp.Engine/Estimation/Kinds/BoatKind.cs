using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>
/// Everything that differs between the kinds of boat. Other code asks the kind for what it needs, and never which kind
/// it is. A member's default is that of a boat with one hull. A new kind takes a member of <see cref="BoatType"/>, a
/// class here and a place in <see cref="BoatKinds"/>.
/// </summary>
internal abstract partial class BoatKind(BoatType type)
{
    public BoatType Type => type;

    /// <summary>The word for this kind in a boat file.</summary>
    public string Name => MethodNames.Of(type);

    /// <summary>An ordinary boat of this kind, to start a boat file from.</summary>
    public abstract BoatSpec Template { get; }

    /// <summary>Of the keys that only some kinds can have, those that this kind can.</summary>
    public abstract IReadOnlyList<InputKey> OwnKeys { get; }

    /// <summary>The keel with which certificates check this kind; null where no certificate does.</summary>
    public virtual KeelType? ValidatedKeel => null;

    /// <summary>How many equal hulls carry the boat at rest. The keys of the canoe body are those of one.</summary>
    public virtual int HullCount => 1;

    /// <summary>The key that holds the greatest breadth known of one hull.</summary>
    public virtual InputKey HullBeamKey => Keys.Beam;

    /// <summary>The mainsail's share of the upwind area of a sloop.</summary>
    public abstract double MainShare { get; }

    /// <summary>A boat with less upwind area than this is taken to have no jib.</summary>
    public virtual double LeastSloopArea => 0;

    /// <summary>What <c>keel.type: twin</c> means on this kind.</summary>
    public virtual KeelType TwinKeels => KeelType.Twin;

    /// <summary>The mass that the hull is drawn for besides the boat's own.</summary>
    public virtual double MassAboard(BoatSpec spec) => 0;

    /// <summary>The main dimensions of a hull of this volume, as given or estimated.</summary>
    /// <param name="estimates">What is known so far.</param>
    /// <param name="volume">Of one canoe body.</param>
    /// <param name="mass">Of the boat.</param>
    /// <param name="wettedExcess">The given wetted area over the usual one.</param>
    public abstract HullOutline Outline(Estimates estimates, double volume, double mass, double wettedExcess);

    /// <summary>The spacing of the hulls and what stands on them; null for a boat of one hull.</summary>
    public virtual Multihull? Platform(Estimates estimates, Hull hull, double mass, Water water) => null;

    /// <summary>The keel of a boat whose file names none.</summary>
    public abstract KeelType DefaultKeel(BoatSpec spec);

    /// <summary>The usual proportions of a long keel and its rudder.</summary>
    public virtual KeelPlan LongKeel(Hull hull) =>
        new(0.145 * hull.Loa, double.PositiveInfinity, 0.52 * hull.Lwl, 0.06, 50, 0.14 * hull.Lwl);

    /// <summary>The usual proportions of a fin or a board; null to take those fitted to fin-keel yachts.</summary>
    /// <param name="keel">Which of the two it is.</param>
    /// <param name="hull">The hull that carries it.</param>
    /// <param name="finArea">The keel area of a fin-keel yacht of this size.</param>
    /// <param name="sailArea">The upwind area that it must balance.</param>
    public abstract KeelPlan? FinOrBoard(KeelType keel, Hull hull, double finArea, double sailArea);

    /// <summary>How far from the centreline a crew of this mass usually sits, without a trapeze.</summary>
    public abstract double CrewOffset(BoatSpec spec, Hull hull, double crew);

    /// <summary>The mass of the ballast where none is given or estimated.</summary>
    public virtual double UsualBallast(Boat boat) => 0;

    /// <summary>The proportions outside which a value was probably typed in another unit.</summary>
    public abstract PlausibleProportions Plausible(Boat boat);

    /// <summary>Warnings that the boat looks like another kind than its file says.</summary>
    public virtual IEnumerable<Diagnostic> Doubts(Boat boat) => [];

    /// <summary>The ratios by which such a boat is judged.</summary>
    public abstract IEnumerable<DesignRatio> Ratios(Boat boat);

    /// <summary>The condition in which the helm is balanced.</summary>
    public virtual DesignBeat Beat => new(4 * Units.Degree, 0.35, "weather helm on the beat (deg)", -2);

    /// <summary>The righting moment of the boat's own weight on that beat, in kg·m.</summary>
    public virtual double BeatMoment(Boat boat) =>
        boat.RightingMass * Math.Max(0, boat.Stability.Gm) * Math.Sin(Beat.Heel);

    /// <summary>The resistance method where the user chooses none.</summary>
    public virtual ResistanceMethod DefaultMethod => ResistanceMethod.DelftBlend;

    /// <summary>Refuses a method that is not meant for this kind.</summary>
    public virtual void CheckMethods(Boat boat, ModelOptions options)
    {
    }

    /// <summary>What the sails are eased for, as a caption.</summary>
    /// <param name="options">They hold the most heel that the crew accepts.</param>
    /// <param name="loadLimit">The boat's load limit, where it has one and the caption is of one boat.</param>
    public virtual string SailingLimit(ModelOptions options, double? loadLimit)
    {
        double heel = options.MaxHeelDegrees;
        return Invariant($"heel up to {Math.Round(heel, heel < 10 ? 3 : 2, MidpointRounding.AwayFromZero)}°");
    }

    /// <inheritdoc cref="Boat.CapsizeLimit"/>
    public virtual string? CapsizeLimit => null;

    /// <summary>A template with these dimensions, and these areas of main, jib and asymmetric spinnaker.</summary>
    protected BoatSpec Ordinary(
        double mass, double loa, double beam, double draft, (double Main, double Jib, double Flying) sails)
    {
        BoatSpec boat = new BoatSpec("My boat")
        {
            Sails =
            [
                new(SailType.Main, sails.Main), new(SailType.Jib, sails.Jib), new(SailType.Asymmetric, sails.Flying),
            ],
        }
            .With(Keys.Mass, mass)
            .With(Keys.Loa, loa)
            .With(Keys.Beam, beam)
            .With(Keys.Draft, draft);
        return type == default ? boat : boat.With(Keys.Type, Name);
    }
}
