namespace Vpp.Host.Tests;

/// <summary>Each table that vpp writes is given to each reader of tables.</summary>
public class ReadBackTests
{
    private Scratch written = null!;

    [OneTimeSetUp]
    public void WriteEverything()
    {
        written = new Scratch();
        string[] calls =
        [
            "polar cruiser --tws 8,12",
            "convert polar-ms.csv --to signalk",
            "point cruiser --tws 10 --twa 60",
            "resistance cruiser",
            "resistance deep-v --measured tank",
            "stability cruiser",
            "hydrostatics padded.stl --mass 9000",
            "compare cruiser polar-ms.csv",
            "fit orc-2019-shape.json",
            "validate orc-2019-shape.json",
            "sweep cruiser --vary mass=-5%,5% --tws 10",
            "sweep deep-v --vary mass=-5%,5% --speed 30",
            "sensitivity cruiser --tws 10",
        ];
        string tank = written.Write("tank", "speed_kn,resistance_n\n30,4800\n");
        string Word(string word) =>
            word == "tank" ? tank
            : word == "deep-v" ? Files.Boat(word)
            : File.Exists(Ask.CaseFile(word)) ? Ask.CaseFile(word)
            : word;
        Array.ForEach(calls, call => Run.Ok([.. call.Split(' ').Select(Word), "--no-plots", "--out", written["out"]]));
    }

    [OneTimeTearDown]
    public void Clean() => written.Dispose();

    [TestCase("convert", "-polar.csv -router.csv -router.pol -router.txt -router.signalk.csv")]
    [TestCase("hydrostatics --mass 1000", "")]
    [TestCase("check", "")]
    [TestCase("resistance BOAT --measured", "-resistance.csv")]
    public void It_is_read_as_what_it_is_or_refused_by_name(string call, string readable)
    {
        string[] tables =
        [
            .. Directory.GetFiles(written["out"]).Where(file => Path.GetExtension(file) is ".csv" or ".pol" or ".txt"),
        ];
        Assert.That(tables, Has.Length.GreaterThan(14));
        using IDisposable all = Assert.EnterMultipleScope();
        foreach (string table in tables)
        {
            Run run = Run.Vpp([
                .. call.Split(' ').Select(word => word == "BOAT" ? Files.Boat("cruiser") : word),
                table,
                "--json",
            ]);
            bool reads = readable
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Any(end => table.EndsWith(end, StringComparison.Ordinal));

            Assert.That(run.Status, Is.EqualTo(reads ? 0 : 2), table + run.Error);
            Assert.That(
                reads ? "vpp wrote" : run.Error, Does.Match("vpp wrote|(is|or) a polar|A polar is read"), table);
        }
    }

    [Test]
    public void A_polar_comes_back_with_its_speeds([Values("polar.csv", "polar.json", "router.pol")] string file)
    {
        double Speed(Run run) => run.Json.Items("points")[0].Number("speed_kn");

        Assert.That(
            Speed(Run.Ok("convert", written["out/cruiser-12-" + file], "--tws", "12", "--twa", "90", "--json")),
            Is.EqualTo(Speed(Ask.Case("polar cruiser --tws 12 --twa 90"))).Within(0.0051));
    }

    [Test]
    public void The_targets_are_refused_with_the_file_to_use() =>
        Run.Vpp("convert", written["out/cruiser-12-targets.csv"], "--json").IsRefusal("-polar.csv");
}
