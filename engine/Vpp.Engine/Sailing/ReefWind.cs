using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>The steady wind from which a multihull must be reefed or depowered, under her working sails.</summary>
/// <param name="TwaDegrees">The true wind angle.</param>
/// <param name="TwsKnots">The true wind speed at which she reaches her load limit.</param>
/// <param name="BuriesBows">Whether that limit is the pitchpole's, and not the flying of a hull.</param>
public sealed record ReefWind(double TwaDegrees, double TwsKnots, bool BuriesBows)
{
    private const double Strongest = 60;
    private const double CheckedFroude = 0.3;

    private static readonly double[] Angles = [50, 70, 90, 120, 150];

    /// <summary>At each angle at which she reaches it below 60 kn.</summary>
    internal static ReefWind[] Of(ForceModel[] models)
    {
        ForceModel[] working = Array.FindAll(
            models, model => model.Limits is not null && model.Sails.LeastReef == SailSet.DeepestReef);
        return working.Length == 0 ? [] : [.. Angles.Select(angle => At(working, angle)).OfType<ReefWind>()];
    }

    private static ReefWind? At(ForceModel[] working, double angle)
    {
        // Null inside her limits, and otherwise whether it is that of her bows.
        bool? Pressed(double knots)
        {
            Solution found = PointSolver.Solve(working, knots * Units.Knot, angle * Units.Degree);
            Equilibrium? boat = found.Model is null
                ? null
                : new Equilibrium(found.Model, knots * Units.Knot, found.Balance);
            (double heeling, double pitching) = boat is null
                ? (0, 0)
                : (
                    boat.Balance.Heel / boat.Model.HeelLimit,
                    Math.Max(boat.PitchingMoment, Checked(boat, knots)) / boat.Model.PitchLimit);
            return Math.Max(heeling, pitching) > 0.985 ? pitching > heeling : null;
        }

        // A boat that is at her limit in one wind may be off it in a stronger one, so the first is sought from below.
        for (double high = 4; high <= Strongest; high += 4)
        {
            if (Pressed(high) is not bool bows)
            {
                continue;
            }

            for (double step = 2; step > 0.1; step /= 2)
            {
                (bows, high) = Pressed(high - step) is bool earlier ? (earlier, high - step) : (bows, high);
            }

            return new ReefWind(angle, high, bows);
        }

        return null;
    }

    // Her speed takes wind out of her sails, until she runs into a wave. This is her pitching moment then.
    private static double Checked(Equilibrium boat, double knots)
    {
        SailingState<Real> state = boat.Balance.ToState();
        state.LogSpeed = Math.Min(state.LogSpeed.Value, Math.Log(CheckedFroude * boat.Model.Hydro.Hull.FroudeSpeed));
        boat.Model.Evaluate(knots * Units.Knot, state, out ForcePairs<Real> forces);
        return forces.PitchingMoment.Value;
    }
}
