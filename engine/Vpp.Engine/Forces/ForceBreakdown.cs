namespace Vpp.Engine.Forces;

/// <summary>The share of each part in a balance. Forces are in newtons and moments in newton metres.</summary>
public sealed class ForceBreakdown
{
    private readonly double[] resistance = new double[Enum.GetValues<ResistancePart>().Length];

    private readonly List<(string Name, ExtraLoad Load)> extras = [];

    internal ForceBreakdown() { }

    /// <summary>The sails' force along the track, before windage.</summary>
    public double SailDrive { get; private set; }

    /// <summary>What windage adds to that; negative forward of the beam.</summary>
    public double WindageDrive { get; private set; }

    /// <summary>The sails' force normal to the mast, before windage.</summary>
    public double SailHeelingForce { get; private set; }

    /// <summary>The apparent wind angle at the centre of effort, in the heeled plane.</summary>
    public double EffectiveAngleDegrees { get; private set; }

    /// <summary>The righting moment of hull and keel.</summary>
    public double HullMoment { get; private set; }

    /// <summary>The righting moment of the crew.</summary>
    public double CrewMoment { get; private set; }

    /// <summary>How far out the crew is: 0 on the centreline, 1 on the rail.</summary>
    public double CrewOut { get; private set; }

    /// <summary>Whether the water ballast is in.</summary>
    public bool TanksFull { get; private set; }

    /// <summary>The righting moment of the water ballast.</summary>
    public double TankMoment { get; private set; }

    /// <summary>The righting moment that canting the keel adds.</summary>
    public double CantMoment { get; private set; }

    /// <summary>The keel's cant to windward.</summary>
    public double CantDegrees { get; private set; }

    /// <summary>The load of each of <see cref="ModelOptions.ExtraForces"/>, in their order.</summary>
    public IReadOnlyList<(string Name, ExtraLoad Load)> Extras => extras;

    internal double TotalResistance => resistance.Sum();

    /// <summary>One component of the resistance.</summary>
    public double this[ResistancePart part] => resistance[(int)part];

    internal void Record(ResistancePart part, double force) => resistance[(int)part] = force;

    internal void RecordExtra(string name, in ExtraLoad load) => extras.Add((name, load));

    internal void RecordSails(double drive, double heeling, double angle) =>
        (SailDrive, SailHeelingForce, EffectiveAngleDegrees) = (drive, heeling, angle / Units.Degree);

    internal void RecordWithWindage(double drive) => WindageDrive = drive - SailDrive;

    internal void RecordRighting(double hull, double crew, double crewOut) =>
        (HullMoment, CrewMoment, CrewOut) = (hull, crew, crewOut);

    internal void RecordTanks(double moment) => (TanksFull, TankMoment) = (true, moment);

    internal void RecordCant(double moment, double cant) => (CantMoment, CantDegrees) = (moment, cant / Units.Degree);
}
