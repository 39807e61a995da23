using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>
/// The drag of hull, mast, rigging and crew, each in the wind at its own height. After the ORC VPP documentation:
/// D = qa·(cd·Afront·|cos γ| + cd·Aside·|sin γ|).
/// </summary>
internal sealed class Windage(Hull hull, Rig rig, double crewMass, double scale, Superstructure? cabin = null)
{
    private const double HullCd = 0.816;

    // Of a rounded bridge deck and cabin: our own round figure, which was chosen with sailors' polars in view.
    private const double CabinCd = 0.5;
    private const double CrewCd = 1.08;

    // A mast section is some 1.5 times as long as it is wide.
    private const double MastDepth = 1.5;

    private readonly double pressure = scale * 0.5 * Units.AirDensity;

    private readonly double mastHeight = rig.MastHeight;

    // A mizzen mast counts by its projected area.
    private readonly double mastWidth = 0.8 * rig.MastDiameter * (1 + Math.Pow(rig.MizzenP / rig.P, 2));

    // The ORC takes one equivalent wire along the forestay's height, with 20 % for spreaders: a fifth of the mast's
    // diameter.
    private readonly double riggingArea = 1.2 * rig.I * 0.2 * rig.MastDiameter;
    private readonly double riggingWind = WindGradient.Share(new Real(hull.Freeboard + (rig.I / 2))).Value;
    private readonly double crewFront = crewMass > 0 ? CrewCd * 0.25 : 0;
    private readonly double crewSide = CrewCd * 0.5 * Math.Max(0, (crewMass / CrewWeight.Person) - 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddAll<T>(ref AirLoad<T> air, in Wind<T> wind, in T sinHeel, in T reef)
        where T : struct, IScalar<T>
    {
        AddHull(ref air, wind, sinHeel);
        AddCrew(ref air, wind, sinHeel);
        AddRigging(ref air, wind);
        AddMastUnderSail(ref air, wind, reef);
        AddBareMast(ref air, wind, reef);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void AddHull<T>(ref AirLoad<T> air, in Wind<T> wind, in T sinHeel)
        where T : struct, IScalar<T>
    {
        if (cabin is not null)
        {
            Add(ref air, wind, CabinCd * cabin.FrontArea, CabinCd * cabin.SideArea, 0.66 * cabin.Height);
            return;
        }

        T lifted = RailLift(sinHeel);
        T sideArea = HullCd * hull.Loa * (hull.Freeboard + (0.375 * lifted));
        Add(ref air, wind, HullCd * hull.Freeboard * hull.Beam, sideArea, 0.66 * (hull.Freeboard + lifted));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void AddCrew<T>(ref AirLoad<T> air, in Wind<T> wind, in T sinHeel)
        where T : struct, IScalar<T> =>
        Add(ref air, wind, crewFront, crewSide, hull.Freeboard + 0.5 + (0.5 * RailLift(sinHeel)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void AddRigging<T>(ref AirLoad<T> air, in Wind<T> wind)
        where T : struct, IScalar<T> =>
        Add(ref air, wind, riggingArea, riggingArea, hull.Freeboard + (rig.I / 2), riggingWind);

    /// <summary>The length of mast that carries sail, with a cd of 0.4 from ahead and 0.6 from the side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void AddMastUnderSail<T>(ref AirLoad<T> air, in Wind<T> wind, in T reef)
        where T : struct, IScalar<T>
    {
        T covered = mastHeight * reef, area = mastWidth * covered;
        Add(ref air, wind, 0.4 * area, 0.6 * MastDepth * area, hull.Freeboard + (0.5 * covered));
    }

    /// <summary>The length above a reefed sail, with a cd of 0.8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void AddBareMast<T>(ref AirLoad<T> air, in Wind<T> wind, in T reef)
        where T : struct, IScalar<T>
    {
        T bare = mastHeight * (1 - reef), area = 0.8 * mastWidth * bare;
        Add(ref air, wind, area, MastDepth * area, hull.Freeboard + mastHeight - (0.5 * bare));
    }

    // How far the windward rail stands above the leeward one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T RailLift<T>(in T sinHeel)
        where T : struct, IScalar<T> => hull.Beam * RoundedAbs(sinHeel, 0.03);

    // With u and w the parts of the apparent wind, qa·|cos γ| = ½ρ·VA·|u|, and the drag's direction divides VA out
    // again.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add<T>(
        ref AirLoad<T> air, in Wind<T> wind, in T frontArea, in T sideArea, in T height, double? known = null)
        where T : struct, IScalar<T>
    {
        wind.OfShare(known is double share ? share : WindGradient.Share(height), out T ahead, out T abeam);
        T perSpeed = pressure * ((frontArea * RoundedAbs(ahead, 0.1 * wind.TrueSpeed)) + (sideArea * abeam));
        T heeling = perSpeed * abeam;
        air.Drive -= perSpeed * ahead;
        air.Heeling += heeling;
        air.Moment += heeling * height;
    }
}
