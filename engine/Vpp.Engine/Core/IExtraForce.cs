namespace Vpp.Engine;

/// <summary>
/// A force of your own on a boat under sail, such as a towed generator's or an engine's. List it in
/// <see cref="ModelOptions.ExtraForces"/>.
/// </summary>
public interface IExtraForce
{
    /// <summary>What tables and pictures call it.</summary>
    string Name { get; }

    /// <summary>
    /// The load in one state. It must be finite, smooth and the same each time. The solver calls this from several
    /// threads, and also at speeds and angles that the boat never reaches.
    /// </summary>
    ExtraLoad LoadAt(Motion motion);
}

/// <summary>How a boat moves, in which wind.</summary>
public readonly struct Motion
{
    /// <summary>The speed through the water.</summary>
    public double SpeedKnots { get; init; }

    /// <summary>The heel, positive to leeward.</summary>
    public double HeelDegrees { get; init; }

    /// <summary>The angle between heading and track.</summary>
    public double LeewayDegrees { get; init; }

    /// <summary>The true wind speed, 10 m above the water.</summary>
    public double TwsKnots { get; init; }

    /// <summary>The true wind angle from the track, from 0 to 180.</summary>
    public double TwaDegrees { get; init; }
}

/// <summary>What an extra force adds, in newtons and newton metres. Whatever is not set is 0.</summary>
public readonly struct ExtraLoad
{
    /// <summary>Along the track, forward.</summary>
    public double Drive { get; init; }

    /// <summary>Along the track, aft. It cannot be negative; a push is a <see cref="Drive"/>.</summary>
    public double Resistance { get; init; }

    /// <summary>Horizontal and across the track, to leeward. Keel and rudder have to carry it.</summary>
    public double SideForce { get; init; }

    /// <summary>
    /// To leeward, about the waterline. The moment of the foils' answer to the side force is added for you.
    /// </summary>
    public double HeelingMoment { get; init; }

    /// <summary>Towards the wind, about the middle of the waterline. The rudder has to hold it.</summary>
    public double YawMoment { get; init; }

    /// <summary>Bows down. It counts towards a multihull's limit of pitchpoling.</summary>
    public double PitchingMoment { get; init; }
}
