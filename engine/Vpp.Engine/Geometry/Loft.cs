using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>Skins a closed, symmetric hull over half sections.</summary>
internal static class Loft
{
    /// <summary>
    /// The sections run from aft to forward, each from keel to deck with y ≥ 0. Neighbours with as many points are
    /// joined point to point, which keeps chines; others by their girth. A twisted panel leans the volume towards its
    /// diagonal, which shows on a coarse table; <paramref name="evenly"/> gives it four triangles about its centre
    /// instead.
    /// </summary>
    public static Mesh Through(IReadOnlyList<Vector3D[]> sections, bool evenly = false)
    {
        var skin = new MeshBuilder();
        Vector3D[][] closed =
        [
            .. sections.Select(section =>
                (Vector3D[])[section[0] with { Y = 0 }, .. section, section[^1] with { Y = 0 }]),
        ];

        // The ends are closed against their own shadows on the centreplane.
        Vector3D[][] ribs =
        [
            [.. closed[0].Select(point => point with { Y = 0 })],
            .. closed,
            [.. closed[^1].Select(point => point with { Y = 0 })],
        ];
        foreach ((Vector3D[] aft, Vector3D[] forward) in ribs.Zip(ribs.Skip(1)))
        {
            bool byIndex = aft.Length == forward.Length;
            if (byIndex && evenly)
            {
                JoinEvenly(skin, aft, forward);
                continue;
            }

            double[] aftPlaces = Places(aft, byIndex),
                forwardPlaces = Places(forward, byIndex);
            for (int i = 0, j = 0; i + 1 < aft.Length || j + 1 < forward.Length;)
            {
                bool onAft =
                    j + 1 == forward.Length || (i + 1 < aft.Length && aftPlaces[i + 1] <= forwardPlaces[j + 1]);
                skin.AddBothSides(aft[i], onAft ? aft[i + 1] : forward[j + 1], forward[j]);
                (i, j) = onAft ? (i + 1, j) : (i, j + 1);
            }
        }

        return skin.ToMesh();
    }

    private static void JoinEvenly(MeshBuilder skin, Vector3D[] aft, Vector3D[] forward)
    {
        for (int i = 0; i + 1 < aft.Length; i++)
        {
            Vector3D[] corners = [aft[i], aft[i + 1], forward[i + 1], forward[i]];
            if (corners.Distinct().Count() < 4)
            {
                skin.AddBothSides(corners[0], corners[1], corners[3]);
                skin.AddBothSides(corners[1], corners[2], corners[3]);
                continue;
            }

            Vector3D centre = 0.25 * (corners[0] + corners[2] + (corners[1] + corners[3]));
            for (int side = 0; side < 4; side++)
            {
                skin.AddBothSides(corners[side], corners[(side + 1) % 4], centre);
            }
        }
    }

    // The first and last stretches, across a flat bottom and the deck, are joined to their like whatever their width.
    private static double[] Places(Vector3D[] section, bool byIndex)
    {
        double[] girth = new double[section.Length];
        for (int i = 2; i < section.Length - 1; i++)
        {
            girth[i] = byIndex ? i : girth[i - 1] + (section[i] - section[i - 1]).Length;
        }

        double whole = Math.Max(girth[^2], double.Epsilon);
        return [-1, .. girth[1..^1].Select(length => length / whole), 2];
    }
}
