using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Jobs.Studies;

/// <summary>What follows a change of the rig or of a sail.</summary>
internal static class RigRules
{
    // An aluminium mast and its rigging weigh this times diameter² × height, in kg: 175 kg on a 12 m cruiser. Their
    // centre is at this share of the height. Both are our own round figures.
    private const double MassPerSection = 400;
    private const double CentreShare = 0.42;

    private static readonly SailType[] Headsails =
    [
        SailType.Jib, SailType.Code0, SailType.Spinnaker, SailType.Asymmetric, SailType.Staysail,
    ];

    public static void Follow(Design design, InputKey key, double value)
    {
        double ratio = value / design.Values[key];
        SailType[]? sails =
            key == Keys.P || key == Keys.E ? [SailType.Main]
            : key == Keys.MizzenP || key == Keys.MizzenE ? [SailType.Mizzen]
            : key == Keys.I || key == Keys.J ? Headsails
            : key == Keys.Isp ? [SailType.Code0, SailType.Spinnaker, SailType.Asymmetric]
            : null;
        if (sails is not null)
        {
            design.ScaleSails(ratio, sails);
            Scale(design, ratio, key == Keys.I ? [Keys.I, Keys.Isp] : [key]);
        }
        else if (key == Keys.BoomHeight)
        {
            WithMast(design, () => design.Set(key, value));
        }
        else if (key == Keys.MastHeight)
        {
            ScaleMast(design, ratio);
        }
    }

    /// <summary>The rig keeps its proportions, so its centre of effort rises.</summary>
    public static void ScaleSailPlan(Design design, double areaFactor)
    {
        design.ScaleSails(areaFactor);
        Scale(design, Math.Sqrt(areaFactor), Keys.P, Keys.E, Keys.I, Keys.J, Keys.Isp, Keys.MizzenP, Keys.MizzenE);
    }

    /// <summary>The largest main or mizzen sets the size of its spars; a headsail only changes its overlap.</summary>
    public static void SetSailArea(Design design, int index, double area)
    {
        SailSpec sail = design.Sails[index];
        if (
            sail.Type is SailType.Main or SailType.Mizzen
            && design.Sails.All(other => other.Type != sail.Type || other.Area <= sail.Area))
        {
            Scale(
                design,
                Math.Sqrt(area / sail.Area),
                sail.Type == SailType.Main ? [Keys.P, Keys.E] : [Keys.MizzenP, Keys.MizzenE]);
        }

        design.Sails[index] = sail with { Area = area };
    }

    /// <summary>Puts aboard what the rig weighs more than the base boat's, at its own height.</summary>
    public static void Weigh(Design design, Design from)
    {
        if (
            design[Keys.MastHeight] is not null
            && WeightOf(design) is var now
            && WeightOf(from) is var before
            && now != before)
        {
            WeightRules.Add(design, now.Mass - before.Mass, now.Moment - before.Moment);
        }
    }

    // About the waterline. A mizzen mast is a smaller copy of the mainmast.
    private static (double Mass, double Moment) WeightOf(Design design)
    {
        double height = design.Values[Keys.MastHeight],
            mizzen = design[Keys.MizzenP] / design[Keys.P] ?? 0;
        double mass = MassPerSection * Math.Pow(design.Values[Keys.MastDiameter], 2) * height;
        double Moment(double size) => mass * size * size * (design.Hull.Freeboard + (CentreShare * size * height));
        return (mass * (1 + (mizzen * mizzen)), Moment(1) + Moment(mizzen));
    }

    private static void Scale(Design design, double factor, params InputKey[] keys) =>
        WithMast(design, () => design.Change(length => factor * length, keys));

    // The mast grows with whatever stands highest on it.
    private static void WithMast(Design design, Action change)
    {
        double Top() =>
            Math.Max(
                design[Keys.P] + design[Keys.BoomHeight] ?? 0, Math.Max(design[Keys.I] ?? 0, design[Keys.Isp] ?? 0));
        double before = Top();
        change();
        ScaleMast(design, Top() / before);
    }

    // Against buckling under the same load, the diameter goes with the root of the height.
    private static void ScaleMast(Design design, double taller)
    {
        design.Change(height => taller * height, Keys.MastHeight);
        if (!design.Varied.Contains(Keys.MastDiameter))
        {
            design.Change(diameter => Math.Sqrt(taller) * diameter, Keys.MastDiameter);
        }
    }
}
