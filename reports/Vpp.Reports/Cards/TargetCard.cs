using Vpp.Engine.Sailing;
using Vpp.Jobs;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Cards;

/// <summary>One cell of the card.</summary>
/// <param name="Text">What it says.</param>
/// <param name="Mark">The letter of its sails, set small beside it.</param>
internal sealed record CardCell(string Text, string Mark = "");

/// <summary>One column of a block of the card.</summary>
/// <param name="Heading">Its name and unit.</param>
/// <param name="Width">Its share of the block's width.</param>
/// <param name="IsKey">Whether it is what the helmsman looks for, and is set in bold.</param>
/// <param name="IsWords">Whether it holds words and not a number.</param>
internal sealed record CardColumn(string Heading, float Width = 1, bool IsKey = false, bool IsWords = false);

/// <summary>One block of the card: a row for each wind.</summary>
internal sealed record CardBlock(string Title, CardColumn[] Columns, CardCell[][] Rows);

/// <summary>What the target card says, for its picture and its page alike. It fits one sheet.</summary>
internal sealed class TargetCard
{
    private const int MostWinds = 12;
    private const double Reefed = 0.98;

    private static readonly CardColumn WindColumn = new("Wind kn", IsKey: true);

    public TargetCard(PolarResult result)
    {
        TargetLine[] all = [.. result.Targets.DistinctBy(line => line.Vmg.TwsKnots).OrderBy(line => line.Vmg.TwsKnots)];

        // Where there are too many winds, those in which the model is validated come first.
        TargetLine[] sure = Sampling.Thin(
            [
                .. all.Where(line =>
                    line.Reaches.Any(point => point is { Equilibrium: not null, IsBeyondValidation: false })),
            ],
            MostWinds);
        TargetLine[] lines = [.. sure.Union(all).Take(MostWinds).OrderBy(line => line.Vmg.TwsKnots)];
        string fewer =
            lines.Length < all.Length ? Invariant($" {lines.Length} of {all.Length} winds are shown.") : string.Empty;
        PolarPoint[] reaches = [.. lines.SelectMany(line => line.Reaches)];
        string[] sets = PolarFigure.SailSets(reaches);
        string Letter(string? sails) =>
            sets.Length < 2 || sails is null ? string.Empty : $"{(char)('a' + (Array.IndexOf(sets, sails) % 26))}";

        (Title, Subtitle) = ($"{Clip(result.Name, 60)}: targets", Captions.Conditions(result.Polar));
        Blocks =
        [
            Vmg("Beat", lines, targets => targets.Beat),
            Vmg("Run", lines, targets => targets.Run),
            new CardBlock(
                "Reach: speed in knots at each true wind angle",
                [WindColumn, .. TargetLine.ReachAngles.Select(angle => new CardColumn($"{Short(angle)}°"))],
                [
                    .. lines.Select(line =>
                        line.Reaches.Select(point => new CardCell(Speed(point), Letter(point.Equilibrium?.Sails)))
                            .Prepend(Wind(line))
                            .ToArray()),
                ]),
        ];
        bool beyond = reaches
            .Concat(lines.SelectMany(line => new[] { line.Vmg.Beat, line.Vmg.Run }))
            .Any(point => point?.IsBeyondValidation == true);
        Notes =
        [
            .. sets.Chunk(3)
                .Select(some => string.Join("    ", some.Select(set => $"{Letter(set)}  {Brief(set)}".Trim())))
                .Take(3),
            .. new[] { Captions.Reefing(result.Polar) }.OfType<string>(),
            "Wind is taken 10 m up. Angles are from the track: "
                + "instruments that ignore leeway read 3° to 5° less on the beat.",
            Captions.Footnote(result.Warnings)
                + fewer
                + (beyond ? " * Beyond the validated winds or speeds." : string.Empty),
        ];
    }

    public string Title { get; }

    public string Subtitle { get; }

    public CardBlock[] Blocks { get; }

    public string[] Notes { get; }

    // Each sail's name is cut by itself, since it is the last that changes.
    private static string Brief(string sails) => string.Join(" + ", sails.Split(" + ").Select(sail => Clip(sail, 20)));

    private static CardCell Wind(TargetLine line) => new(Short(line.Vmg.TwsKnots, 3));

    private static string Speed(PolarPoint? point) =>
        (point?.IsBeyondValidation == true ? "*" : string.Empty) + Fixed(point?.Equilibrium?.SpeedKnots, 2);

    private static CardBlock Vmg(string title, TargetLine[] lines, Func<VmgTargets, PolarPoint?> pick)
    {
        static string Angle(double? degrees) => degrees is null ? "-" : Fixed(degrees, 0) + "°";
        static CardCell[] Row(TargetLine line, PolarPoint? point) =>
            [
                Wind(line),
                new(Speed(point)),
                new(Angle(point?.TwaDegrees)),
                new(Angle(point?.Equilibrium?.AwaDegrees)),
                new(Angle(point?.Equilibrium?.HeelDegrees)),
                new(Fixed(point?.VmgKnots is double vmg ? Math.Abs(vmg) : null, 2)),
                new(
                    point?.Equilibrium is Equilibrium trim
                        ? Brief(trim.Sails)
                            + (
                                trim.Reef < Reefed
                                    ? Invariant($", {100 * trim.Reef * trim.Reef:F0} % area")
                                    : string.Empty)
                        : "-"),
            ];
        return new CardBlock(
            title,
            [
                WindColumn,
                new("Speed kn", IsKey: true),
                new("True", IsKey: true),
                new("Apparent"),
                new("Heel"),
                new("VMG kn"),
                new("Sails", 3, IsWords: true),
            ],
            [.. lines.Select(line => Row(line, pick(line.Vmg)))]);
    }
}
