using Quartz;
using Vpp.Engine;
using Vpp.Formats.Documents;

namespace Vpp.Scenarios.Reading;

/// <summary>A cron expression in Quartz's form, and its time zone.</summary>
internal sealed record Schedule(string Cron, TimeZoneInfo Zone)
{
    public static Schedule Read(Field field)
    {
        const string expected = "a cron expression such as '30 2 * * *': minute, hour, day, month, weekday";
        Section keys = field.AsSection("cron", "time_zone");
        Field cron = keys.Required("cron", expected);
        string text = cron.AsText(expected);
        CronFormat format =
            text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length <= 5 ? CronFormat.Unix : CronFormat.Quartz;
        if (
            !CronExpression.TryParse(text, format, out CronExpression? parsed)
            || parsed.GetNextValidTimeAfter(DateTimeOffset.UtcNow) is null)
        {
            throw cron.Error($"expected {expected}, with a time that is still to come, but got {Spelling.Quote(text)}");
        }

        return new Schedule(
            parsed.CronExpressionString, keys["time_zone"] is Field zone ? ReadZone(zone) : TimeZoneInfo.Utc);
    }

    private static TimeZoneInfo ReadZone(Field field)
    {
        string name = field.AsText();
        if (TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone))
        {
            return zone;
        }

        string? near = Spelling.Nearest(name, TimeZoneInfo.GetSystemTimeZones().Select(known => known.Id));
        string hint = near is null ? "expected one such as Europe/Athens" : $"did you mean '{near}'?";
        throw field.Error($"{Spelling.Quote(name)} is not a time zone of this machine; {hint}");
    }
}
