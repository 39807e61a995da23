using Vpp.Jobs;
using Vpp.Reports.Studies;

namespace Vpp.Reports.Data;

/// <summary>A design's readings as JSON.</summary>
internal static class StudyData
{
    public static JsonLine AddValues(this JsonLine json, IEnumerable<StudiedKey> keys, IEnumerable<double> values) =>
        json.Add("values", keys.Zip(values, (key, value) => KeyValuePair.Create(key.Name, value)));

    public static JsonLine AddChanges(this JsonLine json, StudyOutline study, IEnumerable<double> changes) =>
        json.Add("change_by_method", study.Methods.Zip(changes, KeyValuePair.Create));

    /// <summary>On a course the readings are the cost, the targets, and then the speed at each angle.</summary>
    public static JsonLine AddReadings(
        this JsonLine json, StudyOutline study, IReadOnlyList<IReadOnlyList<double>> rows)
    {
        (double Condition, IReadOnlyList<double> Row)[] all = [.. study.Conditions.Zip(rows)];
        JsonLine AddColumns(string key, int from, int to) =>
            json.AddObjects(
                key,
                all,
                (item, one) =>
                {
                    item.Add(study.ConditionKey, one.Condition);
                    for (int i = from; i < to; i++)
                    {
                        item.Add(study.Readings[i].Key, one.Row[i]);
                    }
                });

        int firstSpeed = study.Readings.Count - study.WindAngles.Count;
        if (study.Course is null)
        {
            return AddColumns("points", 0, firstSpeed);
        }

        IEnumerable<(double Tws, double Twa, double Speed)> speeds = all.SelectMany(one =>
            study.WindAngles.Select((twa, i) => (one.Condition, twa, one.Row[firstSpeed + i])));
        return AddColumns("targets", 1, firstSpeed)
            .Add(study.Cost.Key, rows.Select(row => row[0]))
            .AddObjects(
                "points",
                speeds,
                (point, cell) => point.Add("tws_kn", cell.Tws).Add("twa_deg", cell.Twa).Add("speed_kn", cell.Speed));
    }
}
