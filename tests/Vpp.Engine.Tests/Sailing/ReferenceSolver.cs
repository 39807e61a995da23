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
            .Max(model =>
                new ReferenceSolver(model, twsKnots * Units.Knot, twaDegrees * Units.Degree)
                    .BestSpeed(Trim<Real>.All(1), model.Controls.Length))
        / Units.Knot;

    // The best on a grid, and then on ever finer grids around it.
    private static double Zoom(double low, int steps, int halvings, Func<double, double> speed)
    {
        double step = (1 - low) / steps;
        (double at, double best) = Enumerable
            .Range(0, low < 1 ? steps + 1 : 1)
            .Select(i => low + (i * step))
            .Select(x => (x, found: speed(x)))
            .MaxBy(pair => pair.found);
        for (int i = 0; i < halvings && best > 0 && low < 1; i++)
        {
            step /= 2;
            foreach (double x in new[] { at - step, at + step }.Where(x => x >= low && x <= 1))
            {
                double found = speed(x);
                (at, best) = found > best ? (x, found) : (at, best);
            }
        }

        return best;
    }

    // Each control has a grid of its own, inside those of the controls after it.
    private double BestSpeed(Trim<Real> trim, int controls)
    {
        if (controls == 0)
        {
            var state = new SailingState<Real> { Trim = trim };
            state.SetWind(windSpeed, windAngle);
            return Balance(state);
        }

        ControlRange[] finestFirst = [.. model.Controls.OrderBy(range => range.Control != Control.Reef)];
        (Control control, double least) = finestFirst[controls - 1];
        (int steps, int halvings) =
            control == Control.Reef ? (6, 10)
            : control == Control.Flat ? (6, 6)
            : control == Control.Cant ? (4, 2)
            : (2, 1);
        return Zoom(
            control == Control.Flat ? model.Sails.LeastFlatAt(windAngle) : least,
            steps,
            halvings,
            setting =>
            {
                trim[control] = setting;
                return BestSpeed(trim, controls - 1);
            });
    }

    // The highest speed at which drive and resistance cross, coming down from far above.
    private double Balance(SailingState<Real> state)
    {
        double Surplus(double logSpeed)
        {
            state.Flow = model.Hydro.FlowAt(new Real(logSpeed));
            state.SetHeel(HeelAt(state));
            state.Leeway = LeewayAt(state);
            ForceSum<Real> forces = Evaluate(state);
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
                return 0;
            }
        }

        return Brent.TryFindRoot(Surplus, low, low + step, 1e-6, 100, out double root)
            && !double.IsNaN(Surplus(root))
            && model.Limits.All(limit => Evaluate(state).Measured(limit.Measure, state).Value <= limit.Most)
            ? Math.Exp(root)
            : 0;
    }

    private double LeewayAt(SailingState<Real> state)
    {
        double Excess(double leeway)
        {
            state.Leeway = leeway;
            ForceSum<Real> forces = Evaluate(state);
            return (forces.HydroSide.Value - forces.AeroSide.Value) / state.Flow.Pressure.Value;
        }

        return Excess(1) > 0 && Brent.TryFindRoot(Excess, -1, 1, 1e-6, 100, out double root) ? root : 1;
    }

    private double HeelAt(SailingState<Real> state)
    {
        double Excess(double heel)
        {
            state.SetHeel(heel);
            ForceSum<Real> forces = Evaluate(state);
            return (forces.HeelingMoment.Value - forces.RightingMoment.Value) / model.Boat.Mass;
        }

        // A trim that heels the boat further is past the limit anyway.
        double most = 1.01 * model.HeelLimit;
        return Excess(most) > 0 || !Brent.TryFindRoot(Excess, -0.3, most, 1e-7, 100, out double root) ? most : root;
    }

    private ForceSum<Real> Evaluate(in SailingState<Real> state)
    {
        model.Parts.Sum(state, out ForceSum<Real> forces);
        return forces;
    }
}
