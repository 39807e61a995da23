using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods.Slender;
using Vpp.Solvers;

namespace Vpp.Engine.Estimation;

/// <summary>
/// A catamaran's or trimaran's proportions, from a heavy cruiser's to a racer's. They are our own round figures, and
/// nothing is fitted; docs/other-boats.md lists them.
/// </summary>
internal static class MultihullEstimator
{
    // Elliptic sections and fine ends.
    private const double Cp = 0.6;
    private const double Cm = 0.78;
    private const double BeamToDraft = 2.3;

    // An outer hull's centreline lies this many waterline beams of hull, halved, inside the beam.
    private const double SideRoom = 1.15;

    // Lighter than this, in kg, she is sailed off the beach with a hull in the air.
    private const double BeachBoat = 400;

    public static HullOutline Outline(Estimates estimates, double volume)
    {
        BoatSpec spec = estimates.Spec;
        (double loa, double lwl, double sailing) = HullOutline.Lengths(estimates, 0.965);
        double section = volume / (lwl * (spec[Keys.Cp] ?? Cp) * (spec[Keys.Cm] ?? Cm));
        double bwl = spec[Keys.Bwl] ?? (section / spec[Keys.CanoeDraft]) ?? Math.Sqrt(BeamToDraft * section);
        bool isPair = spec.Type == BoatType.Catamaran;
        double room = (isPair ? SideRoom : SideRoom / 2) * bwl;
        double beam = estimates.Take(Keys.Beam, (spec[Keys.Spacing] + room) ?? ((isPair ? 0.53 : 0.72) * loa));
        estimates.Take(Keys.Spacing, Math.Max(beam - room, beam / 2));
        return new HullOutline(
            loa, lwl, sailing, beam, bwl, loa * double.Lerp(0.13, 0.075, Sportiness(spec, lwl, volume)))
        {
            Cp = Cp,
            Cm = Cm,
            Cw = 0.72,
            WettedFactor = 1.1,
        };
    }

    /// <summary>Null for a boat of one hull.</summary>
    public static Multihull? Estimate(Estimates estimates, Hull hull, double mass, Water water)
    {
        BoatSpec spec = estimates.Spec;
        if (!spec.IsMultihull)
        {
            return null;
        }

        bool isPair = spec.Type == BoatType.Catamaran;
        double spacing = estimates.Known(Keys.Spacing),
            least = (isPair ? 1 : 1.5) * hull.Bwl,
            sport = Sportiness(spec, hull.Lwl, hull.Volume);
        if (spacing < least)
        {
            throw spec.Error(
                spec.Has(Keys.Spacing) ? Keys.Spacing : Keys.Beam,
                $"puts the outer hulls {spacing:G3} m apart, where the hulls would touch; ",
                $"expected at least {least:G3} m. ",
                $"hull.beam is the whole boat's, and hull.bwl one hull's");
        }

        return new Multihull(
            spacing,
            estimates.Take(
                Keys.CabinHeight,
                Math.Max(hull.Freeboard, (isPair ? 1 : 0.8) * hull.Loa * double.Lerp(0.22, 0.1, sport))),
            estimates.Take(Keys.LoadLimit, mass < BeachBoat ? 1 : double.Lerp(0.5, 0.7, Math.Min(1, 2 * sport))),
            isPair
                ? null
                : new OuterFloat(
                    estimates.Take(Keys.FloatLength, 0.92 * hull.Lwl),
                    estimates.Take(Keys.FloatVolume, 1.7 * mass / water.Density),
                    spec[Keys.FloatLoad] ?? 0));
    }

    /// <summary>GM follows from her hulls' spacing, so only the height of G is free.</summary>
    public static InitialStability Stability(Estimates estimates, Hull hull, Multihull multihull)
    {
        BoatSpec spec = estimates.Spec;
        if (Array.Find([Keys.Gm, Keys.Rm1, Keys.StabilityIndex], spec.Has) is InputKey unused)
        {
            estimates.Warnings.Add(
                spec.Warning(
                    unused,
                    DiagnosticCode.LeftOut,
                    $"{unused.Path} is not used, since a multihull's stiffness follows from her hulls; ",
                    $"give hull.spacing and stability.vcg, or stability.gz"));
        }

        double vcg = estimates.Measured?.GivenVcg ?? estimates.Take(Keys.Vcg, 1.1 * hull.Freeboard);
        const double little = 0.1 * Units.Degree;
        double gm =
            spec.GzTable.Count > 0 ? GzPoint.InitialSlope(spec.GzTable)
            : estimates.Measured is { IsWhole: true } mesh ? mesh.Metacentre - vcg
            : FlyingHull.Gz(hull, multihull, vcg, little) / little;
        return gm > 0 || estimates.Measured is { IsWhole: true } || spec.Sails.Count == 0
            ? new InitialStability(gm, vcg)
            : throw spec.Error(
                spec.Has(Keys.Vcg) ? Keys.Vcg : Keys.Beam,
                $"leaves her unstable upright, with a GM of {gm:G3} m; ",
                $"expected a wider boat or a lower centre of gravity");
    }

    /// <summary>A cruiser's crew stays in the cockpit, and a racer's sits on the windward hull.</summary>
    public static double CrewOffset(BoatSpec spec, Hull hull) =>
        hull.Beam * double.Lerp(0.15, 0.47, Sportiness(spec, hull.Lwl, hull.Volume));

    /// <summary>Her hulls side by side, without the bridge deck. The waterplane at rest is near z = 0.</summary>
    public static Mesh Assemble(Hull hull, Multihull multihull, MeasuredHull? measured)
    {
        double half = multihull.Spacing / 2;
        Mesh main =
            measured?.Afloat.Mesh.Transformed(point =>
                point - (measured.Afloat.Immersed.Waterline.Centre - new Vector3D(hull.Lwl / 2, 0, 0))
            ) ?? FairHull.GenerateSlender(hull);
        if (multihull.Float is not OuterFloat outer)
        {
            return Mesh.Joined([(main, new(0, half, 0)), (main, new(0, -half, 0))]);
        }

        // A float is the main hull stretched, as its resistance takes it, with as much freeboard as its buoyancy needs.
        double longer = outer.Length / hull.Lwl,
            drawn = Math.Min(1, 0.7 * outer.Volume / hull.Volume),
            girth = Math.Sqrt(drawn / longer);
        Hull pressed = hull with
        {
            Loa = outer.Length,
            Lwl = outer.Length,
            Beam = girth * hull.Bwl,
            Bwl = girth * hull.Bwl,
            CanoeDraft = girth * hull.CanoeDraft,
            Volume = drawn * hull.Volume,
            WaterplaneArea = longer * girth * hull.WaterplaneArea,
            Freeboard = 0.9 * (outer.Volume - (drawn * hull.Volume)) / (longer * girth * hull.WaterplaneArea),
        };
        Mesh side = FairHull.Generate(pressed);
        (double x, double z) = ((hull.Lwl - outer.Length) / 2, (1 - FlyingHull.FloatAtRest) * pressed.CanoeDraft);
        return Mesh.Joined([(main, default), (side, new(x, half, z)), (side, new(x, -half, z))]);
    }

    // From 0 for a cruiser to 1 for a racer, by Lwl/∇^(1/3) of half her displacement.
    private static double Sportiness(BoatSpec spec, double lwl, double volume) =>
        Math.Clamp(((lwl / Math.Cbrt(volume * spec.HullCount / 2)) - 8) / 3, 0, 1);
}
