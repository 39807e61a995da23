using MathNet.Numerics.Statistics;
using Vpp.Engine;

namespace Vpp.Jobs;

/// <summary>The error over a group of cells, in percent.</summary>
/// <param name="Group">The group, in words.</param>
/// <param name="Cells">How many cells it has.</param>
/// <param name="Mean">The mean size of the error.</param>
/// <param name="Percentile90">The size that nine cells of ten stay within.</param>
/// <param name="Bias">The mean error with its sign; positive is faster than the certificate.</param>
public sealed record ErrorSummary(string Group, int Cells, double Mean, double Percentile90, double Bias)
{
    internal static ErrorSummary Of(string group, IEnumerable<FleetCell> cells) =>
        OfErrors(group, cells.Select(cell => cell.Error));

    internal static ErrorSummary OfErrors(string group, IEnumerable<double> shares)
    {
        double[] errors = [.. shares.Select(share => 100 * share)];
        return new ErrorSummary(
            group,
            errors.Length,
            errors.Average(Math.Abs),
            errors.Select(Math.Abs).QuantileCustom(0.9, QuantileDefinition.R7),
            errors.Average());
    }
}

/// <summary>The error against a fleet's certificates, overall and in groups.</summary>
public sealed class ValidateResult : JobResult
{
    internal ValidateResult(
        string name, IReadOnlyList<FleetBoat> boats, IReadOnlyList<Diagnostic> refusals, Detail detail)
        : base(name, LeftOut(refusals.Count, boats.Count))
    {
        (Boats, Errors, HasPictures) = (boats, refusals, detail == Detail.Pictures);
    }

    /// <summary>Each boat that could be read, with her cells.</summary>
    public IReadOnlyList<FleetBoat> Boats { get; }

    /// <summary>How many cells have no predicted speed.</summary>
    public int Unsolved => Cells.Count(cell => cell.Predicted is null);

    /// <summary>Over every cell.</summary>
    public ErrorSummary Overall => ErrorSummary.Of("all", Cells);

    /// <summary>By true wind speed.</summary>
    public IReadOnlyList<ErrorSummary> ByWind =>
        [
            .. Cells.GroupBy(cell => cell.Tws)
                .OrderBy(group => group.Key)
                .Select(group => ErrorSummary.Of(Invariant($"{group.Key}"), group)),
        ];

    /// <summary>By course.</summary>
    public IReadOnlyList<ErrorSummary> ByCourse =>
        [
            .. Cells.GroupBy(cell => cell.Course)
                .OrderBy(group => group.Key)
                .Select(group => ErrorSummary.Of(FleetBoat.Courses[group.Key], group)),
        ];

    /// <summary>By length overall.</summary>
    public IReadOnlyList<ErrorSummary> BySize => InBands(boat => boat.Loa, [8, 10, 12, 14, 17]);

    /// <summary>By <see cref="FleetBoat.Slenderness"/>.</summary>
    public IReadOnlyList<ErrorSummary> ByLightness => InBands(boat => boat.Slenderness, [5.5, 6, 6.5, 7.5]);

    /// <summary>For each boat.</summary>
    public IReadOnlyList<ErrorSummary> ByBoat => [.. Boats.Select(boat => ErrorSummary.Of(boat.Name, boat.Cells))];

    /// <inheritdoc/>
    public override bool Failed => Errors.Count > 0 || Unsolved > 0;

    private IEnumerable<FleetCell> Cells => Boats.SelectMany(boat => boat.Cells);

    /// <summary>The bias at one wind speed and course, in percent; null where no certificate has the cell.</summary>
    public double? Bias(double tws, int course) =>
        Cells.Where(cell => cell.Tws == tws && cell.Course == course).Average(cell => (double?)cell.Error) * 100;

    private protected override IEnumerable<Metric?> ListMetrics() =>
        [
            Metric.Of("mean_error_pct", "mean error", Overall.Mean),
            Metric.Of("p90_error_pct", "90th percentile of the error", Overall.Percentile90),
        ];

    private static Diagnostic[] LeftOut(int refused, int read) =>
        refused == 0
            ? []
            :
            [
                new(
                    DiagnosticCode.LeftOut,
                    Invariant($"{refused} of {refused + read} boats could not be read and are left out")),
            ];

    private static string BandName(int band, double[] edges) =>
        band switch
        {
            0 => Invariant($"below {edges[0]}"),
            _ when band == edges.Length => Invariant($"from {edges[^1]}"),
            _ => Invariant($"{edges[band - 1]} to {edges[band]}"),
        };

    private ErrorSummary[] InBands(Func<FleetBoat, double> measure, double[] edges) =>
        [
            .. Boats.GroupBy(boat => edges.Count(edge => measure(boat) >= edge))
                .OrderBy(band => band.Key)
                .Select(band => ErrorSummary.Of(BandName(band.Key, edges), band.SelectMany(boat => boat.Cells))),
        ];
}
