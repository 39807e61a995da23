using Vpp.Engine.Boats;
using Vpp.Engine.Forces;

namespace Vpp.Engine.Sailing;

/// <summary>The steady wind from which a multihull must be reefed or depowered, under her working sails.</summary>
/// <param name="TwaDegrees">The true wind angle.</param>
/// <param name="TwsKnots">The true wind speed at which she reaches her load limit.</param>
/// <param name="BuriesBows">Whether that limit is the pitchpole's, and not the flying of a hull.</param>
public sealed record ReefWind(double TwaDegrees, double TwsKnots, bool BuriesBows)
{
    // In knots: the strongest wind that is tried, the steps up to it, and how closely the answer is then found.
    private const double Strongest = 60;
    private const double WindStep = 4;
    private const double Resolution = 0.1;

    // A wave is taken to slow the boat to this Froude number.
    private const double CheckedFroude = 0.3;

    // The crew starts to ease the sails at this share of a limit, since the best trim nears it only slowly.
    private const double Reached = 0.985;

    private static readonly double[] Angles = [50, 70, 90, 120, 150];

    /// <summary>At each angle at which she reaches it below 60 kn.</summary>
    internal static ReefWind[] Of(ForceModel[] models)
    {
        ForceModel[] working = Array.FindAll(
            models, model => model.Handling.Capsize is not null && model.Sails.LeastReef == SailSet.DeepestReef);
        return working.Length == 0 ? [] : [.. Angles.Select(angle => At(working, angle)).OfType<ReefWind>()];
    }

    private static ReefWind? At(ForceModel[] working, double angle)
    {
        // Null inside her limits, and otherwise whether it is that of her bows.
        bool? Pressed(double knots)
        {
            if (PointSolver.Solve(working, knots * Units.Knot, angle * Units.Degree).Equilibrium is not { } boat)
            {
                return null;
            }

            double heeling = boat.State.Heel.Value / boat.Model.HeelLimit,
                pitching = Math.Max(
                    boat.ShareOf(Measure.PitchingMoment), Checked(boat).ShareOf(Measure.PitchingMoment));
            return Math.Max(heeling, pitching) > Reached ? pitching > heeling : null;
        }

        // A boat that is at her limit in one wind may be off it in a stronger one, so the first is sought from below.
        for (double high = WindStep; high <= Strongest; high += WindStep)
        {
            if (Pressed(high) is not bool bows)
            {
                continue;
            }

            for (double step = WindStep / 2; step > Resolution; step /= 2)
            {
                (bows, high) = Pressed(high - step) is bool earlier ? (earlier, high - step) : (bows, high);
            }

            return new ReefWind(angle, high, bows);
        }

        return null;
    }

    // Her speed takes wind out of her sails, until she runs into a wave. This is her state then.
    private static Equilibrium Checked(Equilibrium boat)
    {
        Balance slowed = boat.Balance;
        slowed.LogSpeed += Math.Min(0, Math.Log(CheckedFroude / boat.FroudeNumber));
        return new Equilibrium(boat.Model, boat.State.WindSpeed, slowed);
    }
}
