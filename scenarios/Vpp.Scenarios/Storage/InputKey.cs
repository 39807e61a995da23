using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Text;
using Vpp.Reports;

namespace Vpp.Scenarios.Storage;

/// <summary>The key of a result: a hash of everything that it depends on. Comments, layout and paths are not among that.</summary>
internal static class InputKey
{
    // Builds are deterministic, so these identify the code that makes a result: any change of the model changes them.
    private static readonly string ModelVersion = string.Join(
        ' ',
        new[] { typeof(Solvers.Dual), typeof(Boat), typeof(Numbers), typeof(Report), typeof(InputKey) }.Select(type =>
            type.Module.ModuleVersionId));

    public static string Of(params IEnumerable<string?> parts) => Hash(Encoding.UTF8.GetBytes(string.Join('\0', parts.Prepend(ModelVersion))));

    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes))[..32];

    public static string Describe(IEnumerable<double>? values) => values is null ? "default" : string.Join(',', values.Select(Numbers.Exact));

    public static string Describe(ModelOptions options) =>
        Invariant(
            $"{options.Method} {options.Sails} {options.Heel} {options.SideForce} {options.MaxHeelDegrees} {options.Sea?.HeightMetres} {options.Sea?.PeriodSeconds}");

    public static string Describe(BoatSpec spec) => string.Join('\n',
    [
        spec.Name,
        .. spec.Warnings,
        .. Keys.All.Where(spec.Has).Select(key => Invariant($"{key.Path} {spec[key]}{spec.Word(key)}")),
        .. spec.Sails.Select(sail => Invariant($"{sail.Type} {sail.Area} {sail.OnPole} {sail.MaxWindKnots} {sail.Name}")),
        Describe(spec.GzTable.SelectMany(row => new[] { row.HeelDegrees, row.Gz })),
        Describe(spec.Cg?.ToArray()),
        spec.Mesh is { Mesh: var mesh, Source: var source } hull
            ? $"{Hash(MemoryMarshal.AsBytes(mesh.Vertices.AsSpan()))} {Hash(MemoryMarshal.AsBytes(mesh.Triangles.AsSpan()))} "
                + Invariant($"{source.Forward} {source.Up} {spec.MeshWaterline} {hull.Holes.Count} {string.Concat(hull.Notes)}")
            : string.Empty,
    ]);
}
