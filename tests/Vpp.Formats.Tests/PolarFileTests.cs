using System.Text;
using CsCheck;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;
using Vpp.Jobs;

namespace Vpp.Formats.Tests;

public class PolarFileTests
{
    private static readonly string[] Samples =
    [
        "contessa32.pol",
        "Cal2-46.pol",
        "Example-24-60.pol",
        "First40.csv",
        "opencpn_format_example.csv",
        "orc_extended.csv",
        "J111.txt",
        "Platu_25.txt",
    ];

    [TestCase("contessa32.pol", 52, 10, 5.7, 52, 45, 2.3)]
    [TestCase("Cal2-46.pol", 52, 6, 3.8, 150, 20, 8.5)]
    [TestCase("Example-24-60.pol", 90, 28, 6.8, 120, 32, 3.3)]
    [TestCase("First40.csv", 52, 8, 5.60, 135, 20, 7.85)]
    [TestCase("opencpn_format_example.csv", 60, 10, 5.18, 150, 20, 7.32)]
    [TestCase("orc_extended.csv", 43.5, 10, 5.72, 110, 16, 8.6)]
    [TestCase("J111.txt", 40.6, 10, 6.64, 138.9, 20, 11.94)]
    [TestCase("Platu_25.txt", 90, 12, 6.87, 39, 10, 5.585)]
    public void Real_files_give_their_listed_values(
        string file, double twa, double tws, double speed, double otherTwa, double otherTws, double otherSpeed)
    {
        PolarTable table = Sample(file);

        Assert.That(
            new[] { table.At(tws, twa)!.Value, table.At(otherTws, otherTwa)!.Value },
            Is.EqualTo(new[] { speed, otherSpeed }).Within(0.0005));
    }

    [Test]
    public void No_data_is_not_zero()
    {
        Assert.That(
            Sample("orc_extended.csv").Points.Select(point => point.Sample.Speed),
            Has.Exactly(70).Items.And.All.GreaterThan(3));
        Assert.That(Sample("Example-24-60.pol").Curves.Select(curve => curve.Tws), Does.Not.Contain(30.0));
        Assert.That(Sample("Example-24-60.pol").At(40, 90), Is.Zero);
    }

    [Test]
    public void Real_files_survive_every_format(
        [ValueSource(nameof(Samples))] string file,
        [Values(0, 1, 2)] int format) => AssertRoundTrip(Sample(file), (PolarFormat)format);

    [Test]
    public void A_prediction_survives_every_format([Values(0, 1, 2)] int format)
    {
        Polar polar = new Predictor(Boat.From(BoatFile.Read(Files.Boat("yd41")))).Polar(
            PolarTables.RouterWinds, PolarTables.RouterAngles);
        AssertRoundTrip(
            PolarTables.Of(polar, withTargets: (PolarFormat)format == PolarFormat.Expedition, decimals: 2),
            (PolarFormat)format);
    }

    [TestCase("TWA\\TWS\t6\t10\n60\t4.5\t6.25\n150\t3.5\t5.5\n")]
    [TestCase("First 40\n\nTWA/TWS x;6;10;\r\r\n60;4,5;6.25;\r\r\n;;;\r\r\n150; 3,5 ;5,5;")]
    [TestCase("\t6\t10\n60\t4.5\t6.25\n150\t3.5\t5.5\n")]
    [TestCase("      6    10\n60    4,5  6,25\n150   3,5  5,5\n")]
    [TestCase("J 111\nWind speed 6 kt 10 kt\n60° 4.5 6.25\n150° 3.5 5.5\n")]
    [TestCase("TWS,6,,10\n60,4.5,,6.25\n150,3.5,,5.5\n")]
    [TestCase("twa, 6, 10\n60, 4.5, 6.25\n150, 3.5, 5.5\n")]
    [TestCase("\"twa\",\"6\",\"10\"\n60,\"4,5\",\"6,25\"\n150,\"3,5\",\"5,5\"\n")]
    [TestCase("twa/tws;6;10\n60\t4.5\t6.25\n150\t3.5\t5.5\n")]
    [TestCase("0;6;10\n60;4.5;6.25\n150;3.5;5.5\n")]
    [TestCase("TWS\\TWA;60;150\n6;4.5;3.5\n10;6.25;5.5\n")]
    [TestCase("!a comment\n6 60 4.5 150 3.5\n10 60 6.25 150 5.5\n")]
    [TestCase("Farr 40\nTWS\tTWA1\tV1\tTWA2\tV2\n6\t60\t4,5\t150\t3,5\t\t\n10\t60\t6,25\t150\t5,5\n")]
    public void Every_layout_gives_the_same_table(string text) =>
        Assert.That(
            Parse(text).Points.Select(point => (point.Tws, point.Sample.Twa, point.Sample.Speed)),
            Is.EqualTo(new[] { (6.0, 60.0, 4.5), (6, 150, 3.5), (10, 60, 6.25), (10, 150, 5.5) }));

    [Test]
    public void Labelled_rows_are_read_in_any_language()
    {
        WindCurve curve = Parse("Vento;6;10\nAngolo;60;60\nVMG;2;3\n90;5;6\nVMG;2,5;3\nAngolo;120;120\n").Curves[0];

        Assert.That(curve.Samples.Select(sample => sample.Speed), Is.EqualTo(new[] { 4, 5, 5 }).Within(1e-9));
    }

    [TestCase("TWA 6 8 10\n60 4 5 6\n90 4 6\n", "polar:3: has 2 values")]
    [TestCase("TWA;6;8\n60;4;5;6\n", "polar:2: has 3 values")]
    [TestCase("TWA,6,8\n60,4,5,5,5\n", "polar:2: has 4 values")]
    [TestCase("TWA;6;8\n60;4;fast\n", "polar:2: expected a boat speed")]
    [TestCase("TWA;6;8\n60;4;-5\n", "polar:2: expected a boat speed")]
    [TestCase("TWA;6;8\n60;4;5\n60;4;6\n", "polar:3: the angle 60 is given twice")]
    [TestCase("TWA;6;8\n60;;\n90;;\n", "holds no boat speeds")]
    [TestCase("6 40 4 90 5 180 3\n8 40 5 90 6 180\n", "polar:2: expected a wind speed and then pairs")]
    [TestCase("!Expedition polar\n10 40 18 90 12 150 2 180 0.5\n16 40 24 90 21 150 4 180 1\n", "heel or leeway")]
    [TestCase("Dear Sir,\nthank you.\n", "not a polar")]
    [TestCase(" \n", "is empty")]
    public void What_is_not_a_sound_polar_is_refused(string text, string message) =>
        Assert.That(() => Parse(text), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void A_damaged_file_is_read_or_refused_and_nothing_else()
    {
        const string text =
            "Wind 6 8\nBeat 42 41\nBeatVMG 3.2 3.9\n60 5 6\n90;5,5;6\n150\t4\t5\nGybe 140 150\nRunVMG 3.4 4.2\n";
        Seeded.Check(
            Gen.Select(Gen.Int[0, text.Length - 21], Gen.Int[0, 20], Gen.String[Gen.Char[";,. \t\n\"!-019TWA"], 0, 6]),
            3000,
            edit =>
                Assert.That(
                    Attempt.Of(() => Parse(text.Remove(edit.Item1, edit.Item2).Insert(edit.Item1, edit.Item3)))
                        .Result?.Points.Select(point => point.Sample.Speed)
                        ?? [],
                    Is.All.InRange(0, 1e4)));
    }

    private static PolarTable Sample(string file) =>
        PolarReader.Read(
            TextFile.Read(InputSource.Disk, Files.Shared("samples/polars/" + file), PolarReader.LargestFile));

    private static PolarTable Parse(string text) =>
        PolarReader.Read(TextFile.Decode("polar", Encoding.UTF8.GetBytes(text)));

    private static void AssertRoundTrip(PolarTable table, PolarFormat format)
    {
        string text = PolarWriter.Write(table, format);
        PolarTable back = Parse(text);
        string[][] rows = [.. text.TrimEnd('\n').Split('\n').Skip(1).Select(line => line.Split(';', '\t'))];

        Assert.That(PolarWriter.Write(back, format), Is.EqualTo(text));
        Assert.That(Ascii.IsValid(text) && text.EndsWith('\n') && !text.Contains('\r'), Is.True);
        Assert.That(rows.Select(row => row.Length).Distinct(), Has.One.Items);
        if (format == PolarFormat.Expedition)
        {
            Assert.That(rows.Select(row => (row[1], row[^2], row.Length <= 31)), Is.All.EqualTo(("0", "180", true)));
            Assert.That(
                back.Points.Where(point => table.At(point.Tws, point.Sample.Twa) is not null)
                    .Select(point => point.Sample.Speed - table.At(point.Tws, point.Sample.Twa)),
                Is.All.EqualTo(0).Within(0.0051));
            return;
        }

        Assert.That(rows.SelectMany(row => row.Skip(1)), Is.All.Match(@"^\d+\.\d\d+$"));
        Assert.That(rows[^1][0], Is.EqualTo("180"));
        Assert.That(rows.Select(row => row[0]), Is.All.Match(@"^\d+$"));
        Assert.That(rows[0][0], Is.EqualTo("0"));
        Assert.That(
            table.Points.Where(point => double.IsInteger(point.Sample.Twa))
                .Select(point => back.At(point.Tws, point.Sample.Twa) - point.Sample.Speed),
            Is.All.EqualTo(0).Within(1e-4));

        // Between whole degrees the rows lie on the source's lines, to the two decimals that are written.
        Assert.That(
            back.Points.Select(point => point.Sample.Speed - table.At(point.Tws, point.Sample.Twa)).OfType<double>(),
            Is.All.EqualTo(0).Within(0.0051));
    }
}
