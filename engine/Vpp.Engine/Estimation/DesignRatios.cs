using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>A design ratio, and what is usual for it.</summary>
/// <param name="Key">Its key in JSON.</param>
/// <param name="Name">Its name in a table.</param>
/// <param name="Value">This boat's value.</param>
/// <param name="Typical">The usual values, in words.</param>
public sealed record DesignRatio(string Key, string Name, double Value, string Typical);

/// <summary>The ratios that several kinds of boat share.</summary>
internal static class DesignRatios
{
    /// <summary>Those of a boat without ballast, around its kind's own. The typical values are our own.</summary>
    public static IEnumerable<DesignRatio> WithoutBallast(
        Boat boat, string typicalSlenderness, string typicalLengthToBeam, params DesignRatio[] own)
    {
        List<DesignRatio> ratios =
        [
            new("length_displacement", "Lwl / volume^(1/3) of a hull", boat.Hull.Slenderness, typicalSlenderness),
            new("lwl_bwl", "Lwl / Bwl of a hull", boat.Hull.LengthToBeam, typicalLengthToBeam),
            .. own,
        ];
        if (boat.Rig is not null)
        {
            ratios.Add(
                new(
                    "sail_area_displacement",
                    "Sail area / volume^(2/3)",
                    boat.Spec.UpwindArea / Math.Pow(boat.Displacement / boat.Water.Density, 2.0 / 3),
                    "from 20 to 45, and more on racers"));
        }

        return ratios;
    }
}
