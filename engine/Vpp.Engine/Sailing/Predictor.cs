using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Forces;

namespace Vpp.Engine.Sailing;

/// <summary>
/// Predicts one boat's speed. It prepares the forces once, and may then be used from any number of threads.
/// </summary>
public sealed class Predictor
{
    private readonly RightingArm arm;

    /// <summary>Prepares a boat.</summary>
    /// <exception cref="InputException">The boat has no sails, or an option is impossible.</exception>
    public Predictor(Boat boat, ModelOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(boat);
        Boat = boat;
        Options = boat.Suited(options ?? new ModelOptions());
        Rig rig =
            boat.Rig
            ?? throw boat.Spec.Source.Error(
                "sails",
                "missing; expected at least one sail, such as '- { type: main, area: 30 }', "
                    + "or else sail_area, or rig.p, e, i and j",
                DiagnosticCode.Missing);
        arm = RightingArm.Of(boat);
        SailSet[] sets = SailSet.AllOf(boat, rig, Options);
        if (sets.Length == 0)
        {
            throw boat.Spec.Source.Error("sails", "are all flying sails, so `no_flying_sails` leaves none");
        }

        Models = ForceModel.AllOf(boat, sets, arm, Options);
    }

    /// <summary>The boat.</summary>
    public Boat Boat { get; }

    /// <summary>The methods and conditions, with the method that the default stands for on her kind.</summary>
    public ModelOptions Options { get; }

    /// <summary>When a multihull must be reefed, by wind angle; empty for any other boat.</summary>
    public IReadOnlyList<ReefWind> ReefWinds => field ??= ReefWind.Of(Models);

    internal ForceModel[] Models { get; }

    internal Uncertainty Uncertainty => field ??= new(Boat, Options);

    /// <summary>The fastest sails and trim at one true wind speed and angle.</summary>
    /// <exception cref="InputException">The speed is outside 0 to 100 kn, or the angle outside 0° to 180°.</exception>
    public PolarPoint Point(double twsKnots, double twaDegrees)
    {
        Limits.WindSpeed.Check(twsKnots);
        Limits.WindAngle.Check(twaDegrees);
        return new PolarPoint(
            this, twsKnots, twaDegrees, PointSolver.Solve(Models, twsKnots * Units.Knot, twaDegrees * Units.Degree));
    }

    /// <summary>The best beat and run at one true wind speed.</summary>
    /// <exception cref="InputException">The speed is outside 0 to 100 kn.</exception>
    public VmgTargets Targets(double twsKnots)
    {
        Limits.WindSpeed.Check(twsKnots);
        PolarPoint? Target(Solution best) =>
            best.Equilibrium is Equilibrium boat
                ? new PolarPoint(this, twsKnots, Math.Min(180, boat.Balance.WindAngle / Units.Degree), best)
                : null;
        Solution beat = TargetSolver.Solve(Models, twsKnots * Units.Knot, upwind: true),
            run = TargetSolver.Solve(Models, twsKnots * Units.Knot, upwind: false);
        return new VmgTargets(twsKnots, Target(beat), Target(run))
        {
            HasFailed = beat.Status == PointStatus.Failed || run.Status == PointStatus.Failed,
        };
    }

    /// <summary>
    /// Every angle at every wind speed, and the targets. The result is the same for any number of threads.
    /// </summary>
    /// <param name="twsKnots">The true wind speeds; by default 6 to 20 kn.</param>
    /// <param name="twaDegrees">The true wind angles; by default 30° to 180° in steps of 5°.</param>
    /// <param name="threads">The most threads to use; by default one for each core.</param>
    /// <exception cref="InputException">A speed or an angle is impossible.</exception>
    public Polar Polar(
        IReadOnlyList<double>? twsKnots = null,
        IReadOnlyList<double>? twaDegrees = null,
        int? threads = null) => Polar(twsKnots, twaDegrees, new Work(threads));

    internal Polar Polar(IReadOnlyList<double>? twsKnots, IReadOnlyList<double>? twaDegrees, Work work)
    {
        double[] speeds = [.. twsKnots ?? Sailing.Polar.DefaultWindSpeeds],
            angles = [.. twaDegrees ?? Sailing.Polar.DefaultWindAngles];
        Limits.WindSpeed.Check(speeds);
        Limits.WindAngle.Check(angles);
        var points = new PolarPoint[speeds.Length * angles.Length];
        var targets = new VmgTargets[speeds.Length];
        work.For(
            targets.Length + points.Length,
            item =>
            {
                if (item < targets.Length)
                {
                    targets[item] = Targets(speeds[item]);
                    return;
                }

                int i = item - targets.Length;
                points[i] = Point(speeds[i / angles.Length], angles[i % angles.Length]);
            });
        return new Polar(this, speeds, angles, points, targets);
    }

    /// <summary>Each way in which the boat, or one of these results, is outside a method's range.</summary>
    internal List<Diagnostic> WarningsFor(IEnumerable<PolarPoint> points, params IReadOnlyList<VmgTargets> targets)
    {
        PolarPoint[] all = [.. points, .. targets.SelectMany(one => new[] { one.Beat, one.Run }).OfType<PolarPoint>()];
        Equilibrium[] sailing = [.. all.Select(point => point.Equilibrium).OfType<Equilibrium>()];
        double[] froude = sailing.Length > 0 ? Array.ConvertAll(sailing, point => point.FroudeNumber) : [0.3];
        double heel = sailing.Length > 0 ? sailing.Max(point => Math.Abs(point.State.Heel.Value)) : 0;
        List<Diagnostic> warnings =
        [
            .. Boat.Remarks,
            .. HydroWarnings.For(Models[0].Hydro, froude.Min(), froude.Max(), heel),
        ];
        if (Models[0].Limits[0].Name == Limit.EndOfGz && sailing.Any(point => point.Limits.Contains(Limit.EndOfGz)))
        {
            warnings.Add(
                Boat.Spec.Source.About(
                    "stability.gz",
                    DiagnosticCode.OutOfRange,
                    Invariant($"heel is held to {arm.LargestHeel / Units.Degree:0.#} deg, ")
                        + "where the GZ curve ends or stops rising, which may cost speed in a breeze; "
                        + "give stability.gz to 30 deg or more"));
        }

        if (
            Options.Sails == SailModel.Hazen
            && Array.Find([Keys.LiftFactor, Keys.DownwindFactor, Keys.WindageFactor], Boat.Spec.Has) is InputKey unused)
        {
            warnings.Add(
                Boat.Spec.Warning(
                    unused,
                    DiagnosticCode.LeftOut,
                    $"{unused.Path} has no effect on Hazen's sails; use the default `sail_model`"));
        }

        // Other kinds of boat have the warning of their own method for high speeds.
        if (
            all.Any(point =>
                point.IsBeyondValidation
                && (
                    Boat.IsOfValidatedKind
                    || point.TwsKnots is < Uncertainty.LeastWindKnots or > Uncertainty.MostWindKnots)))
        {
            warnings.Add(
                new Diagnostic(
                    DiagnosticCode.Unvalidated,
                    (Boat.IsOfValidatedKind ? "the model is validated in " : "the model is meant for ")
                        + Invariant($"{Uncertainty.LeastWindKnots} to ")
                        + Invariant($"{Uncertainty.MostWindKnots} kn of wind and up to Fn {Uncertainty.MostFroude}; ")
                        + "take speeds beyond that as a rough guide, and in a blow give `wave_height`"));
        }

        warnings.AddRange(
            all.Where(point => point.Status == PointStatus.Failed)
                .Select(point => new Diagnostic(
                    DiagnosticCode.NoSolution,
                    Invariant($"no solution was found at {point.TwsKnots:G4} kn and {point.TwaDegrees:G4} deg, ")
                        + "so it has no speed; try an angle or a wind beside it")));
        warnings.AddRange(
            targets.Where(target => target.HasFailed)
                .Select(target => new Diagnostic(
                    DiagnosticCode.NoSolution,
                    Invariant($"no solution was found for a VMG target at {target.TwsKnots:G4} kn, ")
                        + "so it is missing; try a wind beside it")));
        return warnings;
    }
}
