namespace Vpp.Host.Tests;

/// <summary>Each stated limit, just past its edge, in a process with a cap on its memory.</summary>
public class LimitTests
{
    private const int Megabyte = 1 << 20;

    [TestCase("polar cruiser --tws 0:100:0.01 --twa 0:180:0.01", "at most 250000 points")]
    [TestCase("polar cruiser --tws 0.1:50.1:0.1 --twa 0.1:50:0.1", "at most 250000 points")]
    [TestCase("convert polar-ms.csv --tws 0.1:50.1:0.1 --twa 0.1:50:0.1", "at most 250000 points")]
    [TestCase("stability cruiser --heel 0:180:0.05,0.01", "at most 3601")]
    [TestCase("resistance cruiser --speed 0:10:0.0001", "100000")]
    [TestCase("sweep cruiser --vary mass=7000:9000:1 --vary crew.mass=1:1000:1", "2000000")]
    [TestCase("sweep cruiser --vary mass=8000 --tws 1:21:0.1", "200")]
    public void A_job_that_is_too_large_is_refused(string call, string message) =>
        AssertRefused(
            message,
            200,
            [.. call.Split(' ').Select(word => File.Exists(Ask.CaseFile(word)) ? Ask.CaseFile(word) : word)]);

    [TestCase("check", "yaml size", "1 MB")]
    [TestCase("check", "yaml values", "200000")]
    [TestCase("check", "aliases", "1000")]
    [TestCase("check", "nesting", "32")]
    [TestCase("check", "json values", "10000000", 1500)]
    [TestCase("check", "sails", "40")]
    [TestCase("check", "gz rows", "2000")]
    [TestCase("convert", "polar size", "4 MB")]
    [TestCase("convert", "winds", "500")]
    [TestCase("convert", "angles", "2000")]
    [TestCase("convert", "cells", "5000")]
    [TestCase("convert", "line", "200000")]
    [TestCase("hydrostatics --mass 1", "offset rows", "200000")]
    [TestCase("hydrostatics --mass 1", "corners", "2000")]
    [TestCase("hydrostatics --mass 1", "obj triangles", "10000000", 1500)]
    [TestCase("resistance BOAT --measured", "tank rows", "100000")]
    [TestCase("prune", "jobs", "10000")]
    public void A_text_that_is_too_large_is_refused(string call, string kind, string message, int megabytes = 300)
    {
        using var scratch = new Scratch();

        AssertRefused(
            message,
            megabytes,
            [
                .. call.Split(' ').Select(word => word == "BOAT" ? Files.Boat("cruiser") : word),
                scratch.Write("large", Text(kind)),
            ]);
    }

    [TestCase("hydrostatics --mass 1", 84 + (50 * 10_000_001), "10000000", 700)]
    [TestCase("hydrostatics --mass 1", (512 * Megabyte) + 1, "512 MB", 200)]
    [TestCase("check", (128 * Megabyte) + 1, "128 MB", 200)]
    [TestCase("resistance BOAT --measured", (16 * Megabyte) + 1, "16 MB", 200)]
    public void A_file_that_is_too_large_is_refused(string call, int size, string message, int megabytes)
    {
        using var scratch = new Scratch();
        using (FileStream file = File.Create(scratch["large"]))
        {
            file.Write([.. new byte[80], .. BitConverter.GetBytes(10_000_001)]);
            file.SetLength(size);
        }

        AssertRefused(
            message,
            megabytes,
            [.. call.Split(' ').Select(word => word == "BOAT" ? Files.Boat("cruiser") : word), scratch["large"]]);
    }

    [Test]
    public void A_workbook_is_held_to_its_unpacked_size()
    {
        using var scratch = new Scratch();

        AssertRefused(
            "once unpacked; expected at most 32 MB",
            200,
            ["convert", scratch.Write("p.xlsx", Workbooks.Of("TWA,6\n90,5\n150,4", 32 * Megabyte))]);
    }

    [Test]
    public void A_rhino_file_is_held_to_its_unpacked_size()
    {
        using var scratch = new Scratch();
        byte[] buffer =
        [
            .. BitConverter.GetBytes((512 * Megabyte) + 1),
            0,
            0,
            0,
            0,
            1,
            0,
            0x80,
            0,
            0x40,
            0,
            0,
            0,
            0,
            0x78,
        ];

        AssertRefused(
            "once unpacked; expected at most 512 MB",
            200,
            ["hydrostatics", "--mass", "1", scratch.Write("h.3dm", [.. PackedFileTests.RhinoBox(), .. buffer])]);
    }

    private static string Times(int count, Func<int, FormattableString> part) =>
        string.Concat(Enumerable.Range(1, count).Select(i => Invariant(part(i))));

    private static string Text(string kind) =>
        kind switch
        {
            "yaml size" => "mass: 1\n#".PadRight(Megabyte + 1, 'x'),
            "yaml values" => $"cg: [{Times(200_001, _ => $"1, ")}]",
            "aliases" => $"mass: &m 1\ncg: [{Times(1001, _ => $"*m, ")}]",
            "nesting" => $"cg: {new string('[', 33)}{new string(']', 33)}",
            "json values" => $"[{new System.Text.StringBuilder().Insert(0, "1,", 10_000_000)}1]",
            "sails" => "mass: 6000\nhull: { loa: 11 }\nsails:\n" + Times(41, i => $"- {{ type: jib, area: {i} }}\n"),
            "gz rows" => "mass: 6000\nhull: { loa: 11 }\nstability:\n gz:\n" + Times(2001, i => $"  {i / 20.0}: 0.5\n"),
            "polar size" => "TWA 6\n90 5\n150 4\n".PadRight((4 * Megabyte) + 1, '\n'),
            "winds" => $"TWA{Times(501, i => $" {i / 10.0}")}\n150{Times(501, _ => $" 5")}\n",
            "angles" => "TWA 6\n" + Times(2001, i => $"{i / 20.0} 5\n"),
            "cells" => $"TWA{Times(5000, i => $";{i / 100.0}")}\n",
            "line" => "TWA;6;".PadRight(200_001, '7') + "\n90;5;6\n",
            "offset rows" => Times(200_001, i => $"{i / 2},1,{i % 2}\n"),
            "corners" => Times(2001, i => $"v {Math.Cos(i / 320.0):F5} {Math.Sin(i / 320.0):F5} 0\n")
                + "f"
                + Times(2001, i => $" {i}"),
            "obj triangles" => "v 0 0 0\nv 1 0 0\nv 0 1 0\n"
                + new System.Text.StringBuilder().Insert(0, "f 1 2 3\n", 10_000_001),
            "tank rows" => "speed_kn,resistance_n\n" + Times(100_001, _ => $"6,800\n"),
            _ => $"boats: [{Times(101, i => $"b{i}.yaml, ")}]\njobs:\n{Times(100, _ => $"- type: check\n")}",
        };

    private static void AssertRefused(string message, int megabytes, string[] args)
    {
        using var scratch = new Scratch();
        using var run = new Child("dotnet", [Child.VppDll, .. args, "--out", scratch.Folder], null, megabytes);

        Assert.That(run.Finish(), Is.EqualTo(2), run.Output);
        Assert.That(
            run.Output.Trim().Replace(",", string.Empty, StringComparison.Ordinal),
            Does.StartWith("error: ").And.Contain(message).And.Not.Contain("\n"));
    }
}
