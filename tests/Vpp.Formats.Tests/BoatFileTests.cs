using System.Text;
using CsCheck;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;

namespace Vpp.Formats.Tests;

public class BoatFileTests
{
    private const string Plain =
        "name: Test\nmass: 6000\nhull:\n  loa: 11\n  beam: 3.6\n  draft: 2\nsails:\n  - { type: main, area: 36 }\n";

    [Test]
    public void Format_1_opens_whole_and_sails()
    {
        BoatSpec spec = BoatFile.Read(Files.InRepository("tests/Vpp.Formats.Tests/Samples/boat-format-1.yaml"));

        Assert.That(
            new[] { spec["mass"], spec["keel.cant"], spec["water.viscosity"], spec["rig.ey"] },
            Is.EqualTo(new[] { 6200, 35, 1.14e-6, 2.4 }));
        Assert.That(
            spec.Sails.Select(sail => sail.Area),
            Is.EqualTo(new[] { 49.89, 38.22, 80, 116.2, 140, 9, 18 }).Within(0.01));
        Assert.That(spec.GzTable, Has.Count.EqualTo(5));
        Assert.That(new Predictor(Boat.From(spec)).Point(12, 90).SpeedKnots, Is.InRange(7, 11));
    }

    [Test]
    public void A_written_file_reads_back_the_same()
    {
        using var scratch = new Scratch();
        BoatSpec spec = BoatFile.Read(Files.InRepository("tests/Vpp.Formats.Tests/Samples/boat-format-1.yaml")) with
        {
            Name = "It's: #1 {\"Ωμέγα\"}",
        };
        BoatFile.Write(scratch["boat.yaml"], spec);
        BoatSpec back = BoatFile.Read(scratch["boat.yaml"]);

        Assert.That(back.Name, Is.EqualTo(spec.Name));
        Assert.That(Keys.All.Select(key => back[key] ?? 0), Is.EqualTo(Keys.All.Select(key => spec[key] ?? 0)));
        Assert.That(Keys.All.Select(back.Word), Is.EqualTo(Keys.All.Select(spec.Word)));
        Assert.That(
            back.Sails.Select(sail => sail with { Area = 0 }),
            Is.EqualTo(spec.Sails.Select(sail => sail with { Area = 0 })));
        Assert.That(
            back.Sails.Select(sail => sail.Area), Is.EqualTo(spec.Sails.Select(sail => sail.Area)).Within(1e-6));
        Assert.That(back.GzTable, Is.EqualTo(spec.GzTable));
    }

    [TestCase("  loa: 11", "  lao: 11", "boat.yaml:4: hull.lao: unknown key; did you mean 'loa'?")]
    [TestCase("mass: 6000", "displacement: 6000", "boat.yaml:2: displacement: unknown key; did you mean 'mass'?")]
    [TestCase("mass: 6000", "mass: 6000\nlwl: 9", "boat.yaml:3: lwl: unknown key; did you mean 'hull.lwl'?")]
    [TestCase("type: main", "type: mian", "boat.yaml:8: sails.0.type: 'mian' is not known; did you mean 'main'?")]
    [TestCase("mass: 6000\n", "", "boat.yaml:1: mass: missing")]
    [TestCase("mass: 6000", "mass:", "boat.yaml:2: mass: expected a number")]
    [TestCase(", area: 36", "", "boat.yaml:8: sails.0.area: missing")]
    [TestCase("beam: 3.6", "beam: -3.6", "boat.yaml:5: hull.beam: expected a number from 0.03 to 100 m, but got -3.6")]
    [TestCase("beam: 3.6", "beam: .nan", "boat.yaml:5: hull.beam: expected a number")]
    [TestCase("beam: 3.6", "beam: 1e999", "boat.yaml:5: hull.beam: expected a number")]
    [TestCase("beam: 3.6", "beam: 3.6 kg", "boat.yaml:5: hull.beam: cannot read 'kg'")]
    [TestCase("beam: 3.6", "beam: 3.6\n  lwl: 12", "boat.yaml:6: hull.lwl: 12 m is more than hull.loa")]
    [TestCase("beam: 3.6", "beam: 3.6\n  Beam: 3.7", "boat.yaml:6: hull.beam: given twice; it is on line 5 too")]
    [TestCase("draft: 2", "draft: 0.3\n  canoe_draft: 0.3", "boat.yaml:6: hull.draft: 0.3 m leaves no room for a keel")]
    [TestCase("mass: 6000", "mass: 6.000", "boat.yaml:2: mass: 6 kg is impossible on a length of 11 m")]
    [TestCase(
        "mass: 6000",
        "mass: 12,100 lb",
        "boat.yaml:2: mass: the comma in '12,100 lb' is ambiguous; write 12100 or 12.1")]
    [TestCase("mass: 6000", "mass: 6 tons", "boat.yaml:2: mass: '6 tons' is ambiguous")]
    [TestCase("name: Test", "format: 2\nfuture: 1", "boat.yaml:1: format: expected 1")]
    [TestCase("area: 36 }", "area: 36", "not valid YAML")]
    [TestCase(
        "name: Test",
        "stability: { gz: { 10: 0.4, 20: 0.7, 10.0: 0.5 } }",
        "boat.yaml:1: stability.gz.10.0: this angle is given twice")]
    [TestCase(
        "name: Test", "stability: { gz: { 0: 0, 10: -0.2 } }", "boat.yaml:1: stability.gz: expected a positive GZ")]
    public void A_wrong_value_is_refused_by_key_and_line(string from, string to, string message) =>
        Assert.That(
            () => Boat.From(BoatFile.Parse(Plain.Replace(from, to, StringComparison.Ordinal))),
            Throws.TypeOf<InputException>().With.Message.Contains(message));

    [TestCase("hull: { loa: 35 ft }", "hull.loa", 10.668)]
    [TestCase("hull:\n  loa: 35' 6\"", "hull.loa", 10.8204)]
    [TestCase("hull: { loa: 35ft 6in }", "hull.loa", 10.8204)]
    [TestCase("hull: { loa: 12,5, beam: 4,5 }", "hull.beam", 4.5)]
    [TestCase("hull:\n\tLWL: 10,058", "hull.lwl", 10.058)]
    [TestCase("Hull:\n  Wetted Area: 300 sq ft", "hull.wetted_area", 27.870912)]
    [TestCase("hull.lcb: −3,3 %", "hull.lcb", -3.3)]
    [TestCase("mass: 12 100 lbs", "mass", 5488.467677)]
    [TestCase("mass: 6,5 t", "mass", 6500)]
    [TestCase("mass: 1,234.5", "mass", 1234.5)]
    [TestCase("mass: 1.234,5", "mass", 1234.5)]
    [TestCase("{\n\t\"mass\": \"6.5 t\", // comment\n}", "mass", 6500)]
    public void Values_are_read_as_people_type_them(string text, string key, double value) =>
        Assert.That(BoatFile.Parse(text)[key], Is.EqualTo(value).Within(1e-6));

    [TestCase("utf-8", true, "Αίολος")]
    [TestCase("utf-16", true, "Αίολος")]
    [TestCase("utf-16BE", true, "Åsa")]
    [TestCase("utf-16", false, "Αίολος")]
    [TestCase("utf-32", true, "Åsa")]
    [TestCase("windows-1253", false, "Αίολος ΙΙ")]
    [TestCase("windows-1252", false, "Créée à Tromsø")]
    public void Files_are_read_as_people_save_them(string encodingName, bool mark, string name)
    {
        using var scratch = new Scratch();
        Encoding encoding =
            CodePagesEncodingProvider.Instance.GetEncoding(encodingName) ?? Encoding.GetEncoding(encodingName);
        BoatSpec spec = BoatFile.Read(
            scratch.Write(
                "boat.yaml",
                [
                    .. mark ? encoding.GetPreamble() : [],
                    .. encoding.GetBytes(
                        Plain.Replace("Test", name, StringComparison.Ordinal).ReplaceLineEndings("\r\n")),
                ]));

        Assert.That((spec.Name, spec["hull.draft"]), Is.EqualTo((name, 2.0)));
        Assert.That(
            spec.Warnings, Has.Count.EqualTo(encodingName.StartsWith("windows", StringComparison.Ordinal) ? 1 : 0));
    }

    [Test]
    public void Limits_are_enforced()
    {
        string bomb =
            "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + string.Concat(
                Enumerable.Range(1, 12)
                    .Select(i =>
                        Invariant($"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat(Invariant($"*a{i - 1}"), 9))}]\n")
                    ));

        Assert.That(() => BoatFile.Parse(bomb), Throws.TypeOf<InputException>().With.Message.Contains("aliases"));
        Assert.That(
            () => BoatFile.Parse("a: " + new string('[', 100_000)),
            Throws.TypeOf<InputException>().With.Message.Contains("nested too deeply"));
        Assert.That(
            () => BoatFile.Parse(new string('[', 100_000)),
            Throws.TypeOf<InputException>().With.Message.Contains("nested too deeply"));
        Assert.That(
            () => BoatFile.Parse(Plain + new string('#', 2 << 20)),
            Throws.TypeOf<InputException>().With.Message.Contains("too large"));

        string angles = string.Join(", ", Enumerable.Range(1, 2001).Select(i => Invariant($"{i / 100.0:F2}: 0.1")));
        Assert.That(
            () => BoatFile.Parse($"stability: {{ gz: {{ {angles} }} }}"),
            Throws.TypeOf<InputException>().With.Message.Contains("too many angles"));
    }

    [Test]
    public void A_damaged_file_is_read_or_refused_and_nothing_else()
    {
        string text = File.ReadAllText(Files.InRepository("tests/Vpp.Formats.Tests/Samples/boat-format-1.yaml"));
        Seeded.Check(
            Gen.Select(
                Gen.Int[0, text.Length - 9],
                Gen.Int[0, 8],
                Gen.String[Gen.Char["{}[]:,-#&*!|>'\"%@ \n\t0.9e?\\"], 0, 3]),
            1500,
            edit =>
            {
                Attempt<Boat> attempt = Attempt.Of(() =>
                    Boat.From(BoatFile.Parse(text.Remove(edit.Item1, edit.Item2).Insert(edit.Item1, edit.Item3))));
                Assert.That((attempt.Refusal?.ToString() ?? "boat.yaml").Split('\n'), Is.All.StartsWith("boat.yaml"));
                Assert.That(attempt.Result?.Estimated.Values ?? [], Is.All.Matches<double>(double.IsFinite));
            });
    }
}
