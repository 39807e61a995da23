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
            is not {
                Method: not ResistanceMethod.Gerritsma1992,
                Sails: SailModel.Orc,
                Heel: HeelMethod.Keuning1998,
                SideForce: SideForceMethod.Keuning2009
            };

    /// <summary>A little above the usual speed, so that Newton's method comes down to the stable balance.</summary>
    public double GuessSpeed(double windAngle)
    {
        double offWind = windAngle / Math.PI;
        double hull = model.Hydro.Hull.FroudeSpeed * (0.38 + (0.25 * Math.Min(offWind, 0.6)));

        // Slender hulls have no hull speed, and go on with the wind.
        hull = model.Limits is null
            ? hull
            : Math.Max(hull, 0.13 * (model.Hydro.Hull.Slenderness - 3) * Math.Min(windSpeed, 12));
        double wind = windSpeed * Math.Min(1.3, 0.55 + (2.2 * (1 - offWind)));
        return hull * wind / Math.Sqrt((hull * hull) + (wind * wind));
    }

    /// <summary>
    /// Full sail, or as much less as brings the heeling moment down to what the boat can carry.
    /// <paramref name="shareByFlat"/> says how much of that is done by flattening rather than by reefing.
    /// </summary>
    public Balance Guess(double windAngle, double speed, double? shareByFlat = null)
    {
        double full = windAngle < 60 * Units.Degree ? 0.96 : 1;
        double heel = Math.Min(0.95 * model.HeelLimit, 22 * Units.Degree);
        var guess = new Balance
        {
            Unknowns = new Unknowns(Math.Log(speed), heel, Leeway: 0.07),
            Controls = Variables.Trim(flat: full, crew: 1, windAngle),
        };
        (double heelingMoment, double pitching) = model.AirMoments(windSpeed, windAngle, speed, heel, full);
        double righting = model.RightingMomentAt(heel),
            heeling = heelingMoment / righting;
        double overpowered = Math.Max(heeling, pitching / model.PitchLimit);
        double share = Math.Max(0, heeling / Math.Max(1, overpowered));
        if (model.IsUnballasted)
        {
            // Her crew's moment comes in the first degree, so hers is far from linear in the heel.
            (ForceModel own, double moment) = (model, share * righting);
            guess.Unknowns = guess.Unknowns with
            {
                Heel = Bisect.Crossing(at => moment - own.RightingMomentAt(at), 0, heel, heel / 200),
            };
        }
        else if (overpowered <= 1)
        {
            guess.Unknowns = guess.Unknowns with { Heel = heel * share };
        }

        if (overpowered <= 1)
        {
            return guess;
        }

        // The moment goes with about flat^1.3 and reef³. Flattening pays close to the wind, and reefing off it.
        double byFlat = shareByFlat ?? Math.Clamp(1.5 - (windAngle / (70 * Units.Degree)), 0.15, 0.9);
        double flat = Math.Max(
            Math.Min(1, model.Sails.LeastFlatAt(windAngle) + 0.05), full * Math.Pow(overpowered, -byFlat / 1.3));
        guess.Controls[Variables.Flat] = flat;
        guess.Controls[Variables.Reef] = Math.Clamp(
            Math.Cbrt(Math.Pow(full / flat, 1.3) / overpowered), model.Sails.LeastReef, 1);
        return guess;
    }

    /// <summary>Under so little sail that she stands up.</summary>
    public Balance ReefedGuess(double windAngle, double speed)
    {
        Balance guess = Guess(windAngle, speed);
        guess.Controls[Variables.Flat] = Math.Min(1, model.Sails.LeastFlatAt(windAngle) + 0.1);
        guess.Controls[Variables.Reef] = Math.Max(model.Sails.LeastReef, 0.8 * guess.Controls[Variables.Reef]);
        guess.Unknowns = guess.Unknowns with { Heel = guess.Heel / 4 };
        return guess;
    }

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
        balance = Guess(windAngle, speed);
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
                    ? Guess(windAngle, 1.35 * Math.Max(speed, converged ? balance.Speed : 0))
                    : ReefedGuess(windAngle, speed);

            if (
                Climb(goal, ref other, out double reached) == MaximiserExit.Converged
                && (!converged || reached > value))
            {
                (exit, balance, value) = (MaximiserExit.Converged, other, reached);
            }
        }

        return exit;
    }

    /// <summary>Tries the places where a second local best may lie, and keeps the fastest.</summary>
    public void LookElsewhere(ref Balance best)
    {
        // In light air a flat hull may gain more from the wetted area that heel takes off than it loses by the heel.
        double angle = best.Controls[Variables.WindAngle];
        if (
            best.Heel > 0.1 * Units.Degree
            && best.Heel < model.HikingHeel
            && best.Controls[Variables.Crew] == 1
            && model.Boat.Ballast.CrewMass > 0
            && !model.IsUnballasted)
        {
            Balance inboard = best;
            inboard.Controls[Variables.Crew] = 0;
            inboard.Unknowns = best.Unknowns with { Heel = model.HeelWithoutCrew(best.Heel) };
            model.Evaluate(windSpeed, inboard.ToState(), out ForcePairs<Real> forces);
            var equations = new BalanceEquations(model, windSpeed) { Controls = inboard.Controls };
            if (
                forces.Drive.Value > 0.99 * forces.Resistance.Value
                && equations.TrySolve(ref inboard.Unknowns, 5e-3, out _)
                && inboard.LogSpeed > best.LogSpeed + 2e-4)
            {
                KeepFaster(inboard, ref best);
            }
        }

        // A reefed dinghy has one best where her crew is just out, and one at her limit of heel.
        if (
            model.IsUnballasted
            && model.Limits is null
            && best.Controls[Variables.Reef] < 1
            && angle < 60 * Units.Degree)
        {
            Balance found = best;
            foreach (
                (double reef, double heel) in (ReadOnlySpan<(double, double)>)
                    [(0.95, 0.8 * model.HikingHeel), (0.985, 0.95 * model.HikingHeel), (1.05, model.HeelLimit)])
            {
                Balance other = found with { Unknowns = found.Unknowns with { Heel = heel } };
                other.Controls[Variables.Reef] = Math.Clamp(
                    reef * found.Controls[Variables.Reef], model.Sails.LeastReef, 1);
                KeepFaster(other, ref best);
            }
        }

        if (HasBumps && best.Controls[Variables.Flat] * best.Controls[Variables.Reef] < 0.9)
        {
            KeepFaster(Guess(angle, 0.9 * best.Speed, shareByFlat: 3), ref best);
            KeepFaster(Guess(angle, 1.2 * best.Speed, shareByFlat: 0), ref best);
        }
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

    private void KeepFaster(Balance start, ref Balance best)
    {
        if (
            Climb(Goal.Speed, ref start, out double logSpeed) == MaximiserExit.Converged
            && logSpeed > best.LogSpeed + 1e-6
            && (!model.IsUnballasted || TryPolish(ref start))
            && !IsStalled(start))
        {
            best = start;
        }
    }
}
