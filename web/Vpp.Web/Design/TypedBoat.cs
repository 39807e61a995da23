using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Jobs;

namespace Vpp.Web.Design;

/// <summary>A boat with the values that were typed, and her sliders at rest.</summary>
public sealed class TypedBoat
{
    private readonly DesignSpace? space;

    /// <exception cref="InputException">There can be no such boat.</exception>
    public TypedBoat(JobRunner jobs, BoatInput boat, IReadOnlyList<Setting> typed)
    {
        Check = jobs.Run(new CheckRequest(boat) { Settings = typed });
        try
        {
            space = new DesignSpace(Spec);
        }
        catch (InputException)
        {
            // She can be shown, though not varied.
        }

        Sliders = Slider
            .All.Select(slider => (slider.Key, Value: space?.ValueOf(slider.Key)))
            .Where(one => one.Value is not null)
            .ToDictionary(one => one.Key, one => one.Value!.Value);
    }

    public CheckResult Check { get; }

    public BoatSpec Spec => Check.Particulars.Given;

    /// <summary>Her own value of each key that a slider can move.</summary>
    public IReadOnlyDictionary<string, double> Sliders { get; }

    /// <summary>The values at these notches, of the sliders that she has.</summary>
    public Dictionary<string, double> ValuesAt(IReadOnlyDictionary<string, int> notches) =>
        Slider.All.Where(slider => notches.ContainsKey(slider.Key) && Sliders.ContainsKey(slider.Key))
            .ToDictionary(slider => slider.Key, slider => slider.ValueAt(notches[slider.Key], Sliders[slider.Key]));

    /// <exception cref="InputException">There can be no such boat.</exception>
    public (BoatSpec Boat, IReadOnlyList<Diagnostic> Warnings) Variant(IReadOnlyDictionary<string, double> values) =>
        values.Count == 0 ? (Spec, []) : space!.Variant([.. values.Select(one => Variation.Of(one.Key, one.Value))]);
}
