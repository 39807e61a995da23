using Vpp.Engine.Boats;
using Vpp.Engine.Boats.Estimation;
using Vpp.Engine.Geometry;

namespace Vpp.Engine.Planing;

/// <summary>Trim tabs across the transom.</summary>
/// <param name="Chord">Their length.</param>
/// <param name="SpanRatio">Their total span over the chine beam.</param>
/// <param name="AngleDegrees">Their deflection, in degrees as the formulas take it.</param>
internal sealed record TrimTabs(double Chord, double SpanRatio, double AngleDegrees);

/// <summary>A prismatic V-bottom hull with nothing left open.</summary>
internal sealed class PlaningHull
{
    /// <summary>The planing formulas were published, and are checked, with standard gravity.</summary>
    public const double Gravity = 9.80665;

    private readonly double? fixedAllowance;
    private readonly double roughness;

    public PlaningHull(BoatSpec given)
    {
        Spec = given;
        Water = Water.Of(given);
        SpecChecks.Given(given, Water);
        MeasuredHull? measured = given.Mesh is null ? null : new MeasuredHull(given, given.Mesh, Water);
        var estimates = new Estimates(measured is null ? given : WithMeasuredBottom(given, measured), Calibration.Fitted, measured);
        BoatSpec spec = Known = estimates.Spec;
        Mass = spec[Keys.Mass] ?? throw spec.Missing(Keys.Mass);
        Beam = spec[Keys.ChineBeam] ?? throw spec.Missing(Keys.ChineBeam, measured is null ? string.Empty : "since the mesh has no hard chine");
        Deadrise = (spec[Keys.Deadrise] ?? throw spec.Missing(Keys.Deadrise)) * Units.Degree;
        Lcg = spec[Keys.PlaningLcg] ?? throw spec.Missing(Keys.PlaningLcg);

        // On most planing hulls G lies about 0.4 of the waterline from the transom, and a third of the beam above the keel.
        Lwl = estimates.Take(Keys.Lwl, 0.87 * spec[Keys.Loa] ?? (Lcg / 0.4));
        if (Math.Max(Lcg, Beam) > Math.Max(Lwl, spec[Keys.Loa] ?? 0))
        {
            throw spec.Error(
                Lcg > Beam ? Keys.PlaningLcg : Keys.ChineBeam,
                $"{Math.Max(Lcg, Beam):G4} m is more than the hull's length; expected less than {Lwl:G4} m");
        }

        Vcg = estimates.Take(Keys.PlaningVcg, Beam / 3);
        ShaftAngle = (spec[Keys.ShaftAngle] ?? 0) * Units.Degree;
        ShaftOffset = spec[Keys.ShaftOffset] ?? 0;
        Friction = spec.Word(Keys.FrictionLine) ?? "ittc";
        fixedAllowance = spec[Keys.Allowance]
            ?? (spec.Word(Keys.Allowance) is string material and not "ittc" ? FrictionLine.OfMaterial(material) : null);
        roughness = fixedAllowance is null ? estimates.Take(Keys.Roughness, FrictionLine.UsualRoughness) : 0;
        HasSpray = spec.IsOn(Keys.Spray);
        AirDragArea = spec[Keys.FrontalArea] is double area ? area * estimates.Take(Keys.AirCd, 0.7) : 0;
        Tabs = spec.HasSection("trim_tabs")
            ? new TrimTabs(
                spec[Keys.TabChord] ?? throw spec.Missing(Keys.TabChord),
                spec[Keys.TabSpan] ?? throw spec.Missing(Keys.TabSpan),
                spec[Keys.TabAngle] ?? throw spec.Missing(Keys.TabAngle))
            : null;
        Estimated = estimates.Values;
        Warnings = [.. given.Warnings, .. measured?.Warnings ?? []];
    }

    public BoatSpec Spec { get; }

    /// <summary>What was given, and what was measured on the mesh.</summary>
    public BoatSpec Known { get; }

    public IReadOnlyDictionary<string, double> Estimated { get; }

    public IReadOnlyList<string> Warnings { get; }

    public Water Water { get; }

    public double Mass { get; }

    public double Lwl { get; }

    public double Beam { get; }

    public double Deadrise { get; }

    /// <summary>From the transom.</summary>
    public double Lcg { get; }

    /// <summary>Above the keel.</summary>
    public double Vcg { get; }

    public double ShaftAngle { get; }

    public double ShaftOffset { get; }

    public string Friction { get; }

    public bool HasSpray { get; }

    public double AirDragArea { get; }

    public TrimTabs? Tabs { get; }

    public double Weight => Mass * Gravity;

    /// <summary>∇^(1/3).</summary>
    public double VolumeLength => Math.Cbrt(Mass / Water.Density);

    /// <summary>The speed at which the Froude number on the waterline length is 1.</summary>
    public double FroudeSpeed => Math.Sqrt(Gravity * Lwl);

    public static bool Describes(BoatSpec spec) => spec.HasSection("planing");

    public double Allowance(double speed) => fixedAllowance ?? FrictionLine.IttcAllowance(speed * Lwl / Water.Viscosity, roughness / Lwl);

    // The transom is the aft end of the waterline. Without a given cg, G lies over the centre of buoyancy.
    private static BoatSpec WithMeasuredBottom(BoatSpec spec, MeasuredHull measured)
    {
        Mesh mesh = measured.Mesh;
        double transom = new Immersion(mesh, Attitude.Level, measured.Upright.Flotation.Z).Waterline.Min.X;
        double lcg = spec[Keys.PlaningLcg] ?? ((measured.GivenGravity ?? measured.Upright.Buoyancy).X - transom);
        ChineSection? section = ChineSection.At(mesh, transom + lcg);
        (BoatKey Key, double? Value)[] found =
        [
            (Keys.PlaningLcg, lcg),
            (Keys.ChineBeam, section?.Beam),
            (Keys.Deadrise, section?.Deadrise / Units.Degree),
            (Keys.PlaningVcg, measured.GivenGravity?.Z - section?.KeelHeight),
        ];
        return found.Aggregate(spec, (known, pair) => pair.Value is double value && !known.Has(pair.Key) ? known.With(pair.Key, value) : known);
    }
}
