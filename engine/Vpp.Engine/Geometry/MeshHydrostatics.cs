namespace Vpp.Engine.Geometry;

/// <summary>A user's mesh floated level, with the checks that catch wrong units and holes.</summary>
internal sealed record MeshHydrostatics(
    HullMesh Hull, Hydrostatics Values, double Density, IReadOnlyList<Diagnostic> Warnings)
{
    /// <summary>At a coordinate on the file's vertical axis, in metres.</summary>
    public static MeshHydrostatics AtWaterline(HullMesh hull, double waterline, double density) =>
        At(hull, LevelOf(hull, waterline), density);

    public static MeshHydrostatics ForMass(HullMesh hull, double mass, double density) =>
        At(hull, Floating.AtAttitude(hull.Mesh, Attitude.Level, VolumeFor(hull, mass, density)).Level, density);

    public static double LevelOf(HullMesh hull, double waterline)
    {
        Bounds bounds = hull.Mesh.Bounds;
        double level = hull.Source.Height(waterline);
        if (level > bounds.Min.Z + (1e-5 * bounds.Size.Z) && level <= bounds.Max.Z + (1e-7 * bounds.Size.Z))
        {
            return level;
        }

        string span = Invariant($"{hull.Source.Height(bounds.Min.Z):G4} to {hull.Source.Height(bounds.Max.Z):G4} m");
        throw hull.Source.Error(
            Invariant($"a waterline at {waterline:G5} m misses the hull, ")
                + Invariant($"which spans {span} when read in {hull.Source.Units}; ")
                + "the waterline is in metres, so check it and the mesh's units");
    }

    public static double VolumeFor(HullMesh hull, double mass, double density)
    {
        double most = hull.Mesh.Volume * density;
        if (mass < most && mass > 1e-3 * most)
        {
            return mass / density;
        }

        throw hull.Source.Error(
            Invariant($"{mass:G6} kg {(mass >= most ? "sinks" : "hardly wets")} ")
                + Invariant($"a hull that is {hull.Mesh.Bounds.Size.X:G4} m long ")
                + Invariant($"when read in {hull.Source.Units} and displaces {most:G4} kg in all; ")
                + "check the mass and the mesh's units");
    }

    private static MeshHydrostatics At(HullMesh hull, double level, double density)
    {
        var immersed = new Immersion(hull.Mesh, Attitude.Level, level, withWettedArea: true);
        Diagnostic[] warnings = [.. hull.WarningsAt(point => point.Z - level, immersed.WettedArea)];
        Hydrostatics afloat =
            immersed.WaterplaneArea > 0
                ? new Hydrostatics(hull.Mesh, level)
                : throw hull.Source.Error("has no waterplane at that level");
        return new MeshHydrostatics(hull, afloat, density, [.. warnings, .. hull.Overturned(afloat)]);
    }
}
