using System.Text;
using Vpp.Engine;
using Vpp.Formats;
using Vpp.Jobs;
using Vpp.Reports;
using Vpp.Scenarios;

namespace Vpp.Host.Tests;

/// <summary>Each kind of file, damaged at random, ends in a result or in a refusal that names it.</summary>
public class FuzzTests
{
    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("VPP_FUZZ_ROUNDS"), out int rounds)
        ? rounds
        : 200;

    private static readonly string[] Scraps =
    [
        .. "0 1 -1 9 . , ; \t \n \" ' - : # { } [ ] < > / x % & * e99 1e-300 1e308".Split(' '),
        .. "NaN ft m/s 180 0.0 \0 é 999999999999".Split(' '),
        " ",
        string.Empty,
    ];

    [TestCase("polar", "polar-ms.csv")]
    [TestCase("polar", "polar-zero-columns.csv")]
    [TestCase("polar", "polar-one-point-a-line.csv")]
    [TestCase("polar", "polar-transposed.csv")]
    [TestCase("polar", "polar-arrays.json")]
    [TestCase("polar", "polar-timezero.xml")]
    [TestCase("polar", "orc-2019-shape.json")]
    [TestCase("polar", "6 40 4 90 6 180 3\n10 40 6 90 8 180 5\n")]
    [TestCase("polar", "workbook")]
    [TestCase("boat", "listing.yaml")]
    [TestCase("boat", "merge-list.yaml")]
    [TestCase("boat", "total-sail-area.yaml")]
    [TestCase("boat", "orc-data-in-feet.json")]
    [TestCase("boat", "NAME,LOA,DRAFT,BMAX,DSPL,MAIN,UP6,UA6,R906\nA,8.5,1.5,2.9,3342,18,1200,44,720\n")]
    [TestCase("hull", "offsets-ft.csv")]
    [TestCase("hull", "offsets-index-columns.csv")]
    [TestCase("afloat", "offsets-stations-across.csv")]
    [TestCase("hull", "offsets-builder.csv")]
    [TestCase("hull", "concave-faces.obj")]
    [TestCase("afloat", "open-boat-with-wall-thickness.obj")]
    [TestCase("hull", "padded.stl")]
    [TestCase("tank", "speed (m/s);resistance (kN);trim\n3;0,8;1\n3,5;1,4;\n")]
    [TestCase(
        "scenario", "name: N\nschedule: { cron: '0 2 * * 1' }\nboats: [a]\njobs: [{ type: polar, tws: '6:10:2' }]\n")]
    public void Damage_ends_in_a_result_or_a_clear_refusal(string kind, string sample)
    {
        byte[] whole =
            sample == "workbook" ? Workbooks.Of("TWA,6\n90,5\n150,4")
            : sample.Contains('\n', StringComparison.Ordinal) ? Encoding.UTF8.GetBytes(sample)
            : File.ReadAllBytes(Ask.CaseFile(sample));
        var random = new Random(whole.Length);
        HashSet<bool> ends = [];
        for (int round = 0; round < Rounds; round++)
        {
            byte[] bytes = Enumerable
                .Range(0, random.Next(1, 4))
                .Aggregate(whole, (before, _) => Damaged(before, random));
            string evidence = Encoding.UTF8.GetString(bytes);
            try
            {
                Assert.That(Read(kind, bytes), Does.Not.Match(@"[:,\[]""?-?(NaN|Infinity)""?[,\]}]"), evidence);
                ends.Add(true);
            }
            catch (InputException refusal)
            {
                Assert.That(
                    refusal.Message.Split('\n'),
                    Is.All.Match("^(damaged|waterline|mass)").And.All.Length.LessThan(600),
                    evidence);
                ends.Add(false);
            }
            catch (Exception fault) when (fault is not AssertionException)
            {
                Assert.Fail($"{evidence}\n{fault}");
            }
        }

        Assert.That(ends, Has.Count.EqualTo(2), "some are read, and some refused");
    }

    private static string? Read(string kind, byte[] bytes)
    {
        const string file = "damaged";
        var source = InputSource.InMemory(
            new Dictionary<string, byte[]>
            {
                [file] = bytes,
                ["hull"] = [.. "hull: { lwl: 10, bwl: 3, canoe_volume: 8 }"u8],
            });
        JobRequest? request = kind switch
        {
            "polar" => new ConvertRequest(file),
            "boat" => new CheckRequest(file),
            "hull" => new HydrostaticsRequest(file) { Waterline = 0.2 },
            "afloat" => new HydrostaticsRequest(file) { Mass = 900 },
            "tank" => new ResistanceRequest("hull") { MeasuredFile = file, Detail = Detail.Figures },
            _ => null,
        };
        return request is null
            ? Scenario.Read(file, source).Name
            : Report.Of(new JobRunner(source).Prepare(request).Run()).ToJson();
    }

    // A stretch is replaced by a scrap, or by another stretch of the file.
    private static byte[] Damaged(byte[] bytes, Random random)
    {
        (int at, int from) = (random.Next(bytes.Length), random.Next(bytes.Length));
        int end = Math.Min(bytes.Length, at + random.Next(random.Next(4) == 0 ? 40 : 4));
        byte[] scrap =
            random.Next(4) == 0
                ? bytes[from..Math.Min(bytes.Length, from + random.Next(40))]
                : Encoding.UTF8.GetBytes(Scraps[random.Next(Scraps.Length)]);
        return [.. bytes[..at], .. scrap, .. bytes[end..]];
    }
}
