using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>
/// Where each <see cref="Start"/> lies, and when it is worth a climb. A start decides only which local best is found
/// and how soon, never where that best lies. It depends on the boat and the wind alone.
/// </summary>
internal readonly struct Starts(ForceModel model, double windSpeed, double windAngle)
{
    // A depowered boat starts at this share of its limit of load: just inside it, where most best trims lie.
    private const double NearLimit = 0.9;

    // A load within this factor of the knee's counts as at the knee, and one above this share of a limit as on it.
    private const double AroundKnee = 1.2;
    private const double OnLimit = 0.999;

    // A hump of the resistance curve is about this wide in ln(speed). Beyond it, a trim with this much drive for its
    // resistance may be brought to balance.
    private const double HumpWidth = 0.2;
    private const double NearlyOverHump = 0.8;

    // Against the steep side of a hump, 1 % of drive gives under 0.3 % of speed. Above this the curve is flat enough
    // for the drive to overtake it again.
    private const double FlatCurve = 0.4;

    // Sails that fell short of their rival by more than this share of drive are given no further start. Heeling a
    // dinghy past its knee can make up for more.
    private const double Hopeless = 0.15;
    private const double HopelessUpright = 0.4;

    // Where a start made no way, the speeds to try instead, over its own.
    private const double MuchFaster = 1.5;
    private const double ALittleSlower = 0.85;
    private const double MuchSlower = 0.6;

    // A second best among bumps lies at about this many times the load.
    private const double Heavier = 1.3;

    // Flattening and reefing compete only once flat times reef is below this.
    private const double Depowered = 0.9;

    // The crew goes in only for a gain of drive that is worth about 0.01 % of speed.
    private const double LeastGainInboard = 1.0003;

    // From a start near a known best the first step is this share of the usual, so that it cannot leap over a best
    // close by.
    private const double GentleStep = 0.15;

    // Windage adds about a tenth to the sails' heeling moment.
    private const double WithWindage = 1.1;

    // The heeling moment goes with about these powers of flat and reef.
    private const double FlatPower = 1.3;
    private const double ReefPower = 3;

    // A hull usually reaches this Froude number, and more with each half turn off the wind until it is on a reach. One
    // with no hull speed reaches its share of the wind, up to the wind in m/s in which it is fully powered.
    private const double FroudeHeadToWind = 0.36;
    private const double FroudePerHalfTurn = 0.25;
    private const double Reaching = 0.6;
    private const double FullPowerWind = 12;

    // In light air a boat reaches this share of the wind's speed on a run, and more with each half turn above it.
    private const double ShareRunning = 0.55;
    private const double SharePerHalfTurn = 2.2;
    private const double ShareReaching = 1.3;

    // The leeway of an ordinary beat. Close-hauled, the last few percent of lift cost more drag than they give drive.
    private const double UsualLeeway = 3 * Units.Degree;
    private const double CloseHauled = 60 * Units.Degree;
    private const double FlatCloseHauled = 0.96;

    // A board starts to come up at this wind angle, and would be all up this much further off.
    private const double BoardRises = 80 * Units.Degree;
    private const double BoardRisesOver = 100 * Units.Degree;

    // Flattening takes all of the depowering at the first wind angle, and reefing all of it at the second, but a start
    // leaves each a share. The flat stays a little off its bound.
    private const double AllByFlat = 35 * Units.Degree;
    private const double AllByReef = 105 * Units.Degree;
    private const double LeastByFlat = 0.15;
    private const double MostByFlat = 0.9;
    private const double OffLeastFlat = 0.05;

    // As a share of the depowering, this takes the flat to its least.
    private const double FullyFlat = 3;

    /// <summary>A little above the usual speed, so that the climb comes down to the fastest balance.</summary>
    public double UsualSpeed
    {
        get
        {
            // The smaller of the hull's speed and the wind's, rounded off.
            double turn = windAngle / Math.PI;
            double hull = Math.Max(
                model.Hydro.Hull.FroudeSpeed * (FroudeHeadToWind + (FroudePerHalfTurn * Math.Min(turn, Reaching))),
                model.Handling.ShareOfWind * Math.Min(windSpeed, FullPowerWind));
            double wind = windSpeed * Math.Min(ShareReaching, ShareRunning + (SharePerHalfTurn * (1 - turn)));
            return hull * wind / Math.Sqrt((hull * hull) + (wind * wind));
        }
    }

    private double Knee => model.HeelScale.KneeLoad;

    private double Loaded => NearLimit * model.HeelScale.UsualLoad;

    public Room RoomOf(Start start) =>
        new(
            windAngle,
            windAngle,
            MostLoad: start == Start.Upright ? Knee : 1,
            FirstStep: start is Start.Released or Start.Heeled ? GentleStep : 1);

    /// <summary>The state to climb from, or null where this start has nothing to add.</summary>
    /// <param name="start">Which.</param>
    /// <param name="speed">The speed to beat, or else the usual one.</param>
    /// <param name="best">The best that the earlier starts came to under these sails.</param>
    /// <param name="last">Where the last of them ended.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Balance? At(Start start, double speed, in Climb best, in Climb last) =>
        start == Start.Released ? last.Sails && last.Balance.Load / Knee is > OnLimit and < 1 ? last.Balance : null
        : best.Sails ? BesideBest(start, best)
        : Afresh(start, speed, best);

    // No climb has made way yet, or none has come up to the rival.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Balance? Afresh(Start start, double speed, in Climb tried)
    {
        bool isBeaten = tried.Exit == MaximiserExit.Futile,
            isAtKnee = tried.Balance.Load / Knee is > 1 / AroundKnee and < AroundKnee;
        return start switch
        {
            Start.Pressed when isAtKnee && tried.Shortfall < HopelessUpright => Guess(speed, 1),
            Start.Slower when tried.IsOverpowered => Guess(speed, Loaded / 2),
            Start.Upright when model.IsTender && tried.Balance.Load > Knee => Guess(speed, NearLimit * Knee),
            _ when isBeaten && !(model.HasHumps && tried.Shortfall < Hopeless) => null,
            Start.Usual => Guess(speed, Loaded),
            Start.Upright when tried.Exit is null || tried.Balance.Load > Knee => Guess(speed, NearLimit * Knee),
            Start.Faster => isBeaten ? OverHump(tried.Balance) : Guess(MuchFaster * speed, Loaded),
            Start.Slower when !isBeaten => Guess(MuchSlower * speed, Loaded / 2),
            Start.Flattened when !isBeaten => Guess(ALittleSlower * tried.Balance.Speed, Loaded / 2, FullyFlat),
            _ => null,
        };
    }

    // There may be a second local best.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Balance? BesideBest(Start start, in Climb best)
    {
        ref readonly Balance found = ref best.Balance;
        double sail = found.Trim[Control.Flat] * found.Trim[Control.Reef];
        return start switch
        {
            Start.Upright when found.Load > Knee => Guess(found.Speed, NearLimit * Knee),
            Start.Heeled when sail < 1 && Heavier * found.Load < 1 => WithLoad(found, Heavier * found.Load),
            Start.Pressed when found.Load > Knee / AroundKnee && found.Load < OnLimit && sail < 1 => WithLoad(found, 1),
            Start.Faster when model.HasBumps => found with { LogSpeed = found.LogSpeed + (HumpWidth / 2) },
            Start.Faster when best.GainPerDrive > FlatCurve => OverHump(found),
            Start.CrewInboard when found.Load < AroundKnee * Knee => CrewInboard(found),
            Start.Flattened when sail < Depowered => Guess(found.Speed, Loaded, FullyFlat),
            Start.Reefed when sail < Depowered => Guess(found.Speed, Loaded, byFlat: 0),
            _ => null,
        };
    }

    // Full sail, or as much less as brings the load down to the one wanted. It needs nothing of the water's forces.
    // The flat takes the given share of the depowering.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Balance Guess(double speed, double wanted, double? byFlat = null)
    {
        var guess = new Balance(Math.Log(speed), windAngle) { Leeway = UsualLeeway };
        double full = guess.Trim[Control.Flat] = windAngle < CloseHauled ? FlatCloseHauled : 1;
        guess.Trim[Control.Board] =
            Math.Clamp(1 - ((windAngle - BoardRises) / BoardRisesOver), Appendages.LeastBoard, 1);
        model.Sails.Upright(windSpeed, windAngle, speed, full, out ForceSum<Real> air);
        double belowWater = FoilLift.PressureCentreDepth * model.Boat.Draft * air.AeroSide.Value,
            load = WithWindage * model.HeelScale.LoadOf(air.HeelingMoment.Value + belowWater),
            excess = Math.Max(1, load / wanted);
        foreach (Limit limit in model.Limits.AsSpan(1))
        {
            excess = Math.Max(excess, air.Measured(limit.Measure, default).Value / limit.Most);
        }

        guess.Load = Math.Max(0, load / excess);
        if (excess > 1)
        {
            double share =
                    byFlat ?? Math.Clamp((AllByReef - windAngle) / (AllByReef - AllByFlat), LeastByFlat, MostByFlat),
                least = Math.Min(1, model.Sails.LeastFlatAt(windAngle) + OffLeastFlat),
                flat = guess.Trim[Control.Flat] = Math.Max(least, full * Math.Pow(excess, -share / FlatPower));
            guess.Trim[Control.Reef] = Math.Pow(Math.Pow(full / flat, FlatPower) / excess, 1 / ReefPower);
        }

        return guess;
    }

    // With as much more sail as gives this load: first out of the reef, and then out of the flat.
    private static Balance WithLoad(Balance balance, double load)
    {
        double ratio = load / balance.Load,
            more = Math.Min(Math.Pow(ratio, 1 / ReefPower), 1 / balance.Trim[Control.Reef]);
        balance.Trim[Control.Reef] *= more;
        balance.Trim[Control.Flat] *= Math.Pow(ratio / Math.Pow(more, ReefPower), 1 / FlatPower);
        return balance with { Load = load };
    }

    // In light air a flat hull may gain more from the wetted area that heel takes off than it loses by the heel.
    private Balance? CrewInboard(Balance balance)
    {
        double before = balance.Trim[Control.Crew];
        (balance.Load, balance.Trim[Control.Crew]) = model.HeelScale.HeeledByCrew(balance.Load, before);
        return balance.Trim[Control.Crew] < before ? IfDriven(balance, LeastGainInboard) : null;
    }

    private Balance? OverHump(in Balance balance) =>
        IfDriven(balance with { LogSpeed = balance.LogSpeed + HumpWidth }, NearlyOverHump);

    // One plain evaluation, which costs a tenth of a climb, tells whether the drive is this share of the resistance.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Balance? IfDriven(in Balance balance, double share)
    {
        balance.ToState(model, windSpeed, out SailingState<Real> state);
        model.Parts.Sum(state, out ForceSum<Real> sum);
        return sum.Drive.Value > share * sum.Resistance.Value ? balance : null;
    }
}
