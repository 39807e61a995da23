using Rhino;
using Rhino.FileIO;
using Rhino.Geometry;

namespace Vpp.Host.Tests;

/// <summary>Workbooks and Rhino files, known by their content.</summary>
public class PackedFileTests
{
    [TestCase("convert", "TWA,6,10\n45,4.5,6\n90,5.5,7.25\n150,3.9,5.8")]
    [TestCase("hydrostatics --waterline 1", "x (ft),y (ft),z (ft)\n0,5,0\n0,5,6\n30.5,4,0\n30.5,5,6")]
    [TestCase("resistance BOAT --measured", "speed_kn,resistance_n\n6,812.125\n7,1400")]
    public void A_workbook_is_read_like_its_csv(string call, string csv)
    {
        using var scratch = new Scratch();
        string Output(string file) =>
            Run.Ok([
                .. call.Split(' ').Select(word => word == "BOAT" ? Files.Boat("cruiser") : word),
                file,
                "--json",
            ]).Out;

        Assert.That(
            Output(scratch.Write("table.dat", Workbooks.Of(csv))), Is.EqualTo(Output(scratch.Write("table.csv", csv))));
    }

    [Test]
    public void A_rhino_file_gives_its_meshes_in_its_own_unit()
    {
        using var scratch = new Scratch();

        Assert.That(
            Run.Ok("hydrostatics", scratch.Write("hull.dat", RhinoBox()), "--waterline", "0.5", "--json")
                .Json.Numbers("volume_m3 lwl_m"),
            Is.EqualTo(new[] { 10 * 2 * 0.5, 10 }).Within(1e-9));
    }

    [Test]
    public void A_rhino_file_without_meshes_says_how_to_save_one()
    {
        using var scratch = new Scratch();
        using var file = new File3dm();
        file.Objects.AddSphere(new Sphere(Point3d.Origin, 1));

        Run.Vpp("hydrostatics", scratch.Write("hull.3dm", file.ToByteArray()), "--mass", "500").IsRefusal("Save small");
    }

    /// <summary>10 by 2 by 1 m, in millimetres.</summary>
    internal static byte[] RhinoBox()
    {
        using var file = new File3dm();
        using var box = new Mesh();
        foreach (int corner in Enumerable.Range(0, 8))
        {
            box.Vertices.Add(10_000.0 * (corner & 1), (1000.0 * (corner & 2)) - 1000, 250.0 * (corner & 4));
        }

        int[][] faces =
        [
            [0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5],
        ];
        Array.ForEach(faces, face => box.Faces.AddFace(face[0], face[1], face[2], face[3]));
        file.Settings.ModelUnitSystem = UnitSystem.Millimeters;
        file.Objects.AddMesh(box);
        return file.ToByteArray();
    }
}
