using Vpp.Engine.Boats;
using Vpp.Formats.Text;
using Vpp.Jobs;

namespace Vpp.Web.Design;

/// <summary>Every input of a boat, from the keys of the boat file and the options of the jobs.</summary>
public sealed class Form(Settled shown, Draft wanted)
{
    private const string SailArea = "sail_area";
    private const string Length = "hull.loa";

    private static readonly Dictionary<string, string> Titles = new()
    {
        [string.Empty] = "Boat",
        ["float"] = "Floats",
        ["water_ballast"] = "Water ballast",
        ["trim_tabs"] = "Trim tabs",
        ["planing"] = "Planing hull",
    };

    private static readonly string[] OfPlaning = ["planing", "trim_tabs"];
    private static readonly string[] OfAnyBoat = [string.Empty, "hull", "engine", "water"];
    private static readonly (string Name, string Label, string Unit, string Otherwise)[] Options =
    [
        ("tws", "Wind speeds", "kn", "6,8,10,12,14,16,20"),
        ("speed", "Boat speeds", "kn", "usual"),
        ("wave_height", "Wave height", "m", "flat water"),
        ("wave_period", "Wave period", "s", "wind sea"),
        ("max_heel", "Most heel", "deg", "30"),
        ("no_flying_sails", "No flying sails", string.Empty, "no"),
        ("method", "Resistance method", string.Empty, "default"),
        ("sail_model", "Sail model", string.Empty, "default"),
    ];

    private readonly TypedBoat typed = shown.Now.Typed;
    private readonly Dictionary<string, Particular> own = shown.Now.Typed.Check.Particulars.All.ToDictionary(value =>
        value.Key);

    /// <summary>Her length, and those with a slider.</summary>
    public IEnumerable<FormField> Main
    {
        get
        {
            FormField Named(string key, string label) =>
                Labelled(Of(BoatKey.All.First(known => known.Name == key)), label);
            static FormField Labelled(FormField input, string label) =>
                input with
                {
                    Label = label,
                    Meaning = input.Label,
                };
            return
            [
                .. IsPlaning ? [] : new[] { Named(Length, "Length overall") },
                .. Slider.All.Where(slider => typed.Sliders.ContainsKey(slider.Key))
                    .Select(slider =>
                        Named(slider.Key, slider.Label) with
                        {
                            Notch = wanted.Edits.Notches.GetValueOrDefault(slider.Key),
                        }),
            ];
        }
    }

    /// <summary>Whether any of her values is measured on a mesh.</summary>
    public bool HasMesh => own.Values.Any(value => value.Source == ValueSource.Mesh);

    public IEnumerable<FormSection> Sections
    {
        get
        {
            FormSection[] keys =
            [
                .. BoatKey.All.Where(key => !typed.Sliders.ContainsKey(key.Name) && (IsPlaning || key.Name != Length))
                    .GroupBy(SectionOf)
                    .Where(section => Applies(section.Key))
                    .Select(section => new FormSection(
                        Titles.GetValueOrDefault(section.Key) ?? Capital(section.Key), [.. section.Select(Of)])),
            ];
            FormField name = Pending(new("name", "Name") { Text = typed.Spec.Name });
            return
            [
                new("Wind, sea and methods", [.. Conditions()]),
                keys[0] with
                {
                    Fields = [name, .. keys[0].Fields],
                },
                .. IsPlaning ? [] : new FormSection[] { new("Sails", [.. Sails()]) },
                .. keys[1..],
            ];
        }
    }

    private bool IsPlaning => typed.Check.Form is null;

    public static string Number(double? value) =>
        value is double number ? Numbers.Significant(number, Math.Abs(number) >= 1e4 ? 6 : 4) : string.Empty;

    /// <summary>Null for an option that has no field.</summary>
    public static string? LabelOf(string option) => Array.Find(Options, one => one.Name == option).Label;

    private static string Capital(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    private static string SectionOf(BoatKey key) => key.Name.Split('.') is [string section, _] ? section : string.Empty;

    private bool Applies(string section) =>
        OfAnyBoat.Contains(section)
        || own.Keys.Any(key => key.StartsWith(section + ".", StringComparison.Ordinal))
        || (section != "float" && OfPlaning.Contains(section) == IsPlaning);

    private FormField Of(BoatKey key)
    {
        Particular? value = own.GetValueOrDefault(key.Name);
        var field = new FormField(key.Name, key.Meaning, key.Unit)
        {
            Choices = key.TakesNumber
                ? []
                :
                [
                    .. key.Choices.Where(word =>
                        word == value?.Word || word is not ("true" or "false" or "centerboard")),
                ],
        };
        double? atRest =
            key.Name == SailArea && typed.Sliders.TryGetValue(SailArea, out double upwind) ? upwind : value?.Number;
        field = value?.Source switch
        {
            ValueSource.Given => field with
            {
                Text = value.Word ?? AsTyped(key.Name) ?? Numbers.Significant(atRest ?? 0, 6),
            },
            ValueSource.Mesh => field with { Otherwise = Number(atRest), Origin = "from the mesh" },
            ValueSource.Estimated => field with { Otherwise = Number(atRest), Origin = FormField.Estimated },
            _ => field with
            {
                Otherwise = key.TakesNumber ? Number(atRest) : "default",
                Origin = atRest is null ? null : "of her sails",
            },
        };
        return Pending(
            typed.ValuesAt(shown.Draft.Edits.Notches).TryGetValue(key.Name, out double varied)
                ? field with
                {
                    Text = Number(varied),
                    Origin = Change(key, atRest ?? 0, varied),
                }
                : Following(field, atRest, key.Name == SailArea ? null : shown.Now.Particulars[key.Name]));
    }

    private static string Change(BoatKey key, double from, double to) =>
        Slider.All.First(slider => slider.Key == key.Name).IsRelative && from != 0
            ? Invariant($"{100 * ((to / from) - 1):+0.#;−0.#} %")
            : Invariant($"{to - from:+0.###;−0.###;0}");

    // A value that a slider has taken along. One that was given stays in its field.
    private FormField Following(FormField field, double? atRest, double? now) =>
        shown.Now.Varied.Count > 0 && atRest is not null && now is not null && Number(atRest) != Number(now)
            ? field with
            {
                Otherwise = Number(now),
                Origin = field.Text.Length > 0 ? $"now {Number(now)}" : "follows",
            }
            : field;

    // With its unit. The sails' areas change each other, so they are shown as they are.
    private string? AsTyped(string key) =>
        key == SailArea ? null : shown.Draft.Edits.Typed.FindLast(one => one.Key == key)?.Value;

    private IEnumerable<FormField> Sails()
    {
        foreach (SailType type in Enum.GetValues<SailType>())
        {
            string word = type.ToString().ToLowerInvariant();
            (int Index, SailSpec Item)[] sails = [.. typed.Spec.Sails.Index().Where(one => one.Item.Type == type)];
            if (sails.Length == 0)
            {
                yield return Pending(
                    new($"sails.{word}.area", type.ToString(), "m2")
                    {
                        Id = $"f-{word}-0",
                        Otherwise = "none",
                        Meaning = "Give an area to add this sail",
                    });
            }

            foreach ((int nth, (int place, SailSpec sail)) in sails.Index())
            {
                var field = new FormField(Invariant($"sails.{place}.area"), sail.Name ?? type.ToString(), "m2")
                {
                    Id = Invariant($"f-{word}-{nth}"),
                    IsSail = true,
                    Meaning = "Cloth area",
                };
                field = sail.IsEstimate
                    ? field with
                    {
                        Otherwise = Number(sail.Area),
                        Origin = FormField.Estimated,
                    }
                    : field with
                    {
                        Text = Number(sail.Area),
                    };
                yield return Pending(Following(field, sail.Area, shown.Now.Boat.Sails[place].Area));
            }
        }
    }

    private IEnumerable<FormField> Conditions() =>
        from option in Options
        join known in Design.Conditions.TypeOf(shown.Now.Polar is null ? "resistance" : "polar").Options
            on option.Name equals known.Name
        select Pending(
            new(Draft.Option + option.Name, option.Label, option.Unit)
            {
                Text = shown.Draft.Conditions.GetValueOrDefault(option.Name, string.Empty),
                Otherwise = option.Otherwise,
                Meaning = known.Description,
                Choices = known.Kind == OptionKind.Switch ? ["yes"] : known.Choices,
            });

    private FormField Pending(FormField field) =>
        field with
        {
            Text = wanted.Pending.Find(one => one.Key == field.Key)?.Value ?? field.Text,
            Error = shown.Errors.GetValueOrDefault(field.Key),
        };
}
