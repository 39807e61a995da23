using System.Reflection;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;

namespace Vpp.Jobs.Tests;

/// <summary>
/// A result must never be served for other inputs, so each input is changed in turn and must change the key.
/// </summary>
public class KeyTests
{
    private static readonly JobRunner Runner = Samples.Runner(
        ("other.yaml", Samples.Boat + "\nyear: 1990"),
        ("other.csv", Samples.Box.Replace("10", "12", StringComparison.Ordinal)),
        ("other.pol", "TWA 6 10\n60 4 6\n90 5 8\n150 4 7\n"),
        (
            "other.json",
            Samples.Texts["fleet.json"]
                .Replace("6000", "6100", StringComparison.Ordinal)
                .Replace("520", "530", StringComparison.Ordinal)));

    /// <summary>Found by reflection, so a property that is added without an option fails here.</summary>
    public static IEnumerable<TestCaseData> Properties =>
        from request in Samples.Requests
        from property in Settable(request.GetType())
        select new TestCaseData(request.Type.Name, property.Name);

    [TestCaseSource(nameof(Properties))]
    public void Every_property_of_a_request_counts(string job, string name)
    {
        JobRequest request = Fitting(Samples.Request(job), name);
        PropertyInfo property = request.GetType().GetProperty(name)!;
        string[] keys =
        [
            .. Others(property.GetValue(request), property)
                .Select(value => With(request, property, value))
                .Prepend(request)
                .Select(other => Runner.Prepare(other).Key),
        ];

        Assert.That(keys, Is.Unique.And.Length.GreaterThan(1));
    }

    [Test]
    public void Every_key_of_a_boat_counts()
    {
        BoatSpec boat = BoatFile.Parse(Samples.Boat);
        IEnumerable<BoatSpec> numbers = Keys
            .All.Where(key => key.Quantity != Quantity.Word)
            .SelectMany(key => new[] { boat.With(key, key.Min), boat.With(key, key.Max) });
        IEnumerable<BoatSpec> words = Keys.All.SelectMany(key => key.Choices.Select(word => boat.With(key, word)));

        Assert.That(numbers.Concat(words).Append(boat).Append(boat with { Name = "Other" }).Select(KeyOf), Is.Unique);
    }

    [Test]
    public void Every_property_of_a_sail_counts()
    {
        BoatSpec boat = BoatFile.Parse(Samples.Boat);
        SailSpec jib = boat.Sails[1];
        IEnumerable<SailSpec> others = Settable(typeof(SailSpec))
            .SelectMany(property =>
                Others(property.GetValue(jib), property).Select(value => With(jib, property, value)));

        Assert.That(
            others.Append(jib).Select(sail => KeyOf(boat with { Sails = [boat.Sails[0], sail] })).ToArray(),
            Is.Unique.And.Length.GreaterThan(5));
    }

    [Test]
    public void A_boats_table_and_mesh_count()
    {
        string[] boats =
        [
            "hull: { mesh: box.csv }",
            "hull: { mesh: other.csv }",
            "hull: { mesh: { file: box.csv, scale: 1.1 } }",
            "hull: { mesh: { file: box.csv, forward: -x } }",
            "hull: { mesh: { file: box.csv, waterline: 1 } }",
            "hull: { mesh: box.csv }\ncg: [5, 0, 0.5]",
            "hull: { mesh: box.csv }\ncg: [5, 0, 0.6]",
            "hull: { mesh: box.csv }\nstability: { gz: { 10: 0.2 } }",
            "hull: { mesh: box.csv }\nstability: { gz: { 10: 0.3 } }",
            "hull: { mesh: box.csv }\nstability: { gz: { 11: 0.3 } }",
        ];
        InputSource Source(string text) =>
            Samples.Runner(("b.yaml", text), ("other.csv", Samples.Box.Replace("10", "12", StringComparison.Ordinal)))
                .Source;

        Assert.That(boats.Select(text => KeyOf(BoatFile.Read("b.yaml", Source(text)))), Is.Unique);
    }

    [TestCase("compare", "rival.pol", "5 7", "5 8")]
    [TestCase("convert", "rival.pol", "5 7", "5 8")]
    [TestCase("validate", "fleet.json", "520", "530")]
    [TestCase("hydrostatics", "box.csv", "10", "12")]
    [TestCase("polar", "boat.yaml", "area: 30", "area: 31")]
    public void The_content_of_a_file_counts(string job, string file, string from, string to) =>
        AssertCounts(Samples.Request(job), file, from, to);

    [Test]
    public void The_measured_points_count() =>
        AssertCounts(new ResistanceRequest("boat.yaml") { MeasuredFile = "tank.csv" }, "tank.csv", "800", "900");

    [Test]
    public void The_mesh_of_a_boat_file_among_the_polars_counts() =>
        AssertCounts(new CompareRequest { Files = ["rival.pol", "boats/meshed.yaml"] }, "box.csv", "10", "12");

    [Test]
    public void The_polars_of_one_download_have_keys_of_their_own()
    {
        IReadOnlyList<JobRequest> each = Runner.EachBoat(new ConvertRequest("fleet.json"));

        Assert.That(each.Select(request => Runner.Prepare(request).Key).ToArray(), Is.Unique.And.Length.EqualTo(2));
    }

    [Test]
    public void Comments_and_paths_of_a_boat_file_do_not_count()
    {
        JobRunner runner = Samples.Runner(("elsewhere/b.yaml", "# A comment\n" + Samples.Boat));

        Assert.That(
            runner.Prepare(new PolarRequest("elsewhere/b.yaml")).Key,
            Is.EqualTo(runner.Prepare(new PolarRequest("boat.yaml")).Key));
    }

    private static void AssertCounts(JobRequest request, string file, string from, string to)
    {
        JobRunner changed = Samples.Runner((file, Samples.Texts[file].Replace(from, to, StringComparison.Ordinal)));

        Assert.That(changed.Prepare(request).Key, Is.Not.EqualTo(Samples.Runner().Prepare(request).Key));
    }

    private static string KeyOf(BoatSpec boat)
    {
        using var key = new JobKey(new CheckRequest(boat));
        key.Add(boat, null);
        return key.ToString();
    }

    private static IEnumerable<PropertyInfo> Settable(Type type) =>
        type.GetProperties().Where(property => property.SetMethod?.IsPublic == true);

    private static T With<T>(T record, PropertyInfo property, object? value)
    {
        object copy = record!.GetType().GetMethod("<Clone>$")!.Invoke(record, [])!;
        property.SetValue(copy, value);
        return (T)copy;
    }

    // Some properties need another beside them, or exclude one.
    private static JobRequest Fitting(JobRequest request, string property) =>
        (request, property) switch
        {
            (NewBoatRequest, "Lwl") => new NewBoatRequest { DelftModel = 1 },
            (NewBoatRequest, "From" or "Pick") => new NewBoatRequest { From = "fleet.json", Pick = "Alpha" },
            (ConvertRequest, "Pick") => new ConvertRequest("fleet.json") { Pick = "Alpha" },
            (HydrostaticsRequest hull, "Mass" or "CrewMass") => hull with { Waterline = null, Mass = 5000 },
            (HydrostaticsRequest, "Settings") => new HydrostaticsRequest("boat.yaml"),
            _ => request,
        };

    private static IEnumerable<object?> Others(object? value, PropertyInfo property)
    {
        Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        return value switch
        {
            _ when type.IsEnum => Enum.GetValues(type).Cast<object>().Where(other => !other.Equals(value)),
            ModelOptions model => Settable(type)
                .SelectMany(inner => Others(inner.GetValue(model), inner).Select(other => With(model, inner, other))),
            _ when type == typeof(SeaState) => [new SeaState(1, 5), new SeaState(1.5, 5), new SeaState(1, 6)],
            _ when type == typeof(bool) => value is bool on ? [!on] : [true, false],
            _ when type == typeof(int) => [2, 3],
            _ when type == typeof(double) => value is double number ? [(1.1 * number) + 0.1] : [5.0, 6.0],
            _ when type == typeof(IReadOnlyList<double>) => [new[] { 7.0 }, new[] { 7.0, 8 }],

            // A force of one's own is code. No request from a file or the server has one, and none is kept.
            IReadOnlyList<IExtraForce> => [],
            BoatInput =>
            [
                BoatInput.FromFile("other.yaml"),
                BoatInput.FromFile("fleet.json", "Alpha"),
                BoatInput.FromFile("fleet.json", "Beta"),
            ],
            IReadOnlyList<BoatInput> =>
            [
                new BoatInput[] { "other.yaml" },
                new BoatInput[] { "boat.yaml", "other.yaml" },
            ],
            IReadOnlyList<Setting> => [new[] { Setting.Of("year", 1990) }, new[] { Setting.Of("year", 1991) }],
            IReadOnlyList<Variation> vary =>
            [
                new[] { vary[0] with { Values = vary[0].Values.Replace('5', '4') } },
                new[] { vary[0], new("hull.cp", vary[0].Values.Contains(':') ? "0.54:0.56" : "0.54") },
            ],
            _ => OtherText(property.Name, value as string),
        };
    }

    private static object[] OtherText(string property, string? text) =>
        property switch
        {
            "MassAt" => ["ballast", "0.5"],
            "File" or "From" or "To" => ["other" + Path.GetExtension(text)],
            "Files" => [new[] { "other.pol" }, new[] { "rival.pol", "other.pol" }],
            "Picks" => [new[] { "Alpha" }, new[] { "Beta" }],
            "Pick" or "Name" => ["Beta"],
            "MeasuredFile" => ["tank.csv"],
            "Method" => ["keuning-2008", "keuning-1998"],
            "Course" => ["all-round", "0:1,90:1"],
            "PowerUnit" => ["hp"],
            "FirstCell" => ["TWA", string.Empty],
            "Units" => ["ft"],
            "Forward" => ["-x"],
            "Up" => ["-z"],
            _ => throw new ArgumentException($"Give {property} another value here, and its request an option for it."),
        };
}
