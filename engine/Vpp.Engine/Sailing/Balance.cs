using System.Runtime.CompilerServices;
using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>A boat in balance, or a guess at it. Every control starts at 1.</summary>
internal struct Balance(double logSpeed, double windAngle)
{
    /// <summary>The logarithm of the speed in m/s.</summary>
    public double LogSpeed = logSpeed;

    /// <summary>The true wind's angle from the track.</summary>
    public double WindAngle = windAngle;

    public Trim<double> Trim = Trim<double>.All(1);

    /// <summary>What stands for the heel; see <see cref="HeelScale"/>.</summary>
    public double Load;

    public double Leeway;

    public readonly double Speed => Math.Exp(LogSpeed);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void ToState(ForceModel model, double windSpeed, out SailingState<Real> state)
    {
        state = new() { Leeway = Leeway };
        state.SetWind(windSpeed, WindAngle);
        state.Flow = model.Hydro.FlowAt(new Real(LogSpeed));
        state.SetHeel(model.HeelScale.HeelAt(new Real(Load), out _));
        for (int i = 0; i < Control.Count; i++)
        {
            state.Trim[i] = Trim[i];
        }
    }
}
