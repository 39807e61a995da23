using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>Refuses values that are possible alone but not together.</summary>
internal static class SpecChecks
{
    private const int MostSails = 40;

    public static void Given(BoatSpec spec, Water water)
    {
        KindChecks.Given(spec);
        AtMost(spec, Keys.Gear, Keys.Mass);
        if (spec.Cg is not null && spec.Mesh is null)
        {
            throw spec.Source.Error(
                "cg", "is in the axes of a mesh, and there is no hull.mesh; give stability.vcg instead");
        }

        AtMost(spec, Keys.Lwl, Keys.Loa);
        AtMost(spec, Keys.Bwl, Keys.Beam);
        AtMost(spec, spec.Kind.HullBeamKey, Keys.Loa);
        AtMost(spec, Keys.Spacing, Keys.Beam);
        AtMost(spec, Keys.KeelOffset, Keys.Beam);
        AtMost(spec, Keys.Bwl, Keys.Lwl);
        AtMost(spec, Keys.CanoeDraft, Keys.Draft);
        AtMost(spec, Keys.Draft, Keys.Loa);
        AtMost(spec, Keys.Keel.Span, Keys.Draft);
        AtMost(spec, Keys.Keel.RootChord, Keys.Loa);
        AtMost(spec, Keys.Rudder.RootChord, Keys.Loa);
        AtMost(spec, Keys.BulbDiameter, Keys.BulbLength);
        AtMost(spec, Keys.WettedArea, Keys.TotalWettedArea);
        AtMost(spec, Keys.KeelMass, Keys.Mass);
        AtMost(spec, Keys.TankOffset, Keys.Beam);
        if (spec[Keys.SailingLength] / spec[Keys.Loa] is < 0.5 or > 1.2)
        {
            throw spec.Error(
                Keys.SailingLength,
                $"{spec[Keys.SailingLength]:G4} m does not fit hull.loa; ",
                $"expected 0.5 to 1.2 times {spec[Keys.Loa]:G4} m");
        }

        if ((spec[Keys.Lwl] ?? spec[Keys.Loa]) is double length)
        {
            FitsLength(spec, Keys.Mass, water.Density, length);
            FitsLength(spec, Keys.CanoeVolume, 1, length);
            Sails(spec, length);
        }
    }

    public static void Floats(Estimates estimates, Hull hull, Appendages? appendages, double mass, Water water)
    {
        BoatSpec spec = estimates.Spec;
        if (hull.Cb > 1.001)
        {
            throw spec.Error(
                spec.Has(Keys.CanoeVolume) ? Keys.CanoeVolume : Keys.Mass,
                $"a canoe body of {hull.Volume:G4} m3 does not fit in lwl x bwl x canoe_draft; ",
                $"expected less than {hull.Volume / hull.Cb:G4} m3");
        }

        if (hull.Cw is > 1.001 or < 0.05)
        {
            throw spec.Error(
                Keys.WaterplaneArea,
                $"{hull.WaterplaneArea:G4} m2 does not fit lwl x bwl; ",
                $"expected a little less than {hull.Lwl * hull.Bwl:G4} m2");
        }

        double usual = Hull.EstimateWettedArea(hull.Lwl, hull.BeamToDraft, hull.Volume, hull.Cm);
        if (hull.WettedArea / usual is < 0.2 or > 5)
        {
            throw spec.Error(
                Keys.WettedArea, $"{hull.WettedArea:G4} m2 does not fit this hull; expected about {usual:G3} m2");
        }

        double onFloats = Math.Min(
            mass * 2 * (spec[Keys.FloatLoad] ?? 0) / water.Density,
            Math.Max(0, (mass / water.Density) - hull.Volume - (appendages?.Volume ?? 0)));
        double hulls = (spec.HullCount * hull.Volume) + onFloats,
            buoyancy = (water.Density * (hulls + (appendages?.Volume ?? 0))) - estimates.Aboard;
        double left = mass + estimates.Aboard - (water.Density * (appendages?.Volume ?? 0));
        if (left / (water.Density * hulls) is < 0.4 or > 2.5)
        {
            throw spec.Error(
                Keys.Mass, $"{mass:G6} kg does not fit the hull and appendages, which displace {buoyancy:F0} kg");
        }

        if (Math.Abs(mass - buoyancy) > 0.05 * (mass + estimates.Aboard) && spec.AsGiven.Mesh is null)
        {
            estimates.Warnings.Add(
                spec.Source.About(
                    Keys.Mass.Path,
                    DiagnosticCode.Conflict,
                    Invariant($"mass is {mass:F0} kg, but the hull and appendages as given displace {buoyancy:F0} kg; ")
                        + "under sail the hull is floated at the given mass"));
        }

        if (appendages is { Type: not KeelType.Twin } && appendages.Keel.Span > 1.1 * appendages.Depth)
        {
            estimates.Warnings.Add(
                spec.Warning(
                    Keys.Keel.Span,
                    DiagnosticCode.Conflict,
                    $"keel.span is {appendages.Keel.Span:G4} m, ",
                    $"but the draft leaves {appendages.Depth:G3} m below the canoe body"));
        }
    }

    /// <summary>A mass in tonnes or a length in feet without its unit ends up far outside what floats.</summary>
    public static void FitsLength(BoatSpec spec, InputKey key, double perVolume, double length)
    {
        double least = perVolume * Math.Pow(length / 18, 3),
            most = perVolume * Math.Pow(length / 2, 3);
        if (spec[key] is double value && (value < least || value > most))
        {
            throw spec.Error(
                key,
                $"{value:G6} {key.Unit} is impossible on a length of {length:G4} m; ",
                $"expected {least:0.###} to {most:0.###} {key.Unit} (is a unit such as t or ft missing?)");
        }
    }

    public static void SailingLength(Estimates estimates, Hull hull)
    {
        if (hull.SailingLength < 0.9 * hull.Lwl || hull.SailingLength > 1.1 * hull.Loa)
        {
            estimates.Warnings.Add(
                estimates.Spec.Warning(
                    Keys.SailingLength,
                    DiagnosticCode.Conflict,
                    $"hull.sailing_length is {hull.SailingLength:G4} m, and sets her speed; ",
                    $"it usually lies between lwl and loa, {hull.Lwl:G4} to {hull.Loa:G4} m"));
        }
    }

    private static void AtMost(BoatSpec spec, InputKey key, InputKey limit)
    {
        if (spec[key] > spec[limit] * (1 + 1e-9))
        {
            throw spec.Error(
                key,
                $"{spec[key]:G6} {key.Unit} is more than {limit.Path}; expected at most {spec[limit]:G6} {key.Unit}",
                $" (is a unit missing on one of them?)");
        }
    }

    private static void Sails(BoatSpec spec, double length)
    {
        if (spec.Sails.Count > MostSails)
        {
            throw spec.Source.Error(
                "sails",
                Invariant($"expected at most {MostSails} sails, but got {spec.Sails.Count}"),
                DiagnosticCode.TooLarge);
        }

        for (int i = 0; i < spec.Sails.Count; i++)
        {
            double area = spec.Sails[i].Area,
                most = 5 * length * length;
            string key = Invariant($"sails.{i}.area");
            if (SailSpec.AreaKey.Refusal(area) is string refusal)
            {
                throw spec.Source.Error(key, refusal, DiagnosticCode.BadValue);
            }

            if (area > most && !spec.Sails[i].IsEstimate)
            {
                throw spec.Source.Error(
                    key,
                    Invariant($"{area:G5} m2 is impossible on a length of {length:G4} m; ")
                        + Invariant($"expected at most {most:F0} m2 (is the unit ft2 missing?)"));
            }
        }
    }
}
