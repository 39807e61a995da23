using ScottPlot;
using Vpp.Engine.Sailing;

namespace Vpp.Reports.Drawing;

/// <summary>
/// The lines and marks of one wind speed in a half polar, in the coordinates of <see cref="PolarGrid"/>. Nothing is
/// drawn across a point that has no speed.
/// </summary>
internal sealed class PolarCurve
{
    // The runs of neighbouring points that have a speed.
    private readonly Sailed[][] runs;

    private PolarCurve(IEnumerable<Sailed?> points, IEnumerable<Sailed?> targets)
    {
        runs =
        [
            .. from run in Pen.Runs(points, point => point is null)
            where run[0] is not null
            select run.OfType<Sailed>().ToArray(),
        ];
        Targets = [.. targets.OfType<Sailed>().Select(target => target.At)];
    }

    /// <summary>The best beat and the best run.</summary>
    public Coordinates[] Targets { get; }

    /// <summary>The whole curve, as one line between each two gaps.</summary>
    public IEnumerable<Coordinates[]> Lines => runs.Select(run => Array.ConvertAll(run, point => point.At));

    /// <summary>
    /// The same lines, cut where the sails change or the validated range ends. Each piece reaches to the next.
    /// </summary>
    public IEnumerable<(Coordinates[] Line, string Sails, bool IsBeyondValidation)> Pieces =>
        from run in runs
        let pieces = Pen.Runs(run, point => (point.Sails, point.IsBeyondValidation)).ToArray()
        from piece in pieces.Index()
        let joined = piece.Item.Concat(pieces.ElementAtOrDefault(piece.Index + 1)?.Take(1) ?? [])
        select (joined.Select(point => point.At).ToArray(), piece.Item[0].Sails, piece.Item[0].IsBeyondValidation);

    /// <summary>The first point with each new set of sails.</summary>
    public IEnumerable<Coordinates> SailChanges =>
        from run in runs
        from pair in run.Zip(run.Skip(1))
        where pair.First.Sails != pair.Second.Sails
        select pair.Second.At;

    public static PolarCurve Of(Polar polar, int wind) =>
        new(polar.AtWind(wind).Select(Of), [Of(polar.Targets[wind].Beat), Of(polar.Targets[wind].Run)]);

    /// <summary>The curve through the marks of one wind speed, its targets included.</summary>
    public static PolarCurve Of(IEnumerable<PolarMark> marks) =>
        new(marks.OrderBy(mark => mark.Twa).Select(Of), marks.Where(mark => mark.IsTarget).Select(Of));

    /// <summary>The outlines of the range that the speeds may lie in, cut off at the rim.</summary>
    public IEnumerable<Coordinates[]> Ranges(double rim = double.PositiveInfinity) =>
        runs.Select(run =>
            run.Select(point => PolarGrid.At(point.Twa, Math.Min(rim, point.Low)))
                .Concat(run.Reverse().Select(point => PolarGrid.At(point.Twa, Math.Min(rim, point.High))))
                .ToArray());

    private static Sailed? Of(PolarPoint? point) =>
        point?.Equilibrium is Equilibrium boat
            ? new(point.TwaDegrees, boat.SpeedKnots, boat.Sails, point.IsBeyondValidation)
            {
                Low = point.SpeedLowKnots ?? 0,
                High = point.SpeedHighKnots ?? 0,
            }
            : null;

    private static Sailed? Of(PolarMark mark) =>
        double.IsNaN(mark.Speed) ? null : new(mark.Twa, mark.Speed, mark.Sails, IsBeyondValidation: false);

    private sealed record Sailed(double Twa, double Speed, string Sails, bool IsBeyondValidation)
    {
        public double Low { get; init; } = Speed;

        public double High { get; init; } = Speed;

        public Coordinates At => PolarGrid.At(Twa, Speed);
    }
}
