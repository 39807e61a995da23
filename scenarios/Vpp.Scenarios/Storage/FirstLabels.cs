using System.Text.RegularExpressions;
using Vpp.Jobs;

namespace Vpp.Scenarios.Storage;

/// <summary>
/// Release 1.0 knew its figures by their English labels. This gives each its <see cref="Metric.AbsoluteId"/>.
/// </summary>
internal static class FirstLabels
{
    // By type of job. These labels are history, and must not follow today's.
    private static readonly (string Job, string Label, string Id)[] Forms =
    [
        ("polar", @"(beat|run) VMG in (\S+) kn", "$1_vmg_kn tws=$2"),
        ("polar", @"speed at (\S+)° in (\S+) kn", "speed_kn tws=$2 twa=$1"),
        ("resistance", @"resistance at (\S+) kn", "total_n speed=$1"),
        ("stability", "GM", "gm_m"),
        ("stability", "largest GZ", "max_gz_m"),
        ("stability", "vanishing angle", "vanishing_angle_deg"),
        ("stability", "STIX", "stix"),
        ("compare", @"(.*), (\S+?)(?: VMG|°) in (\S+) kn", "speed_kn tws=$3 course=$2 side=$1"),
        ("sweep", "course time of the base boat", "course_s_per_nm base"),
        ("sweep", "resistance of the base boat", "total_n base"),
        ("sweep", "course time at (.*)", "course_s_per_nm $1"),
        ("sweep", "resistance at (.*)", "total_n $1"),
    ];

    /// <summary>A job's id starts with its type. A label that is not known stands for itself.</summary>
    public static string IdOf(string jobId, string label)
    {
        string type = jobId.Split('-')[0];

        // A variant's "mass 7000, hull.lcb -3" is "mass=7000 hull.lcb=-3".
        string text = type == "sweep" ? Regex.Replace(label, @" ([-+.\dE]+)(?:,(?= )|$)", "=$1") : label;
        return Forms.Where(form => form.Job == type)
            .Select(form => (Match: Regex.Match(text, $"^{form.Label}$"), form.Id))
            .Where(found => found.Match.Success)
            .Select(found => found.Match.Result(found.Id))
            .FirstOrDefault(label);
    }
}
