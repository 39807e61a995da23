using Vpp.Engine;
using Vpp.Engine.Hydro;
using Vpp.Engine.Sailing;
using Vpp.Formats.Results;
using Vpp.Reports.Figures;
using Vpp.Reports.Resistance;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>One equilibrium explained: every force and moment, and the force diagram.</summary>
internal static class PointReport
{
    public static Report Of(Predictor predictor, PolarPoint point)
    {
        string title = $"{predictor.Boat.Name} in {Knots(point.TwsKnots)} at {Short(point.TwaDegrees)} deg";
        return new Report(predictor.Boat.Name, "point")
        {
            Warnings = predictor.WarningsFor([point]),
            Failed = point.Status == PointStatus.Failed,
            Json = () => PolarData.Json(predictor, point),
            Tables = () =>
                point.Equilibrium is Equilibrium boat
                    ? Tables(title, point, boat, boat.Explain())
                    : [
                        new Table(title, string.Empty).Add(
                            point.Status == PointStatus.NoGo
                                ? "No-go: no sails or trim let the boat make way here."
                                : "No solution was found."),
                    ],
            Attachments = point.Equilibrium is Equilibrium sailing
                ? [Attachment.Png("forces", () => ForceFigure.Draw(predictor, point, sailing))]
                : [],
        };
    }

    private static IEnumerable<Table> Tables(string title, PolarPoint point, Equilibrium boat, Breakdown parts)
    {
        Table state = new Table($"{title}, under {boat.Sails}", string.Empty, string.Empty, string.Empty)
            .Add("Speed", Fixed(boat.SpeedKnots, 2), "kn").Add("VMG", Fixed(point.VmgKnots, 2), "kn").Add("Froude number", Fixed(boat.Froude, 3))
            .Add("Heel", Fixed(boat.HeelDegrees, 1), "deg").Add("Leeway", Fixed(boat.LeewayDegrees, 1), "deg")
            .Add("Apparent wind speed", Fixed(boat.AwsKnots, 1), "kn").Add("Apparent wind angle", Fixed(boat.AwaDegrees, 1), "deg")
            .Add("Angle that the sails see", Fixed(parts.EffectiveAngle / Units.Degree, 1), "deg")
            .Add("Flat", Fixed(boat.Flat, 2)).Add("Reef", Fixed(boat.Reef, 2)).Add("Crew towards the rail", Fixed(100 * parts.CrewShare, 0), "%");
        yield return boat.Model.Boat.Ballast.MaxCant > 0 ? state.Add("Keel cant", Fixed(parts.Cant / Units.Degree, 1), "deg") : state;

        int decimals = DecimalsFor(double.Hypot(boat.Drive, boat.AeroSideForce));
        string N(double value) => Fixed(value, decimals);
        string[] Share(string name, double value, double total) => [name, N(value), Fixed(100 * value / total, 1)];
        yield return new Table("Along the track", string.Empty, "N", "%")
            .Add(Share("Drive", boat.Drive, boat.Drive))
            .Add(Share("  Sails", parts.SailDrive, boat.Drive))
            .Add(Share("  Windage", boat.Drive - parts.SailDrive, boat.Drive))
            .Add(Share("Resistance", boat.Resistance, boat.Resistance))
            .AddRows(
                Enum.GetValues<ResistancePart>().Where(part => parts.Resistance[(int)part] != 0),
                part => Share("  " + DelftCalculator.NameOf(part), parts.Resistance[(int)part], boat.Resistance));

        (double sin, double cos) = Math.SinCos(boat.Balance.Heel);
        yield return new Table("Across the track", string.Empty, "N")
            .Add("Side force of the air", N(boat.AeroSideForce))
            .Add("  Sails", N(parts.SailHeeling * cos))
            .Add("  Windage", N(boat.AeroSideForce - (parts.SailHeeling * cos)))
            .Add("Side force of the water", N(boat.HydroSideForce))
            .Add("Heeling force, normal to the mast", N(boat.AeroSideForce / cos))
            .Add("  Its downward part", N(boat.AeroSideForce * sin / cos));

        yield return new Table("Moments", string.Empty, "N m")
            .Add("Heeling", N(boat.HeelingMoment))
            .Add("Righting", N(boat.RightingMoment))
            .AddRows(
                new (string Name, double Moment)[]
                {
                    ("Hull and keel", parts.HullMoment),
                    ("Crew", parts.CrewMoment),
                    ("Water ballast", parts.TankMoment),
                    ("Canted keel", parts.CantMoment),
                }.Where(part => part.Moment != 0),
                part => ["  " + part.Name, N(part.Moment)]);

        yield return new Table("Drag angles", string.Empty, "Lift\nN", "Drag\nN", "Angle\ndeg")
        {
            Note = "In balance the two angles add up to the apparent wind angle.\n" + PolarReport.EstimatesNote(boat.Model.Boat),
        }
            .Add("Air", N(boat.AeroLift), N(boat.AeroDrag), Fixed(boat.AeroDragAngleDegrees, 2))
            .Add("Water", N(boat.HydroSideForce), N(boat.Resistance), Fixed(boat.HydroDragAngleDegrees, 2))
            .Add("Sum", string.Empty, string.Empty, Fixed(boat.AeroDragAngleDegrees + boat.HydroDragAngleDegrees, 2));
    }
}
