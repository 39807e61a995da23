using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>A boat in balance. Forces are in newtons and moments in newton metres.</summary>
public sealed class Equilibrium
{
    private readonly double windSpeed;
    private readonly Balance balance;
    private readonly ForcePairs<Real> forces;

    internal Equilibrium(ForceModel model, double windSpeed, in Balance balance)
    {
        Model = model;
        this.windSpeed = windSpeed;
        this.balance = balance;
        model.Evaluate(windSpeed, balance.ToState(), out forces);
    }

    /// <summary>The speed through the water.</summary>
    public double SpeedKnots => balance.Speed / Units.Knot;

    /// <summary>The heel, positive to leeward.</summary>
    public double HeelDegrees => balance.Heel / Units.Degree;

    /// <summary>The angle between heading and track.</summary>
    public double LeewayDegrees => balance.Leeway / Units.Degree;

    /// <summary>
    /// The rudder angle that holds the course, positive for weather helm. Its level is not validated.
    /// </summary>
    public double RudderDegrees => forces.Helm.RudderAngle / Units.Degree;

    /// <summary>The rudder's share of the water's side force; positive to windward.</summary>
    public double RudderForce => forces.Helm.RudderForce;

    /// <summary>The rudder's lift coefficient. It stalls at 1.</summary>
    public double RudderLift => forces.Helm.RudderLift;

    /// <summary>The keel's lift coefficient. It stalls at 1.</summary>
    public double KeelLift => forces.Helm.KeelLift;

    /// <summary>The apparent wind speed, 10 m above the water and in the horizontal plane.</summary>
    public double AwsKnots => double.Hypot(WindAhead, WindAbeam) / Units.Knot;

    /// <summary>The angle of that apparent wind from the track.</summary>
    public double AwaDegrees => Math.Atan2(WindAbeam, WindAhead) / Units.Degree;

    /// <summary>The sails' lift over their largest lift.</summary>
    public double Flat => balance.Controls[Variables.Flat];

    /// <summary>The sails' height over their full height; the area goes with its square.</summary>
    public double Reef => balance.Controls[Variables.Reef];

    /// <summary>The names of the sails that are set.</summary>
    public string Sails => Model.Sails.Name;

    /// <summary>The air's force along the track, after windage.</summary>
    public double Drive => forces.Drive.Value;

    /// <summary>The water's force against the track.</summary>
    public double Resistance => forces.Resistance.Value;

    /// <summary>The air's horizontal force across the track.</summary>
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
    public double? FlyingShare => HeelingMoment / Model.Limits?.Flying;

    /// <summary>Her pitching moment over that which buries her bows.</summary>
    public double? PitchpoleShare => PitchingMoment / Model.Limits?.Pitchpole;

    /// <summary>The share of her board's span that is down; null for a boat without one.</summary>
    public double? BoardDown => Model.Boat.KeelType == KeelType.Centreboard ? Model.Hydro.BoardDown : null;

    internal double PitchingMoment => forces.PitchingMoment.Value;

    internal ForceModel Model { get; }

    internal Balance Balance => balance;

    /// <summary>The Froude number on the sailing length.</summary>
    public double FroudeNumber => balance.Speed / Model.Hydro.Hull.FroudeSpeed;

    /// <summary>The air's horizontal force across the apparent wind.</summary>
    public double AeroLift => ((Drive * WindAbeam) + (AeroSideForce * WindAhead)) / double.Hypot(WindAhead, WindAbeam);

    /// <summary>The air's force along the apparent wind.</summary>
    public double AeroDrag => ((AeroSideForce * WindAbeam) - (Drive * WindAhead)) / double.Hypot(WindAhead, WindAbeam);

    /// <summary>The angle whose tangent is the air's drag over its lift.</summary>
    public double AeroDragAngleDegrees => Math.Atan2(AeroDrag, AeroLift) / Units.Degree;

    /// <summary>The angle whose tangent is the resistance over the water's side force.</summary>
    public double HydroDragAngleDegrees => Math.Atan2(Resistance, HydroSideForce) / Units.Degree;

    private double WindAhead => (windSpeed * Math.Cos(balance.WindAngle)) + balance.Speed;

    private double WindAbeam => windSpeed * Math.Sin(balance.WindAngle);

    internal ForceBreakdown Explain()
    {
        var parts = new ForceBreakdown();
        Model.Evaluate(windSpeed, balance.ToState(), out _, parts);
        return parts;
    }
}
