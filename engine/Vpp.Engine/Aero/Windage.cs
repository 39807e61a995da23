using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Stability;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Aero;

/// <summary>
/// The drag of hull, mast, rigging and crew, each in the wind at its own height. After the ORC VPP documentation:
/// D = qa·(cd·Afront·|cos γ| + cd·Aside·|sin γ|).
/// </summary>
internal sealed class Windage(Hull hull, Rig rig, double crewMass, double scale)
{
    private const double HullCd = 0.816;
    private const double CrewCd = 1.08;

    private readonly double pressure = scale * 0.5 * Units.AirDensity;

    // A mast section is some 1.5 times as long as it is wide. A mizzen mast counts by its projected area.
    private readonly double mastWidth = 0.8 * rig.MastDiameter * (1 + Math.Pow(rig.MizzenP / rig.P, 2));

    // The ORC takes one equivalent wire along the forestay's height, with 20 % for spreaders: a fifth of the mast's diameter.
    private readonly double riggingArea = 1.2 * rig.I * 0.2 * rig.MastDiameter;

    private readonly double crewFront = crewMass > 0 ? CrewCd * 0.25 : 0;
    private readonly double crewSide = CrewCd * 0.5 * Math.Max(0, (crewMass / CrewWeight.Person) - 2);

    public void Add<T>(in Wind<T> wind, in T sinHeel, in T reef, ref AirForce<T> force)
        where T : struct, IScalar<T>
    {
        T lifted = hull.Beam * RoundedAbs(sinHeel, 0.03);
        AddHull(wind, lifted, ref force);
        AddElement(wind, crewFront, crewSide, hull.Freeboard + 0.5 + (0.5 * lifted), ref force);
        AddElement(wind, riggingArea, riggingArea, hull.Freeboard + (rig.I / 2), ref force);

        // The length of mast that carries sail (cd 0.4 and 0.6), and the bare length above a reefed sail (cd 0.8).
        T covered = rig.MastHeight * reef, bare = rig.MastHeight - covered;
        AddElement(wind, 0.4 * mastWidth * covered, 0.6 * 1.5 * mastWidth * covered, hull.Freeboard + (0.5 * covered), ref force);
        AddElement(wind, 0.8 * mastWidth * bare, 0.8 * 1.5 * mastWidth * bare, hull.Freeboard + covered + (0.5 * bare), ref force);
    }

    /// <summary>The hull alone, with its windward rail <paramref name="lifted"/> above the leeward one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddHull<T>(in Wind<T> wind, in T lifted, ref AirForce<T> force)
        where T : struct, IScalar<T> =>
        AddElement(
            wind,
            HullCd * hull.Freeboard * hull.Beam,
            HullCd * hull.Loa * (hull.Freeboard + (0.375 * lifted)),
            0.66 * (hull.Freeboard + lifted),
            ref force);

    // With u and w the parts of the apparent wind, qa·|cos γ| = ½ρ·VA·|u|, and the drag's direction divides VA out again.
    private void AddElement<T>(in Wind<T> wind, in T frontArea, in T sideArea, in T height, ref AirForce<T> force)
        where T : struct, IScalar<T>
    {
        wind.At(height, out T ahead, out T abeam);
        T perSpeed = pressure * ((frontArea * RoundedAbs(ahead, 0.1 * wind.TrueSpeed)) + (sideArea * abeam));
        T heeling = perSpeed * abeam;
        force.Drive -= perSpeed * ahead;
        force.Heeling += heeling;
        force.Moment += heeling * height;
    }
}
