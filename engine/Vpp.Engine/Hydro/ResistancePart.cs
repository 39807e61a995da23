namespace Vpp.Engine.Hydro;

/// <summary>The components of resistance.</summary>
internal enum ResistancePart
{
    Friction,
    Residuary,
    KeelViscous,
    BulbViscous,
    RudderViscous,
    KeelResiduary,
    HullHeel,
    KeelHeel,
    Induced,
    Propeller,
    Waves,
}
