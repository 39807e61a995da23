using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;

namespace Vpp.Jobs;

/// <summary>One side of a comparison: a table that is there already, or a boat to predict.</summary>
internal sealed record ComparedSide(string File, string Name, PolarTable? Table, Predictor? Predictor);

/// <summary>Brings polars from any sources onto the same wind speeds and courses.</summary>
internal sealed class Comparison(IReadOnlyList<ComparedSide> sides, CompareRequest request)
{
    private static readonly double[] UsualAngles = [45, 52, 60, 75, 90, 110, 120, 135, 150, 165, 180];

    public CompareResult Run(JobContext context)
    {
        double[] winds = [.. (request.WindSpeeds ?? CommonWinds()).Distinct().Order()];
        double[] fine = [.. Enumerable.Range(30, 151).Select(angle => (double)angle).Union(request.WindAngles ?? [])];
        var tables = new PolarTable[sides.Count];
        foreach ((int i, ComparedSide side) in sides.Index())
        {
            PolarTable table =
                side.Table
                ?? PolarTables.Of(side.Predictor!.Polar(winds, fine, context.Quiet), withTargets: true, decimals: 15);
            bool shared = sides.Count(other => other.Name == side.Name) > 1;
            tables[i] = table.Named(shared ? Invariant($"{side.Name} ({i + 1})") : side.Name);
            context.Report(i + 1, sides.Count, side.Name);
        }

        ComparedPoint[] points =
        [
            .. winds.SelectMany(tws => PointsAt(tables, tws))
                .Where(point => point.Speeds[0] is not null && point.Speeds.Skip(1).Any(speed => speed is not null)),
        ];
        return points.Length > 0
            ? new CompareResult(winds, tables, Ids(), points, request.Detail)
            : throw InputException.Of(
                DiagnosticCode.Conflict, "the polars have no wind speed and angle in common; none is extrapolated");
    }

    // A side is known from run to run by its file, since a boat's name often changes with her design.
    private string[] Ids()
    {
        var names = new FileNames();
        return [.. sides.Select(side => names.Claim(Path.GetFileName(side.File)))];
    }

    // A table that stops short of the usual beat or run angles has no target to compare.
    private static double? TargetVmg(WindCurve curve, bool upwind)
    {
        bool reaches = upwind
            ? curve.Beat is not null || curve.Samples[0].Twa <= 45
            : curve.Run is not null || curve.Samples[^1].Twa > 150;
        return reaches ? curve.Best(upwind)?.Vmg : null;
    }

    // The usual wind speeds where every table spans some of them, and otherwise the first table's own.
    private double[] CommonWinds()
    {
        PolarTable[] tables = [.. sides.Select(side => side.Table).OfType<PolarTable>()];
        bool Spanned(double tws) =>
            tws > 0 && tables.All(table => tws >= table.Curves[0].Tws && tws <= table.Curves[^1].Tws);
        double[] usual = [.. Polar.DefaultWindSpeeds.Where(Spanned)];
        return usual.Length > 0 ? usual : [.. tables[0].Curves.Select(curve => curve.Tws).Where(Spanned)];
    }

    private IEnumerable<ComparedPoint> PointsAt(PolarTable[] tables, double tws)
    {
        ComparedPoint Target(string name, bool upwind) =>
            new(tws, name, null, [.. tables.Select(table => table.Between(tws, curve => TargetVmg(curve, upwind)))]);
        ComparedPoint Fixed(double twa) =>
            new(tws, Numbers.Significant(twa), twa, [.. tables.Select(table => table.At(tws, twa))]);
        return
        [
            Target("beat", upwind: true),
            .. (request.WindAngles ?? UsualAngles).Select(Fixed),
            Target("run", upwind: false),
        ];
    }
}
