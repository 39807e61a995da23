using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Formats;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;
using Vpp.Solvers;

namespace Vpp.Jobs;

/// <summary>
/// A hash of everything that a result depends on: the code, each option of the request, and all that was read.
/// </summary>
internal sealed class JobKey : IDisposable
{
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public JobKey(JobRequest request)
    {
        Add($"{Build} {request.Type.Name} {request.Detail}");
        foreach (JobOption option in request.Type.Options)
        {
            Add($"{option.Name} {option.Describe(request)}");
        }
    }

    /// <summary>Builds are deterministic, so their ids change with the code and with nothing else.</summary>
    public static string Build { get; } =
        string.Join(
            ' ',
            new[] { typeof(Dual), typeof(Boat), typeof(InputSource), typeof(JobKey) }.Select(type =>
                type.Module.ModuleVersionId));

    public static string Describe(IEnumerable<double>? values) =>
        values is null ? "default" : string.Join(',', values.Select(Numbers.Exact));

    /// <summary>The name counts because results are named after their files; the folder does not.</summary>
    public void AddFile(string path, byte[] content)
    {
        Add(Path.GetFileName(path));
        Add(content);
    }

    public void Add(BoatSpec spec)
    {
        Add(spec.Name, spec.Warnings);
        Add(
            string.Join(
                '\n', Keys.All.Where(spec.Has).Select(key => Invariant($"{key.Path} {spec[key]}{spec.Word(key)}"))));
        Add(
            string.Join(
                '\n',
                spec.Sails.Select(sail =>
                    Invariant($"{sail.Type} {sail.Area} {sail.OnPole} {sail.MaxWindKnots} {sail.Name}"))));
        Add(Describe(spec.GzTable.SelectMany(row => new[] { row.HeelDegrees, row.Gz })));
        Add(Describe(spec.Cg?.ToArray()));
        if (spec.Mesh is HullMesh hull)
        {
            Add(MemoryMarshal.AsBytes(hull.Mesh.Vertices.AsSpan()));
            Add(MemoryMarshal.AsBytes(hull.Mesh.Triangles.AsSpan()));
            Add(Invariant($"{hull.Source.Forward} {hull.Source.Up} {spec.MeshWaterline} {string.Concat(hull.Notes)}"));
            Add(Describe(hull.Holes.Select(hole => hole.Area)));
        }
    }

    public void Add(PolarTable table)
    {
        Add(table.Name, table.Warnings);
        foreach (WindCurve curve in table.Curves)
        {
            Add(Invariant($"{curve.Tws} {curve.Beat?.Twa} {curve.Beat?.Speed} {curve.Run?.Twa} {curve.Run?.Speed}"));
            Add(Describe(curve.Samples.SelectMany(sample => new[] { sample.Twa, sample.Speed })));
        }
    }

    public override string ToString() => Convert.ToHexStringLower(hash.GetCurrentHash())[..32];

    public void Dispose() => hash.Dispose();

    private void Add(string name, IEnumerable<Diagnostic> warnings) =>
        Add(string.Join('\n', Diagnostic.Texts(warnings).Prepend(name)));

    private void Add(string text) => Add(Encoding.UTF8.GetBytes(text));

    // With its length, so that where one part ends and the next begins counts too.
    private void Add(ReadOnlySpan<byte> part)
    {
        hash.AppendData(BitConverter.GetBytes(part.Length));
        hash.AppendData(part);
    }
}
