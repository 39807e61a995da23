using Vpp.Engine.Aero;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Engine.Stability;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Sailing;

/// <summary>The three unknowns and the five controls of a boat under sail.</summary>
internal struct SailingState<T>
    where T : struct, IScalar<T>
{
    public T LogSpeed;
    public T Heel;
    public T Leeway;
    public T Flat;
    public T Reef;

    /// <summary>How far out the crew goes once the boat heels: 0 on the centreline, 1 on the rail.</summary>
    public T Crew;

    /// <summary>The share of the keel's largest cant that is used.</summary>
    public T Cant;

    public T WindAngle;
}

/// <summary>The three pairs that balance at an equilibrium. Side forces are horizontal.</summary>
internal struct Forces<T>
    where T : struct, IScalar<T>
{
    public T Drive;
    public T Resistance;
    public T AeroSide;
    public T HydroSide;
    public T HeelingMoment;
    public T RightingMoment;

    /// <summary>The water's dynamic pressure, which scales the residuals.</summary>
    public T Pressure;
}

/// <summary>One way to sail a boat: a set of sails, with the water ballast in or out. It sums the named components.</summary>
internal sealed class ForceModel(Boat boat, HydroModel hydro, SailSet sails, RightingArm arm, bool tanksFull)
{
    /// <summary>Weights go to windward as the boat heels, and are fully out from here: they never heel her to windward.</summary>
    public const double HikingHeel = 5 * Units.Degree;

    // The centre of the water's side force, as a share of the draft (Keuning and Sonnenberg 1998).
    private const double PressureCentreDepth = 0.43;

    private readonly MovableBallast ballast = boat.Ballast;
    private readonly double weight = boat.Mass * Units.Gravity;

    public Boat Boat => boat;

    public HydroModel Hydro => hydro;

    public SailSet Sails => sails;

    public bool TanksFull => tanksFull;

    public double HeelLimit { get; } = Math.Min(hydro.Options.MaxHeelDegrees * Units.Degree, Math.Min(sails.HeelLimit, arm.LargestHeel));

    public void Evaluate<T>(double windSpeed, in SailingState<T> state, out Forces<T> forces, Breakdown? parts = null)
        where T : struct, IScalar<T>
    {
        Flow<T> flow = hydro.FlowAt(state.LogSpeed);
        (T sinHeel, T cosHeel) = SinCos(state.Heel);
        (T sinAngle, T cosAngle) = SinCos(state.WindAngle);
        var wind = new Wind<T>(windSpeed, windSpeed * cosAngle, windSpeed * (sinAngle * cosHeel), flow.Speed);
        double effectiveAngle = sails.SailForce(wind, state.Flat, state.Reef, out AirForce<T> air);
        parts?.RecordSails(air.Drive.Value, air.Heeling.Value, air.Moment.Value, effectiveAngle);
        sails.AddWindage(wind, sinHeel, state.Reef, ref air);

        forces.Pressure = flow.Pressure;
        forces.Drive = air.Drive;
        forces.AeroSide = air.Heeling * cosHeel;
        forces.HeelingMoment = air.Moment + (PressureCentreDepth * hydro.Draft * air.Heeling);
        forces.HydroSide = hydro.SideForce(flow, state.Heel, state.Leeway);

        T windward = Saturate(state.Heel, HikingHeel);
        T hullMoment = weight * arm.At(state.Heel, flow.Froude);
        T crewMoment = ballast.CrewMoment(state.Crew * windward, cosHeel);
        forces.RightingMoment = hullMoment + crewMoment;
        parts?.RecordRighting(hullMoment.Value, crewMoment.Value, state.Crew.Value * Math.Abs(windward.Value));
        forces.Resistance = hydro.Resistance(flow, state.Heel, state.WindAngle, parts?.Resistance);
        T keelLoad = tanksFull || ballast.MaxCant > 0
            ? air.Heeling / AddBallast(state, windward, sinHeel, cosHeel, ref forces, parts)
            : air.Heeling;
        forces.Resistance += hydro.InducedResistance(flow, state.Heel, keelLoad, parts?.Resistance);
    }

    // A fin's lift falls with the cosine of its angle from the vertical. Returns that loss from canting alone.
    private T AddBallast<T>(in SailingState<T> state, in T windward, in T sinHeel, in T cosHeel, ref Forces<T> forces, Breakdown? parts)
        where T : struct, IScalar<T>
    {
        T cant = ballast.MaxCant * (state.Cant * windward);
        T tankMoment = tanksFull ? ballast.TankMoment(windward, sinHeel, cosHeel) : 0;
        T cantMoment = ballast.CantMoment(cant, sinHeel, cosHeel);
        forces.RightingMoment += tankMoment + cantMoment;
        parts?.RecordBallast(tankMoment.Value, cantMoment.Value, cant.Value);

        // The rudder and the hull still lift when the fin lies flat.
        T efficiency = 0.2 + RoundedRamp((SinCos(cant + state.Heel).Cos / cosHeel) - 0.2, 0.1);
        forces.HydroSide *= efficiency;
        return efficiency;
    }
}
