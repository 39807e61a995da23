using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Planing;

namespace Vpp.Engine.Planing;

/// <summary>The ways to work out a planing hull's resistance.</summary>
public enum PlaningMethod
{
    /// <summary>Savitsky's short form: all forces pass through the centre of gravity.</summary>
    Savitsky,

    /// <summary>Savitsky's long form, with the moments of friction and thrust.</summary>
    SavitskyLong,

    /// <summary>The short form times Blount and Fox's factor for the hump.</summary>
    BlountFox,
}

/// <summary>A planing hull in balance at one speed. Forces are in newtons.</summary>
public sealed class PlaningPoint
{
    private readonly RunningAttitude running;

    private PlaningPoint(PlaningHull hull, PlaningMethod method, double speed, Savitsky model, RunningAttitude running)
    {
        this.running = running;
        SpeedKnots = speed / Units.Knot;
        double trim = running.TrimDegrees * Units.Degree,
            mean = running.WettedRatio * hull.Beam;
        double spread = hull.Beam * Math.Tan(hull.Deadrise) / (2 * Math.PI * Math.Tan(trim));
        (KeelLength, ChineLength) = (mean + spread, mean - spread);
        WettedArea = mean * hull.Beam / Math.Cos(hull.Deadrise);
        Friction = running.FrictionForce / Math.Cos(trim);
        PressureDrag = model.Load * Math.Tan(trim);
        Hump =
            method == PlaningMethod.BlountFox
                ? (
                    PlaningAdditions.HumpFactor(
                        hull.Lcg / hull.Beam,
                        speed / Math.Sqrt(PlaningHull.Gravity * hull.VolumeLength)) - 1) * (Friction + PressureDrag)
                : 0;
        TabDrag = 0.0052 * model.TabLift * (running.TrimDegrees + (hull.Tabs?.AngleDegrees ?? 0));
        SprayDrag = hull.HasSpray ? model.Pressure * PlaningAdditions.SprayDragArea(hull, speed, trim) : 0;
        AirDrag = 0.5 * Units.AirDensity * speed * speed * hull.AirDragArea;
        Thrust = Total / Math.Cos(trim + (method == PlaningMethod.SavitskyLong ? hull.ShaftAngle : 0));
        TotalCoefficient = Total / (model.Pressure * WettedArea);
        PorpoisingTrimDegrees = PlaningAdditions.PorpoisingTrimDegrees(
            model.LiftCoefficient, hull.Deadrise / Units.Degree);
    }

    /// <summary>The speed through the water.</summary>
    public double SpeedKnots { get; }

    /// <summary>The keel's angle to the water, bow up.</summary>
    public double TrimDegrees => running.TrimDegrees;

    /// <summary>The wetted area of the bottom, in m².</summary>
    public double WettedArea { get; }

    /// <summary>The whole resistance.</summary>
    public double Total => Friction + Residuary + TabDrag + SprayDrag + AirDrag;

    /// <summary>The bottom's friction, with the allowance.</summary>
    public double Friction { get; }

    /// <summary>The drag of the pressure on the trimmed bottom, with any hump correction.</summary>
    public double Residuary => PressureDrag + Hump;

    /// <summary>Resistance times speed.</summary>
    public double PowerKilowatts => Total * SpeedKnots * Units.Knot / 1000;

    /// <summary>The mean wetted length over the chine beam.</summary>
    public double WettedLengthRatio => running.WettedRatio;

    /// <summary>The Reynolds number of the flow along the bottom.</summary>
    public double ReynoldsNumber => running.Reynolds;

    /// <summary>CF, without the allowance.</summary>
    public double FrictionCoefficient => running.FrictionCoefficient;

    /// <summary>The wetted length of the keel, in metres.</summary>
    public double KeelLength { get; }

    /// <summary>The wetted length of the chines, in metres; negative where they are dry.</summary>
    public double ChineLength { get; }

    /// <summary>The depth of the keel at the transom, in metres.</summary>
    public double TransomDraft => KeelLength * double.SinPi(TrimDegrees / 180);

    /// <summary>The drag of the pressure on the trimmed bottom.</summary>
    public double PressureDrag { get; }

    /// <summary>Blount and Fox's correction.</summary>
    public double Hump { get; }

    /// <summary>The drag of the trim tabs.</summary>
    public double TabDrag { get; }

    /// <summary>The drag of the whisker spray.</summary>
    public double SprayDrag { get; }

    /// <summary>The drag of the air.</summary>
    public double AirDrag { get; }

    /// <summary>Along the thrust line.</summary>
    public double Thrust { get; }

    /// <summary>CT.</summary>
    public double TotalCoefficient { get; }

    /// <summary>CR = CT − CF.</summary>
    public double ResiduaryCoefficient => TotalCoefficient - FrictionCoefficient;

    /// <summary>The trim above which porpoising is likely.</summary>
    public double PorpoisingTrimDegrees { get; }

    /// <summary>
    /// Null where the method has no solution. Far below its range the hump factor turns negative, which is none.
    /// </summary>
    internal static PlaningPoint? Solve(PlaningHull hull, PlaningMethod method, double speed)
    {
        if (speed <= 0)
        {
            return null;
        }

        var model = new Savitsky(hull, speed);
        RunningAttitude? running = method == PlaningMethod.SavitskyLong ? model.LongForm() : model.ShortForm();
        return
            running is not null
            && new PlaningPoint(hull, method, speed, model, running) is var point
            && point.Friction + point.Residuary > 0
            ? point
            : null;
    }
}
