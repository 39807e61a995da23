namespace Vpp.Engine;

/// <summary>The regression for a displacement hull's upright residuary resistance.</summary>
public enum ResistanceMethod
{
    /// <summary>
    /// Keuning 2008 for the level and Gerritsma 1992 for the effect of LCB and Cp, with calibrated factors.
    /// </summary>
    DelftBlend,

    /// <summary>Keuning and Katgert 2008, as published.</summary>
    Keuning2008,

    /// <summary>Keuning and Sonnenberg 1998, as published.</summary>
    Keuning1998,

    /// <summary>Gerritsma, Keuning and Onnink 1992, as published.</summary>
    Gerritsma1992,

    /// <summary>The Southampton series of slender hulls. It takes the place of the default on a multihull.</summary>
    Southampton,

    /// <summary>Michell's integral over the shape of slender hulls.</summary>
    Michell,
}

/// <summary>The model of the sail forces.</summary>
public enum SailModel
{
    /// <summary>After the ORC's VPP documentation.</summary>
    Orc,

    /// <summary>Hazen 1980.</summary>
    Hazen,
}

/// <summary>The method for resistance due to heel.</summary>
public enum HeelMethod
{
    /// <summary>Separate terms for hull, keel and wetted area.</summary>
    Keuning1998,

    /// <summary>One term for the whole boat.</summary>
    Gerritsma1992,
}

/// <summary>The method for side force and induced resistance.</summary>
public enum SideForceMethod
{
    /// <summary>Keel and rudder as wings; holds for any keel.</summary>
    Keuning2009,

    /// <summary>The whole-boat fit on the Delft series keel.</summary>
    Keuning1998,
}

/// <summary>An irregular sea that runs with the wind.</summary>
/// <param name="HeightMetres">The significant wave height.</param>
/// <param name="PeriodSeconds">The mean period T1.</param>
public sealed record SeaState(double HeightMetres, double PeriodSeconds)
{
    /// <summary>Without a period it is a young wind sea, with waves about 25 times as long as they are high.</summary>
    internal static SeaState Of(double height, double? period) =>
        new(height, period ?? Math.Max(1, 4 * Math.Sqrt(height)));
}

/// <summary>The choice of methods, and the conditions that are not part of the boat.</summary>
public sealed record ModelOptions
{
    /// <summary>The upright resistance method.</summary>
    public ResistanceMethod Method { get; init; }

    /// <summary>The sail model.</summary>
    public SailModel Sails { get; init; }

    /// <summary>The heel resistance method.</summary>
    public HeelMethod Heel { get; init; }

    /// <summary>The side force method.</summary>
    public SideForceMethod SideForce { get; init; }

    /// <summary>The most heel that the crew accepts.</summary>
    public double MaxHeelDegrees { get; init; } = 30;

    /// <summary>Whether spinnakers and a code 0 stay in their bags, as they do on most cruisers.</summary>
    public bool NoFlyingSails { get; init; }

    /// <summary>The waves; null for flat water.</summary>
    public SeaState? Sea { get; init; }

    /// <summary>
    /// Forces of your own, which act wherever the boat is sailed. A towed hull's resistance leaves them out.
    /// </summary>
    public IReadOnlyList<IExtraForce> ExtraForces { get; init; } = [];

    /// <summary>Whether the method is one for slender hulls, and not of the Delft series.</summary>
    internal bool IsSlender => Method >= ResistanceMethod.Southampton;

    /// <summary>
    /// Whether the forces may have bumps, on either side of which a trim can settle: from the tables of an older
    /// method, from waves, or from a force that we do not know.
    /// </summary>
    internal bool HasBumps =>
        this is not { Method: not ResistanceMethod.Gerritsma1992, ExtraForces: [] }
        || (Sails, Heel, SideForce) != default
        || Sea is { HeightMetres: > 0 };

    /// <summary>The methods that are for the same hulls as this one.</summary>
    internal IEnumerable<ResistanceMethod> Family =>
        Enum.GetValues<ResistanceMethod>().Where(other => other >= ResistanceMethod.Southampton == IsSlender);

    internal void Check()
    {
        Limits.MaxHeel.Check(MaxHeelDegrees);
        if (ExtraForces?.All(force => !string.IsNullOrWhiteSpace(force?.Name)) != true)
        {
            throw InputException.OfKey(
                DiagnosticCode.BadValue, nameof(ExtraForces), "expected a list of forces that each have a name");
        }

        if (Sea is not null)
        {
            Limits.WaveHeight.Check(Sea.HeightMetres);
            Limits.WavePeriod.Check(Sea.PeriodSeconds);
        }
    }
}
