using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>
/// What depends on the kind of hull: its estimates, its resistance, its checks and its rules in a study. This is the
/// one place that decides which kind a boat is.
/// </summary>
internal abstract class HullKind
{
    private static readonly HullKind Displacement = new DisplacementKind();
    private static readonly HullKind Planing = new PlaningKind();
    private static readonly HullKind[] All = [Displacement, Planing];

    /// <summary>The resistance methods of every kind.</summary>
    public static string[] Methods { get; } = [.. All.SelectMany(kind => kind.OwnMethods)];

    /// <summary>The first is the default.</summary>
    public abstract string[] OwnMethods { get; }

    /// <summary>
    /// For resistance, a boat with a planing section is a planing boat, unless a method says otherwise.
    /// </summary>
    public static HullKind Of(BoatSpec spec, string? method) =>
        Array.Find(All, kind => kind.OwnMethods.Contains(method))
        ?? (spec.HasSection("planing") ? Planing : Displacement);

    /// <summary>As a whole, a boat with sails is a yacht even if she can plane.</summary>
    public static HullKind Of(BoatSpec spec) => spec.Sails.Count > 0 ? Displacement : Of(spec, null);

    public abstract HullResistance Resistance(BoatSpec spec, ResistanceSettings settings);

    public abstract CheckResult Check(BoatSpec spec, ModelOptions options);

    public abstract BoatSketch Sketch(BoatSpec spec);

    /// <summary>Whether such a boat has a polar.</summary>
    public abstract bool Sails(BoatSpec spec);

    /// <summary>The boat with every estimate written out, for a study.</summary>
    public abstract Design Design(BoatSpec spec);

    /// <summary>Whether a key changes what a study measures.</summary>
    public abstract bool Affects(InputKey key, Design design);

    /// <summary>Moves what must follow when a key of a design goes to this value.</summary>
    public abstract void Follow(Design design, InputKey key, double value);

    /// <summary>What a variant must hold to be built and sailed, given the same of the base boat.</summary>
    public abstract IEnumerable<RangeCheck> PracticalLimits(
        BoatSpec spec, StudyMeasure measure, IReadOnlyList<RangeCheck> ofBaseBoat);

    /// <summary>The boat against the range of the method that a study uses.</summary>
    public abstract IEnumerable<RangeCheck> MethodRange(BoatSpec spec, StudyMeasure measure);
}
