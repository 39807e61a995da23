using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Jobs;

namespace Vpp.Web.Design;

/// <summary>All that follows a slider: one variant of a typed boat, sketched and sailed.</summary>
public sealed class Appraisal
{
    private const int MostWinds = 12;

    private static readonly double[] Angles = [.. Enumerable.Range(12, 61).Select(i => 2.5 * i)];

    /// <exception cref="InputException">There can be no such boat, or a condition is wrong.</exception>
    public Appraisal(
        JobRunner jobs,
        TypedBoat typed,
        IReadOnlyDictionary<string, int> notches,
        IReadOnlyDictionary<string, string> conditions)
    {
        (Typed, Varied) = (typed, typed.ValuesAt(notches));
        (BoatSpec boat, IReadOnlyList<Diagnostic> impractical) = typed.Variant(Varied);
        Boat = Varied.Count == 0 ? boat : boat with { Name = boat.Name + " variant" };
        JobResult result =
            Boat.Sails.Count > 0
                ? Polar = jobs.Run(Live(Boat, conditions))
                : jobs.Run(
                    (ResistanceRequest)Conditions.Request("resistance", Boat, conditions) with
                    {
                        Detail = Detail.Figures,
                    });
        Particulars = Polar?.Polar.Boat.Particulars ?? ((ResistanceResult)result).Particulars;
        (Sketch, Times) = (
            BoatSketch.Of(Boat), Polar?.SecondsPerMile(conditions.GetValueOrDefault(Conditions.Course)) ?? []);

        Warnings = [.. impractical, .. result.Warnings.DistinctBy(warning => warning.Text)];
    }

    public TypedBoat Typed { get; }

    /// <summary>The values that sliders have moved.</summary>
    public IReadOnlyDictionary<string, double> Varied { get; }

    public BoatSpec Boat { get; }

    public Particulars Particulars { get; }

    public BoatSketch Sketch { get; }

    /// <summary>Null for a boat without sails.</summary>
    public PolarResult? Polar { get; }

    /// <summary>Seconds per mile of the course, in each wind.</summary>
    public IReadOnlyList<double?> Times { get; }

    public IReadOnlyList<Diagnostic> Warnings { get; }

    private static PolarRequest Live(BoatSpec boat, IReadOnlyDictionary<string, string> conditions)
    {
        var request = (PolarRequest)Conditions.Request("polar", boat, conditions);
        return request.WindSpeeds?.Count > MostWinds
            ? throw InputException.Of(
                new(DiagnosticCode.TooLarge, Invariant($"expected at most {MostWinds} wind speeds on the page"))
                {
                    Key = "tws",
                })
            : request with
            {
                WindSpeeds = request.WindSpeeds is null ? null : [.. request.WindSpeeds.Distinct().Order()],
                WindAngles = Angles,
                Detail = Detail.Figures,
            };
    }
}
