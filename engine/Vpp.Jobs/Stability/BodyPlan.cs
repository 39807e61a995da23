using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Jobs;

/// <summary>
/// A hull's sections seen from ahead, the forward ones on the right. Y is across and Z is up, in metres.
/// </summary>
public sealed class BodyPlan
{
    private const int Frames = 14;

    internal BodyPlan(Hydrostatics values)
    {
        Bounds box = values.Mesh.Bounds;
        double[] stations =
        [
            .. Enumerable.Range(0, Frames).Select(i => double.Lerp(box.Min.X, box.Max.X, (i + 0.5) / Frames)),
        ];
        List<(double, double, double, double)> lines = [];
        foreach ((int station, Vector3D from, Vector3D to) in Sections.Cut(values.Mesh, stations))
        {
            // Each section is cut off at the centreplane.
            double side = station >= Frames / 2 ? 1 : -1;
            double first = side * (from.Y - box.Centre.Y),
                second = side * (to.Y - box.Centre.Y);
            if (first > 0 || second > 0)
            {
                Vector3D centre = from + (first / (first - second) * (to - from));
                Vector3D start = first < 0 ? centre : from,
                    end = second < 0 ? centre : to;
                lines.Add((start.Y, start.Z, end.Y, end.Z));
            }
        }

        (Lines, Waterline, Centre, Size) = (
            lines, values.Level, (box.Centre.Y, box.Centre.Z), (box.Size.Y, box.Size.Z));
    }

    /// <summary>The pieces of the outlines.</summary>
    public IReadOnlyList<(double FromY, double FromZ, double ToY, double ToZ)> Lines { get; }

    /// <summary>The Z of the water.</summary>
    public double Waterline { get; }

    /// <summary>The middle of the hull.</summary>
    public (double Y, double Z) Centre { get; }

    /// <summary>Its breadth and depth.</summary>
    public (double Y, double Z) Size { get; }
}
