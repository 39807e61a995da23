using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>The areas of sails that are not given, from the rig's triangles or from one upwind area.</summary>
internal static class SailPlan
{
    /// <summary>The cloth of an ordinary mainsail over its triangle.</summary>
    public const double MainFullness = 1.17;

    /// <summary>
    /// The boat with each estimated area made afresh. One that lists no sails gets those that her figures imply.
    /// </summary>
    public static BoatSpec Complete(BoatSpec spec)
    {
        if (spec.Sails.Count > 0 && !spec.Sails.Any(sail => sail.IsEstimate))
        {
            return spec;
        }

        SailSpec[] sails = spec.Sails.Count > 0 ? [.. spec.Sails] : Implied(spec);
        double? total = spec[Keys.SailArea];
        SailSpec[] open =
        [
            .. sails.Where(sail => sail.IsEstimate && IsWorking(sail.Type)).DistinctBy(sail => sail.Type),
        ];
        bool byRig = open.All(sail => FromRig(spec, sail.Type) is not null);
        double mainShare = spec.Kind.MainShare;
        double? Share(SailType type) =>
            byRig
                ? FromRig(spec, type)
                : type switch
                {
                    SailType.Main => mainShare,
                    SailType.Jib => 1 - mainShare,
                    _ => 0.18,
                };
        double given = sails
            .Where(sail => !sail.IsEstimate && IsWorking(sail.Type))
            .GroupBy(sail => sail.Type)
            .Sum(kind => kind.Max(sail => sail.Area));
        double? AreaOf(SailType type) =>
            IsWorking(type) && total is not null
                ? (total - given) * Share(type) / open.Sum(sail => Share(sail.Type))
                : FromRig(spec, type)
                    ?? (
                        total
                        * type switch
                        {
                            SailType.Staysail => 0.17,
                            SailType.Code0 => 0.8,
                            _ => 1.25,
                        });

        SailSpec Estimated(SailSpec sail, int place) =>
            AreaOf(sail.Type) switch
            {
                null => throw spec.Source.Error(
                    Invariant($"sails.{place}.area"),
                    $"missing; expected {SailSpec.AreaKey.Expectation}, or else sail_area, or {Needed(sail.Type)}",
                    DiagnosticCode.Missing),
                < 0.01 => throw spec.Error(
                    Keys.SailArea, $"leaves nothing for the sails without an area; expected more than {given:G4} m2"),
                double area => sail with { Area = area },
            };
        return spec with
        {
            Sails = [.. sails.Select((sail, place) => sail.IsEstimate ? Estimated(sail, place) : sail)],
        };
    }

    private static bool IsWorking(SailType type) => type is SailType.Main or SailType.Jib or SailType.Mizzen;

    private static SailSpec[] Implied(BoatSpec spec)
    {
        bool Has(SailType type) => FromRig(spec, type) is not null;
        bool bare = spec.Has(Keys.SailArea) && !Has(SailType.Main) && !Has(SailType.Jib);
        bool isUna = spec[Keys.SailArea] < spec.Kind.LeastSloopArea;
        bool sloop =
            bare
            || (
                spec.Has(Keys.SailArea)
                && (Has(SailType.Jib) || FromRig(spec, SailType.Main) < 0.8 * spec[Keys.SailArea]));
        return
        [
            .. new[] { SailType.Main, SailType.Jib, SailType.Mizzen }
                .Where(type => Has(type) || (sloop && (type == SailType.Main || (type == SailType.Jib && !isUna))))
                .Select(type => new SailSpec(type, 0) { IsEstimate = true }),
        ];
    }

    // Our own round figures. Older and masthead rigs carry an overlapping genoa, and newer ones a jib.
    private static double? FromRig(BoatSpec spec, SailType type)
    {
        double? fore = spec[Keys.I] * spec[Keys.J] / 2,
            flying = (spec[Keys.Isp] ?? spec[Keys.I]) * spec[Keys.J];
        bool overlaps = spec[Keys.Year] is double year ? year < 2000 : spec[Keys.J] >= 0.95 * spec[Keys.E];
        return type switch
        {
            SailType.Main => MainFullness * spec[Keys.P] * spec[Keys.E] / 2,
            SailType.Mizzen => MainFullness * spec[Keys.MizzenP] * spec[Keys.MizzenE] / 2,
            SailType.Jib => (overlaps ? 1.35 : 1.08) * fore,
            SailType.Staysail => 0.4 * fore,
            SailType.Code0 => 1.0 * flying,
            _ => 1.6 * flying,
        };
    }

    private static string Needed(SailType type) =>
        type switch
        {
            SailType.Main => "rig.p and rig.e",
            SailType.Mizzen => "rig.py and rig.ey",
            _ => "rig.i and rig.j",
        };
}
