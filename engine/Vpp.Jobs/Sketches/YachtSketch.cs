using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Jobs.Sketches;

/// <summary>Puts the sketch of a displacement boat together: hulls, foils, rig and centres.</summary>
internal static class YachtSketch
{
    public static BoatSketch Of(Boat boat)
    {
        (Hull hull, var hulls) = (boat.Hull, new HullSketch(boat));
        double buoyancy = hull.Lcb / 100 * hull.Lwl;
        List<SketchOutline> profile = [hulls.Profile],
            section = [.. hulls.Section];

        // Morrish's approximation of the centre of buoyancy's depth.
        List<SketchCentre> centres =
        [
            new(
                "B",
                "centre of buoyancy",
                buoyancy,
                boat.Measured?.Afloat is { } own
                    ? own.Immersed.Buoyancy.Z - own.Level
                    : -((hull.CanoeDraft / 2) + (hull.Volume / hull.WaterplaneArea)) / 3),
            new("G", "centre of gravity", buoyancy, boat.Stability.Vcg),
        ];
        if (boat.Appendages is Appendages foils)
        {
            (double keel, double rudder) = (boat.Layout?.Keel ?? 0, boat.Layout?.Rudder ?? (-0.45 * hull.Lwl));
            double root = -Math.Min(hull.CanoeDraft, boat.Draft - foils.Keel.Span),
                stock = Math.Max(hulls.BottomAt(rudder), -hull.CanoeDraft);
            double centre = -FoilLift.PressureCentreDepth * boat.Draft;
            double QuarterChord(double z) => keel - ((centre - z) * Math.Tan(foils.Keel.Sweep));
            profile.AddRange([
                Side(foils.Keel, QuarterChord(root), root),
                Side(foils.Rudder, rudder + (foils.Rudder.Span / 2 * Math.Tan(foils.Rudder.Sweep)), stock),
            ]);
            double[] across = foils.KeelGap is double gap ? [-gap / 2, gap / 2] : [0];
            section.AddRange(across.Select(y => Front(foils.Keel, y, root)));
            if (foils.Bulb is Bulb bulb)
            {
                double axis = (bulb.Diameter / 2) - boat.Draft;
                profile.Add(Ellipse(QuarterChord(axis) - (foils.Keel.TipChord / 4), axis, bulb.Length, bulb.Diameter));
                section.AddRange(across.Select(y => Ellipse(y, axis, bulb.Diameter, bulb.Diameter)));
            }

            centres.AddRange(boat.Layout is null ? [] : [new("CLR", "centre of the keel's side force", keel, centre)]);
        }

        if (boat is { Rig: Rig rig, Layout: Layout layout })
        {
            var sails = new RigSketch(rig, layout.Mast, hull.Freeboard);
            profile.AddRange(sails.Outlines());
            centres.Add(sails.Centre);
        }

        // A beam joins the hulls.
        if (boat.HullsInPlan.Count > 1)
        {
            section.Add(
                new(SketchPart.Spar, [.. hulls.Section.Select(one => one.Points.MaxBy(point => point.Z)).Order()]));
        }

        return new BoatSketch(profile, section, centres);
    }

    // From the quarter chord of its root. It goes on up to the waterline, inside the hull.
    private static SketchOutline Side(Foil foil, double upper, double root)
    {
        (double lower, double tip) = (upper - (foil.Span * Math.Tan(foil.Sweep)), root - foil.Span);
        (double leading, double trailing) = (upper + (foil.RootChord / 4), upper - (0.75 * foil.RootChord));
        return new(
            SketchPart.Foil,
            [
                (leading, 0),
                (leading, root),
                (lower + (foil.TipChord / 4), tip),
                (lower - (0.75 * foil.TipChord), tip),
                (trailing, root),
                (trailing, 0),
            ]);
    }

    private static SketchOutline Front(Foil foil, double y, double root)
    {
        (double upper, double lower) = (foil.RootThickness / 2, foil.ThicknessRatio * foil.TipChord / 2);
        return new(
            SketchPart.Foil,
            [(y + upper, 0), (y + lower, root - foil.Span), (y - lower, root - foil.Span), (y - upper, 0)]);
    }

    private static SketchOutline Ellipse(double x, double z, double width, double height) =>
        new(
            SketchPart.Foil,
            [
                .. Enumerable.Range(0, 32)
                    .Select(i => (x + (width / 2 * double.CosPi(i / 16.0)), z + (height / 2 * double.SinPi(i / 16.0)))),
            ]);
}
