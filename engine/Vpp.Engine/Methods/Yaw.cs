using System.Runtime.CompilerServices;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Methods;

/// <summary>
/// The terms of the yaw balance. x is ahead of the middle of the waterline, y is to leeward, and a moment is positive
/// where it luffs the boat. The hull's terms are recalled from their sources, and no level has been validated.
/// </summary>
internal static class Yaw
{
    /// <summary>The leeway as these moments take it: they hold for small angles, and an iterate may have any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SmallLeeway<T>(in T leeway)
        where T : struct, IScalar<T> =>
        Math.Abs(leeway.Value) < 0.3 ? leeway : (leeway.Value < 0 ? -1 : 1) * RoundedMin(Abs(leeway), 0.4, 0.1);

    /// <summary>
    /// The moment of the air's drive and horizontal side force, which act along and across the track. The leeway is a
    /// <see cref="SmallLeeway"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T OfAir<T>(in T drive, in T side, in T leeway, in T x, in T y)
        where T : struct, IScalar<T>
    {
        (T sin, T cos) = SmallSinCos(leeway);
        return (((drive * cos) - (side * sin)) * y) - (((side * cos) + (drive * sin)) * x);
    }

    /// <summary>
    /// Munk's moment over dynamic pressure and leeway, by slender-body theory on a parabolic profile, with Nomoto and
    /// Tatano's factor for the section.
    /// </summary>
    public static double MunkVolume(double lwl, double canoeDraft, double cm) =>
        Math.PI * ((3.33 * cm * cm) - (3.05 * cm) + 1.39) * 8 / 15 * lwl * canoeDraft * canoeDraft;

    /// <summary>
    /// The heeled hull's moment without leeway, over dynamic pressure and heel. Keuning and Vermeulen give
    /// L·Alat·0.01·B²/(L·Tc) at 20°, and the profile is taken as 0.7·L·Tc.
    /// </summary>
    public static double HeeledVolume(double lwl, double bwl) => 0.007 * lwl * bwl * bwl / (20 * Units.Degree);

    /// <summary>The part of a side force that the rudder must carry for the moments to cancel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T RudderForce<T>(in T luffing, in T side, double keel, double rudder)
        where T : struct, IScalar<T> => (1 / (keel - rudder)) * (luffing + (keel * side));

    /// <summary>
    /// Prandtl's interference between two wings, fitted to elliptic loadings. <paramref name="depthShare"/> is the
    /// rudder's depth over the draft, and <paramref name="gap"/> how far leeway moves it out of the keel's wake, over
    /// the draft.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Interference<T>(in T depthShare, in T gap)
        where T : struct, IScalar<T> => depthShare * (1 - (gap / Hypot(gap, 1)));

    /// <summary>
    /// What takes the place of the side force squared in the induced drag of keel and rudder: Prandtl's biplane.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T BiplaneLoad<T>(in T keelForce, in T rudderForce, in T depthShare, in T interference)
        where T : struct, IScalar<T>
    {
        T rudder = rudderForce / depthShare;
        return Square(keelForce) + (rudder * ((2 * (interference * keelForce)) + rudder));
    }

    /// <summary>
    /// The angle of attack that a flap adds for each unit of its deflection, by thin-aerofoil theory.
    /// </summary>
    public static double FlapEffect(double chordShare)
    {
        double hinge = Math.Acos((2 * chordShare) - 1);
        return 1 - ((hinge - Math.Sin(hinge)) / Math.PI);
    }
}
