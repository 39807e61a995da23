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
        Inputs = request
            .Type.Options.Where(option => option.Kind is not (OptionKind.File or OptionKind.Files))
            .ToDictionary(option => option.Name, option => Brief(option.Describe(request)));
        Add($"{Build} {request.Type.Name} {request.Detail}");
        foreach (JobOption option in request.Type.Options)
        {
            Add($"{option.Name} {option.Describe(request)}");
        }

        // A user's own force is code that no key can cover, so its result must never be taken for another's.
        if (request is ISailingRequest { Model.ExtraForces.Count: > 0 })
        {
            Add(Guid.NewGuid().ToString());
        }
    }

    /// <summary>The same in words: each option, each value of each boat, and a mark for each file's content.</summary>
    public Dictionary<string, string> Inputs { get; }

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
        Inputs[$"file {Path.GetFileName(path)}"] = Mark(content);
    }

    public void Add(BoatSpec spec, string? label)
    {
        Note(spec, label is null ? string.Empty : label + ": ");
        Add(string.Join(' ', spec.Fitted.Select(key => key.Path)));
        Add(spec.Name, spec.Warnings);
        Add(
            spec.VariantOf is BoatSpec origin
                ? $"{origin.Mesh is null} {string.Join(' ', Keys.All.Where(origin.Has).Select(key => key.Path))}"
                : string.Empty);
        Add(
            string.Join(
                '\n', Keys.All.Where(spec.Has).Select(key => Invariant($"{key.Path} {spec[key]}{spec.Word(key)}"))));
        Add(
            string.Join(
                '\n',
                spec.Sails.Select(sail =>
                    Invariant(
                        $"{sail.Type} {sail.Area} {sail.OnPole} {sail.MaxWindKnots} {sail.Name} {sail.IsEstimate}"))));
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
        Add(table.Name, table.Remarks);
        foreach (WindCurve curve in table.Curves)
        {
            Add(Invariant($"{curve.Tws} {curve.Beat?.Twa} {curve.Beat?.Speed} {curve.Run?.Twa} {curve.Run?.Speed}"));
            Add(Describe(curve.Samples.SelectMany(sample => new[] { sample.Twa, sample.Speed })));
        }
    }

    public override string ToString() => Convert.ToHexStringLower(hash.GetCurrentHash())[..32];

    public void Dispose() => hash.Dispose();

    private static string Mark(ReadOnlySpan<byte> content) =>
        "content " + Convert.ToHexStringLower(SHA256.HashData(content))[..6];

    private static string Brief(string text) =>
        text.Length <= 200 ? text.Replace('\n', ' ') : Mark(Encoding.UTF8.GetBytes(text));

    private void Note(BoatSpec spec, string prefix)
    {
        Inputs[prefix + "name"] = Brief(spec.Name);
        foreach (InputKey key in Keys.All.Where(spec.Has))
        {
            Inputs[prefix + key.Path] =
                spec.Word(key) ?? $"{Numbers.Significant(spec[key]!.Value, 7)} {key.Unit}".TrimEnd();
        }

        var names = new FileNames();
        foreach (SailSpec sail in spec.Sails.Where(sail => !sail.IsEstimate))
        {
            string limit = sail.MaxWindKnots is double wind ? $", up to {Numbers.Significant(wind)} kn" : string.Empty;
            Inputs[$"{prefix}sail {names.Claim(sail.Name ?? SailSpec.Word(sail.Type))}"] =
                $"{SailSpec.Word(sail.Type)} of {Numbers.Significant(sail.Area, 7)} "
                + $"m2{limit}{(sail.OnPole == true ? ", on a pole" : string.Empty)}";
        }

        (string Key, string? Value)[] others =
        [
            (
                "stability.gz",
                spec.GzTable.Count > 0
                    ? Brief(string.Join(", ", spec.GzTable.Select(row => Invariant($"{row.HeelDegrees}: {row.Gz}"))))
                    : null),
            ("cg", spec.Cg is Vector3D cg ? Describe(cg.ToArray()) : null),
            (
                "hull.mesh",
                spec.Mesh is HullMesh hull
                    ? Invariant($"{Mark(MemoryMarshal.AsBytes(hull.Mesh.Vertices.AsSpan()))} {spec.MeshWaterline}")
                        .TrimEnd()
                    : null),
        ];
        foreach ((string key, string? value) in others.Where(other => other.Value is not null))
        {
            Inputs[prefix + key] = value!;
        }
    }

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
