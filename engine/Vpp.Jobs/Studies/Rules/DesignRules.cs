using Vpp.Engine;
using Vpp.Formats.Boats;

namespace Vpp.Jobs.Studies;

/// <summary>The stages in which a variant is made, so that the order of the user's keys does not matter.</summary>
internal enum Stage
{
    Rig,
    Weights,
    Hull,
    Draft,
    Foils,
    Results,
}

/// <summary>
/// What else must move when one value does, for the variant to be a boat that could be built. docs/studies.md lists the
/// rules.
/// </summary>
internal static class DesignRules
{
    public static Stage StageOf(InputKey key) =>
        key.Path switch
        {
            "rig.lead" or "rig.mast_position" or "keel.position" or "hull.wetted_area" or "hull.total_wetted_area" =>
                Stage.Results,
            "mass" or "gear" or "crew.mass" or "keel.mass" or "hull.canoe_volume" => Stage.Weights,
            "hull.draft" or "keel.span" => Stage.Draft,
            string path => BoatEditor.PathOf(path).Split('.')[0] switch
            {
                "rig" or "sails" or StudyKey.SailArea => Stage.Rig,
                "hull" => Stage.Hull,
                "stability" => Stage.Results,
                _ => Stage.Foils,
            },
        };

    public static void Follow(Design design, InputKey key, double value)
    {
        if (design[key] is double old && old != value)
        {
            WeightRules.Follow(design, key, value - old);
            HullRules.Follow(design, key, value / old, value - old);
            KeelRules.Follow(design, key, value - old);
            RigRules.Follow(design, key, value);
        }
    }

    /// <summary>What follows from all the keys of a stage together.</summary>
    public static void Finish(Stage stage, Design design, Design from)
    {
        if (stage == Stage.Rig)
        {
            RigRules.Weigh(design, from);
        }
        else if (stage == Stage.Foils)
        {
            KeelRules.StowBallast(design, from);
        }
    }
}
