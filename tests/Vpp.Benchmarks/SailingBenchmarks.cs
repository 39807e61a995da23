using BenchmarkDotNet.Attributes;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Sailing;
using Vpp.Solvers;

namespace Vpp.Benchmarks;

/// <summary>The YD-41 on 9 wind speeds by 31 angles, on one core.</summary>
public class PolarBenchmarks
{
    private readonly double[] winds = [4, 6, 8, 10, 12, 14, 16, 18, 20];
    private readonly Boat boat = Boat.From(Inputs.Boat("yd41"));

    /// <summary>A baseline that gave other answers would prove nothing.</summary>
    [GlobalSetup]
    public void CompareAnswers()
    {
        Polar polar = Product();
        double[] gaps =
        [
            .. Straightforward().Zip(polar.Points, (speed, point) => 100 * ((speed / point.SpeedKnots!.Value) - 1)),
        ];
        Console.WriteLine(
            Invariant($"The baseline's speeds are {gaps.Min():F2} % to {gaps.Max():F2} % from the product's, ")
                + Invariant($"and {gaps.Average():F2} % on average."));
        if (gaps.Any(gap => Math.Abs(gap) > 2))
        {
            throw new InvalidOperationException(
                "The baseline and the product disagree by more than the trim grid explains.");
        }
    }

    [Benchmark]
    public double[] Straightforward()
    {
        var predictor = new Predictor(boat);
        return
        [
            .. winds.SelectMany(tws =>
                Polar.DefaultWindAngles.Select(twa => StraightforwardSolver.Speed(predictor, tws, twa))),
        ];
    }

    // Marked as the baseline so that the ratio column shows how many times slower the other is.
    [Benchmark(Baseline = true)]
    public Polar Product() => new Predictor(boat).Polar(winds, threads: 1);
}

/// <summary>The parts of a polar: the YD-41 beating in 16 kn, where it must depower.</summary>
public class PointBenchmarks
{
    private const double Wind = 16 * Units.Knot;
    private const double Angle = 45 * Units.Degree;

    private readonly BoatSpec spec = Inputs.Boat("yd41");
    private readonly Predictor predictor;
    private readonly Equilibrium solved;

    public PointBenchmarks()
    {
        predictor = new Predictor(Boat.From(spec));
        solved = PointSolver.Solve(predictor.Models, Wind, Angle).Equilibrium!;
    }

    [Benchmark(Baseline = true)]
    public double Forces()
    {
        solved.Balance.ToState(solved.Model, Wind, out SailingState<Real> state);
        solved.Model.Parts.Sum(state, out ForceSum<Real> forces);
        return forces.Drive.Value;
    }

    [Benchmark]
    public double ForcesWithDerivatives() =>
        TrimProblem.SampleAt(solved.Model, Wind, solved.Balance).Constraints[TrimProblem.Drive].Value;

    [Benchmark]
    public double Equilibrium()
    {
        Balance cold = solved.Balance with { LogSpeed = Math.Log(0.35 * predictor.Boat.Hull.FroudeSpeed), Load = 0.5 };
        return TrimProblem.Solve(solved.Model, Wind, cold, new Room(Angle, Angle, Nudge: 0), Rival.None).Goal;
    }

    [Benchmark]
    public double StraightforwardEquilibrium() => StraightforwardSolver.Balance(solved.Model, solved.State);

    [Benchmark]
    public double PointWithBestSailsAndTrim() => PointSolver.Solve(predictor.Models, Wind, Angle).Equilibrium!.Drive;

    [Benchmark]
    public double BothTargets() =>
        TargetSolver.Solve(predictor.Models, Wind, upwind: true).Equilibrium!.Drive
        + TargetSolver.Solve(predictor.Models, Wind, upwind: false).Equilibrium!.Drive;

    [Benchmark]
    public Predictor EstimateAndPrepare() => new(Boat.From(spec));
}

/// <summary>The default polar of each of 352 boats.</summary>
public class FleetBenchmarks
{
    private readonly BoatSpec[] fleet = Inputs.Fleet();

    [Benchmark]
    public double[] OneCore() => Run(1);

    [Benchmark(Baseline = true)]
    public double[] TwoCores() => Run(2);

    private double[] Run(int threads) =>
        new Work(threads).Map(fleet, spec => new Predictor(Boat.From(spec)).Polar(threads: 1).Targets[0].BeatVmgKnots);
}
