using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>A boat in balance. Forces are in newtons and moments in newton metres.</summary>
public sealed class Equilibrium
{
    // The side forces and the moments may vanish on a run, so they are measured against this share of the drive at
    // least.
    private const double LeastShareOfDrive = 1e-6;

    // A limit binds where the boat is within this share of it.
    private const double Binding = 1e-4;

    private readonly SailingState<Real> state;
    private readonly ForceSum<Real> forces;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal Equilibrium(ForceModel model, double windSpeed, in Balance balance)
    {
        (Model, Balance) = (model, balance);
        balance.ToState(model, windSpeed, out state);
        model.Parts.Sum(state, out forces);
        double Gap(double one, double other) =>
            Math.Abs(one - other) / Math.Max(Math.Abs(one), LeastShareOfDrive * Math.Abs(Drive));
        Error = Math.Max(
            Gap(Drive, Resistance), Math.Max(Gap(AeroSideForce, HydroSideForce), Gap(HeelingMoment, RightingMoment)));
        foreach (Limit limit in model.Limits)
        {
            Error = ShareOf(limit) <= 1 ? Error : double.PositiveInfinity;
        }
    }

    /// <summary>The speed through the water.</summary>
    public double SpeedKnots => state.Flow.Speed.Value / Units.Knot;

    /// <summary>The heel, positive to leeward.</summary>
    public double HeelDegrees => state.Heel.Value / Units.Degree;

    /// <summary>The angle between heading and track.</summary>
    public double LeewayDegrees => Balance.Leeway / Units.Degree;

    /// <summary>
    /// The rudder angle that holds the course, positive for weather helm. Its level is not validated.
    /// </summary>
    public double RudderDegrees => forces.Helm.RudderAngle / Units.Degree;

    /// <summary>The rudder's share of the water's side force; positive to windward.</summary>
    public double RudderForce => forces.Helm.RudderForce;

    /// <summary>The rudder's lift coefficient. It stalls at 1.</summary>
    public double RudderLift => forces.Helm.RudderLift.Value;

    /// <summary>The keel's lift coefficient. It stalls at 1.</summary>
    public double KeelLift => forces.Helm.KeelLift.Value;

    /// <summary>The apparent wind speed, 10 m above the water and in the horizontal plane.</summary>
    public double AwsKnots => double.Hypot(WindAhead, WindAbeam) / Units.Knot;

    /// <summary>The angle of that apparent wind from the track.</summary>
    public double AwaDegrees => Math.Atan2(WindAbeam, WindAhead) / Units.Degree;

    /// <summary>The sails' lift over their largest lift.</summary>
    public double Flat => Balance.Trim[Control.Flat];

    /// <summary>The sails' height over their full height; the area goes with its square.</summary>
    public double Reef => Balance.Trim[Control.Reef];

    /// <summary>The names of the sails that are set.</summary>
    public string Sails => Model.Sails.Name;

    /// <summary>The air's force along the track, after windage, with any extra force's drive.</summary>
    public double Drive => forces.Drive.Value;

    /// <summary>The water's force against the track, with any extra force's resistance.</summary>
    public double Resistance => forces.Resistance.Value;

    /// <summary>The air's horizontal force across the track, with any extra force's.</summary>
    public double AeroSideForce => forces.AeroSide.Value;

    /// <summary>The water's horizontal force across the track.</summary>
    public double HydroSideForce => forces.HydroSide.Value;

    /// <summary>The moment of the two side forces.</summary>
    public double HeelingMoment => forces.HeelingMoment.Value;

    /// <summary>The moment of hull, crew and movable ballast.</summary>
    public double RightingMoment => forces.RightingMoment.Value;

    /// <summary>
    /// A multihull's heeling moment over that which flies a hull or sinks a float; null for other boats.
    /// </summary>
    public double? FlyingShare => HeelingMoment / Model.Handling.Capsize?.Flying;

    /// <summary>Her pitching moment over that which buries her bows.</summary>
    public double? PitchpoleShare => PitchingMoment / Model.Handling.Capsize?.Pitchpole;

    /// <summary>The share of her board's span that is down; null for a boat without one.</summary>
    public double? BoardDown => Model.Boat.KeelType == KeelType.Centreboard ? Balance.Trim[Control.Board] : null;

    /// <summary>
    /// The names of the limits that hold the boat back here: <c>heel</c>, <c>gz-curve</c>, <c>flying-hull</c>,
    /// <c>pitchpole</c>, <c>keel-stall</c>, <c>rudder-stall</c> or <c>leeway</c>. Later releases may add names.
    /// </summary>
    public IReadOnlyList<string> Limits =>
        [.. Model.Limits.Where(limit => ShareOf(limit) > 1 - Binding).Select(limit => limit.Name)];

    /// <summary>The largest share by which a pair of forces differs; infinite outside a limit.</summary>
    internal double Error { get; }

    internal double WaterPressure => state.Flow.Pressure.Value;

    internal double PitchingMoment => forces.PitchingMoment.Value;

    internal ForceModel Model { get; }

    internal Balance Balance { get; }

    internal SailingState<Real> State => state;

    /// <summary>The Froude number on the sailing length.</summary>
    public double FroudeNumber => state.Flow.Speed.Value / Model.Hydro.Hull.FroudeSpeed;

    /// <summary>The air's horizontal force across the apparent wind.</summary>
    public double AeroLift => ((Drive * WindAbeam) + (AeroSideForce * WindAhead)) / double.Hypot(WindAhead, WindAbeam);

    /// <summary>The air's force along the apparent wind.</summary>
    public double AeroDrag => ((AeroSideForce * WindAbeam) - (Drive * WindAhead)) / double.Hypot(WindAhead, WindAbeam);

    /// <summary>The angle whose tangent is the air's drag over its lift.</summary>
    public double AeroDragAngleDegrees => Math.Atan2(AeroDrag, AeroLift) / Units.Degree;

    /// <summary>The angle whose tangent is the resistance over the water's side force.</summary>
    public double HydroDragAngleDegrees => Math.Atan2(Resistance, HydroSideForce) / Units.Degree;

    private double WindAhead => (state.WindSpeed * Math.Cos(Balance.WindAngle)) + state.Flow.Speed.Value;

    private double WindAbeam => state.WindSpeed * Math.Sin(Balance.WindAngle);

    internal ForceBreakdown Explain()
    {
        var parts = new ForceBreakdown();
        Model.Parts.Sum(state, out _, parts);
        return parts;
    }

    /// <summary>How near the boat is to a limit, where 1 is on it.</summary>
    internal double ShareOf(Measure measure) =>
        ShareOf(Array.Find(Model.Limits, limit => limit.Measure == measure)!);

    // Heel is measured by its load, as in the search, since past a dinghy's knee a hair of load is much heel.
    private double ShareOf(Limit limit) =>
        limit.Measure == Measure.Heel
            ? Math.Abs(Balance.Load)
            : forces.Measured(limit.Measure, state).Value / limit.Most;
}
