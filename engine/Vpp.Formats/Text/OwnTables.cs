using Vpp.Engine;

namespace Vpp.Formats.Text;

/// <summary>Knows the tables that vpp writes, so that one is never taken for a table of another kind.</summary>
internal static class OwnTables
{
    // Each by a column that those after it lack.
    private static readonly (string Column, string Name)[] Signs =
    [
        ("course_s_per_nm", "a sweep's table"),
        ("beat_twa_deg", "a polar's table of targets"),
        ("reference_kn", "a comparison"),
        ("change_at_low", "a sensitivity study"),
        ("gz_to_windward_m", "a GZ curve"),
        ("predicted_n", "a comparison with measurements"),
        ("certificate_kn", "a validation"),
        ("residuary_n", "a resistance curve"),
        ("fn_beam", "a resistance curve"),
        ("power_kw", "a sweep's table"),
        ("hydro_side_n", "a polar"),
        ("area_m2", "a curve of section areas"),
    ];

    /// <summary>Refuses any of them but <paramref name="wanted"/>.</summary>
    public static void Refuse(TextFile file, string? wanted, string expected)
    {
        string[] header = file.Content[..Math.Min(file.Content.Length, 4000)]
            .Split('\n')[0]
            .Split([',', ';', '\t'])
            .Select(cell => cell.Trim('"', ' '))
            .ToArray();
        bool isForRouters =
            header[0].ToUpperInvariant() is "TWA\\TWS" or "TWA/TWS"
            || header[0].StartsWith("!Expedition", StringComparison.Ordinal);
        if (isForRouters && wanted != "a polar")
        {
            throw InputException.OfFile(
                DiagnosticCode.BadFormat, file.Path, $"is a polar for routers; expected {expected}");
        }

        if (Array.Find(Signs, sign => header.Contains(sign.Column)).Name is string name && name != wanted)
        {
            throw InputException.OfFile(
                DiagnosticCode.BadFormat, file.Path, $"is {name} that vpp wrote; expected {expected}");
        }
    }
}
