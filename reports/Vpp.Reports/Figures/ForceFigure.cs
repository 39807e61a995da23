using ScottPlot;
using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Figures;

/// <summary>
/// The horizontal forces seen from above, on port tack with the track up the page, and the wind triangle. Bearings run
/// clockwise from the track, and forces are scaled so that the total is 1.
/// </summary>
internal sealed class ForceFigure
{
    private const int LongestName = 24;

    private static readonly Color Air = Ink.Series(1);
    private static readonly Color Water = Ink.Series(0);

    private readonly Plot plot;
    private readonly LabelPlacer labels = new(2.44 / 700, new CoordinateRect(-1.42, 1.42, -1.22, 1.22));

    public ForceFigure(PointResult result, Equilibrium boat)
    {
        PolarPoint point = result.Point;
        Figure = new Figure(
            $"{Clip(result.Name, 60)}: forces in {Knots(point.TwsKnots)} at {Short(point.TwaDegrees)}°",
            $"{Fixed(boat.SpeedKnots, 2)} kn under {boat.Sails}, heel {Fixed(boat.HeelDegrees, 1)}°, "
                + $"leeway {Fixed(boat.LeewayDegrees, 1)}°, helm {Fixed(boat.RudderDegrees, 1)}°; "
                + $"{Captions.Conditions(result.Boat, result.Model)}",
            820,
            700)
        {
            Footnote = "Horizontal plane. Angles are from the track through the water; the winds are those 10 m up.",
        };
        plot = Figure.AddDrawing(-1.42, 1.42, -1.22, 1.22);
        foreach ((double across, double halfBreadth) in result.Boat.HullsInPlan)
        {
            plot.Area(HullOutline(-boat.LeewayDegrees, across, halfBreadth), Ink.Grid);
        }

        plot.Line([At(180, 1.15), At(0, 1.15)], Ink.Rule, 1, Ink.Pattern(3));
        labels.Avoid([At(180, 1.15), At(0, 1.15)]);
        labels.Add("Track", At(0, 1.185), Ink.Muted);
        DrawWind(point, boat);

        // A user's own drive and side force count with the air's, and a resistance with the water's.
        IReadOnlyList<(string Name, ExtraLoad Load)> extras = result.Breakdown!.Extras;
        string air = extras.Any(one => one.Load.Drive != 0 || one.Load.SideForce != 0) ? "Air and extra" : "Air",
            water = extras.Any(one => one.Load.Resistance != 0) ? "Water and extra" : "Water";
        double total = double.Hypot(boat.Drive, boat.AeroSideForce);
        double airBearing = 90 - boat.HydroDragAngleDegrees,
            liftBearing = 90 - boat.AwaDegrees;
        Split(airBearing, liftBearing, boat.AeroLift / total, Air, ($"{air} force", "Lift", "Drag"));
        Arc(liftBearing, airBearing, 0.62, $"εa {Fixed(boat.AeroDragAngleDegrees, 1)}°", Air);
        Split(
            airBearing + 180, 270, boat.HydroSideForce / total, Water, ($"{water} force", "Side force", "Resistance"));
        Arc(airBearing + 180, 270, 0.62, $"εh {Fixed(boat.HydroDragAngleDegrees, 1)}°", Water);

        foreach ((int i, (string name, ExtraLoad load)) in extras.Index())
        {
            DrawExtra(name, (load.Drive - load.Resistance) / total, load.SideForce / total, Extra(i));
        }

        labels.Draw(plot);

        string Force(string name, double newtons) => $"{name}\t{Fixed(newtons, DecimalsFor(total))} N";
        Figure.Legend.Heading(air)
            .Line(Force("Total", total), Air)
            .Text(Force("Lift", boat.AeroLift))
            .Text(Force("Drag", boat.AeroDrag))
            .Text(Force("Drive", boat.Drive))
            .Text(Force("Side force", boat.AeroSideForce))
            .Heading(water)
            .Line(Force("Total", double.Hypot(boat.Resistance, boat.HydroSideForce)), Water)
            .Text(Force("Resistance", boat.Resistance))
            .Text(Force("Side force", boat.HydroSideForce))
            .Heading("Drag angles")
            .Text($"Air, εa\t{Fixed(boat.AeroDragAngleDegrees, 2)}°")
            .Text($"Water, εh\t{Fixed(boat.HydroDragAngleDegrees, 2)}°")
            .Text($"εa + εh\t{Fixed(boat.AeroDragAngleDegrees + boat.HydroDragAngleDegrees, 2)}°")
            .Text($"Apparent wind\t{Fixed(boat.AwaDegrees, 2)}°");
        foreach ((int i, (string name, ExtraLoad load)) in extras.Index())
        {
            Figure.Legend.Heading($"Of these, {Clip(name, LongestName)}");
            (string Part, double Newtons)[] forces =
                [("Drive", load.Drive), ("Resistance", load.Resistance), ("Side force", load.SideForce)];
            (string Part, double NewtonMetres)[] moments =
                [("Heeling", load.HeelingMoment), ("Yaw", load.YawMoment), ("Pitching", load.PitchingMoment)];
            foreach ((string part, double newtons) in forces.Where(row => row.Newtons != 0))
            {
                Figure.Legend.Line(Force(part, newtons), Extra(i));
            }

            foreach ((string part, double newtonMetres) in moments.Where(row => row.NewtonMetres != 0))
            {
                Figure.Legend.Text(Force($"{part} moment", newtonMetres) + "·m");
            }

            if (forces.Concat(moments).All(row => row.Item2 == 0))
            {
                Figure.Legend.Text("Nothing at this point");
            }
        }
    }

    public Figure Figure { get; }

    public IReadOnlyList<CoordinateRect> LabelBoxes => labels.Boxes;

    private static Color Extra(int place) => Ink.Series(2 + place);

    private static Coordinates At(double bearing, double length) => PolarGrid.At(bearing, length);

    private static Coordinates Between(Coordinates a, Coordinates b, double share) =>
        new(a.X + (share * (b.X - a.X)), a.Y + (share * (b.Y - a.Y)));

    private static IEnumerable<Coordinates> HullOutline(double heading, double across, double breadth)
    {
        (double sin, double cos) = double.SinCosPi(heading / 180);
        double[] stations = [.. Enumerable.Range(0, 21).Select(i => i / 20.0)];
        return stations.Select(s => (s, side: 1))
            .Concat(stations.Reverse().Select(s => (s, side: -1)))
            .Select(station =>
            {
                double x = across + (station.side * breadth * (1 - Math.Pow((station.s - 0.36) / 0.64, 2))),
                    y = station.s - 0.48;
                return new Coordinates((x * cos) + (y * sin), (y * cos) - (x * sin));
            });
    }

    // The true wind and the wind of the boat's own motion add up to the apparent wind, which is drawn onto the boat.
    private void DrawWind(PolarPoint point, Equilibrium boat)
    {
        double scale = 0.5 / Math.Max(boat.AwsKnots, point.TwsKnots);
        Coordinates end = At(-boat.AwaDegrees, 0.6),
            start = At(-boat.AwaDegrees, 0.6 + (scale * boat.AwsKnots));
        var corner = new Coordinates(start.X, start.Y - (scale * boat.SpeedKnots));
        plot.Line([end, At(180 - boat.AwaDegrees, 0.5)], Ink.Rule, 1, Ink.Pattern(2));
        Arrow(start, corner, Ink.Rule, 1.4f);
        Arrow(corner, end, Ink.Muted, 1.4f);
        Arrow(start, end, Ink.Text, 2.2f);
        labels.Add(
            $"Apparent wind {Fixed(boat.AwsKnots, 1)} kn",
            new Coordinates(start.X, start.Y + (start.Y > end.Y ? 0.06 : -0.02)),
            Ink.Text);
        labels.Add(
            $"True wind {Knots(point.TwsKnots)}",
            new Coordinates(corner.X, Math.Min(corner.Y, end.Y) - 0.06),
            Ink.Muted);
        Arc(-boat.AwaDegrees, 0, 0.53, $"{Fixed(boat.AwaDegrees, 1)}°", Ink.Text);
    }

    // A user's own force is already in the totals. Its arrow shows its share of them, on the same scale.
    private void DrawExtra(string name, double ahead, double toLeeward, Color colour)
    {
        double length = Math.Min(1.1, double.Hypot(ahead, toLeeward)),
            bearing = Math.Atan2(toLeeward, ahead) * 180 / Math.PI;
        if (length > 0)
        {
            Arrow(default, At(bearing, length), colour, 3);
            Name(Clip(name, LongestName), At(bearing, length), bearing - 45, colour);
        }
    }

    private void Split(
        double bearing,
        double partBearing,
        double part,
        Color colour,
        (string Total, string First, string Second) names)
    {
        Coordinates tip = At(bearing, 1),
            corner = At(partBearing, part),
            middle = Between(corner, tip, 0.5);
        Color light = Ink.Tint(colour, 0.35);
        Arrow(default, corner, light, 1.6f);
        Arrow(corner, tip, light, 1.6f);
        Arrow(default, tip, colour, 3);

        // Each name stands outside the triangle, on the side away from the opposite corner.
        double turn = Math.Sign(double.SinPi((bearing - partBearing) / 180) * part);
        Name(names.Total, Between(default, tip, 0.45), bearing + (90 * turn), colour);
        if (Math.Abs(part) > 0.15)
        {
            Name(names.First, Between(default, corner, 0.82), partBearing - (90 * turn), colour);
        }

        Name(names.Second, middle, partBearing + (part < 0 ? 180 : 0), colour);
    }

    private void Name(string text, Coordinates at, double away, Color colour)
    {
        Coordinates push = At(away, 1);
        labels.Add(
            text,
            new Coordinates(at.X + (push.X * (0.03 + (0.0135 * text.Length))), at.Y + (0.07 * push.Y)),
            colour,
            13);
    }

    private void Arrow(Coordinates from, Coordinates to, Color colour, float width)
    {
        double length = from.Distance(to),
            head = Math.Min(0.03 + (0.01 * width), 0.6 * length);
        if (length < 0.01)
        {
            return;
        }

        Coordinates neck = Between(to, from, head / length);
        (double dx, double dy) = (0.33 * (to.Y - neck.Y), -0.33 * (to.X - neck.X));
        plot.Line([from, neck], colour, width);
        labels.Avoid([from, to, new(neck.X + dx, neck.Y + dy), new(neck.X - dx, neck.Y - dy)]);
        plot.Area([to, new(neck.X + dx, neck.Y + dy), new(neck.X - dx, neck.Y - dy)], colour);
    }

    private void Arc(double from, double to, double radius, string text, Color colour)
    {
        Coordinates[] arc = [.. Enumerable.Range(0, 25).Select(i => At(from + ((to - from) * i / 24), radius))];
        plot.Line(arc, colour, 1.2f);
        labels.Avoid(arc);
        labels.Add(text, At((from + to) / 2, radius + 0.11), colour);
    }
}
