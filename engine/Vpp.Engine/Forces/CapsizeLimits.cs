using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Slender;
using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>The moments that capsize a multihull under sail, and how near to them she is sailed.</summary>
/// <param name="Flying">The largest righting moment, with the crew to windward.</param>
/// <param name="Pitchpole">The moment that buries her bows.</param>
/// <param name="Share">The share of either at which she is depowered.</param>
/// <param name="Heel">The heel at that share of the first.</param>
internal sealed record CapsizeLimits(double Flying, double Pitchpole, double Share, double Heel)
{
    // However heavy the crew, the hulls are left this share of theirs, so that she has some heel to be limited by.
    private const double LeastOnHulls = 0.3;

    /// <summary>Null for a boat of one hull.</summary>
    public static CapsizeLimits? Of(Boat boat, RightingArm arm)
    {
        if (boat.Multihull is not Multihull multihull)
        {
            return null;
        }

        double ofHulls = boat.RightingMass * Units.Gravity * arm.Largest,
            share = multihull.LoadLimit;
        double ofCrew = new BallastForces(boat.Ballast).CrewMoment<Real>(1, Math.Cos(arm.LargestHeel)).Value;
        double onHulls = Math.Max(((share * (ofHulls + ofCrew)) - ofCrew) / ofHulls, LeastOnHulls * share);
        double Short(double heel) => (onHulls * arm.Largest) - arm.At(new Real(heel)).Value;
        return new CapsizeLimits(
            ofHulls + ofCrew,
            FlyingHull.PitchpoleMoment(boat.RightingMass, boat.Hull),
            share,
            Short(arm.LargestHeel) >= 0 ? arm.LargestHeel : Bisect.Crossing(Short, 0, arm.LargestHeel, 1e-9));
    }
}
