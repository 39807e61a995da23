using Vpp.Engine.Planing;
using Vpp.Jobs;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Resistance;

/// <summary>A planing hull's attitude, forces and range checks.</summary>
internal static class PlaningTables
{
    public static Table[] Of(ResistanceResult boat, PlaningResistance planing) =>
        [Attitude(boat, planing), Forces(boat, planing), Checks(planing.Checks)];

    public static Table Checks(IEnumerable<PlaningCheck> checks) =>
        new Table("Range checks", "Of", "Parameter", "Values", "Range", string.Empty).AddRows(
            checks,
            check =>
                [
                    check.Worst.Method,
                    check.Worst.Parameter,
                    check.Least == check.Most
                        ? Short(check.Least, 3)
                        : $"{Short(check.Least, 3)} to {Short(check.Most, 3)}",
                    check.Worst.Method == "steady running" ? "below the porpoising limit" : check.Worst.Range,
                    check.Outside is null ? "inside" : "OUTSIDE " + check.Outside,
                ]);

    private static Table Attitude(ResistanceResult boat, PlaningResistance planing) =>
        new Table(
            $"{boat.Name}: running attitude by {boat.Method}",
            "Speed\nkn",
            "Fn\nlength",
            "Fn\nbeam",
            "Fn\nvolume",
            "Trim\ndeg",
            "Porpoises\nabove",
            "Wet keel\nm",
            "Wet chine\nm",
            "Wet area\nm2",
            "Transom\ndraft m",
            string.Empty)
        {
            Note = Captions.Towing(boat),
        }.AddRows(
            planing.Rows,
            row =>
                [
                    Fixed(row.SpeedKnots, 2),
                    Fixed(row.LengthFroude, 2),
                    Fixed(row.BeamFroude, 2),
                    Fixed(row.VolumeFroude, 2),
                    Fixed(row.Point?.TrimDegrees, 2),
                    Fixed(row.Point?.PorpoisingTrimDegrees, 1),
                    Fixed(row.Point?.KeelLength, 2),
                    Fixed(row.Point?.ChineLength, 2),
                    Fixed(row.Point?.WettedArea, 2),
                    Fixed(row.Point?.TransomDraft, 3),
                    row switch
                    {
                        { Point: null } => "no solution",
                        { Warnings: [] } => string.Empty,
                        _ => "see the checks",
                    },
                ]);

    private static Table Forces(ResistanceResult boat, PlaningResistance planing)
    {
        (string Name, Func<PlaningPoint, double> Force)[] all =
        [
            ("Friction", point => point.Friction),
            ("Pressure", point => point.PressureDrag),
            ("Hump", point => point.Hump),
            ("Tabs", point => point.TabDrag),
            ("Spray", point => point.SprayDrag),
            ("Air", point => point.AirDrag),
            ("Total", point => point.Total),
            ("Thrust", point => point.Thrust),
        ];
        var forces = Array.FindAll(
            all, part => planing.Rows.Any(row => row.Point is not null && part.Force(row.Point) != 0));
        int decimals = DecimalsFor(planing.Weight / 8);
        return new Table(
            "Resistance and effective power",
            [
                "Speed\nkn",
                .. forces.Select(part => part.Name + "\nN"),
                "R/W",
                "CT\nx1000",
                "CR\nx1000",
                "CF\nx1000",
                $"Power\n{boat.Request.PowerUnit}",
            ]).AddRows(
            planing.Rows,
            row =>
                [
                    Fixed(row.SpeedKnots, 2),
                    .. forces.Select(part => Fixed(row.Point is null ? null : part.Force(row.Point), decimals)),
                    Fixed(row.Point?.Total / planing.Weight, 3),
                    Fixed(1000 * row.Point?.TotalCoefficient, 2),
                    Fixed(1000 * row.Point?.ResiduaryCoefficient, 2),
                    Fixed(1000 * row.Point?.FrictionCoefficient, 3),
                    Fixed(boat.InPowerUnit(row.Point?.PowerKilowatts), decimals + 1),
                ]);
    }
}
