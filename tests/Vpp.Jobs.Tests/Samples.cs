using System.Text;
using Vpp.Formats;

namespace Vpp.Jobs.Tests;

/// <summary>A small request of each kind, on files that exist only in memory.</summary>
internal static class Samples
{
    public const string Boat = """
        name: Mine
        mass: 6000
        hull: { loa: 11, beam: 3.6, draft: 2 }
        sails: [{ type: main, area: 36 }, { type: jib, area: 30 }]
        """;

    /// <summary>A box of 10 by 3 by 2 m, as a table of offsets.</summary>
    public const string Box = "x,y,z\n0,1.5,0\n0,1.5,2\n10,1.5,0\n10,1.5,2\n";

    public static IReadOnlyDictionary<string, string> Texts { get; } =
        new Dictionary<string, string>
        {
            ["boat.yaml"] = Boat,
            ["boats/meshed.yaml"] =
                "name: Meshed\nmass: 6000\nhull: { mesh: ../box.csv, draft: 2 }\nsails: [{ type: main, area: 36 }]\n",
            ["box.csv"] = Box,
            ["tank.csv"] = "speed_kn,resistance_n\n6,800\n",
            ["rival.pol"] = "TWA 6 10\n60 4 6\n75 5 6\n90 5 7\n110 5 7\n130 4 7\n150 4 6\n",
            ["fleet.json"] = $"[{Certificate("Alpha")}, {Certificate("Beta")}]",
        };

    public static IEnumerable<JobRequest> Requests =>
        [
            new PolarRequest("boat.yaml") { WindSpeeds = [10], WindAngles = [90] },
            new PointRequest("boat.yaml", 10, 90),
            new ResistanceRequest("boat.yaml"),
            new CheckRequest("boat.yaml"),
            new NewBoatRequest(),
            new CompareRequest { Boats = ["boat.yaml"], Files = ["rival.pol"] },
            new ConvertRequest("rival.pol"),
            new ValidateRequest("fleet.json"),
            new HydrostaticsRequest("box.csv") { Waterline = 1 },
            new StabilityRequest("boat.yaml") { Heels = [30] },
            new SweepRequest("boat.yaml", new Variation("mass", "6000,6500")) { WindSpeeds = [10] },
            new SensitivityRequest("boat.yaml") { WindSpeeds = [10] },
            new FitRequest("boat.yaml") { To = "rival.pol" },
            new OptimizeRequest("boat.yaml", new Variation("hull.lcb", "-5:-1")) { WindSpeeds = [10] },
        ];

    public static IEnumerable<string> Jobs => JobType.All.Select(type => type.Name);

    public static JobRequest Request(string job) => Requests.Single(request => request.Type.Name == job);

    /// <summary>A runner on the sample files, with some of them replaced or added.</summary>
    public static JobRunner Runner(params (string Name, string Text)[] changed)
    {
        Dictionary<string, byte[]> files = [];
        foreach ((string name, string text) in Texts.Select(file => (file.Key, file.Value)).Concat(changed))
        {
            files[name] = Encoding.UTF8.GetBytes(text);
        }

        return new JobRunner(InputSource.InMemory(files));
    }

    private static string Certificate(string name) =>
        $$$"""
            {"YachtName": "{{{name}}}", "LOA": 11, "MB": 3.6, "Draft": 2, "Dspl_Measurement": 6000, "Area_Main": 36,
             "Allowances": {"WindSpeeds": [10], "WindAngles": [90], "R90": [520], "Beat": [800], "Run": [750],
                            "BeatAngle": [42], "GybeAngle": [150]}}
            """;
}
