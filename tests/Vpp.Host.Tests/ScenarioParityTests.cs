using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Vpp.Jobs;

namespace Vpp.Host.Tests;

/// <summary>A job of a scenario gives what its command gives, with every option.</summary>
public class ScenarioParityTests
{
    private const string Model =
        "method=keuning-2008 max_heel=20 no_flying_sails=true wave_height=0.5 wave_period=4 sail_model=hazen "
        + "heel_method=gerritsma-1992 side_force=keuning-1998 boat=Alpha set=hull.cp=0.57";
    private const string Study = Model + " crew=160 tws=10 twa=90 course=all-round mass_at=ballast";

    // Where options exclude each other, a job has several rows.
    private static readonly string[] Calls =
    [
        $"polar {Model} crew=160 tws=8,12 twa=60,90 full_router_grid=false",
        $"point {Model} crew=160 tws=12 twa=45",
        "resistance boat=Alpha crew=160 speed=6,7 heel=10 method=keuning-1998 measured=tank.csv power_unit=hp "
            + "under_sail=true heel_method=gerritsma-1992 wave_height=0.5 wave_period=4",
        "resistance boat=Alpha fn=0.3 set=mass=6500",
        "check set=year=1990 boat=Alpha crew=160 method=gerritsma-1992 side_force=keuning-1998",
        $"compare polars=fleet.json {Model} predict=true crew=160 tws=10 twa=90",
        "convert polar=fleet.json boat=Alpha to=pol tws=10 twa=0:180:30 first_cell=TWA",
        $"validate fleet=fleet.json {Model} crew=160",
        $"fit to=rival.pol {Model} crew=160 tws=6,10",
        "hydrostatics mesh=box.csv waterline=-0.3 density=1000 units=ft scale=2 forward=-x up=-z mirror=no",
        "hydrostatics mesh=box.csv mass=9000",
        "hydrostatics mesh=boat.yaml crew=160 set=mass=6100",
        "stability set=keel.mass=2000 boat=Alpha crew=160 heel=0,30 wind=12 table_only=true",
        $"sweep vary=mass=-5%,5% {Study}",
        "sweep vary=mass=5% boat=Alpha speed=6",
        "sweep vary=mass=5% boat=Alpha fn=0.3",
        $"sensitivity step=2 {Study}",
        "sensitivity boat=Alpha speed=6",
        "sensitivity boat=Alpha fn=0.3",
        $"optimize vary=hull.lcb=-5:-1 {Study} min_gm=0.5 max_dellenbaugh=40",
        "optimize vary=hull.lcb=-3.1:-3 boat=Alpha speed=6 min_vanishing_angle=60 min_stix=5",
        "optimize vary=hull.lcb=-5:-1 boat=Alpha fn=0.3",
    ];

    [Test]
    public void The_calls_cover_every_option_of_every_job()
    {
        IEnumerable<string> all = JobType
            .All.Where(type => type.Name != "new")
            .SelectMany(type => type.Options.Select(option => $"{type} {option}"));

        Assert.That(
            Calls.Select(Parse)
                .SelectMany(call => call.Values.Select(value => $"{call.Type} {value.Option}"))
                .Distinct(),
            Is.EquivalentTo(all));
    }

    [Test]
    public void A_job_writes_the_files_of_its_command([ValueSource(nameof(Calls))] string call)
    {
        using var scratch = new Scratch();
        WriteInputs(scratch);
        (JobType type, (JobOption Option, string Text)[] values) = Parse(call);
        var job = new JsonObject(values.Select(value => KeyValuePair.Create(value.Option.Name, (JsonNode?)value.Text)))
        {
            ["type"] = type.Name,
        };
        bool takesBoat = type.Boats is BoatCount.One or BoatCount.Each;
        var scenario = new JsonObject
        {
            ["boats"] = takesBoat ? new JsonArray("fleet.json") : null,
            ["jobs"] = new JsonArray(job),
        };
        IEnumerable<string> Flag(JobOption option, string text)
        {
            string flag = "--" + option.Name.Replace('_', '-');
            string value = option.Kind is OptionKind.File or OptionKind.Files ? scratch[text] : text;
            return option switch
            {
                { IsSubject: true } => [value],
                { Kind: OptionKind.Switch } => text == "true" ? [flag] : [],
                _ => [$"{flag}={value}"],
            };
        }

        Run.Ok("run", scratch.Write("s.json", scenario.ToJsonString()), "--out", scratch["scenario"]);
        Run.Ok([
            type.Name,
            .. takesBoat ? [scratch["fleet.json"]] : Array.Empty<string>(),
            .. values.SelectMany(value => Flag(value.Option, value.Text)),
            "--out",
            scratch["command"],
        ]);

        Assert.That(Contents(scratch["scenario/s"]), Is.EquivalentTo(Contents(scratch["command"])).And.Not.Empty);
    }

    private static (JobType Type, (JobOption Option, string Text)[] Values) Parse(string call)
    {
        string[] words = [.. call.Split(' '), "no_plots=true"];
        JobType type = JobType.All.Single(known => known.Name == words[0]);
        return (
            type,
            [
                .. words[1..]
                    .Select(word => word.Split('=', 2))
                    .Select(pair => (type.Options.Single(option => option.Name == pair[0]), pair[1])),
            ]);
    }

    private static string[] Contents(string folder) =>
        [
            .. Directory.GetFiles(folder)
                .Where(path => Path.GetFileName(path) is not ("report.html" or ".lock"))
                .Select(path => Regex.Replace(File.ReadAllText(path), "\"boat_file\":[^,]*,", string.Empty)),
        ];

    private static void WriteInputs(Scratch scratch)
    {
        static string Certificate(string name, int mass) =>
            $$$"""
                {"YachtName": "{{{name}}}", "LOA": 11, "MB": 3.6, "Draft": 2, "Dspl_Measurement": {{{mass}}},
                 "Area_Main": 36, "Area_Jib": 30,
                 "Allowances": {"WindSpeeds": [10], "WindAngles": [90], "R90": [520], "Beat": [800], "Run": [750],
                                "BeatAngle": [42], "GybeAngle": [150]}}
                """;
        scratch.Write("fleet.json", $"[{Certificate("Beta", 5000)}, {Certificate("Alpha", 6000)}]");
        scratch.Write("boat.yaml", "mass: 6000\nhull: { loa: 11 }");
        scratch.Write("rival.pol", "TWA 6 10\n60 4 6\n90 5 7\n150 4 6\n");
        scratch.Write("tank.csv", "speed_kn,resistance_n\n6,800\n");
        scratch.Write("box.csv", "x,y,z\n0,1.5,-1\n0,1.5,1\n10,1.5,-1\n10,1.5,1\n");
    }
}
