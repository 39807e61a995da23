namespace Vpp.Engine.Forces;

/// <summary>The components of resistance. Later releases may add components.</summary>
public enum ResistancePart
{
    /// <summary>The canoe body's friction.</summary>
    Friction,

    /// <summary>The canoe body's upright residuary resistance.</summary>
    Residuary,

    /// <summary>The keel's friction and form drag.</summary>
    KeelViscous,

    /// <summary>The bulb's friction and form drag.</summary>
    BulbViscous,

    /// <summary>The rudder's friction and form drag.</summary>
    RudderViscous,

    /// <summary>The waves that the keel makes.</summary>
    KeelResiduary,

    /// <summary>What heel adds to the canoe body's residuary resistance.</summary>
    HullHeel,

    /// <summary>What heel adds to the keel's.</summary>
    KeelHeel,

    /// <summary>The drag that comes with the side force.</summary>
    Induced,

    /// <summary>The trailing propeller.</summary>
    Propeller,

    /// <summary>The added resistance in waves.</summary>
    Waves,

    /// <summary>
    /// What the rudder's share of the side force adds to the induced drag; slightly negative for a light helm.
    /// </summary>
    Helm,

    /// <summary>The profile drag that grows with the lift of keel and rudder, and that of a trim tab.</summary>
    FoilLift,
}
