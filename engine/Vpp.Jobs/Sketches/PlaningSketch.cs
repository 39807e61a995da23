using Vpp.Engine.Boats;

namespace Vpp.Jobs.Sketches;

/// <summary>The prism that the planing methods see, level and at rest. Its freeboard and bow are only drawn.</summary>
internal static class PlaningSketch
{
    public static BoatSketch Of(PlaningHull hull)
    {
        (double half, double stern) = (hull.Beam / 2, -hull.Lwl / 2);
        double slope = Math.Tan(hull.Deadrise),
            rise = half * slope,
            area = hull.Mass / hull.Water.Density / hull.Lwl;
        double draft = area < half * rise ? Math.Sqrt(area * slope) : (area / hull.Beam) + (rise / 2);
        double sheer = Math.Max(0, rise - draft) + (0.3 * hull.Beam);
        return new BoatSketch(
            [
                new(
                    SketchPart.Hull,
                    [(stern, sheer), (stern, -draft), (0.4 * hull.Lwl, -draft), (-stern, 0), (0.6 * hull.Lwl, sheer)]),
            ],
            [
                new(
                    SketchPart.Hull,
                    [(-half, sheer), (-half, rise - draft), (0, -draft), (half, rise - draft), (half, sheer)]),
            ],
            [new("G", "centre of gravity", stern + hull.Lcg, hull.Vcg - draft)]);
    }
}
