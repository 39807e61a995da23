using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>
/// The whole problem, for one force model in one wind: maximise ln(speed), or ln(VMG), over the speed, the wind angle
/// and the controls, so that the drive is at least the resistance and no limit is passed. At each trial Newton's method
/// finds the heel and leeway that balance the moments and the side forces, and the derivatives are taken through them.
/// </summary>
/// <remarks>
/// The speed is a variable and the drive a constraint, because a given trim may balance at no speed or at two, as it
/// does close to the wind and on a multihull at its limit, while every trim has some drive at every speed. The best
/// speed is then also a stable one: a little faster, every trim within the limits lacks drive.
/// </remarks>
internal struct TrimProblem(ForceModel model, double windSpeed, Room room, Rival rival) : IProblem
{
    /// <summary>The first constraint is that on the drive. Those of the model's limits follow.</summary>
    public const int Drive = 0;

    // The search stays this share inside each limit, so that its last small error cannot pass one.
    private const double Margin = 1e-5;

    // No step reaches a limit from below this share of it, so the last of the list are left out until they matter.
    private const double OutOfReach = 0.45;

    // The lanes of a dual number. The first six are the maximiser's variables, which leaves room for four controls.
    private const int SpeedLane = 0;
    private const int AngleLane = 1;
    private const int FirstControlLane = 2;
    private const int LoadLane = 6;
    private const int LeewayLane = 7;

    // A boat that is slower than this share of the wind is not making way. No boat reaches the top ln(speed).
    private const double LeastShareOfWind = 0.01;
    private const double TopLogSpeed = 5;

    // Newton's last step is taken unseen, which leaves an error of about its square. A long one will do at first. It
    // shrinks with each trial, so that the search cannot go round on its own errors.
    private const double ExactStep = 1e-3;
    private const double RoughestStep = 0.5;
    private const double Refinement = 0.7;

    // Both equations are nearly linear, so they take a few steps from anywhere.
    private const int MostNewtonSteps = 12;

    // Below this ratio of drive to resistance the logarithm is continued by its tangent, since drive may be negative.
    private const double LeastLogRatio = 0.5;

    private readonly (double Sin, double Cos) fixedWind = Math.SinCos(room.LeastAngle);

    private Trial accepted;
    private Trial latest;
    private double roughStep = room.Tolerance * RoughestStep;
    private double shortfall;

    // The usual curvature and the longest step of the two variables that are not controls; see Control.
    private static Control Speed => new(Place: SpeedLane, Curvature: 0.3, Reach: 0.3);

    private static Control Angle => new(Place: AngleLane, Curvature: 1.5, Reach: 0.12);

    /// <summary>Climbs from a start to a local best, unless it is seen that the rival cannot be beaten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Climb Solve(ForceModel model, double windSpeed, in Balance start, in Room room, in Rival rival)
    {
        if (FirstControlLane + model.Controls.Length > LoadLane)
        {
            throw new NotSupportedException("A boat has more controls than a dual number has lanes for.");
        }

        SmallVector point = default;
        var all = new Variables { FirstStep = room.FirstStep, Tolerance = room.Tolerance };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Declare(int lane, Control scales, double value, double least, double most, double nudge)
        {
            point[lane] = value = Math.Clamp(value, least, most);
            all.Bounds.Lower[lane] = double.MaxNative(least, value - nudge);
            all.Bounds.Upper[lane] = double.MinNative(most, value + nudge);
            (all.Curvature[lane], all.Reach[lane]) = (scales.Curvature, scales.Reach);
        }

        double slowest = Math.Log(LeastShareOfWind * windSpeed);
        Declare(SpeedLane, Speed, start.LogSpeed, slowest, TopLogSpeed, double.PositiveInfinity);
        Declare(AngleLane, Angle, start.WindAngle, room.LeastAngle, room.MostAngle, room.Nudge);
        for (int i = 0; i < model.Controls.Length; i++)
        {
            (Control control, double least) = model.Controls[i];
            least = control == Control.Flat ? model.Sails.LeastFlatAt(room.LeastAngle) : least;
            Declare(FirstControlLane + i, control, start.Trim[control], least, 1, room.Nudge);
        }

        var problem = new TrimProblem(model, windSpeed, room, rival);
        (problem.accepted.Load.Value, problem.accepted.Leeway.Value) = (start.Load, start.Leeway);
        PerConstraint<double> multipliers = default;
        multipliers[Drive] = 1;
        MaximiserExit exit = BoundedMaximiser.Maximise(ref problem, all, ref point, ref multipliers);

        // With drive to spare at the highest speed that the limits allow, the boat cannot be held: nothing balances.
        exit = exit == MaximiserExit.Converged && multipliers[Drive] == 0 ? MaximiserExit.Infeasible : exit;
        bool isBeaten = exit == MaximiserExit.Infeasible && double.IsFinite(rival.Goal);
        return new Climb
        {
            Model = model,
            Room = room,
            Exit = isBeaten ? MaximiserExit.Futile : exit,
            Balance = problem.BalanceAt(point),
            Chord = problem.accepted.Chord,
            IsOverpowered = isBeaten && problem.accepted.IsOverpowered,
            Goal = problem.Goal(point),
            Multipliers = multipliers,
            Shortfall = isBeaten ? problem.accepted.Shortfall : problem.shortfall,
        };
    }

    /// <summary>The goal and the constraints at one state, as a climb from there would first see them.</summary>
    public static Sample SampleAt(ForceModel model, double windSpeed, in Balance balance)
    {
        var problem = new TrimProblem(model, windSpeed, new Room(balance.WindAngle, balance.WindAngle), Rival.None);
        (problem.latest.Point[SpeedLane], problem.latest.Point[AngleLane]) = (balance.LogSpeed, balance.WindAngle);
        for (int i = 0; i < model.Controls.Length; i++)
        {
            problem.latest.Point[FirstControlLane + i] = balance.Trim[model.Controls[i].Control];
        }

        Sample sample = default;
        problem.Linearise(balance.Load, balance.Leeway, ref sample);
        return sample;
    }

    public void Accept() => accepted = latest;

    // The ceiling means nothing where a foil is separating or the boat is well past its heel limit: the forces are far
    // from concave there.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsFutile(double expected, double ceiling, in PerConstraint<double> multipliers)
    {
        shortfall = (rival.Goal - ceiling) / multipliers[Drive];
        return (!accepted.IsSeparated && accepted.Load.Value < HeelScale.LevelsOff && Rival.Outdoes(shortfall, model))
            || (rival.MayBeReached(expected) && rival.IsReachedBy(BalanceAt(accepted.Point), model.Controls));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryEvaluate(in SmallVector point, ref Sample sample)
    {
        SmallVector move = point - accepted.Point;
        double exact = room.Tolerance * ExactStep,
            tolerance = SmallVector.Dot(move, move) > 0 ? roughStep : exact;
        (double load, double leeway) = (accepted.Load.After(move), accepted.Leeway.After(move));
        (latest.Point, roughStep) = (point, double.MaxNative(exact, Refinement * roughStep));
        for (int i = 0; i < MostNewtonSteps; i++)
        {
            double heel = Linearise(load, leeway, ref sample);

            // Past a dinghy's knee a little load is much heel, so the step is measured in both.
            double heelStep = model.HeelScale.HeelAt(new Real(latest.Load.Value), out _).Value - heel;
            double step = Math.Max(
                Math.Max(Math.Abs(latest.Load.Value - load), Math.Abs(latest.Leeway.Value - leeway)),
                Math.Abs(heelStep) / (2 * model.HeelLimit));
            if (step <= tolerance)
            {
                sample.Roughness = step > exact ? step * step : 0;
                return true;
            }

            (load, leeway) = (latest.Load.Value, latest.Leeway.Value);
        }

        return false;
    }

    // ln(x) from the join up, and its tangent below.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Dual LogAbove(double join, in Dual x) =>
        x.Value > join ? Scalar.Log(x) : Dual.Chain(Math.Log(join) + (x.Value / join) - 1, 1 / join, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3D ByUnknowns(in Dual x) => new(x[SpeedLane], x[LoadLane], x[LeewayLane]);

    // A quantity, and its derivatives, once load and leeway have followed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Dual Balanced(in Dual quantity, in Dual loadStep, in Dual leewayStep) =>
        quantity + (quantity[LoadLane] * loadStep) + (quantity[LeewayLane] * leewayStep);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Goal(in SmallVector point) =>
        point[SpeedLane] + (room.SeeksVmg ? Math.Log(Math.Abs(Math.Cos(point[AngleLane]))) : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Balance BalanceAt(in SmallVector point)
    {
        SmallVector move = point - accepted.Point;
        var balance = new Balance(point[SpeedLane], point[AngleLane])
        {
            Load = accepted.Load.After(move),
            Leeway = accepted.Leeway.After(move),
        };
        for (int i = 0; i < model.Controls.Length; i++)
        {
            balance.Trim[model.Controls[i].Control] = point[FirstControlLane + i];
        }

        return balance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Linearise(double load, double leeway, ref Sample sample) =>
        Vector512.IsHardwareAccelerated
            ? Linearise<WideDual>(load, leeway, ref sample)
            : Linearise<Dual>(load, leeway, ref sample);

    // One evaluation of the forces gives Newton's step in load and leeway, and the whole sample at the end of it.
    // Returns the heel at which it was made.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Linearise<T>(double load, double leeway, ref Sample sample)
        where T : struct, IDual<T>, IScalar<T>
    {
        ref readonly SmallVector point = ref latest.Point;
        Unsafe.SkipInit(out SailingState<T> state);
        state.SetWind(windSpeed, T.Variable(AngleLane, point[AngleLane]), room.SeeksVmg ? null : fixedWind);
        state.Flow = model.Hydro.FlowAt(T.Variable(SpeedLane, point[SpeedLane]));
        state.Leeway = T.Variable(LeewayLane, leeway);
        state.SetHeel(model.HeelScale.HeelAt(T.Variable(LoadLane, load), out T excessMoment));
        for (int i = 0; i < Control.Count; i++)
        {
            state.Trim[i] = 1.0;
        }

        for (int i = 0; i < model.Controls.Length; i++)
        {
            state.Trim[model.Controls[i].Control] = T.Variable(FirstControlLane + i, point[FirstControlLane + i]);
        }

        model.Parts.Sum(state, out ForceSum<T> sum);

        // Divided by the water's pressure, the side forces are nearly linear in the leeway.
        Dual moment = (sum.HeelingMoment - sum.RightingMoment - excessMoment).Narrowed,
            side = ((sum.AeroSide - sum.HydroSide) / state.Flow.Pressure).Narrowed;

        // By Cramer's rule: Newton's step in each unknown, and how that step changes with every variable.
        double inverse = 1 / ((moment[LoadLane] * side[LeewayLane]) - (moment[LeewayLane] * side[LoadLane]));
        Dual loadStep = (inverse * moment[LeewayLane] * side) - (inverse * side[LeewayLane] * moment),
            leewayStep = (inverse * side[LoadLane] * moment) - (inverse * moment[LoadLane] * side);
        latest.Load.SetTo(load + loadStep);
        latest.Leeway.SetTo(leeway + leewayStep);

        // On a log scale, drive over resistance and a foil's load are nearly linear in ln(speed).
        Dual ratio = (sum.Drive / sum.Resistance).Narrowed;
        sample.Constraints[Drive].SetTo(-LogAbove(LeastLogRatio, Balanced(ratio, loadStep, leewayStep)));
        latest.Chord = new Chord(ByUnknowns(ratio), ByUnknowns(moment), ByUnknowns(side));
        ReadOnlySpan<Limit> limits = model.Limits;
        while (limits is [_, .., Limit last] && sum.Measured(last.Measure, state).Value < OutOfReach * last.Most)
        {
            limits = limits[..^1];
        }

        (sample.Count, latest.IsOverpowered) = (Drive + 1, false);
        foreach (Limit limit in limits)
        {
            Dual share = limit.Measure == Measure.Heel
                ? 1 / room.MostLoad * Scalar.Abs(load + loadStep)
                : 1 / limit.Most * Balanced(sum.Measured(limit.Measure, state).Narrowed, loadStep, leewayStep);
            sample.Constraints[sample.Count++].SetTo(LogAbove(1, share) + Margin);
            latest.IsOverpowered |= share.Value > 1;
        }

        (latest.Shortfall, latest.IsSeparated) = (sample.Constraints[Drive].Value, sum.Helm.IsSeparated);
        sample.Objective = new Tangent { Value = Goal(point), Slope = SmallVector.Unit(SpeedLane) };
        sample.Objective.Slope -= (room.SeeksVmg ? Math.Tan(point[AngleLane]) : 0) * SmallVector.Unit(AngleLane);
        return state.Heel.Value;
    }

    // A point with its load and leeway, whose slopes predict those of the next.
    private struct Trial
    {
        public SmallVector Point;
        public Tangent Load;
        public Tangent Leeway;
        public Chord Chord;
        public double Shortfall;
        public bool IsOverpowered;
        public bool IsSeparated;
    }
}
