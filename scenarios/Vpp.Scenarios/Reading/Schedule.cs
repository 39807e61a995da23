using Quartz;
using TimeZoneConverter;
using Vpp.Engine;
using Vpp.Formats.Documents;

namespace Vpp.Scenarios.Reading;

/// <summary>A cron expression in Quartz's form, and its time zone.</summary>
/// <param name="Cron">The expression.</param>
/// <param name="ZoneName">The zone as it was given; null for UTC.</param>
/// <param name="Warnings">Where the expression may not say what was meant.</param>
internal sealed record Schedule(string Cron, Field? ZoneName, IReadOnlyList<Diagnostic> Warnings)
{
    /// <summary>
    /// By its IANA or its Windows name, on any platform. Only a schedule needs it, so a single run never looks it up.
    /// </summary>
    /// <exception cref="InputException">This machine knows no such zone.</exception>
    public TimeZoneInfo Zone => field ??= ZoneName is null ? TimeZoneInfo.Utc : ReadZone(ZoneName);

    public static Schedule Read(Field field)
    {
        const string expected = "a cron expression such as '30 2 * * *': minute, hour, day, month, weekday";
        Section keys = field.AsSection("cron", "time_zone");
        Field cron = keys.Required("cron", expected);
        string text = cron.AsText(expected);
        string[] fields = text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (
            !CronExpression.TryParse(
                text,
                fields.Length <= 5 ? CronFormat.Unix : CronFormat.Quartz,
                out CronExpression? parsed) || parsed.GetNextValidTimeAfter(DateTimeOffset.UtcNow) is null)
        {
            throw cron.Error($"expected {expected}, with a time that is still to come, but got {Spelling.Quote(text)}");
        }

        keys["time_zone"]?.AsText();
        Diagnostic weekdays = cron.Error(
            "with six fields the first is seconds and weekday 1 is Sunday, where with five it is Monday; "
                + "write the days as names, such as MON-FRI",
            DiagnosticCode.Assumed).Diagnostic;
        return new Schedule(
            parsed.CronExpressionString,
            keys["time_zone"],
            fields.Length > 5 && fields[5].Split('#', '/')[0].Any(char.IsAsciiDigit)
                ? [weekdays with { Text = weekdays.ToString() }]
                : []);
    }

    private static TimeZoneInfo ReadZone(Field field)
    {
        string name = field.AsText();
        if (TZConvert.TryGetTimeZoneInfo(name, out TimeZoneInfo? zone))
        {
            return zone;
        }

        string? near = Spelling.Nearest(
            name, TZConvert.KnownIanaTimeZoneNames.Concat(TZConvert.KnownWindowsTimeZoneIds));
        string hint =
            near is null ? "expected one such as Europe/Athens"
            : near == name ? "install the time zone database, tzdata"
            : $"did you mean '{near}'?";
        throw field.Error($"{Spelling.Quote(name)} is not a time zone of this machine; {hint}");
    }
}
