namespace Vpp.Web.Design;

/// <summary>A main input, which a slider moves by so many notches either way.</summary>
/// <param name="Key">Its key in a study.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Step">One notch: a share of the boat's own value, or else in the key's unit.</param>
/// <param name="IsRelative">Whether it is a share.</param>
public sealed record Slider(string Key, string Label, double Step, bool IsRelative = true)
{
    public const int Notches = 50;

    public static IReadOnlyList<Slider> All { get; } =
    [
        new("sail_area", "Sail area", 0.005),
        new("mass", "Mass", 0.005),
        new("hull.lwl", "Waterline", 0.003),
        new("hull.beam", "Beam", 0.003),
        new("hull.draft", "Draft", 0.005),
        new("hull.spacing", "Hull spacing", 0.005),
        new("hull.lcb", "LCB", 0.05, IsRelative: false),
        new("hull.cp", "Prismatic Cp", 0.001, IsRelative: false),
        new("crew.mass", "Crew", 0.02),
        new("rig.lead", "Lead", 0.2, IsRelative: false),
        new("planing.lcg", "LCG", 0.005),
        new("planing.chine_beam", "Chine beam", 0.004),
        new("planing.deadrise", "Deadrise", 0.1, IsRelative: false),
    ];

    public double ValueAt(int notch, double own) => IsRelative ? own * (1 + (notch * Step)) : own + (notch * Step);
}
