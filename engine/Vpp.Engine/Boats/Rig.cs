namespace Vpp.Engine.Boats;

/// <summary>How much the crew can do to mast bend and forestay sag.</summary>
internal enum RigControls
{
    None,
    Backstay,
    Full,
}

/// <summary>A sail with nothing left open.</summary>
internal sealed record Sail(
    string Name, SailType Type, double Area, bool OnPole = false, double MaxWind = double.PositiveInfinity)
{
    public bool IsSpinnaker => Type is SailType.Spinnaker or SailType.Asymmetric;

    public bool IsFlying => IsSpinnaker || Type == SailType.Code0;

    /// <summary>Whether a jib is sheeted outboard or poled out, clear of the main.</summary>
    public bool IsSetDownwind { get; init; }
}

/// <summary>The rig's measurements, with heights above the sheer, and its sails.</summary>
internal sealed record Rig
{
    public const int MostSailSets = 100;

    public required double P { get; init; }

    public required double E { get; init; }

    public required double I { get; init; }

    public required double J { get; init; }

    public required double BoomHeight { get; init; }

    public required double SpinnakerHoist { get; init; }

    public required double MastHeight { get; init; }

    public required double MastDiameter { get; init; }

    public double MizzenP { get; init; }

    public double MizzenE { get; init; }

    public required RigControls Controls { get; init; }

    /// <summary>
    /// The true wind above which no jib is set downwind, and no flying sail without a limit of its own.
    /// </summary>
    public double FlyingLimit { get; init; }

    public required IReadOnlyList<Sail> Sails { get; init; }

    /// <summary>The forestay's height as a share of the mainsail head's.</summary>
    public double Fraction => I / (P + BoomHeight);

    public double MainTriangle => P * E / 2;

    public double Foretriangle => I * J / 2;

    public double MizzenTriangle => MizzenP * MizzenE / 2;

    /// <summary>
    /// All her sails, unless their combinations are so many that the time would run away. Of each kind but the
    /// headsails, only the largest and the one that stands most wind are then tried.
    /// </summary>
    public IReadOnlyList<Sail> Tried()
    {
        int Count(SailType type) => Sails.Count(sail => sail.Type == type);
        static bool IsHeadsail(Sail sail) => sail.Type == SailType.Jib || sail.IsFlying;
        int sets =
            Math.Max(1, Count(SailType.Main))
            * (Sails.Count(IsHeadsail) + 1)
            * (Count(SailType.Mizzen) + 1)
            * (Count(SailType.Staysail) + 1);
        bool Stays(Sail sail) =>
            IsHeadsail(sail)
            || (
                Sails.Where(other => other.Type == sail.Type).ToArray() is var kind
                && (sail == kind.MaxBy(other => other.Area) || sail == kind.MaxBy(other => (other.MaxWind, other.Area)))
            );
        return sets <= MostSailSets ? Sails : [.. Sails.Where(Stays)];
    }

    public double Largest(SailType type) => Sails.Count == 0 ? 0 : Sails.Max(sail => sail.Type == type ? sail.Area : 0);

    /// <summary>
    /// The areas of the two triangles, each 0 where no sail fills it. A boat with neither counts her foretriangle.
    /// </summary>
    public (double Main, double Fore) MainAndFore()
    {
        double main = Largest(SailType.Main) > 0 ? MainTriangle : 0;
        return (main, Largest(SailType.Jib) > 0 || main == 0 ? Foretriangle : 0);
    }

    /// <summary>
    /// The triangles of main, foretriangle and mizzen, as far as the boat has such sails, and their centre.
    /// </summary>
    public (double Area, double CentreHeight) Triangles()
    {
        (double main, double fore) = MainAndFore();
        double area = main + fore + MizzenTriangle;
        return (
            area,
            ((main * (BoomHeight + (P / 3))) + (fore * I / 3) + (MizzenTriangle * (BoomHeight + (MizzenP / 3)))) / area
        );
    }
}
