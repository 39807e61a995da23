using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;

namespace Vpp.Reports.Comparing;

/// <summary>The speeds of every side at one wind speed, on one course: a fixed angle, or the best beat or run.</summary>
internal sealed record ComparedPoint(double Tws, string Course, double? Twa, double?[] Speeds)
{
    /// <summary>How much faster a side is than the first, in knots.</summary>
    public double? Gain(int side) => Speeds[side] - Speeds[0];

    /// <summary>How much longer a side takes than the first, in seconds per mile.</summary>
    public double? Delay(int side) => Speeds[side] > 0 && Speeds[0] > 0 ? (3600 / Speeds[side]) - (3600 / Speeds[0]) : null;
}

/// <summary>Polars from any sources, side by side. The first is the one that the others are measured against.</summary>
internal sealed class Comparison
{
    private const int MostSides = 11;

    private static readonly double[] UsualAngles = [45, 52, 60, 75, 90, 110, 120, 135, 150, 165, 180];

    public Comparison(IReadOnlyList<PolarSource> sources, ModelOptions options, double[]? winds, double[]? angles, int? threads)
    {
        if (sources.Count is < 2 or > MostSides)
        {
            throw new InputException(Invariant($"expected 2 to {MostSides} polars to compare, but got {sources.Count}"));
        }

        Winds = [.. (winds ?? CommonWinds([.. sources.Select(source => source.Table).OfType<PolarTable>()])).Distinct().Order()];
        double[] fine = [.. Enumerable.Range(30, 151).Select(angle => (double)angle).Union(angles ?? [])];
        Sides = [.. sources.Select((source, i) =>
            (source.Table ?? PolarTables.Of(new Predictor(source.Boat!, options).Polar(Winds, fine, threads), withTargets: true, decimals: 15)) with
            {
                Name = sources.Count(other => other.Name == source.Name) > 1 ? Invariant($"{source.Name} ({i + 1})") : source.Name,
            })];
        Points =
        [
            .. Winds
                .SelectMany(tws => PointsAt(tws, angles ?? UsualAngles))
                .Where(point => point.Speeds[0] is not null && point.Speeds.Skip(1).Any(speed => speed is not null)),
        ];
        if (Points.Count == 0)
        {
            throw new InputException("the polars have no wind speed and angle in common; none is extrapolated");
        }
    }

    public IReadOnlyList<double> Winds { get; }

    public IReadOnlyList<PolarTable> Sides { get; }

    public IReadOnlyList<ComparedPoint> Points { get; }

    public IEnumerable<string> Warnings => Sides.SelectMany(side => side.Warnings.Select(warning => $"{side.Name}: {warning}"));

    // The usual wind speeds where every table spans some of them, and otherwise the first table's own.
    private static double[] CommonWinds(PolarTable[] tables)
    {
        bool Spanned(double tws) => tws > 0 && tables.All(table => tws >= table.Curves[0].Tws && tws <= table.Curves[^1].Tws);
        double[] usual = [.. Polar.DefaultWindSpeeds.Where(Spanned)];
        return usual.Length > 0 ? usual : [.. tables[0].Curves.Select(curve => curve.Tws).Where(Spanned)];
    }

    private IEnumerable<ComparedPoint> PointsAt(double tws, double[] angles)
    {
        // A table that stops short of the usual beat or run angles has no target to compare.
        ComparedPoint Target(string name, bool upwind) => new(tws, name, null, [.. Sides.Select(side => side.Between(tws, curve =>
            (upwind ? curve.Beat is not null || curve.Samples[0].Twa <= 45 : curve.Run is not null || curve.Samples[^1].Twa > 150) ? curve.Best(upwind)?.Vmg : null))]);
        return
        [
            Target("beat", upwind: true),
            .. angles.Select(twa => new ComparedPoint(tws, Cells.Short(twa), twa, [.. Sides.Select(side => side.At(tws, twa))])),
            Target("run", upwind: false),
        ];
    }
}
