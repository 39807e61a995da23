using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats;
using Vpp.Formats.Polars;
using static Vpp.Jobs.Declare;
using static Vpp.Jobs.SharedOptions;

namespace Vpp.Jobs;

/// <summary>Asks to compare polars. The first side is the one that the others are measured against.</summary>
public sealed record CompareRequest : JobRequest<CompareResult>, ISailingRequest
{
    private const int MostSides = 11;

    // A side that is predicted is solved at every whole degree from 30 to 180, besides the angles that are asked for.
    private const int WholeDegrees = 151;

    private static readonly OptionForm<string[]> SidesOption = new(
        "polars",
        OptionKind.Files,
        "SIDE",
        "Boat files, polar files, or ORC JSON for the certificate's own polar. "
            + "The others are measured against the first",
        given => [.. given.AsOneOrMore().Select(file => file.AsPath())])
    {
        IsSubject = true,
    };

    private static readonly OptionForm<string[]> PicksOption = new(
        "boat",
        OptionKind.Texts,
        "NAME",
        "A boat of an ORC file, by name, sail number or #N; may be repeated",
        given => [.. given.AsOneOrMore().Select(pick => pick.AsText())]);

    internal static readonly JobType Declared = new(
        "compare",
        "Overlay boats, polar files and certificates, and tabulate their differences",
        BoatCount.Together,
        new CompareRequest(),
        [
            SidesOption.In<CompareRequest>(r => r.Files, (r, files) => r with { Files = files }),
            PicksOption.In<CompareRequest>(r => r.Picks, (r, picks) => r with { Picks = picks }),
            SwitchOption("predict", "Add our prediction after each certificate; implied where one file is all there is")
                .In<CompareRequest>(r => r.Predict, (r, on) => r with { Predict = on }),
            Crew.In<CompareRequest>(r => r.CrewMass, (r, mass) => r with { CrewMass = mass }),
            Setting.Option.In<CompareRequest>(r => r.Settings, (r, settings) => r with { Settings = settings }),
            Tws.In<CompareRequest>(r => r.WindSpeeds, (r, speeds) => r with { WindSpeeds = speeds }),
            Twa.In<CompareRequest>(r => r.WindAngles, (r, angles) => r with { WindAngles = angles }),
            .. OfModel<CompareRequest>(r => r.Model, (r, model) => r with { Model = model }),
        ]);

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>The first sides: boats to predict.</summary>
    public IReadOnlyList<BoatInput> Boats
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<BoatInput>([]);

    /// <summary>The further sides: polar files, boat files, or ORC JSON for the certificate's own polar.</summary>
    public IReadOnlyList<string> Files
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<string>([]);

    /// <summary>Which boats of an ORC file.</summary>
    public IReadOnlyList<string> Picks
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<string>([]);

    /// <summary>
    /// Whether our prediction follows each certificate. It does where one certificate is all there is.
    /// </summary>
    public bool Predict { get; init; }

    /// <summary>The mass of the whole crew in kg, for every boat that is predicted.</summary>
    public double? CrewMass { get; init; }

    /// <summary>Values that act as if they were typed into the file of every boat that is predicted.</summary>
    public IReadOnlyList<Setting> Settings
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<Setting>([]);

    /// <summary>True wind speeds in knots; by default the usual ones that all sides span.</summary>
    public IReadOnlyList<double>? WindSpeeds
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>True wind angles in degrees; by default eleven from 45 to 180.</summary>
    public IReadOnlyList<double>? WindAngles
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The methods and conditions of the predictions.</summary>
    public ModelOptions Model { get; init; } = new();

    internal override void CheckTogether() =>
        Limits.CheckGrid(WindSpeeds?.Count ?? Polar.DefaultWindSpeeds.Length, (WindAngles?.Count ?? 0) + WholeDegrees);

    internal override JobRequest WithBoats(IReadOnlyList<BoatInput> boats) => this with { Boats = [.. boats] };

    internal override JobRequest WithChanges(BoatChanges changes) =>
        this with
        {
            Settings = [.. Settings, .. changes.Settings],
            CrewMass = changes.CrewMass ?? CrewMass,
        };

    // Every side counts as if it were predicted. Without wind speeds, those of the first table may be used.
    internal override Workload Size(JobInputs inputs)
    {
        PolarSource[] sources = [.. Files.SelectMany(file => PolarSource.Read(inputs.Files, file, Picks))];
        int predictedToo = Predicts(sources.Length) ? sources.Count(one => one is (not null, not null)) : 0,
            sides = Boats.Count + sources.Length + predictedToo,
            ownWinds = sources.FirstOrDefault(one => one.Table is not null)?.Table!.Curves.Count ?? 0;
        double winds = WindSpeeds?.Count ?? Math.Max(Polar.DefaultWindSpeeds.Length, ownWinds);
        return new(sides * winds * ((WindAngles?.Count ?? 0) + WholeDegrees), boats: sides);
    }

    internal override IJobWork Prepare(JobInputs inputs)
    {
        var changes = new BoatChanges(Settings, CrewMass);
        List<ComparedSide> sides =
        [
            .. Boats.Select(boat =>
                inputs.Boat(
                    boat, changes, spec => Predicted(boat.File ?? spec.Name, spec, string.Empty), oneOfMany: true)),
        ];
        (string, PolarSource)[] sources =
        [
            .. Files.SelectMany(file => PolarSource.Read(inputs.Files, file, Picks).Select(polar => (file, polar))),
        ];
        bool predict = Predicts(sources.Length);
        foreach ((string file, (PolarTable? table, BoatEntry? boat)) in sources)
        {
            if (table is not null)
            {
                sides.Add(
                    new ComparedSide(file, table.Name + (boat is null ? string.Empty : " (certificate)"), table, null));
            }

            if (boat is not null && (table is null || predict))
            {
                string remark = table is null ? string.Empty : " (predicted)";
                sides.Add(boat.Use(entry => Predicted(file, changes.Apply(entry.ReadSpec(), inputs.Files), remark)));
            }
        }

        return sides.Count is >= 2 and <= MostSides
            ? new JobWork(context => new Comparison(sides, this).Run(context))
            : throw InputException.Of(
                sides.Count < 2 ? DiagnosticCode.Missing : DiagnosticCode.TooLarge,
                Invariant($"expected 2 to {MostSides} polars to compare, but got {sides.Count}"));
    }

    private bool Predicts(int sources) => Predict || Boats.Count + sources == 1;

    private ComparedSide Predicted(string file, BoatSpec spec, string remark) =>
        new(file, spec.Name + remark, null, new Predictor(Boat.From(spec), Model));
}
