using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Reads a polar in JSON: a list of points, as vpp writes it, or two axes and a matrix.</summary>
internal sealed class PolarJsonReader(TextFile file, List<Diagnostic> warnings)
{
    private const string Expected =
        "a list of points with tws_kn, twa_deg and speed_kn, or the lists tws and twa with a matrix stw";

    // Keys that only the results of other jobs have.
    private static readonly string[] OtherResults = ["sides", "variants", "measure", "effects"];

    private readonly PolarPoints points = new(file, warnings);

    /// <summary>Whether the document is meant as a polar, or is another of our results, rather than a boat.</summary>
    public static bool Claims(Node root) =>
        root is MapNode map
            ? map["hull"] is null
                && map["mass"] is null
                && (
                    map["warnings"] is not null
                    || PointsOf(root) is not null
                    || Lists(map, 2).Any(list => list.Value is ListNode { Items: [ListNode, ..] }))
            : PointsOf(root) is not null;

    public IEnumerable<WindCurve> Read(Node root)
    {
        var map = root as MapNode;
        if (map?["warnings"] is not null && (PointsOf(root) is null || OtherResults.Any(key => map[key] is not null)))
        {
            throw file.Error(0, $"is a result that vpp wrote, but no polar; expected {PolarReader.OwnPolars}");
        }

        if (PointsOf(root) is ListNode list)
        {
            ReadPoints(list, UnitsOf(map));
            ReadTargets(map?["targets"] as ListNode);
        }
        else
        {
            ReadMatrix(map!);
        }

        return points.Curves;
    }

    private static ListNode? PointsOf(Node root) =>
        (root is MapNode map ? Lists(map, 2).Select(entry => entry.Value) : [root])
            .OfType<ListNode>()
            .FirstOrDefault(list =>
                list.Items is [MapNode first, ..]
                && PolarColumns.Of(first.Entries.Select(entry => entry.Key)) is not null);

    private static IEnumerable<Entry> Lists(MapNode map, int depth) =>
        map.Entries.SelectMany(entry =>
            entry.Value switch
            {
                ListNode => [entry],
                MapNode inner when depth > 0 => Lists(inner, depth - 1),
                _ => [],
            });

    // A section of units, or keys such as windUnit and speed_unit.
    private static MapNode? UnitsOf(MapNode? root)
    {
        Node? Stated(Func<Heading, bool> test) =>
            root
                ?.Entries.FirstOrDefault(entry =>
                    new Heading(entry.Key) is var name
                    && name.Has("unit", "units")
                    && entry.Value is ScalarNode
                    && test(name))
                ?.Value;
        static bool IsWind(Heading name) => name.Has("wind", "tws");
        static bool IsAngle(Heading name) => name.Has("angle", "twa");
        Node none = new ScalarNode(0, null),
            both = Stated(name => name.Words.Length == 1) ?? none;
        return root?["units"] as MapNode
            ?? new MapNode(
                0,
                [
                    new Entry("tws", 0, Stated(name => IsWind(name) && !IsAngle(name)) ?? both),
                    new Entry("twa", 0, Stated(IsAngle) ?? none),
                    new Entry(
                        "bsp", 0, Stated(name => !IsWind(name) && name.Has("speed", "boat", "bsp", "stw")) ?? both),
                ]);
    }

    // A unit stands in the key's name, or under the same quantity in a section of units.
    private static double Unit(string key, MapNode? units, Quantity quantity, Func<PolarColumns, int> which)
    {
        string[] names = [.. units?.Entries.Select(entry => entry.Key) ?? []];
        Node? stated =
            units?[key]
            ?? (PolarColumns.Of(names) is PolarColumns columns ? units!.Entries[which(columns)].Value : null);
        return new Heading($"{key} {(stated as ScalarNode)?.Text}").Factor(quantity) ?? 1;
    }

    private void ReadPoints(ListNode list, MapNode? units)
    {
        string[] keys = [.. ((MapNode)list.Items[0]).Entries.Select(entry => entry.Key)];
        (int wind, int angle, int speed) = PolarColumns.Of(keys)!;
        (double ofWind, double ofAngle, double ofBoat) = Units(keys[wind], keys[angle], keys[speed], units);
        foreach (Node item in list.Items)
        {
            var point = item as MapNode;
            if (point is null || point[keys[speed]] is not null)
            {
                double Value(int key, double unit) =>
                    PolarUnits.Knots(Number(point?[keys[key]], item.Line, keys[key]), unit);
                points.Add(item.Line, Value(wind, ofWind), Value(angle, ofAngle), Value(speed, ofBoat));
            }
        }
    }

    private void ReadTargets(ListNode? list)
    {
        string[] courses = ["beat", "run"];
        foreach (MapNode target in list?.Items.OfType<MapNode>() ?? [])
        {
            foreach (string course in courses.Where(course => target[course + "_speed_kn"] is not null))
            {
                double Value(string key) => Number(target[key], target.Line, key);
                points.AddTarget(Value("tws_kn"), Value(course + "_twa_deg"), Value(course + "_speed_kn"));
            }
        }
    }

    private void ReadMatrix(MapNode root)
    {
        Entry[] lists = [.. Lists(root, 2)];
        (int wind, int angle, int speed) =
            PolarColumns.Of(lists.Select(list => list.Key)) ?? throw file.Error(0, "not a polar; expected " + Expected);
        (double ofWind, double ofAngle, double ofBoat) = Units(
            lists[wind].Key, lists[angle].Key, lists[speed].Key, UnitsOf(root));
        double[] Axis(Entry list, double unit) =>
            [.. ((ListNode)list.Value).Items.Select(item => PolarUnits.Knots(Number(item, item.Line, list.Key), unit))];
        (double[] winds, double[] angles) = (Axis(lists[wind], ofWind), Axis(lists[angle], ofAngle));
        double?[][] rows =
        [
            .. ((ListNode)lists[speed].Value).Items.Select(row =>
                (row as ListNode)
                    ?.Items.Select(cell =>
                        cell is ScalarNode { Text: null } ? (double?)null : Number(cell, cell.Line, lists[speed].Key))
                    .ToArray()
                ?? []),
        ];
        bool Fits(double[] down, double[] across) =>
            rows.Length == down.Length && rows.All(row => row.Length == across.Length);
        bool rowIsAngle = (Fits(angles, winds), Fits(winds, angles)) switch
        {
            (true, true) => RisesAlongRows(rows, lists[speed]),
            (false, false) => throw file.Error(
                lists[speed].Line,
                Invariant($"expected a row of {winds.Length} speeds for each of ")
                    + Invariant($"the {angles.Length} angles, or the other way round"),
                lists[speed].Key),
            (bool byAngle, _) => byAngle,
        };
        foreach ((int w, double tws) in winds.Index())
        {
            foreach ((int a, double twa) in angles.Index())
            {
                if ((rowIsAngle ? rows[a][w] : rows[w][a]) is double value)
                {
                    points.Add(lists[speed].Line, tws, Math.Round(twa, 4), PolarUnits.Knots(value, ofBoat));
                }
            }
        }
    }

    // Of a square matrix, the wind's axis is that along which the speeds fall less often.
    private bool RisesAlongRows(double?[][] rows, Entry matrix)
    {
        int Falls(Func<int, int, double?> at) =>
            (
                from i in Enumerable.Range(0, rows.Length)
                from j in Enumerable.Range(1, Math.Max(0, rows.Length - 1))
                select at(i, j) < at(i, j - 1) ? 1 : 0).Sum();
        (int along, int down) = (Falls((i, j) => rows[i][j]), Falls((i, j) => rows[j][i]));
        return along != down || rows.Length < 2
            ? along < down
            : throw file.Error(
                matrix.Line,
                "is square, and it cannot be told whether a row is an angle or a wind speed; expected " + Expected,
                matrix.Key);
    }

    private static (double Wind, double Angle, double Boat) Units(
        string wind, string angle, string speed, MapNode? units) =>
        (
            Unit(wind, units, Quantity.Speed, columns => columns.Wind),
            Unit(angle, units, Quantity.Angle, columns => columns.Angle),
            Unit(speed, units, Quantity.Speed, columns => columns.Speed));

    private double Number(Node? node, int line, string key) =>
        node is ScalarNode { Text: string text } && Numbers.Readings(text) is [double value, ..]
            ? value
            : throw file.Error(line, "expected a number", Spelling.Printable(key));
}
