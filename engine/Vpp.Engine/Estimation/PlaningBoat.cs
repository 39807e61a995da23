using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods.Planing;

namespace Vpp.Engine.Estimation;

/// <summary>A complete planing boat: what the user gave, and an estimate for everything else.</summary>
internal sealed class PlaningBoat
{
    public PlaningBoat(BoatSpec given)
    {
        Water water = Water.Of(given);
        SpecChecks.Given(given, water);
        MeasuredHull? measured = given.Mesh is null ? null : new MeasuredHull(given, given.Mesh, water);
        var estimates = new Estimates(
            measured is null ? given : WithMeasuredBottom(given, measured), Calibration.Fitted, measured);
        Hull = Estimate(estimates, water);
        Particulars = new Particulars(given, estimates.Spec, estimates.Values);
        Warnings =
        [
            .. given.Warnings,
            .. measured?.Warnings ?? [],
            .. given[Keys.CrewMass] > 0
                ?
                [
                    given.Warning(
                        Keys.CrewMass,
                        DiagnosticCode.LeftOut,
                        $"the crew is not added to a planing boat, whose mass has everything aboard; add it to mass"),
                ]
                : Array.Empty<Diagnostic>(),
        ];
    }

    public PlaningHull Hull { get; }

    public Particulars Particulars { get; }

    public IReadOnlyList<Diagnostic> Warnings { get; }

    private static PlaningHull Estimate(Estimates estimates, Water water)
    {
        BoatSpec spec = estimates.Spec;
        double mass = spec.Required(Keys.Mass);
        double beam = spec.Required(
            Keys.ChineBeam, estimates.Measured is null ? string.Empty : "since the mesh has no hard chine");
        double deadrise = spec.Required(Keys.Deadrise),
            lcg = spec.Required(Keys.PlaningLcg);

        // On most planing hulls G lies about 0.4 of the waterline from the transom, and a third of the beam above the
        // keel.
        double lwl = estimates.Take(Keys.Lwl, 0.87 * spec[Keys.Loa] ?? (lcg / 0.4));
        if (Math.Max(lcg, beam) > Math.Max(lwl, spec[Keys.Loa] ?? 0))
        {
            throw spec.Error(
                lcg > beam ? Keys.PlaningLcg : Keys.ChineBeam,
                $"{Math.Max(lcg, beam):G4} m is more than the hull's length; expected less than {lwl:G4} m");
        }

        double? allowance =
            spec[Keys.Allowance]
            ?? (spec.Word(Keys.Allowance) is string material and not "ittc" ? FrictionLine.OfMaterial(material) : null);
        return new PlaningHull
        {
            Water = water,
            Mass = mass,
            Lwl = lwl,
            Beam = beam,
            Deadrise = deadrise * Units.Degree,
            Lcg = lcg,
            Vcg = estimates.Take(Keys.PlaningVcg, beam / 3),
            ShaftAngle = (spec[Keys.ShaftAngle] ?? 0) * Units.Degree,
            ShaftOffset = spec[Keys.ShaftOffset] ?? 0,
            Friction = spec.Word(Keys.FrictionLine) ?? "ittc",
            Allowance = allowance,
            Roughness = allowance is null ? estimates.Take(Keys.Roughness, FrictionLine.UsualRoughness) : 0,
            HasSpray = spec.IsOn(Keys.Spray),
            AirDragArea = spec[Keys.FrontalArea] is double area ? area * estimates.Take(Keys.AirCd, 0.7) : 0,
            Tabs = spec.HasSection("trim_tabs")
                ? new TrimTabs(spec.Required(Keys.TabChord), spec.Required(Keys.TabSpan), spec.Required(Keys.TabAngle))
                : null,
        };
    }

    // The transom is the aft end of the waterline. Without a given cg, G lies over the centre of buoyancy.
    private static BoatSpec WithMeasuredBottom(BoatSpec spec, MeasuredHull measured)
    {
        Mesh mesh = measured.Mesh;
        double transom = new Immersion(mesh, Attitude.Level, measured.Upright.Flotation.Z).Waterline.Min.X;
        double lcg = spec[Keys.PlaningLcg] ?? ((measured.GivenGravity ?? measured.Upright.Buoyancy).X - transom);
        ChineSection? section = ChineSection.At(mesh, transom + lcg);
        (InputKey Key, double? Value)[] found =
        [
            (Keys.PlaningLcg, lcg),
            (Keys.ChineBeam, section?.Beam),
            (Keys.Deadrise, section?.Deadrise / Units.Degree),
            (Keys.PlaningVcg, measured.GivenGravity?.Z - section?.KeelHeight),
        ];
        return found.Aggregate(
            spec,
            (known, pair) => pair.Value is double value && !known.Has(pair.Key) ? known.With(pair.Key, value) : known);
    }
}
