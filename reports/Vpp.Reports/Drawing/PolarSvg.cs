using System.Xml.Linq;
using ScottPlot;
using Vpp.Engine.Sailing;
using Vpp.Reports.Drawing;

namespace Vpp.Reports;

/// <summary>
/// The parts of a half polar diagram, for an SVG with <c>viewBox="0 0 480 850"</c>. They have the geometry of the
/// polar picture and no style. Paths are given as their <c>d</c> attribute, and a wind by its index in the polar.
/// </summary>
/// <param name="fastestKnots">The highest speed that the diagram must hold.</param>
public sealed class PolarSvg(double fastestKnots)
{
    private const double Radius = 380;
    private const double CentreX = 56;
    private const double CentreY = 424;

    // SVG places a text by its baseline, which lies about this far below the middle of the digits.
    private const double HalfTextHeight = 5;

    private readonly PolarGrid grid = PolarGrid.For(fastestKnots);

    /// <summary>The speed of the outermost ring.</summary>
    public double RimKnots => grid.Rim;

    /// <summary>The spokes, the rings and their labels, as SVG elements.</summary>
    public string Grid =>
        field ??= $"<path d=\"{Spokes}{Rings}\" />"
            + string.Concat(Labels.Select(label => label.ToString(SaveOptions.DisableFormatting)));

    internal string Spokes => Path(grid.Spokes.Select(spoke => spoke.Ends));

    internal string Rings =>
        string.Concat(
            from ring in grid.Rings
            let radius = Math.Round(Radius * ring.Speed / grid.Rim, 1)
            select Invariant($"M{Text(new(0, ring.Speed))}A{radius} {radius} 0 0 1 {Text(new(0, -ring.Speed))}"));

    internal IEnumerable<XElement> Labels =>
        grid.Spokes.Select(spoke => Label(spoke.Label, spoke.LabelAt, "middle"))
            .Concat(grid.Rings.SelectMany(ring => ring.LabelsAt.Select(at => Label(ring.Label, at, "end"))));

    /// <summary>Where a boat speed at a true wind angle lies in the diagram.</summary>
    public (double X, double Y) At(double twaDegrees, double speedKnots) => Place(PolarGrid.At(twaDegrees, speedKnots));

    /// <summary>
    /// The paths of one wind speed. <c>Curve</c> is broken at each point without a speed, and <c>Validated</c> is its
    /// part inside the validated range. <c>Range</c> outlines the likely speeds. <c>SailChanges</c> and <c>Targets</c>
    /// are strokes of no length, which round line caps turn into dots.
    /// </summary>
    public (string Curve, string Validated, string Range, string SailChanges, string Targets) Paths(
        Polar polar, int wind)
    {
        ArgumentNullException.ThrowIfNull(polar);
        var curve = PolarCurve.Of(polar, wind);
        return (
            Path(curve.Lines),
            Path(curve.Pieces.Where(piece => !piece.IsBeyondValidation).Select(piece => piece.Line)),
            Path(curve.Ranges(grid.Rim)),
            Dots(curve.SailChanges),
            Dots(curve.Targets));
    }

    internal string Path(IEnumerable<Coordinates[]> lines) =>
        string.Concat(lines.Select(line => "M" + string.Join('L', line.Select(Text))));

    private string Dots(IEnumerable<Coordinates> places) => Path(places.Select(at => new[] { at, at }));

    private (double X, double Y) Place(Coordinates at) =>
        (Math.Round(CentreX + (Radius / grid.Rim * at.X), 1), Math.Round(CentreY - (Radius / grid.Rim * at.Y), 1));

    private string Text(Coordinates at)
    {
        (double x, double y) = Place(at);
        return Invariant($"{x} {y}");
    }

    private XElement Label(string text, Coordinates at, string anchor)
    {
        (double x, double y) = Place(at);
        return new XElement(
            "text",
            new XAttribute("x", x),
            new XAttribute("y", Math.Round(y + HalfTextHeight, 1)),
            new XAttribute("text-anchor", anchor),
            text);
    }
}
