using System.Globalization;
using System.Text.Json.Nodes;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using Vpp.Formats.Polars;

namespace Vpp.Calibrate;

/// <summary>A boat and her certificate's polar.</summary>
internal sealed record Certified(BoatSpec Spec, PolarTable Polar, int Fold)
{
    /// <summary>Whether hers is an International certificate.</summary>
    public bool IsFullyMeasured { get; init; }

    /// <summary>The same boat as a brochure gives her.</summary>
    public Certified AsBrochure() =>
        this with
        {
            Spec = Spec.Without(Keys.SailingLength, Keys.TotalWettedArea, Keys.Gear, Keys.StabilityIndex),
        };
}

/// <summary>
/// A boat whose righting moment is known, in kg·m per degree, but left out of <paramref name="Spec"/>.
/// </summary>
internal sealed record Inclined(BoatSpec Spec, double RightingMoment, double[] Speeds, int Fold);

/// <summary>What the constants are fitted to. All boats of one design are in the same fold.</summary>
internal sealed record Evidence(Certified[] Designs, Certified[][] Sisters, Inclined[] Inclined)
{
    private static readonly (InputKey Key, string Column)[] Figures =
    [
        (Keys.Year, "series_year"),
        (Keys.Loa, "loa_m"),
        (Keys.Beam, "beam_m"),
        (Keys.Draft, "draft_m"),
        (Keys.Mass, "mass_kg"),
        (Keys.CrewMass, "crew_kg"),
        (Keys.StabilityIndex, "stability_index"),
    ];
    private static readonly (SailType Type, string Column)[] Sails =
    [
        (SailType.Main, "main_m2"),
        (SailType.Jib, "jib_m2"),
        (SailType.Spinnaker, "sym_m2"),
        (SailType.Asymmetric, "asym_m2"),
    ];
    private static readonly string[] SpeedColumns =
    [
        "beat_vmg_6", "beat_vmg_12", "beat_vmg_20", "speed_90_12", "speed_90_20",
    ];

    /// <summary>Designs are dealt to the folds in order of length, so that each fold spans the fleet.</summary>
    public static Evidence Read(string folder, int folds)
    {
        Certified[] designs =
        [
            .. Certificates(Path.Combine(folder, "orc-2026-designs.json"))
                .OrderBy(boat => boat.Spec[Keys.Loa])
                .Select((boat, i) => boat with { Fold = i % folds }),
        ];
        Dictionary<string, int> foldOf = designs.ToDictionary(boat => boat.Spec.Name, boat => boat.Fold);
        Certified[][] sisters =
        [
            .. Certificates(Path.Combine(folder, "orc-2026-sisters.json"))
                .GroupBy(boat => boat.Spec.Name.Split('-')[0])
                .Select(design => design.Select(boat => boat with { Fold = foldOf[design.Key] }).ToArray()),
        ];
        string[][] rows =
        [
            .. File.ReadLines(Path.Combine(folder, "orc-righting-moment.csv"))
                .Where(line => line.Length > 0)
                .Select(line => line.Split(',')),
        ];
        return new Evidence(designs, sisters, [.. rows.Skip(1).Select(row => ReadInclined(rows[0], row, designs))]);
    }

    /// <summary>
    /// From the untuned values. The second round lets the estimates follow those of their terms that are fitted to
    /// speeds.
    /// </summary>
    public Calibration Fit()
    {
        Calibration first = SpeedFit.Run(
            this, EstimateFit.RightingArms(this, EstimateFit.Dimensions(this, Calibration.Untuned)));
        return SpeedFit.Run(this, EstimateFit.Dimensions(this, first));
    }

    public Evidence InFolds(Func<int, bool> keep) =>
        new(
            [.. Designs.Where(boat => keep(boat.Fold))],
            [.. Sisters.Where(design => keep(design[0].Fold))],
            [.. Inclined.Where(boat => keep(boat.Fold))]);

    private static IEnumerable<Certified> Certificates(string path)
    {
        IReadOnlyList<BoatEntry> entries = BoatEntry.ReadAll(InputSource.Disk, path);
        JsonArray records = JsonNode.Parse(File.ReadAllText(path))!["rms"]!.AsArray();
        return entries.Select(
            (entry, i) =>
                new Certified(entry.ReadSpec(), entry.ReadCertificate!(), 0)
                {
                    IsFullyMeasured = (string?)records[i]!["C_Type"] == "INTL",
                });
    }

    // She goes into the fold of the design that is most like her, which is often her own.
    private static Inclined ReadInclined(string[] header, string[] row, Certified[] designs)
    {
        double? Value(string column) =>
            row[Array.IndexOf(header, column)] is { Length: > 0 } text
                ? double.Parse(text, CultureInfo.InvariantCulture)
                : null;
        var sailed = new BoatSpec(row[0])
        {
            Sails =
            [
                .. from sail in Sails
                let area = Value(sail.Column)
                where area > 0
                select new SailSpec(sail.Type, area!.Value),
            ],
        };
        BoatSpec spec = Figures.Aggregate(
            sailed, (boat, figure) => Value(figure.Column) is double value ? boat.With(figure.Key, value) : boat);
        double Apart(Certified design, InputKey key) =>
            Math.Abs(Math.Log(design.Spec.Required(key) / spec.Required(key)));
        Certified nearest = designs.MinBy(design =>
            Apart(design, Keys.Loa) + Apart(design, Keys.Beam) + (0.1 * Apart(design, Keys.Mass)))!;
        return new Inclined(
            spec,
            Value("rm_kgm_per_deg")!.Value,
            Array.ConvertAll(SpeedColumns, column => Value(column)!.Value),
            nearest.Fold);
    }
}
