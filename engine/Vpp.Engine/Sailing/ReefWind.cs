using Vpp.Engine.Forces;

namespace Vpp.Engine.Sailing;

/// <summary>The steady wind from which a multihull must be reefed or depowered, under her working sails.</summary>
/// <param name="TwaDegrees">The true wind angle.</param>
/// <param name="TwsKnots">The true wind speed at which she reaches her load limit.</param>
/// <param name="BuriesBows">Whether that limit is the pitchpole's, and not the flying of a hull.</param>
public sealed record ReefWind(double TwaDegrees, double TwsKnots, bool BuriesBows)
{
    private const double Strongest = 60;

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
        Equilibrium? Pressed(double knots) =>
            new PolarPoint(
                knots, angle, PointSolver.Solve(working, knots * Units.Knot, angle * Units.Degree)).Equilibrium
                is Equilibrium boat
            && boat.Model.Load(boat.Balance.Heel, boat.PitchingMoment) > 0.985
                ? boat
                : null;

        // A boat that is at her limit in one wind may be off it in a stronger one, so the first is sought from below.
        for (double high = 4; high <= Strongest; high += 4)
        {
            if (Pressed(high) is not Equilibrium first)
            {
                continue;
            }

            for (double step = 2; step > 0.1; step /= 2)
            {
                (first, high) = Pressed(high - step) is Equilibrium earlier ? (earlier, high - step) : (first, high);
            }

            return new ReefWind(
                angle, high, first.Model.Load(0, first.PitchingMoment) > first.Model.Load(first.Balance.Heel, 0));
        }

        return null;
    }
}
