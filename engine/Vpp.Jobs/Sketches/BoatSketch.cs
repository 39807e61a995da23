using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Jobs;

/// <summary>What an outline of a sketch is of. Later ones are drawn over earlier ones.</summary>
public enum SketchPart
{
    /// <summary>A spinnaker or a code 0, of its true area but of no true shape.</summary>
    FlyingSail,

    /// <summary>A working sail.</summary>
    Sail,

    /// <summary>A mast, boom or stay, as an open line.</summary>
    Spar,

    /// <summary>A keel, bulb or rudder.</summary>
    Foil,

    /// <summary>A hull.</summary>
    Hull,
}

/// <summary>One outline of a sketch.</summary>
/// <param name="Part">What it is of.</param>
/// <param name="Points">Its corners in metres: along or across the boat, and above the water.</param>
public sealed record SketchOutline(SketchPart Part, IReadOnlyList<(double X, double Z)> Points);

/// <summary>A centre in a sketch.</summary>
/// <param name="Symbol">Such as <c>G</c>.</param>
/// <param name="Meaning">Such as <c>centre of gravity</c>.</param>
/// <param name="X">Metres ahead of the middle of the waterline.</param>
/// <param name="Z">Metres above the water.</param>
public sealed record SketchCentre(string Symbol, string Meaning, double X, double Z);

/// <summary>A boat to scale, as the model sees her: from her mesh, or else from her particulars.</summary>
public sealed class BoatSketch
{
    internal BoatSketch(
        IEnumerable<SketchOutline> profile, IEnumerable<SketchOutline> section, IEnumerable<SketchCentre> centres) =>
        (Profile, Section, Centres) = (
            [.. profile.OrderBy(one => one.Part)], [.. section.OrderBy(one => one.Part)], [.. centres]);

    /// <summary>From starboard, with x ahead of the middle of the waterline.</summary>
    public IReadOnlyList<SketchOutline> Profile { get; }

    /// <summary>From ahead, with x from the centreline.</summary>
    public IReadOnlyList<SketchOutline> Section { get; }

    /// <summary>Her centres, in the profile.</summary>
    public IReadOnlyList<SketchCentre> Centres { get; }

    /// <summary>Sketches a boat.</summary>
    /// <exception cref="InputException">There can be no such boat.</exception>
    public static BoatSketch Of(BoatSpec boat)
    {
        ArgumentNullException.ThrowIfNull(boat);
        return HullKind.Of(boat).Sketch(boat);
    }
}
