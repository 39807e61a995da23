using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Methods;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>The righting moments of the hull, and of the weights that go to windward as it heels.</summary>
internal sealed class RightingForces(Boat boat, RightingArm arm, Handling handling, bool tanksFull) : Part
{
    // The rudder and the hull still lift when the fin lies flat.
    private const double LeastCantedLift = 0.2;

    private readonly MovableBallast ballast = boat.Ballast;
    private readonly double weight = boat.RightingMass * Units.Gravity;
    private readonly BallastMoments weights = new(boat.Ballast);
    private readonly double hikingHeel = handling.HikingHeel;

    public double HikingHeel => hikingHeel;

    public override IEnumerable<ControlRange> Controls =>
        [
            .. ballast.CrewMass > 0 && handling.CrewMayStayIn ? [new(Control.Crew, 0)] : Array.Empty<ControlRange>(),
            .. ballast.MaxCant > 0 ? [new(Control.Cant, 0)] : Array.Empty<ControlRange>(),
        ];

    /// <summary>
    /// Past the top of the GZ curve nothing holds the boat up, and past the end of a table nothing is known.
    /// </summary>
    public override IEnumerable<Limit> Limits => [new(Limit.EndOfGz, Measure.Heel, arm.LargestHeel)];

    /// <summary>With every weight as far out as this heel allows, or with the crew less far.</summary>
    public double MomentAt(double heel, double crew)
    {
        ForceSum<Real> sum = default;
        var state = new SailingState<Real> { Trim = Trim<Real>.All(1) };
        state.Trim[Control.Crew] = crew;
        state.SetHeel(heel);
        AddTo(ref sum, state, null);
        return sum.RightingMoment.Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddTo<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown)
    {
        T toWindward = Saturate(state.Heel, hikingHeel),
            crewOut = state.Trim[Control.Crew] * toWindward;
        T ofHull = weight * arm.At(state.Heel),
            ofCrew = weights.CrewMoment(crewOut, state.CosHeel);
        sum.RightingMoment += ofHull + ofCrew;
        breakdown?.RecordRighting(ofHull.Value, ofCrew.Value, Math.Abs(crewOut.Value));
        if (tanksFull)
        {
            T ofTanks = weights.TankMoment(toWindward, state.SinHeel, state.CosHeel);
            sum.RightingMoment += ofTanks;
            breakdown?.RecordTanks(ofTanks.Value);
        }

        if (ballast.MaxCant > 0)
        {
            T cant = ballast.MaxCant * (state.Trim[Control.Cant] * toWindward);
            T ofKeel = weights.CantMoment(cant, state.SinHeel, state.CosHeel);
            sum.RightingMoment += ofKeel;
            breakdown?.RecordCant(ofKeel.Value, cant.Value);

            // A fin's lift falls with the cosine of its angle from the vertical.
            T kept = SinCos(cant + state.Heel).Cos / state.CosHeel;
            sum.KeelLiftLoss = 1 - LeastCantedLift - RoundedRamp(kept - LeastCantedLift, 0.1);
        }
    }
}
