namespace Vpp.Engine.Boats;

/// <summary>Where mast, keel and rudder stand, ahead of the middle of the waterline.</summary>
/// <param name="Mast">The mainmast.</param>
/// <param name="Keel">The centre of the keel's side force.</param>
/// <param name="Rudder">The centre of the rudder's.</param>
/// <param name="Lead">The sails' geometric centre ahead of the keel's, in percent of the waterline.</param>
/// <param name="BalancedLead">The lead that would balance the boat well.</param>
/// <param name="YawFactor">On the moment with which the heeled hull luffs.</param>
internal sealed record Layout(
    double Mast, double Keel, double Rudder, double Lead, double BalancedLead, double YawFactor);
