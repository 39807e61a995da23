using System.Text;
using CsCheck;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Formats.Meshes;

namespace Vpp.Formats.Tests;

/// <summary>A V-shaped prism 10 m long, 4 m wide and 2 m deep, in every format. At z = 1 it displaces 10 m³.</summary>
public class MeshFileTests
{
    private const string Obj =
        "# prism\nv 0 0 0\nv 0 2 2\nv 0 -2 2\nv 10 0 0\nv 10 2 2\nv 10 -2 2\nvn 0 0 1\n"
        + "f 1//1 3//1 2//1\nf -3 -2 -1\nf 1 2 5 4\nf 2 3 \\\n 6 5\nf 3 1 4 6\n";

    private static readonly float[][] Corners =
    [
        [0, 0, 0], [0, 2, 2], [0, -2, 2], [10, 0, 0], [10, 2, 2], [10, -2, 2],
    ];
    private static readonly int[][] Faces =
    [
        [0, 2, 1], [3, 4, 5], [0, 1, 4], [0, 4, 3], [1, 2, 5], [1, 5, 4], [2, 0, 3], [2, 3, 5],
    ];

    private static string AsciiStl =>
        "solid prism\n"
        + string.Concat(
            Faces.Select(face =>
                "facet normal 0 0 0\n outer loop\n"
                + string.Concat(
                    face.Select(i => Invariant($"  vertex {Corners[i][0]:E3} {Corners[i][1]:F1} {Corners[i][2]}\n")))
                + " endloop\nendfacet\n"))
        + "endsolid\n";

    private static byte[] BinaryStl =>
        [
            .. Encoding.ASCII.GetBytes("solid, though binary".PadRight(80)),
            .. BitConverter.GetBytes(Faces.Length),
            .. Faces.SelectMany(face =>
                (byte[])[.. new byte[12], .. face.SelectMany(i => Corners[i]).SelectMany(BitConverter.GetBytes), 0, 0]),
        ];

    private static IEnumerable<byte[]> Forms() =>
        [
            BinaryStl,
            Encoding.Unicode.GetBytes(AsciiStl),
            .. new[]
            {
                AsciiStl,
                AsciiStl.ToUpperInvariant().Replace('.', ',').ReplaceLineEndings("\r\n"),
                Obj,
                "x,y,z\n0,0,0\n0,2,2\n10,0,0\n10,1,1\n10,2,2\n",
                "station;height;half-breadth\n10;2;2\n10;0;0\n0;2;2\n0;0;0\n",
                "Offsets\nx\\z;0;0,5;2;3\n0;0;0,5;2;\n4;0;0,5;2;\n10;0;0,5;2;\n",
            }.Select(Encoding.UTF8.GetBytes),
        ];

    [Test]
    public void Every_format_gives_the_same_hull([Range(0, 7)] int form)
    {
        MeshHydrostatics hull = MeshHydrostatics.AtWaterline(
            MeshFile.Parse(new MeshSource("hull"), Forms().ElementAt(form)), 1, 1025);

        Assert.That(
            new[] { hull.Values.Immersed.Volume, hull.Values.Immersed.WettedArea, hull.Hull.Mesh.Volume },
            Is.EqualTo(new[] { 10, (20 * Math.Sqrt(2)) + 2, 40 }).Within(1e-9));
        Assert.That(hull.Warnings, Is.Empty);
    }

    [Test]
    public void A_spreadsheet_error_at_the_start_of_a_row_is_not_taken_for_a_comment()
    {
        byte[] offsets = Encoding.UTF8.GetBytes("x,y,z\n0,0,0\n0,2,2\n10,0,0\n#DIV/0!,1,1\n10,2,2\n");

        Assert.That(
            () => MeshFile.Parse(new MeshSource("hull"), offsets),
            Throws.TypeOf<InputException>().With.Message.Contains("hull:5").And.Message.Contains("#DIV/0!"));
    }

    [Test]
    public void Units_and_axes_are_selectable_and_cg_is_in_the_files_axes()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "hull.obj",
            string.Concat(Corners.Select(p => Invariant($"v {100 * p[1]} {100 * p[2]} {-100 * p[0]}\n")))
                + Obj[Obj.IndexOf("vn", StringComparison.Ordinal)..]);
        var boat = Boat.From(
            BoatFile.Read(
                scratch.Write(
                    "boat.yaml",
                    "mass: 10250\ncg: [0, 0.9, -5]\nhull: { mesh: { file: hull.obj, units: cm, forward: -z, up: y } }"))
        );

        Assert.That(
            new[] { boat.Hull.Lwl, boat.Hull.Bwl, boat.Hull.CanoeDraft, boat.Stability.Gm },
            Is.EqualTo(new[] { 10, 2, 1, (4 / 3.0) - 0.9 }).Within(1e-6));
        BoatFile.Write(scratch["copy/boat.yaml"], boat.Spec);
        Assert.That(Boat.From(BoatFile.Read(scratch["copy/boat.yaml"])).Stability, Is.EqualTo(boat.Stability));
    }

    [Test]
    public void A_truncated_file_or_a_false_count_is_refused()
    {
        byte[] boastful = BinaryStl;
        BitConverter.GetBytes(uint.MaxValue).CopyTo(boastful, 80);

        foreach (
            byte[] bytes in new[]
            {
                BinaryStl[..^30],
                boastful,
                Encoding.UTF8.GetBytes(AsciiStl[..^9]),
                Encoding.UTF8.GetBytes(AsciiStl[..60]),
            })
        {
            Assert.That(
                () => MeshFile.Parse(new MeshSource("hull"), bytes),
                Throws.TypeOf<InputException>().With.Message.Contains("truncated"));
        }
    }

    [Test]
    public void A_damaged_file_is_read_or_refused_and_nothing_else()
    {
        byte[][] forms = [.. Forms()];
        Seeded.Check(
            Gen.Select(Gen.Int[0, forms.Length - 1], Gen.Int[0, 10_000], Gen.Char["0159-.,; \nfv"]),
            2000,
            edit =>
            {
                byte[] bytes = [.. forms[edit.Item1]];
                bytes[edit.Item2 % bytes.Length] = (byte)edit.Item3;
                Assert.That(
                    Attempt
                        .Of(() => MeshHydrostatics.AtWaterline(MeshFile.Parse(new MeshSource("hull"), bytes), 1, 1025))
                        .Result?.Values.Cp
                        ?? 1,
                    Is.Not.NaN);
            });
    }
}
