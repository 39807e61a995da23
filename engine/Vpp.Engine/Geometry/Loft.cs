using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>Skins a closed, symmetric hull over half sections.</summary>
internal static class Loft
{
    /// <summary>
    /// The sections run from aft to forward, each from keel to deck with y ≥ 0. Neighbours with as many points are
    /// joined point to point, which keeps chines; others by their girth.
    /// </summary>
    public static Mesh Through(IReadOnlyList<Vector3D[]> sections)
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
