namespace Vpp.Engine.Sailing;

/// <summary>What came of solving one point.</summary>
public enum PointStatus
{
    /// <summary>The boat sails, in balance.</summary>
    Ok,

    /// <summary>The boat cannot make way there.</summary>
    NoGo,

    /// <summary>The solver found no answer.</summary>
    Failed,
}

/// <summary>The best that the boat can do at one true wind speed and angle.</summary>
public sealed class PolarPoint
{
    private readonly Predictor predictor;

    internal PolarPoint(Predictor predictor, double twsKnots, double twaDegrees, in Solution solution)
    {
        this.predictor = predictor;
        TwsKnots = twsKnots;
        TwaDegrees = twaDegrees;
        Status = solution.Status;
        Equilibrium = solution.Equilibrium;
    }

    /// <summary>The true wind speed, 10 m above the water.</summary>
    public double TwsKnots { get; }

    /// <summary>The true wind angle, from the track through the water.</summary>
    public double TwaDegrees { get; }

    /// <summary>Whether the boat sails here.</summary>
    public PointStatus Status { get; }

    /// <summary>The balance, where <see cref="Status"/> is <see cref="PointStatus.Ok"/>.</summary>
    public Equilibrium? Equilibrium { get; }

    /// <summary>The speed through the water: 0 where the boat cannot make way, null where the solver failed.</summary>
    public double? SpeedKnots => Status == PointStatus.Failed ? null : Equilibrium?.SpeedKnots ?? 0;

    /// <summary>The speed made good to windward; negative downwind.</summary>
    public double? VmgKnots => SpeedKnots * double.CosPi(TwaDegrees / 180);

    /// <summary>
    /// Nine of ten speeds like this one lie within about so many percent of an ORC certificate's; null where she does
    /// not sail. For other kinds than a yacht with a fin it is a judgement. It is a guess where
    /// <see cref="IsBeyondValidation"/>.
    /// </summary>
    public double? UncertaintyPercent => Equilibrium is null ? null : 100 * HalfWidth;

    /// <summary>The lower end of that range.</summary>
    public double? SpeedLowKnots => SpeedKnots * Math.Exp(-UncertaintyPercent / 100 ?? 0);

    /// <summary>Its upper end.</summary>
    public double? SpeedHighKnots => SpeedKnots * Math.Exp(UncertaintyPercent / 100 ?? 0);

    /// <summary>Whether she sails in a wind, or at a Froude number, at which the model has not been checked.</summary>
    public bool IsBeyondValidation =>
        Equilibrium is not null
        && (
            TwsKnots is < Uncertainty.LeastWindKnots or > Uncertainty.MostWindKnots
            || Equilibrium.FroudeNumber > Uncertainty.MostFroude);

    internal double[] UncertaintyTerms => predictor.Uncertainty.Terms(TwsKnots, TwaDegrees, Equilibrium!.FroudeNumber);

    private double HalfWidth =>
        field > 0
            ? field
            : field = Math.Max(Uncertainty.HalfWidth(UncertaintyTerms), Uncertainty.OfKind(predictor.Boat));
}

/// <summary>The best speed made good at one true wind speed.</summary>
public sealed class VmgTargets
{
    internal VmgTargets(double twsKnots, PolarPoint? beat, PolarPoint? run) =>
        (TwsKnots, Beat, Run) = (twsKnots, beat, run);

    /// <summary>The true wind speed.</summary>
    public double TwsKnots { get; }

    /// <summary>The best point to windward; null where the boat cannot make ground to windward.</summary>
    public PolarPoint? Beat { get; }

    /// <summary>The best point to leeward; null in a calm.</summary>
    public PolarPoint? Run { get; }

    /// <summary>The speed made good to windward.</summary>
    public double BeatVmgKnots => Beat?.VmgKnots ?? 0;

    /// <summary>The speed made good to leeward, as a positive number.</summary>
    public double RunVmgKnots => Math.Abs(Run?.VmgKnots ?? 0);

    /// <summary>Whether a target is missing because the solver found no answer.</summary>
    internal bool HasFailed { get; init; }
}
