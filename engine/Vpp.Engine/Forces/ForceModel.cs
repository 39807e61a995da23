using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>
/// One way to sail a boat: a set of sails, with the water ballast in or out. It adds up the load of each part.
/// </summary>
internal sealed class ForceModel(
    Boat boat, HydroModel hydro, SailSet sails, RightingArm arm, bool tanksFull, CapsizeLimits? limits)
{
    private readonly BallastForces ballast = new(boat.Ballast);
    private readonly double weight = boat.RightingMass * Units.Gravity;
    private readonly double mast = boat.Layout!.Mast;
    private readonly double maxCant = boat.Ballast.MaxCant;

    public Boat Boat => boat;

    public HydroModel Hydro => hydro;

    public SailSet Sails => sails;

    /// <summary>
    /// Weights go to windward as the boat heels, and are fully out from here: they never heel her to windward.
    /// </summary>
    public double HikingHeel { get; } = boat.Type == BoatType.Monohull ? 5 * Units.Degree : CapsizeLimits.HikingHeel;

    /// <summary>Null for a boat of one hull.</summary>
    public CapsizeLimits? Limits => limits;

    public double HeelLimit { get; } =
        Math.Min(
            Math.Min(hydro.Options.MaxHeelDegrees * Units.Degree, Math.Min(sails.HeelLimit, arm.LargestHeel)),
            limits?.Heel ?? (boat.Type == BoatType.Dinghy ? Dinghy.LargestHeel : double.PositiveInfinity));

    /// <summary>The most pitching moment that she is sailed at.</summary>
    public double PitchLimit { get; } = limits?.Share * limits?.Pitchpole ?? double.PositiveInfinity;

    /// <summary>Whether she stands up without ballast. Her crew is then always as far out as her heel allows.</summary>
    public bool IsUnballasted { get; } = boat.Type != BoatType.Monohull;

    /// <summary>The righting moment of such a boat at her heel limit.</summary>
    public double MomentLimit => field > 0 ? field : field = RightingMomentAt(HeelLimit);

    /// <summary>How near she is to the nearer of the limits on heel and pitch, where 1 is on it.</summary>
    public double Load(double heel, double pitchingMoment) => Math.Max(heel / HeelLimit, pitchingMoment / PitchLimit);

    /// <summary>With her crew out, and her keel on the centreline.</summary>
    public double RightingMomentAt(double heel)
    {
        (Real sin, Real cos) = SinCos(new Real(heel));
        Real share = Saturate(new Real(heel), HikingHeel);
        return (
            (weight * arm.At(new Real(heel)))
            + ballast.CrewMoment(share, cos)
            + (tanksFull ? ballast.TankMoment(share, sin, cos) : 0)).Value;
    }

    /// <summary>About the heel that the same wind gives her once her crew has come in, from a small one.</summary>
    public double HeelWithoutCrew(double heel)
    {
        double crew = ballast.CrewMoment(Saturate(new Real(heel), HikingHeel), 1).Value;
        return heel * (1 + (crew / (weight * arm.At(new Real(heel)).Value)));
    }

    /// <summary>The air's two moments under unreefed sails, for a guess that needs nothing of the water.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Heeling, double Pitching) AirMoments(
        double windSpeed, double windAngle, double speed, double heel, double flat)
    {
        ((Real sinHeel, Real cosHeel), (double sin, double cos)) = (SinCos(new Real(heel)), Math.SinCos(windAngle));
        var wind = new Wind<Real>(windSpeed, windSpeed * cos, windSpeed * (sin * cosHeel), speed);
        AirLoad<Real> air = sails.Load<Real>(wind, flat, reef: 1, out SailCentre<Real> centre);
        air += sails.Windage?.Load<Real>(wind, sinHeel, reef: 1) ?? default;
        return (HeelingMoment(air).Value, limits is null ? 0 : air.Drive.Value * centre.Height.Value);
    }

    /// <summary>
    /// The sums at one state. A <paramref name="breakdown"/> is filled in with the share of each part.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate<T>(
        double windSpeed, in SailingState<T> state, out ForcePairs<T> forces, ForceBreakdown? breakdown = null)
        where T : struct, IScalar<T>
    {
        Flow<T> flow = hydro.FlowAt(state.LogSpeed);
        (T sinHeel, T cosHeel) = SinCos(state.Heel);
        (T sinAngle, T cosAngle) = SinCos(state.WindAngle);
        var wind = new Wind<T>(windSpeed, windSpeed * cosAngle, windSpeed * (sinAngle * cosHeel), flow.Speed);

        AirLoad<T> air = sails.Load(wind, state.Flat, state.Reef, out SailCentre<T> centre);
        breakdown?.RecordSails(air.Drive.Value, air.Heeling.Value, centre.WindAngle);
        if (sails.Windage is Windage windage)
        {
            air += windage.Load(wind, sinHeel, state.Reef);
        }

        T toWindward = Saturate(state.Heel, HikingHeel);
        var water = new WaterLoad<T>
        {
            Resistance = hydro.Resistance(flow, state.Heel, state.WindAngle, breakdown?.Parts),
            RightingMoment = weight * arm.At(state.Heel),
        };
        T crewMoment = ballast.CrewMoment(state.Crew * toWindward, cosHeel);
        breakdown?.RecordRighting(
            water.RightingMoment.Value, crewMoment.Value, state.Crew.Value * Math.Abs(toWindward.Value));
        water.RightingMoment += crewMoment;

        if (IsUnballasted && Math.Abs(state.Heel.Value) > HeelLimit)
        {
            // No result lies out here. The moment rises steeply only so that an iterate finds its way back.
            water.RightingMoment +=
                Math.CopySign(MomentLimit, state.Heel.Value) * Square(((1 / HeelLimit) * Abs(state.Heel)) - 1);
        }

        T leeway = FoilBalance.SmallLeeway(state.Leeway);
        FoilDuty<T> duty;
        duty.SideForce = air.Heeling * cosHeel;
        duty.Luffing =
            Yaw.OfAir(
                air.Drive,
                duty.SideForce,
                leeway,
                mast + centre.X,
                (centre.Height * sinHeel) + (centre.Y * cosHeel)) + hydro.CanoeBody.YawMoment(flow, state.Heel, leeway);
        duty.CosHeel = cosHeel;
        duty.KeelEfficiency = 1;
        if (tanksFull || maxCant > 0)
        {
            T cant = maxCant * (state.Cant * toWindward);
            T tankMoment = tanksFull ? ballast.TankMoment(toWindward, sinHeel, cosHeel) : 0;
            T cantMoment = ballast.CantMoment(cant, sinHeel, cosHeel);
            breakdown?.RecordBallast(tanksFull, tankMoment.Value, cantMoment.Value, cant.Value);
            water.RightingMoment += tankMoment + cantMoment;
            duty.KeelEfficiency = FoilBalance.CantEfficiency(cant, state.Heel);
        }

        // A boat with a rig always has a keel.
        water += hydro.Foils!.Balance.Lift(flow, state, duty, breakdown?.Parts, out forces.Helm);

        forces.Drive = air.Drive;
        forces.Resistance = water.Resistance;
        forces.AeroSide = duty.SideForce;
        forces.HydroSide = water.SideForce;
        forces.HeelingMoment = HeelingMoment(air);
        forces.RightingMoment = water.RightingMoment;
        forces.PitchingMoment = limits is null ? 0 : air.Drive * centre.Height;
        forces.Pressure = flow.Pressure;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T HeelingMoment<T>(in AirLoad<T> air)
        where T : struct, IScalar<T> => air.Moment + (FoilLift.PressureCentreDepth * hydro.Draft * air.Heeling);
}
