using Vpp.Engine;
using Vpp.Jobs;

namespace Vpp.Web.Serving;

/// <summary>Refuses work that is past the server's limits, before any of it is done.</summary>
internal static class JobSize
{
    // The defaults of a request, or a little more.
    private const int Winds = 7;
    private const int Angles = 31;
    private const int Curve = 40;

    // About so many variants are solved for a tornado chart, and for a search.
    private const int Ranked = 100;
    private const int Searched = 1000;

    /// <summary>The request is that of each of so many boats.</summary>
    public static void Check(JobRequest request, int boats)
    {
        AtMost(
            request is FitRequest ? ServerLimits.FittedBoats : ServerLimits.Boats,
            boats,
            "boats",
            "pick fewer with `boat`");
        CheckPoints(boats * PointsOf(request));
    }

    /// <summary>A sweep's variants are known only once her boat is read.</summary>
    public static void Check(SweepRequest request, SweepPlan plan)
    {
        AtMost(ServerLimits.Variants, plan.Count, "variants", "take fewer values");
        CheckPoints(plan.Count * PointsOf(request));
    }

    private static void CheckPoints(long points) =>
        AtMost(ServerLimits.Points, points, "points", "ask for fewer boats, variants, speeds or angles");

    private static long PointsOf(JobRequest request) =>
        request switch
        {
            PolarRequest polar => Count(polar.WindSpeeds, Winds) * Count(polar.WindAngles, Angles),
            CompareRequest sides => sides.Files.Count
                * Count(sides.WindSpeeds, Winds)
                * (Count(sides.WindAngles, 0) + 151),
            ConvertRequest table => Count(table.WindSpeeds, Winds) * Count(table.WindAngles, Angles),
            FitRequest fit => Count(fit.WindSpeeds, Winds) * Angles,
            ResistanceRequest tow => Count(tow.Speeds ?? tow.FroudeNumbers, Curve),
            StabilityRequest heeled => Count(heeled.Heels, Curve),
            SweepRequest study => OfVariant(study),
            SensitivityRequest study => Ranked * OfVariant(study),
            OptimizeRequest study => Searched * OfVariant(study),
            _ => 1,
        };

    private static long OfVariant<T>(StudyRequest<T> study)
        where T : JobResult =>
        (study.Speeds ?? study.FroudeNumbers)?.Count
        ?? (Count(study.WindSpeeds, Winds) * Math.Max(3, Count(study.WindAngles, 0)));

    private static long Count(IReadOnlyList<double>? given, int usual) => given?.Count ?? usual;

    private static void AtMost(int most, long count, string what, string advice)
    {
        if (count > most)
        {
            throw InputException.Of(
                new(
                    DiagnosticCode.TooLarge,
                    Invariant($"{count} {what} are too many for the server, which takes {most}; ")
                        + $"{advice}, or use the command line"));
        }
    }
}
