using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Sails;

namespace Vpp.Jobs.Sketches;

/// <summary>A sail plan in profile. The largest sail of each type is drawn, with its own area.</summary>
/// <param name="rig">The rig.</param>
/// <param name="mast">The mast's place.</param>
/// <param name="sheer">The height of the sheer.</param>
internal sealed class RigSketch(Rig rig, double mast, double sheer)
{
    private static readonly double[] Shares = [.. Enumerable.Range(0, 25).Select(i => i / 24.0)];

    public SketchCentre Centre =>
        new(
            "CE",
            "centre of the sail plan",
            mast + Sheeting.GeometricCentre(rig),
            sheer + rig.Triangles().CentreHeight);

    public IEnumerable<SketchOutline> Outlines()
    {
        double flying = rig.Sails.Max(sail => sail.IsFlying ? sail.Area : 0),
            mizzen = mast + Sheeting.MizzenMast(rig);
        yield return Spar((mast, sheer), (mast, sheer + rig.MastHeight));
        if (flying > 0)
        {
            yield return Flying(flying);
        }

        if (rig.Largest(SailType.Main) is > 0 and double main)
        {
            yield return Boomed(mast, rig.P, rig.E, main);
            yield return Spar((mast, sheer + rig.BoomHeight), (mast - rig.E, sheer + rig.BoomHeight));
        }

        if (rig.Largest(SailType.Jib) is > 0 and double jib)
        {
            yield return Headsail(jib);
        }

        if (rig.MizzenP > 0)
        {
            double boom = sheer + rig.BoomHeight;
            yield return Boomed(mizzen, rig.MizzenP, rig.MizzenE, rig.Largest(SailType.Mizzen));
            yield return Spar((mizzen, sheer), (mizzen, boom + (1.02 * rig.MizzenP)));
            yield return Spar((mizzen, boom), (mizzen - rig.MizzenE, boom));
        }
    }

    private static SketchOutline Spar(params (double, double)[] ends) => new(SketchPart.Spar, ends);

    // The roach is the parabola that holds the area beyond the triangle.
    private SketchOutline Boomed(double luff, double p, double e, double area)
    {
        double boom = sheer + rig.BoomHeight,
            roach = 6 * (area - (p * e / 2)) / p;
        return new(
            SketchPart.Sail,
            [
                (luff, boom),
                .. Shares.Select(t => (luff - Math.Max(0, (e * (1 - t)) + (roach * t * (1 - t))), boom + (t * p))),
            ]);
    }

    // The clew is as far from the luff as the area needs.
    private SketchOutline Headsail(double area)
    {
        const double clew = 0.06;
        return new(
            SketchPart.Sail,
            [
                (mast + rig.J, sheer),
                (mast, sheer + rig.I),
                (mast + ((1 - clew) * rig.J) - (2 * area / rig.I), sheer + (clew * rig.I)),
            ]);
    }

    // Half an ellipse, sheared from the bow to the hoist.
    private SketchOutline Flying(double area)
    {
        double height = 0.93 * rig.SpinnakerHoist,
            foot = 4 * area / (Math.PI * height);
        (double, double) Edge(double t, double side)
        {
            (double up, double wide) = double.SinCosPi(t / 2);
            return (
                mast + ((1 - up) * 0.45 * rig.J) + (side * wide * foot),
                sheer + rig.SpinnakerHoist - ((1 - up) * height));
        }

        return new(
            SketchPart.FlyingSail,
            [.. Shares.Select(t => Edge(t, 0.7)), .. Shares.Reverse().Select(t => Edge(t, -0.3))]);
    }
}
