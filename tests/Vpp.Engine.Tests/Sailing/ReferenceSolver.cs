using MathNet.Numerics.RootFinding;
using Vpp.Engine.Forces;
using Vpp.Engine.Sailing;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>
/// A slow, simple solver on the same forces: it brackets speed, heel and leeway, and searches grids over the trim. It
/// uses no derivative and nothing of the product's search.
/// </summary>
internal sealed class ReferenceSolver(ForceModel model, double windSpeed, double windAngle)
{
    /// <summary>In knots; 0 where the boat cannot make way.</summary>
    public static double Speed(Predictor predictor, double twsKnots, double twaDegrees) =>
        predictor.Models.Where(model => twsKnots * Units.Knot <= model.Sails.MaxWind)
            .Max(model => new ReferenceSolver(model, twsKnots * Units.Knot, twaDegrees * Units.Degree).BestSpeed())
        / Units.Knot;

    // The best on a grid, and then on ever finer grids around it.
    private static Found Zoom(double low, double high, int steps, int halvings, Func<double, Found> speed)
    {
        double step = (high - low) / steps;
        (double at, Found best) = Enumerable
            .Range(0, high > low ? steps + 1 : 1)
            .Select(i => low + (i * step))
            .Select(x => (x, found: speed(x)))
            .MaxBy(pair => pair.found.Speed);
        for (int i = 0; i < halvings && best.Speed > 0 && high > low; i++)
        {
            step /= 2;
            foreach (double x in new[] { at - step, at + step }.Where(x => x >= low && x <= high))
            {
                Found found = speed(x);
                (at, best) = found.Speed > best.Speed ? (x, found) : (at, best);
            }
        }

        return best;
    }

    private double BestSpeed()
    {
        Found best = Zoom(
            0,
            model.Boat.Ballast.MaxCant > 0 ? 1 : 0,
            4,
            2,
            cant =>
                Zoom(
                    model.Boat.Ballast.CrewMass > 0 && !model.IsUnballasted ? 0 : 1,
                    1,
                    2,
                    1,
                    crew =>
                        Zoom(
                            model.Sails.LeastFlatAt(windAngle),
                            1,
                            6,
                            6,
                            flat =>
                                Zoom(
                                    model.Sails.LeastReef,
                                    1,
                                    6,
                                    10,
                                    reef =>
                                        Balance(
                                            new SailingState<Real>
                                            {
                                                Flat = flat,
                                                Reef = reef,
                                                Crew = crew,
                                                Cant = cant,
                                                WindAngle = windAngle,
                                            })))));
        return best.Stalled ? 0 : best.Speed;
    }

    // The highest speed at which drive and resistance cross, coming down from far above.
    private Found Balance(SailingState<Real> state)
    {
        double Surplus(double logSpeed)
        {
            state.LogSpeed = logSpeed;
            state.Heel = HeelAt(state);
            state.Leeway = LeewayAt(state);
            ForcePairs<Real> forces = Evaluate(state);
            return forces.Drive.Value - forces.Resistance.Value;
        }

        const double step = 0.15;
        double top = Math.Log(Math.Min(1.8 * windSpeed, 3 * model.Hydro.Hull.FroudeSpeed)),
            low = top;
        (double At, double Surplus) most = (top, double.NegativeInfinity);
        for (; low >= top - 3.5 && Surplus(low) is var surplus and not > 0; low -= step)
        {
            most = surplus > most.Surplus ? (low, surplus) : most;
        }

        if (low < top - 3.5)
        {
            // Just above the speed at which the rudder stalls, the range with drive to spare can be narrower than a
            // step.
            low = Enumerable
                .Range(-9, 19)
                .Select(i => most.At - (i * step / 10))
                .FirstOrDefault(at => Surplus(at) > 0, double.NaN);
            if (double.IsNaN(low))
            {
                return default;
            }
        }

        if (
            !Brent.TryFindRoot(Surplus, low, low + step, 1e-6, 100, out double root)
            || double.IsNaN(Surplus(root))
            || model.Load(state.Heel.Value, Evaluate(state).PitchingMoment.Value) > 1)
        {
            return default;
        }

        return new Found(Math.Exp(root), Evaluate(state).Helm.IsStalled);
    }

    private double LeewayAt(SailingState<Real> state)
    {
        double Excess(double leeway)
        {
            state.Leeway = leeway;
            ForcePairs<Real> forces = Evaluate(state);
            return (forces.HydroSide.Value - forces.AeroSide.Value) / forces.Pressure.Value;
        }

        return Excess(1) > 0 && Brent.TryFindRoot(Excess, -1, 1, 1e-6, 100, out double root) ? root : 1;
    }

    private double HeelAt(SailingState<Real> state)
    {
        double Excess(double heel)
        {
            state.Heel = heel;
            ForcePairs<Real> forces = Evaluate(state);
            return (forces.HeelingMoment.Value - forces.RightingMoment.Value) / model.Boat.Mass;
        }

        double most = model.HeelLimit + 0.2;
        return Excess(most) > 0 || !Brent.TryFindRoot(Excess, -0.3, most, 1e-7, 100, out double root) ? most : root;
    }

    private ForcePairs<Real> Evaluate(in SailingState<Real> state)
    {
        model.Evaluate(windSpeed, state, out ForcePairs<Real> forces);
        return forces;
    }

    private readonly record struct Found(double Speed, bool Stalled);
}
