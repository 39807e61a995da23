using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Slender;

namespace Vpp.Engine.Estimation;

/// <summary>A design ratio, and what is usual for it.</summary>
/// <param name="Key">Its key in JSON.</param>
/// <param name="Name">Its name in a table.</param>
/// <param name="Value">This boat's value.</param>
/// <param name="Typical">The usual values, in words.</param>
public sealed record DesignRatio(string Key, string Name, double Value, string Typical);

/// <summary>
/// The ratios by which a yacht is judged. The typical values are from S. Peppa's course notes on sailing craft.
/// </summary>
internal static class DesignRatios
{
    public static IEnumerable<DesignRatio> Of(Boat boat) =>
        boat.Type == BoatType.Monohull ? OfYacht(boat) : OfUnballasted(boat);

    // The typical values of these are our own.
    private static IEnumerable<DesignRatio> OfUnballasted(Boat boat)
    {
        (Hull hull, bool isDinghy) = (boat.Hull, boat.Multihull is null);
        yield return new(
            "length_displacement",
            "Lwl / volume^(1/3) of a hull",
            hull.Slenderness,
            isDinghy ? "from 5 to 8, with the crew" : "from 6.5 (cruiser) to 12 (racer)");
        yield return new(
            "lwl_bwl",
            "Lwl / Bwl of a hull",
            hull.LengthToBeam,
            isDinghy ? "from 2.5 to 5" : "from 8 (cruiser) to 18 (racer)");
        if (boat.Multihull is Multihull multihull)
        {
            yield return new(
                "spacing_lwl",
                "Spacing / Lwl",
                multihull.Spacing / hull.Lwl,
                multihull.Float is null ? "from 0.4 to 0.5" : "from 0.6 to 0.8");
            yield return new(
                "flying_moment_knm",
                "Weight times half the spacing, kN m",
                FlyingHull.UprightMoment(boat.RightingMass, multihull.Spacing) / 1000,
                "under sail");
            yield return new(
                "pitchpole_moment_knm",
                "Moment that buries the bows, kN m",
                FlyingHull.PitchpoleMoment(boat.RightingMass, hull, multihull) / 1000,
                "under sail");
        }

        if (boat.Rig is not null)
        {
            yield return new(
                "sail_area_displacement",
                "Sail area / volume^(2/3)",
                boat.Spec.UpwindArea / Math.Pow(boat.Displacement / boat.Water.Density, 2.0 / 3),
                "from 20 to 45, and more on racers");
        }
    }

    private static IEnumerable<DesignRatio> OfYacht(Boat boat)
    {
        Hull hull = boat.Hull;
        double volume = boat.Mass / boat.Water.Density;
        string ForLength(double at5, double at15) =>
            Invariant($"about {at5 + ((at15 - at5) * (Math.Clamp(hull.Lwl, 5, 15) - 5) / 10):F1} at this length");

        yield return new(
            "length_displacement",
            "Lwl / volume^(1/3)",
            hull.Lwl / Math.Cbrt(volume),
            ForLength(4.9, 5.5) + "; above 5.7 passes hull speed");
        yield return new(
            "displacement_length",
            "Displacement / length",
            boat.Mass / Units.LongTon / Math.Pow(hull.Lwl / Units.Foot / 100, 3),
            "at most 150 to 200 to plane");
        yield return new("lwl_bwl", "Lwl / Bwl", hull.LengthToBeam, ForLength(2.8, 3.9));
        yield return new(
            "lwl_canoe_draft", "Lwl / canoe draft", hull.Lwl / hull.CanoeDraft, "from 12 (heavy) to 26 (light)");
        yield return new("loa_lwl", "Loa / Lwl", hull.Loa / hull.Lwl, "from 1.08 to 1.38");
        yield return new(
            "freeboard_pct",
            "Mean freeboard, % of Lwl",
            100 * hull.Freeboard / hull.Lwl,
            "about 14 at the bow and 11 at the stern");
        if (boat.Appendages is not null)
        {
            yield return new("lwl_draft", "Lwl / draft", hull.Lwl / boat.Draft, ForLength(4.4, 6));
        }

        if (boat.Particulars[Keys.KeelMass] is double ballast)
        {
            yield return new("ballast_pct", "Ballast ratio, %", 100 * ballast / boat.Mass, "from 35 to 55");
        }

        yield return new("gm_m", "GM, m", boat.Stability.Gm, "from 0.75 to 1.5");
        if (boat.Rig is Rig rig)
        {
            // The usual ranges of these two are recalled from Larsson and Eliasson.
            double area = rig.Triangles().Area;
            yield return new(
                "sail_area_displacement",
                "Sail area / volume^(2/3)",
                area / Math.Pow(volume, 2.0 / 3),
                "from 15 (cruiser) to 22 and more (racer)");
            yield return new(
                "sail_area_wetted",
                "Sail area / wetted area",
                area / (boat.Spec[Keys.TotalWettedArea] ?? (hull.WettedArea + (boat.Appendages?.WettedArea ?? 0))),
                "from 2.0 to 2.5");
        }
    }
}
