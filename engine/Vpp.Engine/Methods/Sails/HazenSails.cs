using Vpp.Engine.Boats;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Methods.Sails;

/// <summary>
/// Hazen's 1980 sail model for sloops, ketches and yawls. Its drag includes the windage of hull and rig.
/// </summary>
internal sealed class HazenSails
{
    public const double LeastFlat = 0.6;

    // Hazen's spinnaker area is 1.15·SL·J, where an ordinary spinnaker's cloth is 1.5·SL·J.
    private const double SpinnakerShareOfCloth = 1.15 / 1.5;

    private readonly FlyingSail[] sails;
    private readonly double freeboard;
    private readonly double windageArea;
    private readonly double closeHauledInduced;
    private readonly double easedInduced;

    public HazenSails(Rig rig, Hull hull, IReadOnlyList<Sail> set, Interpolation interpolate)
    {
        sails = [.. set.Select(sail => Fly(rig, sail, interpolate))];
        freeboard = hull.Freeboard;
        Centre = FlyingSail.MeanCentre(sails);
        windageArea = 1.13 * ((hull.Beam * hull.Freeboard) + (rig.MastHeight * rig.MastDiameter));

        // (1/(π·AR) + 0.005)/A. Close-hauled the jib seals the deck, and the span reaches down to the water.
        double separation = 0.005 / rig.Triangles().Area;
        closeHauledInduced = (1 / (Math.PI * Math.Pow(1.1 * (rig.MastHeight + hull.Freeboard), 2))) + separation;
        easedInduced = (1 / (Math.PI * Math.Pow(1.1 * rig.MastHeight, 2))) + separation;
    }

    public FlyingSail[] Flying => sails;

    /// <summary>The unreefed centre of effort above the sheer.</summary>
    public double Centre { get; }

    public static FlyingSail Fly(Rig rig, Sail sail, Interpolation interpolate)
    {
        double mizzenCentre = (0.39 * rig.MizzenP) + rig.BoomHeight;
        double share = sail.Area / rig.Largest(sail.Type);
        (string table, double area, double centre) = sail.Type switch
        {
            SailType.Main => ("main", share * rig.MainTriangle, (0.39 * rig.P) + rig.BoomHeight),
            SailType.Mizzen => ("mizzen", share * rig.MizzenTriangle, mizzenCentre),
            SailType.Staysail when rig.MizzenP > 0 => ("mizzen_staysail", sail.Area, mizzenCentre),
            SailType.Jib or SailType.Staysail => ("jib", sail.Area, 0.39 * rig.I),
            _ => ("spinnaker", SpinnakerShareOfCloth * sail.Area, 0.59 * rig.I),
        };
        return new FlyingSail(SailCoefficients.Hazen(table), area, centre, interpolate);
    }

    public void Load<T>(in T angle, in T flat, in T reef, out SailAreas<T> load)
        where T : struct, IScalar<T>
    {
        T lift = 0,
            drag = 0;
        foreach (FlyingSail sail in sails)
        {
            lift += sail.Area * sail.Lift.At(angle);
            drag += sail.Area * sail.Drag.At(angle);
        }

        T induced =
            closeHauledInduced
            + ((easedInduced - closeHauledInduced) * SmoothStep(angle, 30 * Units.Degree, 60 * Units.Degree));
        T areaShare = Square(reef);
        load.LiftArea = areaShare * (flat * lift);
        load.DragArea = (areaShare * (drag + (Square(flat * lift) * induced))) + windageArea;
        load.Height = freeboard + (Centre * reef);
    }
}
