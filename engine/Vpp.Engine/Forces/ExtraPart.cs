using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>
/// A user's own force as a part. It is written in plain doubles, so its slopes are central differences.
/// </summary>
internal sealed class ExtraPart(IExtraForce force) : Part
{
    // In ln(speed) and radians. About the cube root of the rounding error, which makes a central difference best.
    private const double Step = 1e-5;

    public override void AddTo<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown)
    {
        ReadOnlySpan<T> variables = [state.Flow.LogSpeed, state.Heel, state.Leeway, state.WindAngle];
        Span<double> values = [variables[0].Value, variables[1].Value, variables[2].Value, variables[3].Value];
        ExtraLoad load = LoadAt(state.WindSpeed, values);
        breakdown?.RecordExtra(force.Name, load);
        Add<T>(ref sum, load, 1);
        for (int i = 0; i < variables.Length && typeof(T) != typeof(Real); i++)
        {
            // This has no value, and the slopes of the variable over twice the step.
            T weight = T.Chain(0, 0.5 / Step, variables[i]);
            values[i] = variables[i].Value + Step;
            Add(ref sum, LoadAt(state.WindSpeed, values), weight);
            values[i] = variables[i].Value - Step;
            Add(ref sum, LoadAt(state.WindSpeed, values), -weight);
            values[i] = variables[i].Value;
        }
    }

    private static void Add<T>(ref ForceSum<T> sum, in ExtraLoad load, in T weight)
        where T : struct, IScalar<T>
    {
        sum.Drive += load.Drive * weight;
        sum.Resistance += load.Resistance * weight;
        sum.AeroSide += load.SideForce * weight;
        sum.HeelingMoment += load.HeelingMoment * weight;
        sum.YawMoment += load.YawMoment * weight;
        sum.PitchingMoment += load.PitchingMoment * weight;
    }

    private ExtraLoad LoadAt(double windSpeed, ReadOnlySpan<double> values)
    {
        var motion = new Motion
        {
            SpeedKnots = Math.Exp(values[0]) / Units.Knot,
            HeelDegrees = values[1] / Units.Degree,
            LeewayDegrees = values[2] / Units.Degree,
            TwsKnots = windSpeed / Units.Knot,

            // A step past dead ahead or dead astern is the same angle on the other tack.
            TwaDegrees = 180 - Math.Abs(180 - Math.Abs(values[3] / Units.Degree)),
        };

        // A trial that has gone astray is not the user's fault, and its own sums will refuse it.
        if (!double.IsFinite(values[0] + values[1] + values[2] + values[3]))
        {
            return default;
        }

        ExtraLoad load = force.LoadAt(motion);
        double all =
            load.Drive + load.Resistance + load.SideForce + load.HeelingMoment + load.YawMoment + load.PitchingMoment;
        return double.IsFinite(all) && load.Resistance >= 0
            ? load
            : throw InputException.OfKey(
                DiagnosticCode.BadValue,
                nameof(ModelOptions.ExtraForces),
                $"{Spelling.Quote(force.Name)} gave "
                    + (double.IsFinite(all) ? "a negative Resistance" : "a value that is not a finite number")
                    + Invariant($" at {motion.SpeedKnots:G3} kn and {motion.HeelDegrees:F1} deg of heel; ")
                    + "expected finite values at any speed and heel, with a push given as Drive");
    }
}
