using Vpp.Engine.Hydro;

namespace Vpp.Engine.Sailing;

/// <summary>The named components of one evaluation of the force model, in SI and radians.</summary>
internal sealed class Breakdown
{
    /// <summary>By <see cref="ResistancePart"/>.</summary>
    public double[] Resistance { get; } = new double[(int)ResistancePart.Waves + 1];

    public double SailDrive { get; private set; }

    public double SailHeeling { get; private set; }

    /// <summary>About the waterline.</summary>
    public double SailMoment { get; private set; }

    /// <summary>The apparent wind angle at the centre of effort, in the heeled plane.</summary>
    public double EffectiveAngle { get; private set; }

    public double HullMoment { get; private set; }

    public double CrewMoment { get; private set; }

    public double CrewShare { get; private set; }

    public double TankMoment { get; private set; }

    public double CantMoment { get; private set; }

    public double Cant { get; private set; }

    public void RecordSails(double drive, double heeling, double moment, double angle) =>
        (SailDrive, SailHeeling, SailMoment, EffectiveAngle) = (drive, heeling, moment, angle);

    public void RecordRighting(double hull, double crew, double crewShare) => (HullMoment, CrewMoment, CrewShare) = (hull, crew, crewShare);

    public void RecordBallast(double tank, double keel, double cant) => (TankMoment, CantMoment, Cant) = (tank, keel, cant);
}
