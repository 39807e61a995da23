using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats.Orc;

/// <summary>Reads the boats of the ORC's own JSON download and of the orc-data project's.</summary>
internal static class OrcReader
{
    /// <summary>Under this key, a record that was made from a CSV row says what is wrong with the row.</summary>
    public const string FaultKey = "vpp_fault";

    // Each of our keys, and its name in the ORC's download and in orc-data.
    private static readonly (InputKey Key, bool Required, string Download, string? OrcData)[] Figures =
    [
        (Keys.Loa, true, "LOA", "boat.sizes.loa"),
        (Keys.Beam, true, "MB", "boat.sizes.beam"),
        (Keys.Draft, true, "Draft", "boat.sizes.draft"),
        (Keys.Mass, true, "Dspl_Measurement", "boat.sizes.displacement"),
        (Keys.CrewMass, false, "CrewWT", "boat.sizes.crew"),
        (Keys.TotalWettedArea, false, "WSS", "boat.sizes.wetted_surface"),
        (Keys.SailingLength, false, "IMSL", null),
        (Keys.Year, false, "Age_Year", "boat.year"),
        (Keys.StabilityIndex, false, "Stability_Index", "boat.stability_index"),
    ];

    private static readonly (SailType Type, string Download, string OrcData)[] Sails =
    [
        (SailType.Main, "Area_Main", "boat.sizes.main"),
        (SailType.Jib, "Area_Jib", "boat.sizes.genoa"),
        (SailType.Spinnaker, "Area_Sym", "boat.sizes.spinnaker"),
        (SailType.Asymmetric, "Area_Asym", "boat.sizes.spinnaker_asym"),
    ];

    /// <summary>Null where the document has neither shape.</summary>
    public static List<BoatEntry>? Entries(Field root)
    {
        IReadOnlyList<Field>? records = root.Node switch
        {
            MapNode map when map["rms"] is not null => Find(root, "rms")!.AsList("a list of certificates"),
            ListNode list when list.Items.Count == 0 || list.Items.Any(IsCertificate) => root.AsList("a list of boats"),
            _ => IsCertificate(root.Node) ? [root] : null,
        };
        return records
            ?.Select((record, i) => Entry(new Field(record.File, string.Empty, record.Line, record.Node), i + 1))
            .ToList();
    }

    /// <summary>The field at a dotted path, in any case; null where it is absent, null or empty.</summary>
    public static Field? Find(Field record, string? path)
    {
        Field? field = path is null ? null : record;
        foreach (string key in path?.Split('.') ?? [])
        {
            field = (field?.Node as MapNode)?[key] is Node node and not ScalarNode { Text: "" }
                ? field.Child(key, node.Line, node)
                : null;
        }

        return field;
    }

    private static bool IsCertificate(Node node) =>
        node is MapNode map
        && (IsOrcData(map) || (map["YachtName"] ?? map["Dspl_Measurement"] ?? map["Allowances"]) is not null);

    private static bool IsOrcData(Node node) =>
        node is MapNode map && (map["boat"] is MapNode || map["sailnumber"] is not null);

    private static BoatEntry Entry(Field record, int place)
    {
        bool orcData = IsOrcData(record.Node);
        string[] keys = orcData ? ["name", "sailnumber", "boat.type"] : ["YachtName", "SailNo", "Class", "RefNo"];
        string[] labels =
        [
            .. keys.Select(key => (Find(record, key)?.Node as ScalarNode)?.Text?.Trim())
                .OfType<string>()
                .Where(text => text.Length > 0)
                .Select(Spelling.Printable),
        ];
        labels = labels.Length > 0 ? labels : [Invariant($"Boat {place}")];
        return new BoatEntry(
            labels, () => ReadSpec(record, labels[0], orcData), () => OrcPolarReader.Read(record, labels[0], orcData));
    }

    private static BoatSpec ReadSpec(Field record, string name, bool orcData)
    {
        Dictionary<string, int> lines = new() { [string.Empty] = record.Line };
        if (Find(record, FaultKey) is Field fault)
        {
            throw record.Error(fault.AsText(), DiagnosticCode.BadFormat);
        }

        bool imperial = IsImperial(record, orcData);
        var spec = new BoatSpec(name)
        {
            Source = new SourceMap(record.File.Path, lines),
            Warnings = imperial
                ?
                [
                    .. record.File.Warnings,
                    record.File.Warning(
                        DiagnosticCode.Assumed,
                        record.Line,
                        $"the certificate is not metric, and was read in feet, pounds and ft2; check her size"),
                ]
                : record.File.Warnings,
        };
        foreach ((InputKey key, bool required, string download, string? community) in Figures)
        {
            string? path = orcData ? community : download;
            if (Find(record, path) is Field field && (required || IsKnown(field, key)))
            {
                lines[key.Path] = field.Line;
                spec = spec.With(key, field.AsNumber(key) * Scale(key, imperial));
            }
            else if (required)
            {
                throw record.File.Missing(record.Line, path, key.Expectation);
            }
        }

        // The sailing displacement has the crew in it, and the sails and gear.
        double? gear =
            (Plain(Find(record, orcData ? null : "Dspl_Sailing")) * Scale(Keys.Gear, imperial))
            - spec[Keys.Mass]
            - spec[Keys.CrewMass];
        if (gear >= 0 && gear < spec[Keys.Mass])
        {
            spec = spec.With(Keys.Gear, Math.Round(gear.Value, 6));
        }

        return spec with
        {
            Sails =
            [
                .. from sail in Sails
                let field = Find(record, orcData ? sail.OrcData : sail.Download)
                where field is not null && IsKnown(field, SailSpec.AreaKey)
                select new SailSpec(sail.Type, field.AsNumber(SailSpec.AreaKey) * Scale(SailSpec.AreaKey, imperial)),
            ],
        };
    }

    // A certificate writes 0 for a figure that it lacks. Its year and stability index may hold any placeholder, such as
    // −1.
    private static bool IsKnown(Field field, InputKey key) =>
        Plain(field) is not double value
        || (value != 0 && (key.Quantity != Quantity.Number || key.Refusal(value) is null));

    // A flag for the units may be absent, or only say how the certificate is printed. Feet and pounds read as metres
    // and kilograms give a hull two and a half times as slender as it is, which no yacht is.
    private static bool IsImperial(Field record, bool orcData)
    {
        double? Figure(InputKey key) =>
            Array.Find(Figures, one => one.Key == key) is var figure
                ? Plain(Find(record, orcData ? figure.OrcData : figure.Download))
                : null;
        return Figure(Keys.Loa) > 14
            && Figure(Keys.Loa) / Math.Cbrt((Figure(Keys.Mass) ?? 0) / Water.Sea.Density)
                is > UnitSlips.MostSlender
                    and < 40;
    }

    private static double Scale(InputKey key, bool imperial) =>
        !imperial
            ? 1
            : key.Quantity switch
            {
                Quantity.Length => Units.Foot,
                Quantity.Area => Units.Foot * Units.Foot,
                Quantity.Mass => Units.Pound,
                _ => 1,
            };

    private static double? Plain(Field? field) =>
        field?.Node is ScalarNode { Text: string text } && Numbers.TryPlain(text, out double value) ? value : null;
}
