using Vpp.Engine.Boats;

namespace Vpp.Engine.Stability;

/// <summary>
/// The triangular sail plan over the underwater profile, as the classic stability criteria take them.
/// </summary>
/// <param name="Area">The triangles of main, foretriangle and mizzen.</param>
/// <param name="Height">Their centre above the waterline.</param>
/// <param name="LateralDepth">The centre of the underwater profile below it.</param>
/// <param name="Mass">The boat's mass.</param>
internal sealed record SailCarrying(double Area, double Height, double LateralDepth, double Mass)
{
    // The heeling force coefficient that Dellenbaugh's constant implies at his wind of 8 m/s.
    private const double ForceCoefficient = 279 * Units.Degree * Units.Gravity / (0.5 * Units.AirDensity * 8 * 8);

    public static SailCarrying Of(Boat boat, Rig rig)
    {
        // The canoe body's profile is taken as a parabola, and the rudder as hanging from the waterline.
        Hull hull = boat.Hull;
        List<(double Area, double Depth)> profile = [(2 * hull.Lwl * hull.CanoeDraft / 3, 0.4 * hull.CanoeDraft)];
        if (boat.Appendages is Appendages foils)
        {
            static double Centroid(Foil foil) =>
                foil.Span * (foil.RootChord + (2 * foil.TipChord)) / (6 * foil.MeanChord);
            profile.AddRange([
                (foils.Keels * foils.Keel.Area, hull.CanoeDraft + Centroid(foils.Keel)),
                (foils.Rudder.Area, Centroid(foils.Rudder)),
            ]);
        }

        (double area, double centre) = rig.Triangles();

        // Whether a boat without ballast capsizes goes by her cloth, which has much roach.
        return new SailCarrying(
            boat.Kind.IsBallasted ? area : Math.Max(area, boat.Spec.WorkingSailArea),
            centre + hull.Freeboard,
            profile.Sum(part => part.Area * part.Depth) / profile.Sum(part => part.Area),
            boat.Displacement);
    }

    /// <summary>In degrees: about the heel when beating in 8 m/s.</summary>
    public double DellenbaughAngle(double gm) => 279 * Area * (Height + LateralDepth) / (Mass * gm);

    /// <summary>
    /// The heeling moment over the boat's weight, under full sail sheeted in, falling with cos² of the heel.
    /// </summary>
    public double HeelingArm(double windKnots, double heelDegrees) =>
        0.5
        * Units.AirDensity
        * Math.Pow(windKnots * Units.Knot * double.CosPi(Math.Min(heelDegrees, 90) / 180), 2)
        * ForceCoefficient
        * Area
        * (Height + LateralDepth)
        / (Mass * Units.Gravity);
}
