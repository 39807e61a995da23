using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Jobs;

/// <summary>The proportions by which a hull is placed in the Delft series.</summary>
/// <param name="LengthToBeam">Lwl/Bwl.</param>
/// <param name="BeamToDraft">Bwl over the canoe body's draft.</param>
/// <param name="Slenderness">Lwl over the cube root of the canoe body's volume.</param>
/// <param name="Lcb">Percent of Lwl from midship, forward positive.</param>
/// <param name="Lcf">Likewise.</param>
/// <param name="Cp">The prismatic coefficient.</param>
/// <param name="Cm">The midship coefficient.</param>
public sealed record HullProportions(
    double LengthToBeam, double BeamToDraft, double Slenderness, double Lcb, double Lcf, double Cp, double Cm);

/// <summary>The form of least resistance at one speed, by Gerritsma 1992.</summary>
/// <param name="Froude">The Froude number.</param>
/// <param name="SpeedKnots">That speed, for this hull.</param>
/// <param name="Cp">The best prismatic coefficient.</param>
/// <param name="Lcb">The best LCB.</param>
public sealed record BestForm(double Froude, double SpeedKnots, double Cp, double Lcb);

/// <summary>How a yacht compares with others, and with the Delft series.</summary>
public sealed class FormCheck
{
    private static readonly double[] DesignSpeeds = [0.3, 0.325, 0.35, 0.375, 0.4, 0.425, 0.45];

    internal FormCheck(Boat boat, ResistanceMethod method)
    {
        Hull hull = boat.Hull;
        DelftModel model = DelftSeries.Nearest(hull);
        double slenderness = HullForm.Of(hull, method, new RangeLog()).Slenderness;
        IsOfSeries = !new ModelOptions { Method = boat.Kind.DefaultMethod }.IsSlender;
        Ratios = [.. boat.Kind.Ratios(boat)];
        Own = new(hull.LengthToBeam, hull.BeamToDraft, hull.Slenderness, hull.Lcb, hull.Lcf, hull.Cp, hull.Cm);
        (NearestModel, LeadPercent, BalancedLeadPercent) = (model.Number, boat.Layout?.Lead, boat.Layout?.BalancedLead);
        Nearest = new(
            model.LengthToBeam, model.BeamToDraft, model.Slenderness, model.Lcb, model.Lcf, model.Cp, model.Cm);
        BestForms = Array.ConvertAll(
            DesignSpeeds,
            froude =>
            {
                (double lcb, double cp) = Gerritsma1992.BestForm(froude, slenderness);
                return new BestForm(froude, froude * hull.FroudeSpeed / Units.Knot, cp, lcb);
            });
    }

    /// <summary>Whether the Delft series' nearest model and best forms mean anything for her.</summary>
    public bool IsOfSeries { get; }

    /// <summary>Her design ratios.</summary>
    public IReadOnlyList<DesignRatio> Ratios { get; }

    /// <summary>The centre of her sails ahead of her keel's, in percent of the waterline; null without sails.</summary>
    public double? LeadPercent { get; }

    /// <summary>The lead that would give her about 3° of weather helm at 20° of heel. It is not validated.</summary>
    public double? BalancedLeadPercent { get; }

    /// <summary>Her proportions.</summary>
    public HullProportions Own { get; }

    /// <summary>The number of the Delft model that is most like her.</summary>
    public int NearestModel { get; }

    /// <summary>That model's proportions.</summary>
    public HullProportions Nearest { get; }

    /// <summary>The best Cp and LCB at each design speed.</summary>
    public IReadOnlyList<BestForm> BestForms { get; }
}
