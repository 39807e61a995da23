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
internal sealed class Windage(Hull hull, Rig rig, double crewMass, double scale, Multihull? multihull = null)
{
    private const double HullCd = 0.816;

    // Of a rounded bridge deck and cabin, whose outline fills this share of its box. These are our own round figures;
    // the first was chosen with sailors' polars in view.
    private const double CabinCd = 0.5;
    private const double CabinFill = 0.7;
    private const double TrimaranFrontFill = 0.3;
    private const double CrewCd = 1.08;

    // A mast section is some 1.5 times as long as it is wide.
    private const double MastDepth = 1.5;

    private readonly double pressure = scale * 0.5 * Units.AirDensity;

    // A mizzen mast counts by its projected area.
    private readonly double mastWidth = 0.8 * rig.MastDiameter * (1 + Math.Pow(rig.MizzenP / rig.P, 2));

    // The ORC takes one equivalent wire along the forestay's height, with 20 % for spreaders: a fifth of the mast's
    // diameter.
    private readonly double riggingArea = 1.2 * rig.I * 0.2 * rig.MastDiameter;
    private readonly double riggingWind = WindGradient.Share(new Real(hull.Freeboard + (rig.I / 2))).Value;
    private readonly double crewFront = crewMass > 0 ? CrewCd * 0.25 : 0;
    private readonly double crewSide = CrewCd * 0.5 * Math.Max(0, (crewMass / CrewWeight.Person) - 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AirLoad<T> Load<T>(in Wind<T> wind, in T sinHeel, in T reef)
        where T : struct, IScalar<T>
    {
        AirLoad<T> air = OfHull(wind, sinHeel);
        air += OfCrew(wind, sinHeel);
        air += OfRigging(wind);
        air += OfMastUnderSail(wind, reef);
        air += OfBareMast(wind, reef);
        return air;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AirLoad<T> OfHull<T>(in Wind<T> wind, in T sinHeel)
        where T : struct, IScalar<T>
    {
        if (multihull is { CabinHeight: double top })
        {
            return Element<T>(
                wind,
                CabinCd * (multihull.Float is null ? CabinFill : TrimaranFrontFill) * hull.Beam * top,
                CabinCd * CabinFill * hull.Loa * top,
                0.66 * top);
        }

        T lifted = RailLift(sinHeel);
        T sideArea = HullCd * hull.Loa * (hull.Freeboard + (0.375 * lifted));
        return Element(wind, HullCd * hull.Freeboard * hull.Beam, sideArea, 0.66 * (hull.Freeboard + lifted));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AirLoad<T> OfCrew<T>(in Wind<T> wind, in T sinHeel)
        where T : struct, IScalar<T> =>
        Element(wind, crewFront, crewSide, hull.Freeboard + 0.5 + (0.5 * RailLift(sinHeel)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AirLoad<T> OfRigging<T>(in Wind<T> wind)
        where T : struct, IScalar<T> =>
        Element<T>(wind, riggingArea, riggingArea, hull.Freeboard + (rig.I / 2), riggingWind);

    /// <summary>The length of mast that carries sail, with a cd of 0.4 from ahead and 0.6 from the side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AirLoad<T> OfMastUnderSail<T>(in Wind<T> wind, in T reef)
        where T : struct, IScalar<T>
    {
        T covered = rig.MastHeight * reef;
        return Element(
            wind, 0.4 * mastWidth * covered, 0.6 * MastDepth * mastWidth * covered, hull.Freeboard + (0.5 * covered));
    }

    /// <summary>The length above a reefed sail, with a cd of 0.8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AirLoad<T> OfBareMast<T>(in Wind<T> wind, in T reef)
        where T : struct, IScalar<T>
    {
        T covered = rig.MastHeight * reef,
            bare = rig.MastHeight - covered;
        return Element(
            wind, 0.8 * mastWidth * bare, 0.8 * MastDepth * mastWidth * bare, hull.Freeboard + covered + (0.5 * bare));
    }

    // How far the windward rail stands above the leeward one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T RailLift<T>(in T sinHeel)
        where T : struct, IScalar<T> => hull.Beam * RoundedAbs(sinHeel, 0.03);

    // With u and w the parts of the apparent wind, qa·|cos γ| = ½ρ·VA·|u|, and the drag's direction divides VA out
    // again.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private AirLoad<T> Element<T>(in Wind<T> wind, in T frontArea, in T sideArea, in T height, double? known = null)
        where T : struct, IScalar<T>
    {
        wind.OfShare(known is double share ? share : WindGradient.Share(height), out T ahead, out T abeam);
        T perSpeed = pressure * ((frontArea * RoundedAbs(ahead, 0.1 * wind.TrueSpeed)) + (sideArea * abeam));
        T heeling = perSpeed * abeam;
        return new AirLoad<T>
        {
            Drive = -(perSpeed * ahead),
            Heeling = heeling,
            Moment = heeling * height,
        };
    }
}
