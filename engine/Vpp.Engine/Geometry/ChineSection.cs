using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>The V-bottom of a hard-chine mesh at one station.</summary>
/// <param name="Beam">Over the chines.</param>
/// <param name="Deadrise">Of the line from keel to chine.</param>
/// <param name="KeelHeight">The z of the keel.</param>
internal sealed record ChineSection(double Beam, double Deadrise, double KeelHeight)
{
    // How far the bottom may bulge below the line from keel to chine, as a share of that line. A round bilge bulges
    // more.
    private const double LargestBulge = 0.05;

    /// <summary>
    /// The chine is the corner that stands furthest out from the line between keel and sheer. Null for a round bilge.
    /// </summary>
    public static ChineSection? At(Mesh mesh, double x)
    {
        double centre = mesh.Bounds.Centre.Y;
        Vector3D[] outline =
        [
            .. Sections.Cut(mesh, [x]).Select(piece => new Vector3D(0, Math.Abs(piece.From.Y - centre), piece.From.Z)),
        ];
        if (outline.Length == 0)
        {
            return null;
        }

        var keel = new Vector3D(0, 0, outline.Min(point => point.Z));
        double widest = outline.Max(point => point.Y);
        Vector3D sheer = outline.Where(point => point.Y > 0.9 * widest).MaxBy(point => (point.Z, point.Y));
        double Outside(Vector3D point, Vector3D end) => (point - keel).Cross(end - keel).X / (end - keel).Length;
        Vector3D chine = outline.MaxBy(point => Outside(point, sheer));

        // With no side above the chine, the section is a plain V.
        chine = Outside(chine, sheer) > 1e-6 * widest ? chine : sheer;
        return
            outline.Where(point => point.Z <= chine.Z).Max(point => Outside(point, chine))
                <= LargestBulge * (chine - keel).Length
            && chine.Y > 0.5 * widest
            ? new ChineSection(2 * chine.Y, Math.Atan2(chine.Z - keel.Z, chine.Y), keel.Z)
            : null;
    }
}
