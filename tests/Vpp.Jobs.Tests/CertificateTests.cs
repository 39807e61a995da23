using MathNet.Numerics.LinearRegression;
using MathNet.Numerics.Statistics;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats;

namespace Vpp.Jobs.Tests;

/// <summary>
/// The shipped constants against the certificates. Most were fitted to them: these guard, and do not prove.
/// </summary>
public class CertificateTests
{
    private static readonly (string Key, string Column)[] Figures =
    [
        ("year", "series_year"),
        ("hull.loa", "loa_m"),
        ("hull.beam", "beam_m"),
        ("hull.draft", "draft_m"),
        ("mass", "mass_kg"),
        ("crew.mass", "crew_kg"),
        ("stability.index", "stability_index"),
    ];
    private static readonly (SailType Type, string Column)[] Sails =
    [
        (SailType.Main, "main_m2"),
        (SailType.Jib, "jib_m2"),
        (SailType.Spinnaker, "sym_m2"),
        (SailType.Asymmetric, "asym_m2"),
    ];

    [Test]
    public void The_designs_of_2026_meet_their_targets()
    {
        ValidateResult fleet = Validate("orc-2026-designs.json");

        Assert.That((fleet.Overall.Cells, fleet.Unsolved), Is.EqualTo((660 * 70, 0)));
        Assert.That(fleet.Overall.Mean, Is.LessThanOrEqualTo(1.9));
        Assert.That(fleet.Overall.Percentile90, Is.LessThanOrEqualTo(4.2));
        Assert.That(fleet.ByLightness.Concat(fleet.BySize).Select(group => group.Bias), Is.All.InRange(-2.5, 2.5));
    }

    [Test]
    public void Sisters_differ_by_as_much_as_the_ORC_says()
    {
        IEnumerable<(double, double)> differences =
            from design in Validate("orc-2026-sisters.json").Boats.GroupBy(boat => boat.Name.Split('-')[0])
            from sister in design.Skip(1)
            from pair in sister.Cells.Zip(design.First().Cells)
            select (
                Math.Log((pair.First.Predicted / pair.Second.Predicted)!.Value),
                Math.Log(pair.First.Certificate / pair.Second.Certificate));

        Assert.That(SimpleRegression.Fit(differences).B, Is.InRange(0.85, 1.15));
    }

    [Test]
    public void The_stated_range_holds_nine_of_ten([Values("orc-2026-designs.json", "orc-fleet.json")] string file)
    {
        double share = BoatEntry
            .ReadAll(InputSource.Disk, Files.Shared("validation/" + file))
            .AsParallel()
            .SelectMany(entry =>
                FleetBoat.Solve(new Predictor(Boat.From(entry.ReadSpec())), entry.ReadCertificate!(), FleetBoat.Winds))
            .Average(solved =>
                Math.Abs(100 * double.LogP1(solved.Cell.Error)) <= solved.Point?.UncertaintyPercent ? 100.0 : 0);
        TestContext.Out.WriteLine(Invariant($"figure: the range holds {share:F1} % of {file}"));

        Assert.That(share, Is.InRange(85, 95));
    }

    [Test]
    public void Estimated_stiffness_is_true_and_the_true_one_gives_true_speeds()
    {
        List<double> ratios = [],
            beatErrors = [];
        foreach (Dictionary<string, string> row in Rows("orc-righting-moment.csv"))
        {
            var sailed = new BoatSpec("Inclined")
            {
                Sails =
                [
                    .. Sails.Where(sail => row[sail.Column] != string.Empty)
                        .Select(sail => new SailSpec(sail.Type, Files.Number(row[sail.Column]))),
                ],
            };
            BoatSpec spec = Figures
                .Where(figure => row[figure.Column] != string.Empty)
                .Aggregate(sailed, (boat, figure) => boat.With(figure.Key, Files.Number(row[figure.Column])));
            double known = Files.Number(row["rm_kgm_per_deg"]);
            ratios.Add((Boat.From(spec).Particulars["stability.gm"] * spec["mass"])!.Value * Math.PI / 180 / known);
            double beat = new Predictor(Boat.From(spec.With("stability.rm1", known))).Targets(20).BeatVmgKnots;
            beatErrors.Add((beat / Files.Number(row["beat_vmg_20"])) - 1);
        }

        Assert.That(ratios.Median(), Is.InRange(0.93, 1.07));
        Assert.That(ratios.Average(ratio => Math.Abs(ratio - 1)), Is.LessThanOrEqualTo(0.12));
        Assert.That(beatErrors.Average(), Is.InRange(-0.015, 0.015));
    }

    [Test]
    public void Upwind_heel_follows_the_speed_guide_of_the_Dehler_33()
    {
        var dehler = new Predictor(
            Boat.From(
                BoatEntry.ReadAll(InputSource.Disk, Files.Shared("validation/dehler33-certificate.json"))[0].ReadSpec())
        );
        (bool IsBeat, double Off)[] gaps =
        [
            .. from row in Rows("dehler33-speed-guide.csv")
            let tws = Files.Number(row["tws_kn"])
            let twa = Files.Number(row["twa_deg"])
            where twa <= 60
            let point = row["kind"] == "beat" ? dehler.Targets(tws).Beat! : dehler.Point(tws, twa)
            select (row["kind"] == "beat", point.Equilibrium!.HeelDegrees - Files.Number(row["heel_deg"])),
        ];
        TestContext.Out.WriteLine(
            Invariant($"figure: heel up to 60 deg is {gaps.Average(gap => Math.Abs(gap.Off)):F2} deg off, ")
                + Invariant($"bias {gaps.Average(gap => gap.Off):F2}; ")
                + Invariant($"on the beat alone {gaps.Where(gap => gap.IsBeat).Average(gap => Math.Abs(gap.Off)):F2}"));

        Assert.That(gaps.Average(gap => Math.Abs(gap.Off)), Is.LessThanOrEqualTo(2));
    }

    private static ValidateResult Validate(string file) =>
        new JobRunner().Run(new ValidateRequest(Files.Shared("validation/" + file)));

    private static IEnumerable<Dictionary<string, string>> Rows(string file)
    {
        string[][] lines = [.. File.ReadLines(Files.Shared("validation/" + file)).Select(line => line.Split(','))];
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary());
    }
}
