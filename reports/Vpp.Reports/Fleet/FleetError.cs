using MathNet.Numerics.Statistics;

namespace Vpp.Reports.Fleet;

/// <summary>The error over a group of cells, in percent. The bias is signed; the others are of its size.</summary>
internal sealed record ErrorSummary(string Group, int Cells, double Mean, double Percentile90, double Bias)
{
    public static ErrorSummary Of(string group, IEnumerable<FleetCell> cells)
    {
        double[] errors = [.. cells.Select(cell => 100 * cell.Error)];
        return new ErrorSummary(
            group,
            errors.Length,
            errors.Average(Math.Abs),
            errors.Select(Math.Abs).QuantileCustom(0.9, QuantileDefinition.R7),
            errors.Average());
    }
}

/// <summary>The fleet error, overall and in groups.</summary>
internal sealed class FleetError(IReadOnlyList<FleetBoat> boats)
{
    public IReadOnlyList<FleetBoat> Boats => boats;

    public IEnumerable<FleetCell> Cells => boats.SelectMany(boat => boat.Cells);

    public int Unsolved => Cells.Count(cell => cell.Predicted is null);

    public ErrorSummary Overall => ErrorSummary.Of("all", Cells);

    public IEnumerable<ErrorSummary> ByWind =>
        Cells.GroupBy(cell => cell.Tws).OrderBy(group => group.Key).Select(group => ErrorSummary.Of(Invariant($"{group.Key}"), group));

    public IEnumerable<ErrorSummary> ByCourse =>
        Cells.GroupBy(cell => cell.Course).OrderBy(group => group.Key).Select(group => ErrorSummary.Of(FleetBoat.Courses[group.Key], group));

    public IEnumerable<ErrorSummary> BySize => InBands(boat => boat.Loa, [8, 10, 12, 14, 17]);

    public IEnumerable<ErrorSummary> ByLightness => InBands(boat => boat.Slenderness, [5.5, 6, 6.5, 7.5]);

    public IEnumerable<ErrorSummary> ByBoat => boats.Select(boat => ErrorSummary.Of(boat.Name, boat.Cells));

    /// <summary>In percent; null where no certificate has the cell.</summary>
    public double? Bias(double tws, int course) =>
        Cells.Where(cell => cell.Tws == tws && cell.Course == course).Average(cell => (double?)cell.Error) * 100;

    private IEnumerable<ErrorSummary> InBands(Func<FleetBoat, double> measure, double[] edges) =>
        boats
            .GroupBy(boat => edges.Count(edge => measure(boat) >= edge))
            .OrderBy(band => band.Key)
            .Select(band =>
                ErrorSummary.Of(
                    band.Key == 0 ? Invariant($"below {edges[0]}")
                        : band.Key == edges.Length ? Invariant($"from {edges[^1]}")
                        : Invariant($"{edges[band.Key - 1]} to {edges[band.Key]}"),
                    band.SelectMany(boat => boat.Cells)));
}
