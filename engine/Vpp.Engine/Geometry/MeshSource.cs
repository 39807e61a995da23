using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>A mesh file and how to read it: its units, and which of its axes point forward and up.</summary>
internal sealed record MeshSource(string File)
{
    public static readonly string[] UnitNames = ["m", "mm", "cm", "ft", "in"];
    public static readonly string[] AxisNames = ["x", "y", "z", "-x", "-y", "-z"];
    public static readonly InputKey ScaleKey = new(
        "scale", Quantity.Number, 1e-4, 1e4, "A factor on every length of the mesh");

    public string Units { get; init; } = "m";

    public double Scale { get; init; } = 1;

    public string Forward { get; init; } = "x";

    public string Up { get; init; } = "z";

    /// <summary>Whether the file holds one side only; null to decide from the mesh.</summary>
    public bool? Mirror { get; init; }

    /// <summary>
    /// Whether <see cref="File"/> is only a name, as that of an upload is, and no path on this machine.
    /// </summary>
    public bool IsOffDisk { get; init; }

    public double Metres => Scale * MetresOf(Units);

    /// <summary>The unit to read in, where the file may state one. The user's must not contradict it.</summary>
    public double Agree(double? stated) =>
        stated is not double own ? MetresOf(Units)
        : Units == "m" || Math.Abs((MetresOf(Units) / own) - 1) < 1e-6 ? own
        : throw Error(
            $"states its own unit, {(In(own).Units == Units ? "which is another" : In(own).Units)}, "
                + $"but {Units} is given; leave `units` out, or use `scale`");

    /// <summary>With the unit that the file states, where that has a name here.</summary>
    public MeshSource In(double? stated) =>
        this with
        {
            Units = Array.Find(UnitNames, name => Math.Abs((MetresOf(name) / stated ?? 0) - 1) < 1e-6) ?? Units,
        };

    /// <summary>The name of the file's axis that points this way in the hull's.</summary>
    public string AxisName(Vector3D direction) => AxisNames.MaxBy(name => Axis(name).Dot(ToFile(direction)))!;

    /// <summary>From the file's axes to forward, port and up.</summary>
    public Vector3D ToHull(Vector3D point) =>
        new(Axis(Forward).Dot(point), Axis(Up).Cross(Axis(Forward)).Dot(point), Axis(Up).Dot(point));

    public Vector3D ToFile(Vector3D point) =>
        (point.X * Axis(Forward)) + (point.Y * Axis(Up).Cross(Axis(Forward))) + (point.Z * Axis(Up));

    /// <summary>Between a coordinate on the file's vertical axis and a height, either way.</summary>
    public double Height(double coordinate) => Up[0] == '-' ? -coordinate : coordinate;

    public string Describe(Vector3D point) =>
        string.Join(
            ", ",
            "xyz".Zip(ToFile(point).ToArray(), (axis, value) => Invariant($"{axis} {Math.Round(value, 4) + 0.0}"))
        ) + " m";

    public Diagnostic Note(string text) => new(DiagnosticCode.Mesh, text) { File = File };

    public InputException Error(string problem) => InputException.Of(Note(problem));

    private static double MetresOf(string unit) =>
        unit switch
        {
            "mm" => 0.001,
            "cm" => 0.01,
            "ft" => Engine.Units.Foot,
            "in" => Engine.Units.Foot / 12,
            _ => 1,
        };

    private static Vector3D Axis(string name) =>
        (name[0] == '-' ? -1 : 1)
        * new Vector3D(name[^1] == 'x' ? 1 : 0, name[^1] == 'y' ? 1 : 0, name[^1] == 'z' ? 1 : 0);
}
