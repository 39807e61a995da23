using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;
using Vpp.Formats.Boats;

namespace Vpp.Jobs.Studies;

/// <summary>Something that a study can vary.</summary>
/// <param name="Range">Its name, unit and possible values.</param>
/// <param name="BaseValue">Its value on the base boat, where it has one.</param>
/// <param name="Apply">Sets it on a design, and moves what must follow.</param>
internal sealed record StudyKey(InputKey Range, double? BaseValue, Action<Design, double> Apply)
{
    public const string SailArea = "sail_area";

    /// <summary>The keys that a design holds as GM and as the canoe body's wetted area.</summary>
    public static readonly InputKey[] Derived = [Keys.Rm1, Keys.Vcg, Keys.TotalWettedArea];

    public string Name => Range.Path;

    /// <summary>Whether it acts only through the estimates, which must then be made afresh.</summary>
    public bool SteersEstimates => Range == Keys.Year || Range == Keys.StabilityIndex || Range == Keys.Trapeze;

    /// <summary>
    /// A numeric key of the boat file, <c>sail_area</c>, or <c>sails.X.area</c> with a sail's name, type or place from
    /// 0.
    /// </summary>
    public static StudyKey Find(string typed, BoatSpec spec, Design design)
    {
        string path = BoatEditor.PathOf(typed);
        if (path == SailArea && design.Sails.Length > 0)
        {
            return new StudyKey(
                SailSpec.AreaKey with
                {
                    Path = path,
                },
                spec.UpwindArea,
                (variant, area) => RigRules.ScaleSailPlan(variant, area / spec.UpwindArea));
        }

        if (path.Split('.') is ["sails", string which, "area"])
        {
            int index = BoatEditor.SailIndex(design.Sails, which);
            return index >= 0
                ? new StudyKey(
                    SailSpec.AreaKey with
                    {
                        Path = Spelling.Printable(typed.Trim()),
                    },
                    design.Sails[index].Area,
                    (variant, area) => RigRules.SetSailArea(variant, index, area))
                : throw new InputException(
                    $"{Spelling.Quote(typed)}: the boat has no such sail; "
                        + "expected a sail's name, its type, or its place from 0");
        }

        if (path == SailArea || Keys.Find(path) is not { Quantity: not Quantity.Word } key)
        {
            throw InputException.Of(
                DiagnosticCode.UnknownKey,
                path == SailArea
                    ? "sail_area: the boat has no sails"
                    : $"{Spelling.Quote(typed)} is not a numeric key of the boat file; {Hint(path)}");
        }

        return design.Kind.Affects(key, design)
            ? Of(key, spec, design)
            : throw new InputException(
                $"{path} has no effect on this boat's {(design.CanSail ? "speed" : "resistance")}");
    }

    private static StudyKey Of(InputKey key, BoatSpec spec, Design design)
    {
        if (key == Keys.Lead)
        {
            // A change of lead moves the mast.
            return new StudyKey(
                key,
                design.Implied[key],
                (variant, lead) =>
                {
                    if (!variant.Varied.Contains(Keys.MastPosition))
                    {
                        variant.Remove(Keys.MastPosition);
                    }
                    else if (!variant.Varied.Contains(Keys.KeelPosition))
                    {
                        variant.Remove(Keys.KeelPosition);
                    }

                    variant.Set(key, lead);
                });
        }

        if (!Derived.Contains(key) || design[key] is not null)
        {
            double? usual =
                key == Keys.WaterDensity ? Water.Sea.Density
                : key == Keys.WaterViscosity ? Water.Sea.Viscosity
                : design.Implied.TryGetValue(key, out double implied) ? implied
                : null;
            return new StudyKey(
                key,
                design[key] ?? usual,
                (variant, value) =>
                {
                    variant.Kind.Follow(variant, key, value);
                    variant.Set(key, value);
                });
        }

        var boat = Boat.From(spec);
        double foils = boat.Appendages?.WettedArea ?? 0;
        double sinkage = boat.Hull.WettedGrowth(boat.SailingLoad / boat.Water.Density);
        return key == Keys.Rm1
                ? new StudyKey(
                    key,
                    boat.Stability.Gm * boat.Mass * Units.Degree,
                    (variant, rm1) => variant.Set(Keys.Gm, rm1 / (variant.Values[Keys.Mass] * Units.Degree)))
            : key == Keys.Vcg
                ? new StudyKey(
                    key,
                    boat.Stability.Vcg,
                    (variant, vcg) =>
                        variant.Set(
                            Keys.Gm,
                            boat.Stability.Gm + Metacentre(variant) - Metacentre(design) - (vcg - boat.Stability.Vcg)))
            : new StudyKey(
                key,
                (sinkage * boat.Hull.WettedArea) + foils,
                (variant, total) => variant.Set(Keys.WettedArea, (total - foils) / sinkage));
    }

    private static double Metacentre(Design design) =>
        DelftStability.MetacentreAboveKeel(design.Hull) - design.Hull.CanoeDraft;

    private static string Hint(string path)
    {
        string[] names = [.. Keys.All.Where(key => key.Quantity != Quantity.Word).Select(key => key.Path)];
        string? near =
            Spelling.Nearest(path, names)
            ?? Array.Find(names, name => name.EndsWith("." + path, StringComparison.Ordinal));
        return near is null ? "a check of the boat lists her keys" : $"did you mean '{near}'?";
    }
}
