using Vpp.Engine.Boats;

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
    public static IEnumerable<DesignRatio> Of(Boat boat)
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
