using Vpp.Engine.Boats;
using Vpp.Engine.Methods;

namespace Vpp.Engine.Estimation;

/// <summary>Crew, water ballast and a canting keel.</summary>
internal static class BallastEstimator
{
    // The median of the crews that the certificates of the validation fleet declare.
    private const double ShareOfOrcDefault = 0.93;

    // In metres.
    private const double LongestModel = 2.2;

    public static MovableBallast Estimate(Estimates estimates, Hull hull, Appendages? appendages, double mass)
    {
        BoatSpec spec = estimates.Spec;
        double crew = Crew(estimates, hull, mass);
        double tank = spec[Keys.TankMass] ?? (spec.HasSection("water_ballast") ? throw spec.Missing(Keys.TankMass) : 0);
        double cant = spec[Keys.KeelCant] ?? 0;
        return new MovableBallast
        {
            CrewMass = crew,
            CrewOffset = crew > 0 ? estimates.Take(Keys.CrewOffset, CrewOffset(spec, hull, crew)) : 0,
            TankMass = tank,
            TankOffset = tank > 0 ? estimates.Take(Keys.TankOffset, 0.4 * hull.Beam) : 0,
            TankHeight = tank > 0 ? estimates.Take(Keys.TankHeight, 0.4 * hull.Freeboard) : 0,
            MaxCant = cant * Units.Degree,
            CantingMass = cant > 0 ? StabilityEstimator.BallastMass(estimates, hull, mass) : 0,
            CantingArm =
                cant > 0 && appendages is not null ? StabilityEstimator.BallastDepth(estimates, appendages) : 0,
        };
    }

    public static double CrewOffset(BoatSpec spec, Hull hull, double crew) =>
        spec[Keys.Trapeze] is > 0 and double trapezes
            ? CrewWeight.HikingOffset(crew, hull.Beam, trapezes)
            : spec.Kind.CrewOffset(spec, hull, crew);

    /// <summary>Crew and gear.</summary>
    public static double SailingLoad(Estimates estimates, Hull hull, double mass) =>
        Crew(estimates, hull, mass) + Gear(estimates, hull, mass);

    public static double Crew(Estimates estimates, Hull hull, double mass) =>
        estimates.Aboard > 0 ? estimates.Take(Keys.CrewMass, estimates.Aboard)
        : estimates.Spec.Sails.Count > 0 || estimates.Spec.HasSection("crew")
            ? estimates.Take(Keys.CrewMass, DefaultCrew(hull, mass))
        : 0;

    // The certificates' sailing displacement has this much besides the crew. A model carries nothing.
    private static double Gear(Estimates estimates, Hull hull, double mass) =>
        estimates.Spec.Sails.Count == 0
            ? estimates.Spec[Keys.Gear] ?? 0
            : estimates.Take(
                Keys.Gear,
                hull.Loa < LongestModel ? 0 : Math.Min(estimates[Constant.Gear] * hull.Loa * hull.Loa, 0.12 * mass));

    // A model carries nobody, and no dinghy twice its own mass.
    private static double DefaultCrew(Hull hull, double mass) =>
        hull.Loa < LongestModel ? 0 : Math.Min(ShareOfOrcDefault * CrewWeight.OrcDefault(hull.Lwl), Math.Max(80, mass));
}
