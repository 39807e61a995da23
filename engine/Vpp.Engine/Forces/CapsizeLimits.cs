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
    /// <summary>Where no ballast holds her up, her crew is fully out by this heel: as good as at once.</summary>
    public const double HikingHeel = Units.Degree;

    /// <summary>Null for a boat of one hull.</summary>
    public static CapsizeLimits? Of(Boat boat, RightingArm arm)
    {
        if (boat.Multihull is not Multihull multihull)
        {
            return null;
        }

        var ballast = new BallastForces(boat.Ballast);
        double Moment(double gz, double heel) =>
            (boat.RightingMass * Units.Gravity * gz)
            + ballast.CrewMoment(Scalar.Saturate(new Real(heel), HikingHeel), Math.Cos(heel)).Value;
        double flying = Moment(arm.Largest, arm.LargestHeel),
            share = multihull.LoadLimit;
        double Short(double heel) => (share * flying) - Moment(arm.At(new Real(heel)).Value, heel);
        return new CapsizeLimits(
            flying,
            FlyingHull.PitchpoleMoment(boat.RightingMass, boat.Hull, multihull),
            share,
            Short(arm.LargestHeel) >= 0 ? arm.LargestHeel : Bisect.Crossing(Short, 0, arm.LargestHeel, 1e-9));
    }
}
