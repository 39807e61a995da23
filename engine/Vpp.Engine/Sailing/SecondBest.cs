using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>Starts beside a local best, from which a climb may reach a better one.</summary>
internal static class SecondBest
{
    /// <summary>Tries the places where a second local best may lie, and keeps the fastest.</summary>
    public static void LookElsewhere(this TrimSearch search, ref Balance best)
    {
        ForceModel model = search.Model;
        if (
            best.Heel > 0.1 * Units.Degree
            && best.Heel < model.HikingHeel
            && best.Controls[Variables.Crew] == 1
            && model.Boat.Ballast.CrewMass > 0
            && !model.IsUnballasted)
        {
            TryCrewInboard(search, ref best);
        }

        if (
            model.IsUnballasted
            && model.Limits is null
            && best.Controls[Variables.Reef] < 1
            && best.WindAngle < 60 * Units.Degree)
        {
            // A reefed dinghy has one best where her crew is just out, and one at her limit of heel.
            Balance found = best;
            KeepFaster(search, Reefed(found, model, factor: 0.95, 0.8 * model.HikingHeel), ref best);
            KeepFaster(search, Reefed(found, model, factor: 0.985, 0.95 * model.HikingHeel), ref best);
            KeepFaster(search, Reefed(found, model, factor: 1.05, model.HeelLimit), ref best);
        }

        if (search.HasBumps && best.Controls[Variables.Flat] * best.Controls[Variables.Reef] < 0.9)
        {
            KeepFaster(search, search.Guess(best.WindAngle, 0.9 * best.Speed, shareByFlat: 3), ref best);
            KeepFaster(search, search.Guess(best.WindAngle, 1.2 * best.Speed, shareByFlat: 0), ref best);
        }
    }

    // In light air a flat hull may gain more from the wetted area that heel takes off than it loses by the heel.
    private static void TryCrewInboard(TrimSearch search, ref Balance best)
    {
        Balance inboard = best;
        inboard.Controls[Variables.Crew] = 0;
        inboard.Unknowns = best.Unknowns with { Heel = search.Model.HeelWithoutCrew(best.Heel) };
        search.Model.Evaluate(search.WindSpeed, inboard.ToState(), out ForcePairs<Real> forces);
        var equations = new BalanceEquations(search.Model, search.WindSpeed) { Controls = inboard.Controls };
        if (
            forces.Drive.Value > 0.99 * forces.Resistance.Value
            && equations.TrySolve(ref inboard.Unknowns, 5e-3, out _)
            && inboard.LogSpeed > best.LogSpeed + 2e-4)
        {
            KeepFaster(search, inboard, ref best);
        }
    }

    private static Balance Reefed(Balance balance, ForceModel model, double factor, double heel)
    {
        balance.Unknowns = balance.Unknowns with { Heel = heel };
        balance.Controls[Variables.Reef] = Math.Clamp(
            factor * balance.Controls[Variables.Reef], model.Sails.LeastReef, 1);
        return balance;
    }

    private static void KeepFaster(TrimSearch search, Balance start, ref Balance best)
    {
        if (
            search.Climb(Goal.Speed, ref start, out double logSpeed) == MaximiserExit.Converged
            && logSpeed > best.LogSpeed + 1e-6
            && (!search.Model.IsUnballasted || search.TryPolish(ref start))
            && !search.IsStalled(start))
        {
            best = start;
        }
    }
}
