using Vpp.Engine;
using Vpp.Engine.Forces;
using Vpp.Engine.Sailing;
using Vpp.Jobs;
using Vpp.Reports.Data;
using Vpp.Reports.Figures;
using Vpp.Reports.Resistance;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>One equilibrium explained: every force and moment, and the force diagram.</summary>
internal static class PointReport
{
    public static Report Of(PointResult result) =>
        new(result, "point")
        {
            OtherFiles = ["forces.png", "forces.svg"],
            Names = result.Boat.Spec.Sails.Select(sail => sail.Name)
                .OfType<string>()
                .Concat(result.Model.ExtraForces.Select(force => force.Name)),
            Json = () => PolarData.Json(result),
            MakeTables = () =>
                result is { Point.Equilibrium: { } boat, Breakdown: { } parts }
                    ? Tables(result, boat, parts)
                    : [NoBalance(result)],
            Pictures = result.Point.Equilibrium is Equilibrium sailing
                ? [new Picture("forces", () => new ForceFigure(result, sailing).Figure)]
                : [],
        };

    private static string Title(PointResult result) =>
        $"{result.Name} in {Knots(result.Point.TwsKnots)} at {Short(result.Point.TwaDegrees)} deg";

    private static Table NoBalance(PointResult result) =>
        new Table(Title(result), string.Empty).Add(
            result.Failed ? "No solution was found." : "No-go: no sails or trim let the boat make way here.");

    private static IEnumerable<Table> Tables(PointResult result, Equilibrium boat, ForceBreakdown parts)
    {
        Table state = new Table($"{Title(result)}, under {boat.Sails}", string.Empty, string.Empty, string.Empty)
        {
            Note = Captions.Limits(boat),
        }
            .Add("Speed", Fixed(boat.SpeedKnots, 2), "kn")
            .Add(
                "  Nine of ten lie within",
                $"{Fixed(result.Point.SpeedLowKnots, 2)} to {Fixed(result.Point.SpeedHighKnots, 2)}",
                "kn")
            .Add("VMG", Fixed(result.Point.VmgKnots, 2), "kn")
            .Add("Froude number", Fixed(boat.FroudeNumber, 3))
            .Add("Heel", Fixed(boat.HeelDegrees, 1), "deg")
            .Add("Leeway", Fixed(boat.LeewayDegrees, 1), "deg")
            .Add("Rudder angle (weather helm +)", Fixed(boat.RudderDegrees, 1), "deg")
            .Add("Apparent wind speed", Fixed(boat.AwsKnots, 1), "kn")
            .Add("Apparent wind angle", Fixed(boat.AwaDegrees, 1), "deg")
            .Add("Angle that the sails see", Fixed(parts.EffectiveAngleDegrees, 1), "deg")
            .Add("Flat", Fixed(boat.Flat, 2))
            .Add("Reef", Fixed(boat.Reef, 2))
            .Add("Crew towards the rail", Fixed(100 * parts.CrewOut, 0), "%");
        (string Name, double? Share)[] shares =
        [
            ("Board down", boat.BoardDown),
            ("Of the moment that flies a hull", boat.FlyingShare),
            ("Of that which buries the bows", boat.PitchpoleShare),
        ];
        state.AddRows(shares.Where(row => row.Share is not null), row => [row.Name, Fixed(100 * row.Share, 0), "%"]);
        if (result.Boat.Particulars["keel.cant"] > 0)
        {
            state.Add("Keel cant", Fixed(parts.CantDegrees, 1), "deg");
        }

        yield return state;

        int decimals = DecimalsFor(double.Hypot(boat.Drive, boat.AeroSideForce));
        string N(double value) => Fixed(value, decimals);
        string[] Share(string name, double value, double total) => [name, N(value), Fixed(100 * value / total, 1)];
        IEnumerable<(string Name, double Value)> Extras(Func<ExtraLoad, double> value) =>
            parts.Extras.Select(extra => ("  " + Clip(extra.Name, 40), value(extra.Load))).Where(row => row.Item2 != 0);
        yield return new Table("Along the track", string.Empty, "N", "%")
            .Add(Share("Drive", boat.Drive, boat.Drive))
            .Add(Share("  Sails", parts.SailDrive, boat.Drive))
            .Add(Share("  Windage", parts.WindageDrive, boat.Drive))
            .AddRows(Extras(load => load.Drive), row => Share(row.Name, row.Value, boat.Drive))
            .Add(Share("Resistance", boat.Resistance, boat.Resistance))
            .AddRows(
                Enum.GetValues<ResistancePart>().Where(part => parts[part] != 0),
                part => Share("  " + ResistanceReport.NameOf(part), parts[part], boat.Resistance))
            .AddRows(Extras(load => load.Resistance), row => Share(row.Name, row.Value, boat.Resistance));

        (double sin, double cos) = double.SinCosPi(boat.HeelDegrees / 180);
        double ofSails = parts.SailHeelingForce * cos, ofExtras = parts.Extras.Sum(extra => extra.Load.SideForce);
        yield return new Table("Across the track", string.Empty, "N")
            .Add("Side force of the air", N(boat.AeroSideForce))
            .Add("  Sails", N(ofSails))
            .Add("  Windage", N(boat.AeroSideForce - ofSails - ofExtras))
            .AddRows(Extras(load => load.SideForce), row => [row.Name, N(row.Value)])
            .Add("Side force of the water", N(boat.HydroSideForce))
            .Add($"  Keel and hull, at CL {Fixed(boat.KeelLift, 2)}", N(boat.HydroSideForce - boat.RudderForce))
            .Add($"  Rudder, at CL {Fixed(boat.RudderLift, 2)}", N(boat.RudderForce))
            .Add("Heeling force, normal to the mast", N(boat.AeroSideForce / cos))
            .Add("  Its downward part", N(boat.AeroSideForce * sin / cos));

        yield return new Table("Moments", string.Empty, "N m")
            .Add("Heeling", N(boat.HeelingMoment))
            .AddRows(Extras(load => load.HeelingMoment), row => [row.Name, N(row.Value)])
            .Add("Righting", N(boat.RightingMoment))
            .AddRows(
                new (string Name, double Moment)[]
                {
                    ("Hull and keel", parts.HullMoment),
                    ("Crew", parts.CrewMoment),
                    ("Water ballast", parts.TankMoment),
                    ("Canted keel", parts.CantMoment),
                }.Where(part => part.Moment != 0),
                part => ["  " + part.Name, N(part.Moment)])
            .AddRows(Extras(load => load.YawMoment), row => [$"Yaw, of {row.Name.TrimStart()}", N(row.Value)])
            .AddRows(Extras(load => load.PitchingMoment), row => [$"Pitch, of {row.Name.TrimStart()}", N(row.Value)]);

        yield return new Table("Drag angles", string.Empty, "Lift\nN", "Drag\nN", "Angle\ndeg")
        {
            Note =
                "In balance the two angles add up to the apparent wind angle.\n"
                + Captions.Estimates(result.Boat.Particulars),
        }
            .Add("Air", N(boat.AeroLift), N(boat.AeroDrag), Fixed(boat.AeroDragAngleDegrees, 2))
            .Add("Water", N(boat.HydroSideForce), N(boat.Resistance), Fixed(boat.HydroDragAngleDegrees, 2))
            .Add("Sum", string.Empty, string.Empty, Fixed(boat.AeroDragAngleDegrees + boat.HydroDragAngleDegrees, 2));
    }
}
