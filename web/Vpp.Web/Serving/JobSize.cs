using Vpp.Engine;
using Vpp.Jobs;

namespace Vpp.Web.Serving;

/// <summary>Refuses work that is past the server's limits, before any of it is done.</summary>
internal static class JobSize
{
    /// <exception cref="InputException">The requests are too large together, or one of them is wrong.</exception>
    public static void Check(JobRunner jobs, IReadOnlyList<JobRequest> requests, CancellationToken stop)
    {
        Workload size = jobs.SizeOf(requests, stop);
        AtMost(ServerLimits.Boats, size.Boats, "boats", "pick fewer with `boat`");
        AtMost(ServerLimits.Searches, size.Searches, "searches", "pick fewer with `boat`");
        AtMost(ServerLimits.Variants, size.Variants, "variants", "take fewer values");
        AtMost(ServerLimits.Points, size.Points, "points", "ask for fewer boats, variants, speeds or angles");
    }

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
