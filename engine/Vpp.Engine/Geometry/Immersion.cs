using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>The earth's axes in the hull's, after heeling to starboard and then trimming by the bow.</summary>
internal readonly struct Attitude
{
    public Attitude(double heel, double trim)
    {
        (double sinHeel, double cosHeel) = Math.SinCos(heel);
        (double sinTrim, double cosTrim) = Math.SinCos(trim);
        (Heel, Trim) = (heel, trim);
        Forward = new Vector3D(cosTrim, sinHeel * sinTrim, cosHeel * sinTrim);
        Port = new Vector3D(0, cosHeel, -sinHeel);
        Up = new Vector3D(-sinTrim, sinHeel * cosTrim, cosHeel * cosTrim);
    }

    public static Attitude Level => new(0, 0);

    public double Heel { get; }

    public double Trim { get; }

    public Vector3D Forward { get; }

    public Vector3D Port { get; }

    public Vector3D Up { get; }

    public Vector3D ToEarth(Vector3D point) => new(Forward.Dot(point), Port.Dot(point), Up.Dot(point));
}

/// <summary>
/// The part of a closed mesh below a waterplane, integrated exactly. Each wet triangle makes a tetrahedron with a point
/// in the waterplane, so the plane itself adds nothing; the waterplane's moments follow from its outline by Green's
/// theorem.
/// </summary>
internal sealed class Immersion
{
    private readonly Vector3D origin;
    private readonly bool withWettedArea;
    private double sixVolumes;
    private Vector3D volumeMoment;
    private double twoAreas;
    private double momentX;
    private double momentY;
    private double inertiaX;
    private double inertiaY;
    private Bounds outline = Bounds.Empty;

    /// <summary>
    /// <paramref name="level"/> is the waterplane's distance from the mesh's origin along the earth's vertical.
    /// </summary>
    public Immersion(Mesh mesh, Attitude attitude, double level, bool withWettedArea = false)
    {
        (Attitude, Level, this.withWettedArea) = (attitude, level, withWettedArea);
        Vector3D up = attitude.Up;
        origin = mesh.Bounds.Centre + ((level - up.Dot(mesh.Bounds.Centre)) * up);

        // A deck or a flat bottom that lies in the waterplane, to the precision of an STL file, is dry.
        double awash = -2e-7 * mesh.Bounds.Size.Z;
        Vector3D[] vertices = mesh.Vertices;
        foreach (Triangle triangle in mesh.Triangles)
        {
            Vector3D a = vertices[triangle.A] - origin,
                b = vertices[triangle.B] - origin,
                c = vertices[triangle.C] - origin;
            switch ((up.Dot(a) < awash ? 1 : 0) | (up.Dot(b) < awash ? 2 : 0) | (up.Dot(c) < awash ? 4 : 0))
            {
                case 7:
                    AddWet(a, b, c);
                    break;
                case 1:
                    AddTip(a, b, c);
                    break;
                case 2:
                    AddTip(b, c, a);
                    break;
                case 4:
                    AddTip(c, a, b);
                    break;
                case 6:
                    AddAllButTip(a, b, c);
                    break;
                case 5:
                    AddAllButTip(b, c, a);
                    break;
                case 3:
                    AddAllButTip(c, a, b);
                    break;
                default:
                    break;
            }
        }
    }

    public Attitude Attitude { get; }

    public double Level { get; }

    public double Volume => sixVolumes / 6;

    /// <summary>The centre of buoyancy, in the hull's axes.</summary>
    public Vector3D Buoyancy => origin + (0.25 / sixVolumes * volumeMoment);

    public double WettedArea { get; private set; }

    public double WaterplaneArea => twoAreas / 2;

    /// <summary>The centre of the waterplane, in the hull's axes.</summary>
    public Vector3D Flotation =>
        twoAreas > 0 ? origin + (CentreX * Attitude.Forward) + (CentreY * Attitude.Port) : origin;

    public double TransverseRadius =>
        twoAreas > 0 ? ((inertiaX / 12) - (WaterplaneArea * CentreY * CentreY)) / Volume : 0;

    public double LongitudinalRadius =>
        twoAreas > 0 ? ((inertiaY / 12) - (WaterplaneArea * CentreX * CentreX)) / Volume : 0;

    /// <summary>The extent of the waterplane, in the earth's axes.</summary>
    public Bounds Waterline => new(outline.Min + Attitude.ToEarth(origin), outline.Max + Attitude.ToEarth(origin));

    private double CentreX => momentX / (3 * twoAreas);

    private double CentreY => momentY / (3 * twoAreas);

    private void AddWet(Vector3D a, Vector3D b, Vector3D c)
    {
        double six = a.Dot(b.Cross(c));
        sixVolumes += six;
        volumeMoment += six * (a + b + c);
        if (withWettedArea)
        {
            WettedArea += (b - a).Cross(c - a).Length / 2;
        }
    }

    private void AddTip(Vector3D wet, Vector3D b, Vector3D c)
    {
        Vector3D leaving = Crossing(wet, b),
            entering = Crossing(wet, c);
        AddWet(wet, leaving, entering);
        AddOutline(entering, leaving);
    }

    private void AddAllButTip(Vector3D dry, Vector3D b, Vector3D c)
    {
        Vector3D entering = Crossing(b, dry),
            leaving = Crossing(c, dry);
        AddWet(entering, b, c);
        AddWet(entering, c, leaving);
        AddOutline(entering, leaving);
    }

    private Vector3D Crossing(Vector3D wet, Vector3D dry) =>
        wet + (Math.Min(1, Attitude.Up.Dot(wet) / Attitude.Up.Dot(wet - dry)) * (dry - wet));

    // One side of the waterplane's outline, anticlockwise from above.
    private void AddOutline(Vector3D from, Vector3D to)
    {
        Vector3D p = Attitude.ToEarth(from),
            q = Attitude.ToEarth(to);
        double cross = (p.X * q.Y) - (q.X * p.Y);
        twoAreas += cross;
        momentX += cross * (p.X + q.X);
        momentY += cross * (p.Y + q.Y);
        inertiaX += cross * ((p.Y * p.Y) + (p.Y * q.Y) + (q.Y * q.Y));
        inertiaY += cross * ((p.X * p.X) + (p.X * q.X) + (q.X * q.X));
        outline = outline.With(p).With(q);
    }
}
