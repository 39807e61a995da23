using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Methods.Sails;

/// <summary>
/// A set of sails after the ORC VPP documentation of 2023: blanketing, effective height, flattening and twist.
/// Reefing scales every area by r² and every height by r.
/// </summary>
internal sealed class OrcSails
{
    public const double LeastFlat = 0.42;
    public const double LeastFlatUnderSpinnaker = 0.53;

    private static readonly CoefficientTable HeightTable = CoefficientTable.Load("orc-kheff");
    private static readonly CoefficientTable FlatTable = CoefficientTable.Load("orc-fcdmult");
    private static readonly double[] HeightAngles = SailCoefficients.Radians(HeightTable.Column("awa_deg"));
    private static readonly double[] HeightFactors = HeightTable.Column("kheff_2023");
    private static readonly double[] Flats = FlatTable.Column("flat");
    private static readonly double[] FlatFactors = FlatTable.Column("fcdmult");

    private readonly FlyingSail[] sails;
    private readonly Curve? heightByAngle;
    private readonly Curve dragByFlat;
    private readonly double freeboard;

    private readonly double twist;
    private readonly double inducedPerLiftSquared;

    public OrcSails(Rig rig, Hull hull, IReadOnlyList<Sail> set, Calibration calibration, Interpolation interpolate)
    {
        sails = [.. set.Select(sail => OrcWardrobe.Fly(rig, sail, calibration, interpolate))];
        freeboard = hull.Freeboard;
        Centre = FlyingSail.MeanCentre(sails);

        twist = 0.406 + (0.902 * (1 - Math.Clamp(rig.Fraction, 0.6, 1)));

        // The table ends steeply at flat 1, the bound of the search; a level end would be a false optimum there.
        dragByFlat = Curve.Monotone(Flats, FlatFactors, 0, null);

        bool spinnaker = set.Any(sail => sail.IsSpinnaker);
        heightByAngle = spinnaker ? null : interpolate(HeightAngles, HeightFactors);
        double height = spinnaker
            ? SpinnakerHeight(rig, freeboard)
            : calibration[Constant.EffectiveHeight] * JibHeight(rig, freeboard, set);
        inducedPerLiftSquared = 1 / (Math.PI * height * height);
    }

    public FlyingSail[] Flying => sails;

    /// <summary>The unreefed centre of area above the sheer.</summary>
    public double Centre { get; }

    /// <summary>For a main whose centroid is 0.376·P above the boom.</summary>
    public static double SpinnakerHeight(Rig rig, double freeboard) =>
        (rig.P * (0.94 + (0.16 * 0.376))) + rig.BoomHeight + freeboard;

    public static double SpanCorrection(double roach, double fraction, double overlap) =>
        1.1 + (0.08 * (roach - 0.2)) + (0.5 * (0.68 + (0.31 * fraction) + (0.075 * overlap) - 1.1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load<T>(in T angle, in T flat, in T reef, out SailAreas<T> load)
        where T : struct, IScalar<T>
    {
        T lift = 0,
            drag = 0,
            jibDrag = 0,
            separation = 0,
            force = 0,
            moment = 0;
        foreach (FlyingSail sail in sails)
        {
            T cl = sail.Lift.At(angle),
                cd = sail.Drag.At(angle);
            T area = sail.Blanketed > 0 ? sail.Area * Exposed(angle, sail.Blanketed) : sail.Area;
            T sailLift = area * cl;
            T sailForce = area * Hypot(cl, cd + 1e-9);
            lift += sailLift;
            separation += sail.Separation * (sailLift * cl);
            force += sailForce;
            moment += sail.Centre * sailForce;
            if (sail.IsJib)
            {
                jibDrag += area * cd;
            }
            else
            {
                drag += area * cd;
            }
        }

        T induced = inducedPerLiftSquared * Square(heightByAngle is null ? lift : lift / heightByAngle.At(angle));
        T areaShare = Square(reef);
        load.LiftArea = areaShare * (flat * lift);
        load.DragArea = areaShare * (drag + (flat * dragByFlat.At(flat) * (jibDrag + (flat * (separation + induced)))));
        load.Height = freeboard + (reef * (moment / force) * (1 - (twist * (1 - flat))));
    }

    /// <summary>The main hides a jib's overlap more and more from 135° to 180°.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exposed<T>(in T angle, double blanketed)
        where T : struct, IScalar<T> =>
        1 - (blanketed / (45 * Units.Degree) * RoundedRamp(angle - (135 * Units.Degree), 10 * Units.Degree));

    // The effective height before the factor for the wind angle. A main alone counts as a rig with no overlap.
    private static double JibHeight(Rig rig, double freeboard, IReadOnlyList<Sail> set)
    {
        double AreaOf(SailType type) => set.Where(sail => sail.Type == type).Sum(sail => sail.Area);
        double main = AreaOf(SailType.Main),
            head = rig.P + rig.BoomHeight;
        double roach = main > 0 ? Math.Clamp((main / rig.MainTriangle) - 1, 0, 0.6) : 0;
        double perpendicular =
            2 * (AreaOf(SailType.Jib) + AreaOf(SailType.Code0)) / Math.Sqrt((rig.I * rig.I) + (rig.J * rig.J));
        double span = main == 0 ? rig.I : Math.Max(head, (head + rig.I) / 2);
        return SpanCorrection(roach, Math.Min(rig.Fraction, 1.1), Math.Min(perpendicular / rig.J, 2))
            * (span + freeboard);
    }
}
