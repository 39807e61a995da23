using System.Globalization;
using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Scenarios.Studies;

/// <summary>Something that a study can vary.</summary>
/// <param name="Range">Its name, unit and possible values.</param>
/// <param name="BaseValue">Its value on the base boat, where it has one.</param>
/// <param name="Apply">Sets it on a design, and moves what must follow.</param>
internal sealed record StudyKey(BoatKey Range, double? BaseValue, Action<Design, double> Apply)
{
    public const string SailArea = "sail_area";

    public string Name => Range.Path;

    public string Label => Range.Unit.Length > 0 ? $"{Name} ({Range.Unit})" : Name;

    /// <summary>Whether it acts only through the estimates, which must then be made afresh.</summary>
    public bool SteersEstimates => Range == Keys.Year || Range == Keys.StabilityIndex;

    /// <summary>A numeric key of the boat file, <c>sail_area</c>, or <c>sails.X.area</c> with a sail's name, type or place from 0.</summary>
    public static StudyKey Find(string typed, BoatSpec spec, Design design)
    {
        string path = Spelling.Normalise(typed.Replace('[', '.').Replace("]", string.Empty, StringComparison.Ordinal));
        if (path == SailArea && design.Sails.Length > 0)
        {
            return new StudyKey(SailSpec.AreaKey with { Path = path }, UpwindArea(design), (variant, area) =>
                DesignRules.ScaleSailPlan(variant, area / UpwindArea(variant)));
        }

        if (path.Split('.') is ["sails", string which, "area"])
        {
            int index = int.TryParse(which, CultureInfo.InvariantCulture, out int place) ? place
                : Array.FindIndex(design.Sails, sail => Spelling.Normalise(sail.Name ?? string.Empty) == which) is >= 0 and int named ? named
                : Array.FindIndex(design.Sails, sail => SailSpec.Word(sail.Type) == which);
            return index >= 0 && index < design.Sails.Length
                ? new StudyKey(
                    SailSpec.AreaKey with { Path = Spelling.Printable(typed.Trim()) },
                    design.Sails[index].Area,
                    (variant, area) => DesignRules.SetSailArea(variant, index, area))
                : throw new InputException(
                    $"{Spelling.Quote(typed)}: the boat has no such sail; expected a sail's name, its type, or its place from 0");
        }

        BoatKey key = Keys.Find(path) is { Quantity: not Quantity.Word } found ? found : throw new InputException(
            path == SailArea ? "sail_area: the boat has no sails" : $"{Spelling.Quote(typed)} is not a numeric key of the boat file; {Hint(path)}");
        return Affects(key, design)
            ? Of(key, spec, design)
            : throw new InputException(
                $"{path} has no effect on this boat's {(design.Sails.Length > 0 && !design.IsPlaning ? "speed" : "resistance")}");
    }

    public static bool Affects(BoatKey key, Design design)
    {
        string section = key.Path.Split('.')[0];
        return design.IsPlaning ? section is "mass" or "planing" or "trim_tabs" or "water" || key == Keys.Lwl
            : section is "planing" or "trim_tabs" or "engine" || key == Keys.Downflooding || key == Keys.Payload ? false
            : design.Sails.Length > 0 || section is not ("rig" or "stability" or "crew" or "water_ballast");
    }

    private static StudyKey Of(BoatKey key, BoatSpec spec, Design design)
    {
        if (key != Keys.Rm1 && key != Keys.Vcg && key != Keys.TotalWettedArea)
        {
            double? usual = key == Keys.WaterDensity ? Water.Sea.Density : key == Keys.WaterViscosity ? Water.Sea.Viscosity : null;
            return new StudyKey(key, design[key] ?? usual, (variant, value) => DesignRules.Set(variant, key, value));
        }

        // A design holds these as GM and as the canoe body's wetted area.
        var boat = Boat.From(spec);
        double foils = boat.Appendages?.WettedArea ?? 0;
        return key == Keys.Rm1
                ? new StudyKey(key, boat.Stability.Gm * boat.Mass * Units.Degree, (variant, rm1) =>
                    variant.Set(Keys.Gm, rm1 / (variant.Values[Keys.Mass] * Units.Degree)))
            : key == Keys.Vcg
                ? new StudyKey(key, boat.Stability.Vcg, (variant, vcg) => variant.Change(gm => gm - (vcg - boat.Stability.Vcg), Keys.Gm))
            : new StudyKey(key, boat.Hull.WettedArea + foils, (variant, total) => variant.Set(Keys.WettedArea, total - foils));
    }

    private static string Hint(string path)
    {
        string[] names = [SailArea, .. Keys.All.Where(key => key.Quantity != Quantity.Word).Select(key => key.Path)];
        string? near = Spelling.Nearest(path, names) ?? Array.Find(names, name => name.EndsWith("." + path, StringComparison.Ordinal));
        return near is null ? "'vpp check' lists the boat's keys" : $"did you mean '{near}'?";
    }

    // The largest main, jib and mizzen; for a boat with none of those, all that it has.
    private static double UpwindArea(Design design) =>
        design
            .Sails.Where(sail => sail.Type is SailType.Main or SailType.Jib or SailType.Mizzen)
            .GroupBy(sail => sail.Type)
            .Sum(kind => kind.Max(sail => sail.Area))
            is > 0
                and double area
            ? area
            : design.Sails.Sum(sail => sail.Area);
}
