using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearRegression;
using MathNet.Numerics.Statistics;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports;

namespace Vpp.Calibrate;

/// <summary>
/// d ln(speed) / d ln(input): among the ORC's sister ships, in our predictions of the same sisters, and in a sweep.
/// </summary>
internal sealed class Elasticities(Evidence evidence)
{
    private const double Step = 0.05;

    private static readonly Input Mass = new("Mass", "mass", spec => spec.Required(Keys.Mass));
    private static readonly Input Draft = new("Draft", "hull.draft", spec => spec.Required(Keys.Draft));
    private static readonly Input Crew = new("Crew", "crew.mass", spec => spec.Required(Keys.CrewMass));
    private static readonly Input Main = new("Main", "sails.main.area", spec => spec.LargestSail(SailType.Main));
    private static readonly Input Jib = new("Jib", "sails.jib.area", spec => spec.LargestSail(SailType.Jib));
    private static readonly Input Spinnaker = new("Spinnaker", "sails.2.area", LargestSpinnaker);
    private static readonly Input[] Inputs = [Mass, Draft, Crew, Main, Jib, Spinnaker];

    private static readonly Course All = new("All 70 cells", _ => true);
    private static readonly Course LightBeat = new("Beat, 6 to 8 kn", cell => cell is { Course: 0, Tws: <= 8 });
    private static readonly Course HeavyBeat = new("Beat, 16 to 20 kn", cell => cell is { Course: 0, Tws: >= 16 });
    private static readonly Course LightRun = new("Run, 6 to 8 kn", cell => cell is { Course: 9, Tws: <= 8 });

    private static readonly (Input Input, Course Course)[] Rows =
    [
        (Mass, All), (Mass, LightBeat), (Mass, HeavyBeat), (Draft, LightBeat), (Draft, HeavyBeat), (Draft, LightRun),
        (Crew, HeavyBeat), (Main, All), (Jib, All), (Spinnaker, All),
    ];

    private readonly Work work = new(Threads: null);

    public Table ToTable()
    {
        // A boat that gains or loses her only spinnaker is no small step.
        (Certified First, Certified Sister)[] pairs =
        [
            .. from design in evidence.Sisters
            from sister in design.Skip(1)
            where LargestSpinnaker(design[0].Spec) > 0 && LargestSpinnaker(sister.Spec) > 0
            select (design[0], sister),
        ];
        Matrix<double> steps = CreateMatrix.DenseOfRowArrays(
            pairs.Select(pair =>
                Array.ConvertAll(Inputs, input => Math.Log(input.Of(pair.Sister.Spec) / input.Of(pair.First.Spec)))));
        Difference[] sisters = work.Map(pairs, pair => new Difference(Cells(pair.First), Cells(pair.Sister)));
        Certified[] usual = [.. evidence.Designs.Where(IsCruiserRacer)];
        Dictionary<Input, Difference[]> swept = Inputs.ToDictionary(
            input => input,
            input =>
                work.Map(
                    usual,
                    boat => new Difference(Cells(Varied(boat, input, -Step)), Cells(Varied(boat, input, Step)))));

        string[] Row((Input Input, Course Course) row)
        {
            double Regressed(Func<FleetCell, double> speed) =>
                Robust(steps, [.. sisters.Select(pair => pair.On(row.Course, speed))])[
                    Array.IndexOf(Inputs, row.Input)
                ];
            double[] ours =
            [
                .. swept[row.Input].Select(pair => pair.On(row.Course, Predicted) / Math.Log((1 + Step) / (1 - Step))),
            ];
            return
            [
                row.Input.Name,
                row.Course.Name,
                Text(Regressed(cell => cell.Certificate)),
                Text(Regressed(Predicted)),
                Text(ours.Median()),
                $"{Text(ours.Quantile(0.1))} to {Text(ours.Quantile(0.9))}",
            ];
        }

        return new Table(
            Invariant($"d ln speed / d ln input, on {pairs.Length} pairs of sisters and {usual.Length} cruiser-racers"),
            ["Input", "Course", "ORC\nsisters", "Ours\nsisters", "Sweep\nmedian", "Sweep\n8 boats of 10"],
            Rows.Select(Row));
    }

    private static string Text(double value) => Invariant($"{value:+0.000;-0.000}");

    private static double Predicted(FleetCell cell) => cell.Predicted ?? cell.Certificate;

    private static double LargestSpinnaker(BoatSpec spec) =>
        Math.Max(spec.LargestSail(SailType.Spinnaker), spec.LargestSail(SailType.Asymmetric));

    // Of 9 to 14 m and middling weight, from 1990 on, with main, jib and one spinnaker.
    private static bool IsCruiserRacer(Certified boat) =>
        boat.Spec is { Sails.Count: 3 } spec
        && spec[Keys.Year] >= 1990
        && spec[Keys.Loa] is >= 9 and <= 14
        && spec[Keys.Loa] / Math.Cbrt(spec.Required(Keys.Mass) / Water.Sea.Density) is >= 5.7 and <= 6.7;

    private static Certified Varied(Certified boat, Input input, double share) =>
        boat with
        {
            Spec = Variation.Apply(boat.Spec, new Variation(input.Key, Numbers.Exact(100 * share) + "%")),
        };

    private static IReadOnlyList<FleetCell> Cells(Certified boat) =>
        FleetBoat.Compare(Boat.From(boat.Spec), boat.Polar, new ModelOptions()).Cells;

    // Huber's regression through the origin, by reweighted least squares.
    private static Vector<double> Robust(Matrix<double> steps, double[] changes)
    {
        Vector<double> y = CreateVector.Dense(changes),
            fitted = MultipleRegression.QR(steps, y);
        for (int round = 0; round < 30; round++)
        {
            Vector<double> off = (y - (steps * fitted)).PointwiseAbs();
            double scale = 1.345 * 1.4826 * off.Median();
            fitted = WeightedRegression.Weighted(
                steps,
                y,
                CreateMatrix.DiagonalOfDiagonalVector(off.Map(size => Math.Min(1, scale / size), Zeros.Include)));
        }

        return fitted;
    }

    private sealed record Input(string Name, string Key, Func<BoatSpec, double> Of);

    private sealed record Course(string Name, Func<FleetCell, bool> Has);

    private sealed record Difference(IReadOnlyList<FleetCell> From, IReadOnlyList<FleetCell> To)
    {
        public double On(Course course, Func<FleetCell, double> speed) =>
            From.Zip(To)
                .Where(pair => course.Has(pair.First))
                .Average(pair => Math.Log(speed(pair.Second) / speed(pair.First)));
    }
}
