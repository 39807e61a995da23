using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>The half-breadths of one hull under water, on an even grid.</summary>
internal sealed class HullOffsets
{
    // On this grid Michell's integral reads about 0.1 % low.
    public const int Stations = 81;
    public const int Levels = 21;

    /// <summary>Of a mesh between two stations, from its waterplane at <paramref name="level"/> down.</summary>
    public HullOffsets(Mesh mesh, double aft, double fore, double level, double draft)
    {
        // The end stations and the waterplane stand a hair inside, so that they cut a transom and do not graze it.
        static double Inside(int i, int count) => Math.Clamp(i / (count - 1.0), 1e-6, 1 - 1e-6);
        double[] stations = [.. Enumerable.Range(0, Stations).Select(i => double.Lerp(aft, fore, Inside(i, Stations)))];
        var across = new (double Least, double Most)?[Levels, Stations];
        foreach ((int station, Vector3D from, Vector3D to) in Sections.Cut(mesh, stations))
        {
            for (int row = 0; row < Levels; row++)
            {
                double z = level - (draft * Inside(row, Levels));

                // Neighbouring pieces meet only to rounding error, and a level must not slip between them.
                if ((z - from.Z) / (to.Z - from.Z) is > -1e-9 and < 1 + 1e-9 and double along)
                {
                    double y = double.Lerp(from.Y, to.Y, along);
                    (double least, double most) = across[row, station] ?? (y, y);
                    across[row, station] = (Math.Min(least, y), Math.Max(most, y));
                }
            }
        }

        HalfBreadths =
        [
            .. Enumerable.Range(0, Levels)
                .Select(row =>
                    Enumerable.Range(0, Stations)
                        .Select(i => across[row, i] is var (least, most) ? (most - least) / 2 : 0)
                        .ToArray()),
        ];
        MeanBreadth = 2 * Mean([.. HalfBreadths.Select(Mean)]);
    }

    /// <summary>By level from the waterline down, and then by station from aft.</summary>
    public double[][] HalfBreadths { get; }

    /// <summary>The volume over length and draft.</summary>
    public double MeanBreadth { get; }

    private static double Mean(double[] values) =>
        (values.Sum() - ((values[0] + values[^1]) / 2)) / (values.Length - 1);
}
