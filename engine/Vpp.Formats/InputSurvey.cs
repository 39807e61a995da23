using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Formats.Documents;
using Vpp.Formats.Meshes;
using Vpp.Formats.Orc;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;
using Vpp.Solvers;

namespace Vpp.Formats;

/// <summary>What a file holds.</summary>
public enum InputKind
{
    /// <summary>A boat file.</summary>
    Boat,

    /// <summary>One ORC certificate or many.</summary>
    Certificates,

    /// <summary>A hull, as a mesh or a table of offsets.</summary>
    Mesh,

    /// <summary>A polar.</summary>
    Polar,
}

/// <summary>What a file holds, told by its content, for a front end that is handed any file.</summary>
public sealed class InputSurvey
{
    private InputSurvey(InputKind kind) => Kind = kind;

    /// <summary>Its kind.</summary>
    public InputKind Kind { get; }

    /// <summary>Each certificate's name, sail number and class, in the order in which <c>#N</c> picks them.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Certificates { get; private init; } = [];

    /// <summary>A hull's extent along the file's axes, in metres unless its numbers are in an unstated unit.</summary>
    public (double X, double Y, double Z) MeshSize { get; private init; }

    /// <summary>Looks at a file. The keys of a boat file are not checked yet.</summary>
    /// <exception cref="InputException">It cannot be read, or is none of the kinds.</exception>
    public static InputSurvey Of(InputSource source, string path)
    {
        ArgumentNullException.ThrowIfNull(source);
        byte[] bytes = source.Read(path, MeshFile.LargestFile);
        if (MeshFile.Claims(bytes))
        {
            return OfMesh(path, bytes);
        }

        if (Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML")
        {
            return new(InputKind.Boat);
        }

        if (PolarSource.RootOf(TextFile.Decode(path, bytes)) is Field root && !PolarSource.IsPolar(root))
        {
            return OrcReader.Entries(root) is null
                ? new(InputKind.Boat)
                : new(InputKind.Certificates)
                {
                    Certificates = [.. BoatEntry.ReadAll(source, root).Select(entry => entry.Labels)],
                };
        }

        // A grid of offsets can pass for a polar, but for one that ends before a beam reach.
        (PolarSource[]? polars, Diagnostic? refusal) = Attempt.Of(() => PolarSource.Read(source, path, []));
        return polars?[0].Table?.Points.Any(point => point.Sample.Twa >= 90) == true
            ? new(InputKind.Polar)
            : Attempt.Of(() => OfMesh(path, bytes)).Result
                ?? (refusal is null ? new(InputKind.Polar) : throw InputException.Of(refusal));
    }

    private static InputSurvey OfMesh(string path, byte[] bytes)
    {
        // What is too long for a hull in metres is read in millimetres.
        var source = new MeshSource(path);
        (HullMesh? hull, Diagnostic? refusal) = Attempt.Of(() => MeshFile.Parse(source, bytes));
        Vector3D size =
            hull?.Mesh.Bounds.Size
            ?? (
                1000
                * (
                    Attempt.Of(() => MeshFile.Parse(source with { Units = "mm" }, bytes)).Result
                    ?? throw InputException.Of(refusal!))
                    .Mesh
                    .Bounds
                    .Size);
        return new(InputKind.Mesh) { MeshSize = (size.X, size.Y, size.Z) };
    }
}
