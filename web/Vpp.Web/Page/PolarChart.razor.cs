using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.JSInterop;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Reports;
using Vpp.Web.Design;

namespace Vpp.Web.Page;

/// <summary>A point of the polar, by the places of its wind and its angle. The targets lie among the angles.</summary>
public readonly record struct Spot(int Wind, int Angle, bool IsBeat = false, bool IsRun = false)
{
    public PolarPoint In(Polar polar)
    {
        int wind = Math.Min(Wind, polar.WindSpeeds.Count - 1);
        return (
                IsBeat ? polar.Targets[wind].Beat
                : IsRun ? polar.Targets[wind].Run
                : null) ?? polar[wind, Angle];
    }
}

/// <summary>The live half polar over its baseline. It is pointed at with a mouse, a finger or the arrow keys.</summary>
public sealed partial class PolarChart : IDisposable
{
    private ElementReference chart;
    private DotNetObjectReference<PolarChart>? self;
    private PolarSvg diagram = new(0);

    [Parameter]
    [EditorRequired]
    public required Settled Shown { get; set; }

    [Parameter]
    public Spot Spot { get; set; }

    [Parameter]
    public EventCallback<Spot> SpotChanged { get; set; }

    /// <summary>A click, or Enter.</summary>
    [Parameter]
    public EventCallback Chosen { get; set; }

    [Inject]
    private IJSRuntime Script { get; set; } = null!;

    private Polar Polar => Shown.Now.Polar!.Polar;

    private int Wind => Math.Min(Spot.Wind, Polar.WindSpeeds.Count - 1);

    /// <summary>In the units of the drawing.</summary>
    [JSInvokable]
    public async Task PointAt(double x, double y, bool isClick)
    {
        double Distance(Spot spot) =>
            At(spot.In(Polar)) is var (px, py)
                ? double.Hypot(px - x, py - y) - (spot.IsBeat || spot.IsRun ? 5 : 0)
                : double.MaxValue;
        Spot nearest = Enumerable.Range(0, Polar.WindSpeeds.Count).SelectMany(Along).MinBy(Distance);
        if (nearest != Spot)
        {
            await SpotChanged.InvokeAsync(nearest);
        }

        if (isClick)
        {
            await Chosen.InvokeAsync();
        }
    }

    public void Dispose() => self?.Dispose();

    // The scale holds while the polar fits it well, so that it does not jump under a drag.
    protected override void OnParametersSet()
    {
        double fastest = new[] { Shown.Now, Shown.Baseline }
            .SelectMany(one => one?.Polar?.Polar.Points ?? [])
            .Max(point => point.SpeedKnots ?? 0);
        bool fits = fastest <= diagram.RimKnots && fastest > 0.7 * diagram.RimKnots;
        diagram = fits ? diagram : new PolarSvg(1.03 * fastest);
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await Script.InvokeVoidAsync("vpp.watchPointer", chart, self = DotNetObjectReference.Create(this));
        }
    }

    private string Colour(int wind) => HouseStyle.WindColour(wind, Polar.WindSpeeds.Count);

    private (double X, double Y)? At(PolarPoint point) =>
        point.SpeedKnots is double knots ? diagram.At(point.TwaDegrees, knots) : null;

    // Strokes of no length, which their line caps turn into marks.
    private string RivalPoints(PolarTable rival, int wind) =>
        string.Concat(
            from i in Enumerable.Range(3, 16)
            let twa = 10.0 * i
            let knots = rival.At(Polar.WindSpeeds[wind], twa) ?? 0
            where knots > 0 && knots <= diagram.RimKnots
            let at = diagram.At(twa, knots)
            select Svg.Path([at, at]));

    private Spot[] Along(int wind) =>
        [
            .. Enumerable.Range(0, Polar.WindAngles.Count)
                .Select(angle => new Spot(wind, angle))
                .Append(new(wind, 0, IsBeat: true))
                .Append(new(wind, Polar.WindAngles.Count - 1, IsRun: true))
                .OrderBy(spot => spot.In(Polar).TwaDegrees),
        ];

    private Task Press(KeyboardEventArgs key)
    {
        Spot here = Spot with { Wind = Wind };
        Spot[] along = Along(Wind);
        Task Turn(int by) =>
            SpotChanged.InvokeAsync(along[Math.Clamp(Array.IndexOf(along, here) + by, 0, along.Length - 1)]);
        Task Blow(int by) =>
            SpotChanged.InvokeAsync(here with { Wind = Math.Clamp(Wind + by, 0, Polar.WindSpeeds.Count - 1) });
        return key.Key switch
        {
            "ArrowUp" => Turn(-1),
            "ArrowDown" => Turn(1),
            "ArrowLeft" => Blow(-1),
            "ArrowRight" => Blow(1),
            "Enter" or " " => Chosen.InvokeAsync(),
            _ => Task.CompletedTask,
        };
    }
}
