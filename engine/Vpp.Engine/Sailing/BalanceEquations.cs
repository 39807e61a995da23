using System.Runtime.CompilerServices;
using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>
/// Drive − resistance, the side forces and the moments, in ln(speed), heel and leeway. The forces are divided by the
/// water's dynamic pressure, which makes them nearly linear in those unknowns.
/// </summary>
internal struct BalanceEquations(ForceModel model, double windSpeed) : IEquations
{
    /// <summary>The trim to balance the boat at.</summary>
    public SmallVector Controls;

    /// <summary>Where set, this ln(speed) is held instead of balancing drive and resistance.</summary>
    public double? HeldLogSpeed;

    public readonly void Linearise(Vector3D unknowns, out Linearisation result)
    {
        Differentiate(unknowns, out SailingState<Dual> state, out ForcePairs<Dual> forces);
        result = new Linearisation(
            unknowns,
            HeldLogSpeed is double held ? state.LogSpeed - held : Surplus(forces),
            (forces.AeroSide - forces.HydroSide) / forces.Pressure,
            forces.HeelingMoment - forces.RightingMoment);
    }

    /// <summary>(Drive − resistance)/q, in m².</summary>
    public readonly Dual SurplusAt(Unknowns unknowns)
    {
        Differentiate(unknowns, out _, out ForcePairs<Dual> forces);
        return Surplus(forces);
    }

    /// <summary>
    /// The larger of the heeling and the pitching moment over its limit, with the corner rounded outwards.
    /// </summary>
    public readonly Dual LoadAt(Unknowns unknowns)
    {
        Differentiate(unknowns, out _, out ForcePairs<Dual> forces);
        Dual heeling = (1 / model.MomentLimit) * forces.HeelingMoment;
        return heeling + Scalar.RoundedRamp(((1 / model.PitchLimit) * forces.PitchingMoment) - heeling, 0.025);
    }

    public readonly bool Admits(Vector3D unknowns)
    {
        Unknowns trial = unknowns;
        return Variables.LogSpeed.Admits(trial.LogSpeed) && Variables.Heel.Admits(trial.Heel);
    }

    /// <summary>Newton's method from <paramref name="unknowns"/>. False where it does not converge.</summary>
    public bool TrySolve(ref Unknowns unknowns, double tolerance, out Linearisation last)
    {
        Vector3D root = unknowns;
        NewtonExit exit = Newton.Solve(ref this, ref root, tolerance, out last);
        unknowns = root;
        return exit == NewtonExit.Converged;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Dual Surplus(in ForcePairs<Dual> forces) => (forces.Drive - forces.Resistance) / forces.Pressure;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Differentiate(Unknowns unknowns, out SailingState<Dual> state, out ForcePairs<Dual> forces)
    {
        state.LogSpeed = Dual.Variable(Variables.LogSpeed.Lane, unknowns.LogSpeed);
        state.Heel = Dual.Variable(Variables.Heel.Lane, unknowns.Heel);
        state.Leeway = Dual.Variable(Variables.Leeway.Lane, unknowns.Leeway);
        state.Flat = Variable(Variables.Flat);
        state.Reef = Variable(Variables.Reef);
        state.Crew = Variable(Variables.Crew);
        state.Cant = Variable(Variables.Cant);
        state.WindAngle = Variable(Variables.WindAngle);
        model.Evaluate(windSpeed, state, out forces);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Dual Variable(Control control) => Dual.Variable(control.Lane, Controls[control]);
}
