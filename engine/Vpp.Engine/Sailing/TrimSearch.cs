using Vpp.Engine.Forces;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>Finds the best trim for one force model in one wind.</summary>
internal readonly struct TrimSearch(ForceModel model, double windSpeed)
{
    public ForceModel Model => model;

    public double WindSpeed => windSpeed;

    /// <summary>Whether the tables of an older method have bumps, on either side of which a boat can settle.</summary>
    public bool HasBumps =>
        model.Hydro.Options
            is not
            {
                Method: not ResistanceMethod.Gerritsma1992,
                Sails: SailModel.Orc,
                Heel: HeelMethod.Keuning1998,
                SideForce: SideForceMethod.Keuning2009
            };

    /// <summary>
    /// Climbs from <paramref name="balance"/> to a local best. For VMG the wind angle moves too, on its side of the
    /// beam.
    /// </summary>
    public MaximiserExit Climb(Goal goal, ref Balance balance, out double value, Rival? rival = null)
    {
        Box bounds = BoundsFor(goal, balance.WindAngle);
        var objective = new TrimObjective(
            model, windSpeed, goal, balance, HasBumps || model.IsUnballasted ? Rival.None : rival ?? Rival.None);
        SmallVector point = balance.Controls;
        MaximiserExit exit = BoundedMaximiser.Maximise(
            ref objective, bounds, Variables.Curvatures, Variables.Reaches, ref point);

        // Where both her limits bind the search can stall just outside them, and does better afresh from a little
        // inside.
        for (int again = 0; again < 3 && model.IsUnballasted && exit == MaximiserExit.Stalled; again++)
        {
            point[Variables.Reef] = Math.Max(bounds.Lower[Variables.Reef], 0.98 * point[Variables.Reef]);
            TrimObjective afresh = objective;
            MaximiserExit next = BoundedMaximiser.Maximise(
                ref afresh, bounds, Variables.Curvatures, Variables.Reaches, ref point);
            (exit, objective) = next is MaximiserExit.Converged or MaximiserExit.Stalled
                ? (next, afresh)
                : (exit, objective);
        }

        balance = objective.Best;
        value = objective.BestValue;
        return exit;
    }

    /// <summary>
    /// Climbs from a guess at this speed. A boat that starts too slowly, or under too much sail, may hang on a foil
    /// that is close to stalling or find no balance at all. She then gets a faster start too, and then a reefed one.
    /// </summary>
    public MaximiserExit ClimbFrom(
        Goal goal, double windAngle, double speed, out Balance balance, out double value, in Rival rival)
    {
        balance = this.Guess(windAngle, speed);
        MaximiserExit exit = Climb(goal, ref balance, out value, rival);
        for (int retry = 0; retry < 2 && exit != MaximiserExit.Futile; retry++)
        {
            bool converged = exit == MaximiserExit.Converged;
            if (converged && balance.FoilLift < FoilBalance.SeparationLift)
            {
                break;
            }

            Balance other =
                retry == 0
                    ? this.Guess(windAngle, 1.35 * Math.Max(speed, converged ? balance.Speed : 0))
                    : this.ReefedGuess(windAngle, speed);

            if (
                Climb(goal, ref other, out double reached) == MaximiserExit.Converged
                && (!converged || reached > value))
            {
                (exit, balance, value) = (MaximiserExit.Converged, other, reached);
            }
        }

        return exit;
    }

    /// <summary>Whether keel or rudder would have let go, so that the boat is not making way.</summary>
    public bool IsStalled(in Balance balance) =>
        balance.FoilLift is 0 or > 0.9 * FoilBalance.LargestLift && HelmAt(balance).IsStalled;

    /// <summary>
    /// Whether the balance is inside the heel limit, and is the stable one: extra drive makes her faster.
    /// </summary>
    public bool CanHold(in Balance balance)
    {
        new BalanceEquations(model, windSpeed) { Controls = balance.Controls }.Linearise(
            balance.Unknowns, out Linearisation here);
        return IsInsideLimits(balance, 1e-6) && (TrimObjective.IsStable(here) || IsPressed(balance));
    }

    /// <summary>
    /// Whether a multihull is near a limit. More speed then brings more wind and lifts a hull further, so that no fixed
    /// trim may be stable: her crew holds her there with the sheet.
    /// </summary>
    public bool IsPressed(in Balance balance) => model.Limits is not null && LoadAt(balance) > 0.7;

    /// <summary>Of heel and, on a multihull, of pitch.</summary>
    public bool IsInsideLimits(in Balance balance, double slack = 0) =>
        model.Limits is null ? balance.Heel <= model.HeelLimit * (1 + slack) : LoadAt(balance) <= 1 + slack;

    /// <summary>Converges the balance, at its trim, until each pair of forces agrees to about 1e-7.</summary>
    public bool TryPolish(ref Balance balance)
    {
        // The error is of the order of the last step squared.
        if (
            balance.IsExact
            || (
                !model.IsUnballasted
                && balance.LastStep > 0
                && balance.LastStep * balance.LastStep < 1e-8 * Math.Min(balance.Heel, balance.Leeway)))
        {
            return true;
        }

        var equations = new BalanceEquations(model, windSpeed) { Controls = balance.Controls };
        return balance.IsExact = equations.TrySolve(ref balance.Unknowns, model.IsUnballasted ? 1e-9 : 1e-7, out _);
    }

    /// <summary>
    /// False where no trim can sustain this speed. Upright under full sail the drive is at its largest, and neither
    /// heel nor side force can take more than a little off the upright resistance.
    /// </summary>
    public bool CouldReach(double windAngle, double logSpeed)
    {
        if (model.Hydro.Options.Sails == SailModel.Hazen)
        {
            // Hazen's jib loses most of its lift between 27° and 50°, so there heel can add drive.
            return true;
        }

        Flow<Real> flow = model.Hydro.FlowAt(new Real(logSpeed));
        double least = 0.8 * model.Hydro.Resistance<Real>(flow, 0, windAngle, null).Value;
        (double sin, double cos) = Math.SinCos(windAngle);
        var wind = new Wind<Real>(windSpeed, windSpeed * cos, windSpeed * sin, flow.Speed);
        double drive = model.Sails.Load<Real>(wind, flat: 1, reef: 1, out SailCentre<Real> centre).Drive.Value;
        if (drive < 3 * least && centre.WindAngle < 45 * Units.Degree)
        {
            // Close to the wind, flatter sails drive harder.
            drive = Math.Max(drive, model.Sails.Load<Real>(wind, flat: 0.7, reef: 1, out _).Drive.Value);
        }

        // Windage is worked out only where it can decide: forward of the beam it is a drag.
        return drive >= 3 * least
            || (
                (drive >= least || cos < 0)
                && drive + (model.Sails.Windage?.Load<Real>(wind, sinHeel: 0, reef: 1).Drive.Value ?? 0) >= least);
    }

    private double LoadAt(in Balance balance)
    {
        model.Evaluate(windSpeed, balance.ToState(), out ForcePairs<Real> forces);
        return model.Load(balance.Heel, forces.PitchingMoment.Value);
    }

    private Helm HelmAt(in Balance balance)
    {
        model.Evaluate(windSpeed, balance.ToState(), out ForcePairs<Real> forces);
        return forces.Helm;
    }

    private Box BoundsFor(Goal goal, double windAngle)
    {
        Box bounds = Variables.Bounds;
        ref double closest = ref bounds.Lower[Variables.WindAngle];
        ref double widest = ref bounds.Upper[Variables.WindAngle];
        if (goal != Goal.Vmg)
        {
            closest = widest = windAngle;
        }
        else if (windAngle < Math.PI / 2)
        {
            widest = 88 * Units.Degree;
        }
        else
        {
            closest = 92 * Units.Degree;
        }

        bounds.Lower[Variables.Flat] = model.Sails.LeastFlatAt(closest);
        bounds.Lower[Variables.Reef] = model.Sails.LeastReef;

        // A control that the boat does not have is pinned.
        if (model.Boat.Ballast.CrewMass == 0 || model.IsUnballasted)
        {
            bounds.Lower[Variables.Crew] = Variables.Crew.Most;
        }

        if (model.Boat.Ballast.MaxCant == 0)
        {
            bounds.Upper[Variables.Cant] = Variables.Cant.Least;
        }

        return bounds;
    }
}
