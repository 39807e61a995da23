using Microsoft.AspNetCore.Components;
using Vpp.Jobs;

namespace Vpp.Web.Page;

/// <summary>A boat's profile and section at one scale, over the outline of her baseline.</summary>
public sealed partial class BoatDrawing
{
    private const double Width = 520;
    private const double Tallest = 400;
    private const double Margin = 26;

    private double scale;
    private double profileX;
    private double sectionX;
    private double water;
    private double height;
    private double bar;

    [Parameter]
    [EditorRequired]
    public required BoatSketch Sketch { get; set; }

    [Parameter]
    public BoatSketch? Baseline { get; set; }

    protected override void OnParametersSet()
    {
        BoatSketch[] both = Baseline is null ? [Sketch] : [Sketch, Baseline];
        (double X, double Z)[] side =
        [
            .. both.SelectMany(one => one.Profile).SelectMany(outline => outline.Points),
            .. Sketch.Centres.Select(centre => (centre.X, centre.Z)),
        ];
        (double aft, double fore, double low, double high) = (
            side.Min(p => p.X), side.Max(p => p.X), side.Min(p => p.Z), side.Max(p => p.Z));
        double half = both.SelectMany(one => one.Section)
            .SelectMany(outline => outline.Points)
            .Select(p => Math.Abs(p.X))
            .DefaultIfEmpty()
            .Max();
        double fitting = Math.Min((Width - (3 * Margin)) / (fore - aft + (2 * half)), Tallest / (high - low));

        // It holds while she fits it well, so that a drag shows as a change of her and not of the scale.
        scale = scale <= fitting && scale > 0.8 * fitting ? scale : 0.92 * fitting;
        double gap = (Width - (scale * (fore - aft + (2 * half)))) / 3;
        height = Math.Ceiling(Math.Min(Tallest, scale * (high - low) / 0.8) / 20) * 20 + (2 * Margin);
        (profileX, sectionX, water) = (
            gap - (scale * aft), Width - gap - (scale * half), height - Margin - 8 + (scale * low));
        bar = new[] { 100, 50, 20, 10, 5, 2, 1, 0.5, 0.2 }.FirstOrDefault(metres => metres * scale <= 130, 0.1);
    }

    private static string ClassOf(SketchOutline outline) => outline.Part.ToString().ToLowerInvariant();

    private string Path(SketchOutline outline, double origin) =>
        Svg.Path(outline.Points.Select(p => (origin + (scale * p.X), water - (scale * p.Z))))
        + (outline.Part == SketchPart.Spar || outline.Points.Count == 0 ? string.Empty : "Z");

    private IEnumerable<(SketchOutline Outline, double Origin)> Outlines(BoatSketch sketch) =>
        sketch.Profile.Select(one => (one, profileX)).Concat(sketch.Section.Select(one => (one, sectionX)));
}
