using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Sails;

namespace Vpp.Engine.Estimation;

/// <summary>The places of mast, keel and rudder. Where the user does not fix them, the boat is well balanced.</summary>
internal static class LayoutEstimator
{
    // A beat with helm outside these, in degrees, is hard work.
    private const double LeastHelm = -2;
    private const double MostHelm = 9;

    public static Layout Estimate(Estimates estimates, Boat boat, Rig rig, Appendages appendages)
    {
        BoatSpec spec = estimates.Spec;
        double lwl = boat.Hull.Lwl,
            centre = Sheeting.GeometricCentre(rig),
            yawFactor = spec[Keys.YawFactor] ?? 1;
        double rudder = estimates.Take(Keys.RudderPosition, -0.45 * lwl);
        double? fromPositions = 100 * (spec[Keys.MastPosition] + centre - spec[Keys.KeelPosition]) / lwl;
        if (Math.Abs((fromPositions - spec[Keys.Lead]) ?? 0) > 0.5)
        {
            throw spec.Error(
                Keys.Lead,
                $"rig.mast_position and keel.position give a lead of {fromPositions:F1} %; ",
                $"expected two of the three, or all to agree");
        }

        // A wing as long as a long keel has its centre of pressure well forward.
        double usualKeel = appendages.Type == KeelType.Long ? 0.12 : 0.03;
        double keel = estimates.Take(
            Keys.KeelPosition, spec[Keys.MastPosition] + centre - (spec[Keys.Lead] * lwl / 100) ?? (usualKeel * lwl));
        CheckPlaces(spec, boat.Hull, keel, rudder);
        double LeadOf(double place) => Math.Clamp(100 * (place + centre - keel) / lwl, Keys.Lead.Min, Keys.Lead.Max);
        var beat = BalancedBeat.Of(boat, rig, appendages, keel, rudder, yawFactor);
        double balanced = LeadOf(beat.Mast),
            lead = estimates.Take(Keys.Lead, LeadOf(spec[Keys.MastPosition] ?? beat.Mast));
        double mast = estimates.Take(Keys.MastPosition, keel + (lead * lwl / 100) - centre);
        if (
            (BalancedBeat.Helm - (beat.HelmPerMetre * (lead - balanced) * lwl / 100)) / Units.Degree
            is < LeastHelm
                or > MostHelm)
        {
            estimates.Warnings.Add(
                spec.Warning(
                    spec.Has(Keys.Lead) ? Keys.Lead : Keys.MastPosition,
                    DiagnosticCode.OutOfRange,
                    $"a lead of {lead:F1} % gives marked {(lead > balanced ? "lee" : "weather")} helm; ",
                    $"she balances at {balanced:F1} %. Lead is measured from the keel's quarter chord, ",
                    $"not from the centre of the profile"));
        }

        return new Layout(mast, keel, rudder, lead, balanced, yawFactor);
    }

    private static void CheckPlaces(BoatSpec spec, Hull hull, double keel, double rudder)
    {
        foreach (InputKey key in new[] { Keys.MastPosition, Keys.KeelPosition, Keys.RudderPosition })
        {
            if (spec[key] is double place && Math.Abs(place) > 0.6 * hull.Loa)
            {
                throw spec.Error(
                    key,
                    $"{place:G4} m is beyond the boat; expected metres ahead of the middle of the waterline, ",
                    $"so at most {0.6 * hull.Loa:G3} either way");
            }
        }

        if (keel - rudder < 0.1 * hull.Lwl)
        {
            InputKey key = Array.Find([Keys.RudderPosition, Keys.KeelPosition], spec.Has) ?? Keys.MastPosition;
            throw spec.Error(
                key,
                $"puts the keel at {keel:G3} m and the rudder at {rudder:G3} m; expected the rudder well aft of ",
                $"the keel, in metres ahead of the middle of the waterline and so negative");
        }
    }
}
