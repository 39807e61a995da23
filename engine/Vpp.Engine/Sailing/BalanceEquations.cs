using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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

    /// <summary>The larger lift coefficient of the foils, where the equations were last linearised.</summary>
    public double FoilLift { get; private set; }

    /// <summary>At a held speed, (drive − resistance)/q there, in m².</summary>
    public Dual Surplus { get; private set; }

    /// <summary>
    /// On a boat without ballast, the larger of the heeling and the pitching moment there over its limit, with the
    /// corner rounded outwards.
    /// </summary>
    public Dual Load { get; private set; }

    public void Linearise(Vector3D unknowns, out Linearisation result)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Linearise<WideDual>(unknowns, out result);
        }
        else
        {
            Linearise<Dual>(unknowns, out result);
        }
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Linearise<T>(Unknowns unknowns, out Linearisation result)
        where T : struct, IDual<T>
    {
        Seeds<T>.Place(unknowns, Controls, out SailingState<T> state);
        model.Evaluate(windSpeed, state, out ForcePairs<T> forces);
        Dual surplus = ((forces.Drive - forces.Resistance) / forces.Pressure).Narrowed;
        FoilLift = forces.Helm.LargerLift;
        if (HeldLogSpeed is double held)
        {
            (Surplus, surplus) = (surplus, state.LogSpeed.Narrowed - held);
        }

        if (model.IsUnballasted)
        {
            Load = LoadOf(forces.HeelingMoment.Narrowed, forces.PitchingMoment.Narrowed);
        }

        result = new Linearisation(
            unknowns,
            surplus,
            ((forces.AeroSide - forces.HydroSide) / forces.Pressure).Narrowed,
            (forces.HeelingMoment - forces.RightingMoment).Narrowed);
    }

    private readonly Dual LoadOf(in Dual heelingMoment, in Dual pitchingMoment)
    {
        Dual heeling = (1 / model.MomentLimit) * heelingMoment;
        return heeling + Scalar.RoundedRamp(((1 / model.PitchLimit) * pitchingMoment) - heeling, 0.025);
    }

    private static class Seeds<T>
        where T : struct, IDual<T>
    {
        private static readonly SailingState<T> Lanes = new()
        {
            LogSpeed = T.Variable(Variables.LogSpeed.Lane, 0),
            Heel = T.Variable(Variables.Heel.Lane, 0),
            Leeway = T.Variable(Variables.Leeway.Lane, 0),
            Flat = T.Variable(Variables.Flat.Lane, 0),
            Reef = T.Variable(Variables.Reef.Lane, 0),
            Crew = T.Variable(Variables.Crew.Lane, 0),
            Cant = T.Variable(Variables.Cant.Lane, 0),
            WindAngle = T.Variable(Variables.WindAngle.Lane, 0),
        };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Place(in Unknowns unknowns, in SmallVector controls, out SailingState<T> state)
        {
            state.LogSpeed = Lanes.LogSpeed.At(unknowns.LogSpeed);
            state.Heel = Lanes.Heel.At(unknowns.Heel);
            state.Leeway = Lanes.Leeway.At(unknowns.Leeway);
            state.Flat = Lanes.Flat.At(controls[Variables.Flat]);
            state.Reef = Lanes.Reef.At(controls[Variables.Reef]);
            state.Crew = Lanes.Crew.At(controls[Variables.Crew]);
            state.Cant = Lanes.Cant.At(controls[Variables.Cant]);
            state.WindAngle = Lanes.WindAngle.At(controls[Variables.WindAngle]);
        }
    }
}
