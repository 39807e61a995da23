using MathNet.Numerics.LinearRegression;
using MathNet.Numerics.Statistics;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Jobs;

namespace Vpp.Calibrate;

/// <summary>Boats, and the constants to predict them with.</summary>
internal sealed record Trial(Evidence Boats, Calibration Calibration);

/// <summary>The figures of docs/validation.md.</summary>
internal sealed class Scores(Trial[] trials)
{
    private readonly Work work = new(Threads: null);

    public FleetBoat[] Designs => field ??= Each(boats => boats.Designs, Compare);

    public IEnumerable<string> Lines() => [.. Speeds(), Sisters(), .. Stiffness(), .. Sizes(), .. VanishingAngles()];

    private static FleetBoat Compare(Certified boat, Calibration calibration) =>
        FleetBoat.Compare(Boat.From(boat.Spec, calibration), boat.Polar, new ModelOptions());

    private static string Summary(string name, IEnumerable<double> errors, string unit = "%")
    {
        double[] all = [.. errors];
        return Invariant($"{name}: mean {all.Average(Math.Abs):F2} {unit}, ")
            + Invariant($"90th percentile {all.Select(Math.Abs).Quantile(0.9):F2}, ")
            + Invariant($"bias {all.Average():+0.00;-0.00}, median {all.Median():+0.00;-0.00} ({all.Length} values)");
    }

    private static string Summary(string name, IEnumerable<FleetBoat> boats) =>
        Summary(name, boats.SelectMany(boat => boat.Cells).Select(cell => 100 * cell.Error));

    private static double[] FiveSpeeds(BoatSpec spec, Calibration calibration)
    {
        var boat = new Predictor(Boat.From(spec, calibration));
        return
        [
            boat.Targets(6).BeatVmgKnots,
            boat.Targets(12).BeatVmgKnots,
            boat.Targets(20).BeatVmgKnots,
            boat.Point(12, 90).SpeedKnots ?? 0,
            boat.Point(20, 90).SpeedKnots ?? 0,
        ];
    }

    private TResult[] Each<T, TResult>(Func<Evidence, T[]> pick, Func<T, Calibration, TResult> measure) =>
        [.. trials.SelectMany(trial => work.Map(pick(trial.Boats), boat => measure(boat, trial.Calibration)))];

    private IEnumerable<string> Speeds()
    {
        Certified[] certified = [.. trials.SelectMany(trial => trial.Boats.Designs)];
        string Group(string name, Func<Certified, bool> has) =>
            Summary(name, Designs.Where((_, i) => has(certified[i])));
        return
        [
            Summary("Designs as certified", Designs),
            Summary(
                "Without IMSL",
                Each(
                    boats => boats.Designs,
                    (boat, at) => Compare(boat with { Spec = boat.Spec.Without(Keys.SailingLength) }, at))),
            Summary(
                "Without IMSL and wetted area",
                Each(
                    boats => boats.Designs,
                    (boat, at) =>
                        Compare(boat with { Spec = boat.Spec.Without(Keys.SailingLength, Keys.TotalWettedArea) }, at))),
            Summary("As a brochure", Each(boats => boats.Designs, (boat, at) => Compare(boat.AsBrochure(), at))),
            Group("No spinnaker", boat => boat.Spec.Sails.All(sail => sail.Type is SailType.Main or SailType.Jib)),
            Group("Built before 1970", boat => boat.Spec[Keys.Year] < 1970),
            Summary("Loa/volume^(1/3) above 7.5", Designs.Where(boat => boat.Slenderness > 7.5)),
            Group("International certificates", boat => boat.IsFullyMeasured),
        ];
    }

    private string Sisters()
    {
        FleetBoat[][] designs = Each(
            boats => boats.Sisters, (design, at) => Array.ConvertAll(design, boat => Compare(boat, at)));
        (double Ours, double Theirs)[][] pairs =
        [
            .. from design in designs
            from sister in design.Skip(1)
            select sister
                .Cells.Zip(
                    design[0].Cells,
                    (hers, first) =>
                        (
                            Math.Log(hers.Predicted / first.Predicted ?? 1),
                            Math.Log(hers.Certificate / first.Certificate)))
                .ToArray(),
        ];
        double byCell = SimpleRegression.Fit(pairs.SelectMany(cells => cells)).B;
        double byPair = SimpleRegression
            .Fit(pairs.Select(cells => (cells.Average(cell => cell.Ours), cells.Average(cell => cell.Theirs))))
            .B;
        return Invariant($"Sisters, the ORC's difference on ours: ")
            + Invariant($"slope {byCell:F3} by cell, {byPair:F3} by pair ({pairs.Length} pairs)");
    }

    private IEnumerable<string> Stiffness()
    {
        yield return Summary(
            "Estimated righting moment",
            Each(boats => boats.Inclined, (boat, at) => 100 * double.ExpM1(EstimateFit.StiffnessError(boat, at))));
        foreach (bool given in new[] { false, true })
        {
            double[][] errors = Each(
                boats => boats.Inclined,
                (boat, at) =>
                    FiveSpeeds(given ? boat.Spec.With(Keys.Rm1, boat.RightingMoment) : boat.Spec, at)
                        .Zip(boat.Speeds, (ours, theirs) => 100 * ((ours / theirs) - 1))
                        .ToArray());
            yield return Summary(
                $"Their speeds with it {(given ? "given" : "estimated")}", errors.SelectMany(five => five));
            yield return Summary("  Beat in 20 kn", errors.Select(five => five[2]));
        }

        yield return Summary(
            "GZ under sail against the generated hull",
            Each(boats => boats.Designs, (boat, at) => EstimateFit.ArmErrors(EstimateFit.WithGz(boat, at), at))
                .SelectMany(errors => errors)
                .Select(error => 100 * error));
    }

    private IEnumerable<string> Sizes()
    {
        double[][] errors = Each(boats => boats.Designs, EstimateFit.SizeErrors);
        string[] names = ["Sailing length", "Wetted area", "Gear"];
        return names.Select((name, i) => Summary($"{name} from a brochure", errors.Select(boat => 100 * boat[i])));
    }

    private IEnumerable<string> VanishingAngles()
    {
        foreach (bool given in new[] { true, false })
        {
            double Error(Certified boat, Calibration at) =>
                (
                    Boat.From(given ? boat.Spec : boat.Spec.Without(Keys.StabilityIndex), at)
                        .Heeled()
                        .Curve(Work.Serial)
                        .VanishingAngle
                    ?? 180) - EstimateFit.LimitOfPositiveStability(boat.Spec);
            yield return Summary(
                $"Vanishing angle with the stability index {(given ? "given" : "withheld")}",
                Each(boats => Array.FindAll(boats.Designs, boat => boat.Spec.Has(Keys.StabilityIndex)), Error),
                "deg");
        }
    }
}
