using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Sailing;
using Vpp.Jobs;

namespace Vpp.Reports.Data;

/// <summary>A polar as JSON and CSV.</summary>
internal static class PolarData
{
    public static readonly Columns<TargetLine> Targets = TargetColumns();

    /// <summary>With the shares of the capsizing moments and the place of a board, where they apply.</summary>
    public static Columns<PolarPoint> PointsOf(Boat boat)
    {
        Columns<PolarPoint> columns = Points();
        if (boat.CapsizeLimit is not null)
        {
            columns.Add("flying_share", point => point.Equilibrium?.FlyingShare);
            columns.Add("pitchpole_share", point => point.Equilibrium?.PitchpoleShare);
        }

        if (boat.KeelType == KeelType.Centreboard)
        {
            columns.Add("board_down", point => point.Equilibrium?.BoardDown);
        }

        columns.Add("limits", point => point.Equilibrium?.Limits ?? []);
        return columns;
    }

    private static Columns<PolarPoint> Points() =>
        new()
        {
            { "tws_kn", point => point.TwsKnots },
            { "twa_deg", point => point.TwaDegrees },
            { "status", point => MethodNames.Of(point.Status) },
            { "speed_kn", point => point.SpeedKnots },
            { "vmg_kn", point => point.VmgKnots },
            { "heel_deg", point => point.Equilibrium?.HeelDegrees },
            { "leeway_deg", point => point.Equilibrium?.LeewayDegrees },
            { "aws_kn", point => point.Equilibrium?.AwsKnots },
            { "awa_deg", point => point.Equilibrium?.AwaDegrees },
            { "flat", point => point.Equilibrium?.Flat },
            { "reef", point => point.Equilibrium?.Reef },
            { "sails", point => point.Equilibrium?.Sails },
            { "drive_n", point => point.Equilibrium?.Drive },
            { "resistance_n", point => point.Equilibrium?.Resistance },
            { "aero_side_n", point => point.Equilibrium?.AeroSideForce },
            { "hydro_side_n", point => point.Equilibrium?.HydroSideForce },
            { "heeling_moment_nm", point => point.Equilibrium?.HeelingMoment },
            { "righting_moment_nm", point => point.Equilibrium?.RightingMoment },
            { "rudder_deg", point => point.Equilibrium?.RudderDegrees },
            { "rudder_side_n", point => point.Equilibrium?.RudderForce },
            { "speed_low_kn", point => point.SpeedLowKnots },
            { "speed_high_kn", point => point.SpeedHighKnots },
            { "beyond_validation", point => point.IsBeyondValidation },
        };

    public static byte[] Json(PolarResult result) =>
        JsonLine.Of(
            result,
            json =>
            {
                Polar polar = result.Polar;
                json.Add("method", MethodNames.Of(polar.Options.Method))
                    .Add("uncertainty_pct", polar.UncertaintyPercent)
                    .AddObjects("points", polar.Points, PointsOf(polar.Boat).WriteJson)
                    .AddObjects("targets", result.Targets, Targets.WriteJson);
                if (polar.Boat.CapsizeLimit is not null)
                {
                    json.Add("reef_tws_kn", polar.ReefWinds.Min(reef => (double?)reef.TwsKnots))
                        .AddObjects(
                            "reefing",
                            polar.ReefWinds,
                            (row, reef) =>
                                row.Add("twa_deg", reef.TwaDegrees)
                                    .Add("tws_kn", reef.TwsKnots)
                                    .Add("limit", reef.BuriesBows ? "pitchpole" : "flying"));
                }

                json.Add("estimated", polar.Boat.Estimated);
            });

    /// <summary>One point with every component.</summary>
    public static byte[] Json(PointResult result) =>
        JsonLine.Of(
            result,
            json =>
            {
                PointsOf(result.Boat).WriteJson(json, result.Point);
                if (result is { Point.Equilibrium: Equilibrium balance, Breakdown: ForceBreakdown parts })
                {
                    json.Add("aero_lift_n", balance.AeroLift)
                        .Add("aero_drag_n", balance.AeroDrag)
                        .Add("aero_drag_angle_deg", balance.AeroDragAngleDegrees)
                        .Add("hydro_drag_angle_deg", balance.HydroDragAngleDegrees)
                        .Add("sail_drive_n", parts.SailDrive)
                        .Add("windage_drag_n", -parts.WindageDrive)
                        .Add("keel_cl", balance.KeelLift)
                        .Add("rudder_cl", balance.RudderLift)
                        .Add("crew_out", parts.CrewOut)
                        .Add("cant_deg", parts.CantDegrees)
                        .Add("water_ballast", parts.TanksFull)
                        .Add("hull_moment_nm", parts.HullMoment)
                        .Add("crew_moment_nm", parts.CrewMoment)
                        .Add("ballast_moment_nm", parts.TankMoment + parts.CantMoment)
                        .Add("resistance_parts", ResistanceData.Parts(parts));
                    if (parts.Extras.Count > 0)
                    {
                        json.AddObjects("extra_forces", parts.Extras, WriteExtra);
                    }
                }

                json.Add("estimated", result.Boat.Estimated);
            });

    private static void WriteExtra(JsonLine json, (string Name, ExtraLoad Load) extra) =>
        json.Add("name", extra.Name)
            .Add("drive_n", extra.Load.Drive)
            .Add("resistance_n", extra.Load.Resistance)
            .Add("side_n", extra.Load.SideForce)
            .Add("heeling_moment_nm", extra.Load.HeelingMoment)
            .Add("yaw_moment_nm", extra.Load.YawMoment)
            .Add("pitching_moment_nm", extra.Load.PitchingMoment);

    private static Columns<TargetLine> TargetColumns()
    {
        var columns = new Columns<TargetLine>
        {
            { "tws_kn", line => line.Vmg.TwsKnots },
            { "beat_twa_deg", line => line.Vmg.Beat?.TwaDegrees },
            { "beat_vmg_kn", line => line.Vmg.BeatVmgKnots },
            { "run_twa_deg", line => line.Vmg.Run?.TwaDegrees },
            { "run_vmg_kn", line => line.Vmg.RunVmgKnots },
            { "beat_speed_kn", line => line.Vmg.Beat?.SpeedKnots },
            { "run_speed_kn", line => line.Vmg.Run?.SpeedKnots },
            { "beat_heel_deg", line => line.Vmg.Beat?.Equilibrium?.HeelDegrees },
            { "beat_rudder_deg", line => line.Vmg.Beat?.Equilibrium?.RudderDegrees },
            { "beat_awa_deg", line => line.Vmg.Beat?.Equilibrium?.AwaDegrees },
            { "beat_sails", line => line.Vmg.Beat?.Equilibrium?.Sails },
            { "beat_reef", line => line.Vmg.Beat?.Equilibrium?.Reef },
            { "run_heel_deg", line => line.Vmg.Run?.Equilibrium?.HeelDegrees },
            { "run_awa_deg", line => line.Vmg.Run?.Equilibrium?.AwaDegrees },
            { "run_sails", line => line.Vmg.Run?.Equilibrium?.Sails },
            { "run_reef", line => line.Vmg.Run?.Equilibrium?.Reef },
        };
        foreach ((int i, double angle) in TargetLine.ReachAngles.Index())
        {
            columns.Add(Invariant($"speed_at_{angle}_kn"), line => line.Reaches[i].SpeedKnots);
        }

        return columns;
    }
}
