using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>What came of solving one point.</summary>
public enum PointStatus
{
    /// <summary>The boat sails, in balance.</summary>
    Ok,

    /// <summary>The boat cannot make way there.</summary>
    NoGo,

    /// <summary>The solver found no answer.</summary>
    Failed,
}

/// <summary>The best that the boat can do at one true wind speed and angle.</summary>
public sealed class PolarPoint
{
    internal PolarPoint(double twsKnots, double twaDegrees, in Solution solution)
    {
        TwsKnots = twsKnots;
        TwaDegrees = twaDegrees;
        Status = solution.Status;
        Equilibrium = solution.Model is null ? null : new Equilibrium(solution.Model, twsKnots * Units.Knot, solution.Balance);
    }

    /// <summary>The true wind speed, 10 m above the water.</summary>
    public double TwsKnots { get; }

    /// <summary>The true wind angle, from the track through the water.</summary>
    public double TwaDegrees { get; }

    /// <summary>Whether the boat sails here.</summary>
    public PointStatus Status { get; }

    /// <summary>The balance, where <see cref="Status"/> is <see cref="PointStatus.Ok"/>.</summary>
    public Equilibrium? Equilibrium { get; }

    /// <summary>The speed through the water: 0 where the boat cannot make way, null where the solver failed.</summary>
    public double? SpeedKnots => Status == PointStatus.Failed ? null : Equilibrium?.SpeedKnots ?? 0;

    /// <summary>The speed made good to windward; negative downwind.</summary>
    public double? VmgKnots => SpeedKnots * double.CosPi(TwaDegrees / 180);
}

/// <summary>A boat in balance. Forces are in newtons and moments in newton metres.</summary>
public sealed class Equilibrium
{
    private readonly double windSpeed;
    private readonly Balance balance;
    private readonly Forces<Real> forces;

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

    /// <summary>The apparent wind speed, 10 m above the water and in the horizontal plane.</summary>
    public double AwsKnots => double.Hypot(WindAhead, WindAbeam) / Units.Knot;

    /// <summary>The angle of that apparent wind from the track.</summary>
    public double AwaDegrees => Math.Atan2(WindAbeam, WindAhead) / Units.Degree;

    /// <summary>The sails' lift over their largest lift.</summary>
    public double Flat => balance.Controls[Control.Flat];

    /// <summary>The sails' height over their full height; the area goes with its square.</summary>
    public double Reef => balance.Controls[Control.Reef];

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

    internal ForceModel Model { get; }

    internal Balance Balance => balance;

    internal double Froude => balance.Speed / Model.Hydro.Hull.FroudeSpeed;

    /// <summary>The air's horizontal force across the apparent wind.</summary>
    internal double AeroLift => ((Drive * WindAbeam) + (AeroSideForce * WindAhead)) / double.Hypot(WindAhead, WindAbeam);

    /// <summary>The air's force along the apparent wind.</summary>
    internal double AeroDrag => ((AeroSideForce * WindAbeam) - (Drive * WindAhead)) / double.Hypot(WindAhead, WindAbeam);

    internal double AeroDragAngleDegrees => Math.Atan2(AeroDrag, AeroLift) / Units.Degree;

    internal double HydroDragAngleDegrees => Math.Atan2(Resistance, HydroSideForce) / Units.Degree;

    private double WindAhead => (windSpeed * Math.Cos(balance.Controls[Control.WindAngle])) + balance.Speed;

    private double WindAbeam => windSpeed * Math.Sin(balance.Controls[Control.WindAngle]);

    internal Breakdown Explain()
    {
        var parts = new Breakdown();
        Model.Evaluate(windSpeed, balance.ToState(), out _, parts);
        return parts;
    }
}

/// <summary>The best speed made good at one true wind speed.</summary>
public sealed class VmgTargets
{
    internal VmgTargets(double twsKnots, PolarPoint? beat, PolarPoint? run) => (TwsKnots, Beat, Run) = (twsKnots, beat, run);

    /// <summary>The true wind speed.</summary>
    public double TwsKnots { get; }

    /// <summary>The best point to windward; null where the boat cannot make ground to windward.</summary>
    public PolarPoint? Beat { get; }

    /// <summary>The best point to leeward; null in a calm.</summary>
    public PolarPoint? Run { get; }

    /// <summary>The speed made good to windward.</summary>
    public double BeatVmgKnots => Beat?.VmgKnots ?? 0;

    /// <summary>The speed made good to leeward, as a positive number.</summary>
    public double RunVmgKnots => Math.Abs(Run?.VmgKnots ?? 0);
}
