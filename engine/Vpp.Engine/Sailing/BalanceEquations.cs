using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>
/// Drive − resistance, the side forces and the moments, in ln(speed), heel and leeway. The forces are divided by the
/// water's dynamic pressure, which makes them nearly linear in those unknowns.
/// </summary>
internal struct BalanceEquations(ForceModel model, double windSpeed) : IEquations
{
    public SmallVector Controls;

    /// <summary>Where set, this ln(speed) is held instead of balancing drive and resistance.</summary>
    public double? HeldLogSpeed;

    /// <summary>(Drive − resistance)/q at the last evaluation, in m².</summary>
    public Dual Surplus;

    public void Linearise(Vector3D unknowns, out Linearisation result)
    {
        const int first = Linearisation.FirstParameter;
        SailingState<Dual> state;
        state.LogSpeed = Dual.Variable(0, unknowns.X);
        state.Heel = Dual.Variable(1, unknowns.Y);
        state.Leeway = Dual.Variable(2, unknowns.Z);
        state.Flat = Dual.Variable(first + Control.Flat, Controls[Control.Flat]);
        state.Reef = Dual.Variable(first + Control.Reef, Controls[Control.Reef]);
        state.Crew = Dual.Variable(first + Control.Crew, Controls[Control.Crew]);
        state.Cant = Dual.Variable(first + Control.Cant, Controls[Control.Cant]);
        state.WindAngle = Dual.Variable(first + Control.WindAngle, Controls[Control.WindAngle]);
        model.Evaluate(windSpeed, state, out Forces<Dual> forces);

        Surplus = (forces.Drive - forces.Resistance) / forces.Pressure;
        result = new Linearisation(
            HeldLogSpeed is double held ? state.LogSpeed - held : Surplus,
            (forces.AeroSide - forces.HydroSide) / forces.Pressure,
            forces.HeelingMoment - forces.RightingMoment);
    }

    /// <summary>Short of a knockdown. Leeway is left free, because nothing else depends on it.</summary>
    public readonly bool Admits(Vector3D unknowns) => Math.Abs(unknowns.Y) < 80 * Units.Degree && unknowns.X is > -12 and < 5;
}
