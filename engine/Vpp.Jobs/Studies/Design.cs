using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;

namespace Vpp.Jobs.Studies;

/// <summary>
/// A boat under study, with every estimate written out so that it moves only where a rule moves it. GM stands for all
/// the ways to give the height of G, and a mesh is replaced by its particulars and its GZ table.
/// </summary>
internal sealed class Design
{
    private readonly BoatSpec original;
    private readonly Dictionary<InputKey, double> values;
    private readonly IReadOnlyList<GzPoint> table;

    // The value of the kind's GzKey that the table is for.
    private readonly double tableBasis;

    public Design(
        HullKind kind,
        BoatSpec original,
        Dictionary<InputKey, double> values,
        IReadOnlyList<GzPoint> table,
        double tableBasis)
    {
        (this.original, this.values, this.table, this.tableBasis, Kind) = (original, values, table, tableBasis, kind);
        Sails = [.. original.Sails];
    }

    public HullKind Kind { get; }

    /// <summary>
    /// The base boat's values of keys that are not written out, since they follow the others or have a default.
    /// </summary>
    public IReadOnlyDictionary<InputKey, double> Implied { get; init; } = new Dictionary<InputKey, double>();

    public BoatKind BoatKind => original.Kind;

    public KeelType KeelType => KeelPlan.TypeOf(original);

    /// <summary>The mass that a volume of one canoe body floats, with the other of a pair.</summary>
    public double MassPerVolume => original.HullCount * Density;

    /// <summary>Whether she has a polar.</summary>
    public bool CanSail => Kind.Sails(original);

    public SailSpec[] Sails { get; private init; }

    public IReadOnlyDictionary<InputKey, double> Values => values;

    public double Density => this[Keys.WaterDensity] ?? Water.Sea.Density;

    public Hull Hull
    {
        get =>
            new()
            {
                Loa = values[Keys.Loa],
                Lwl = values[Keys.Lwl],
                SailingLength = values[Keys.SailingLength],
                Beam = values[Keys.Beam],
                Bwl = values[Keys.Bwl],
                CanoeDraft = values[Keys.CanoeDraft],
                Volume = values[Keys.CanoeVolume],
                WaterplaneArea = values[Keys.WaterplaneArea],
                WettedArea = values[Keys.WettedArea],
                Cp = values[Keys.Cp],
                Cm = values[Keys.Cm],
                Lcb = values[Keys.Lcb],
                Lcf = values[Keys.Lcf],
                Freeboard = values[Keys.Freeboard],
            };
        set
        {
            (values[Keys.Loa], values[Keys.Lwl], values[Keys.SailingLength]) = (
                value.Loa, value.Lwl, value.SailingLength);
            (values[Keys.Beam], values[Keys.Bwl], values[Keys.CanoeDraft], values[Keys.Freeboard]) = (
                value.Beam, value.Bwl, value.CanoeDraft, value.Freeboard);
            (values[Keys.CanoeVolume], values[Keys.WaterplaneArea], values[Keys.WettedArea]) = (
                value.Volume, value.WaterplaneArea, value.WettedArea);
            (values[Keys.Cp], values[Keys.Cm], values[Keys.Lcb], values[Keys.Lcf]) = (
                value.Cp, value.Cm, value.Lcb, value.Lcf);
        }
    }

    public double? this[InputKey key] => values.TryGetValue(key, out double value) ? value : null;

    public static Dictionary<InputKey, double> ValuesOf(Particulars boat) =>
        Keys.All.Where(key => boat[key] is not null).ToDictionary(key => key, key => boat[key] ?? 0);

    /// <summary>The keys that the study has in hand, which no rule moves.</summary>
    public IReadOnlyList<InputKey> Varied { get; private init; } = [];

    public MassPlace MassAt { get; private init; } = new();

    public Design Copy(IReadOnlyList<InputKey> varied, MassPlace massAt) =>
        new(Kind, original, new(values), table, tableBasis)
        {
            Sails = [.. Sails],
            Implied = Implied,
            Varied = varied,
            MassAt = massAt,
        };

    /// <summary>A copy with another design's values of these keys.</summary>
    public Design Taking(IEnumerable<InputKey> keys, Design other)
    {
        Design copy = Copy(Varied, MassAt);
        foreach (InputKey key in keys)
        {
            copy.Remove(key);
            if (other[key] is double value)
            {
                copy.Set(key, value);
            }
        }

        return copy;
    }

    /// <summary>Moves weight up by this moment, in kg·m.</summary>
    public void Raise(double moment)
    {
        Change(gm => gm - (moment / Displacement), Keys.Gm);
        Change(vcg => vcg + (moment / Displacement), Keys.Vcg);
    }

    /// <summary>Her mass and, on a dinghy, her crew's.</summary>
    public double Displacement => BoatKind.DisplacementKeys.Sum(key => values[key]);

    /// <summary>How far out a crew of this mass usually is.</summary>
    public double UsualCrewOffset(double mass) => BallastEstimator.CrewOffset(original, Hull, mass);

    public void Set(InputKey key, double value) => values[key] = value;

    public void Remove(InputKey key) => values.Remove(key);

    /// <summary>Changes those of the keys that this boat has.</summary>
    public void Change(Func<double, double> change, params InputKey[] keys)
    {
        foreach (InputKey key in keys.Where(values.ContainsKey))
        {
            values[key] = change(values[key]);
        }
    }

    public void ScaleSails(double factor, params SailType[] types)
    {
        for (int i = 0; i < Sails.Length; i++)
        {
            Sails[i] =
                types.Length == 0 || types.Contains(Sails[i].Type)
                    ? Sails[i] with
                    {
                        Area = factor * Sails[i].Area,
                    }
                    : Sails[i];
        }
    }

    /// <summary>The boat as it now is. A GZ table follows by the rule of its kind.</summary>
    public BoatSpec ToSpec() =>
        original.WithOnlyNumbers(values) with
        {
            VariantOf = original.AsGiven,
            Sails = Sails,
            Mesh = null,
            MeshWaterline = null,
            Cg = null,
            GzTable =
            [
                .. table.Select(row => row with { Gz = BoatKind.VariedGz(row, tableBasis, values[BoatKind.GzKey]) }),
            ],
            Source = SourceMap.None,
        };

    /// <summary>Every value that differs from another design's, by its key.</summary>
    public IEnumerable<MovedValue> ChangesFrom(Design other)
    {
        static MovedValue Moved(string key, double from, double to) => new(key, from, to, to);
        return Keys.All.Where(values.ContainsKey)
            .Select(key => Moved(key.Path, other[key] ?? other.Implied.GetValueOrDefault(key), values[key]))
            .Concat(Sails.Select((sail, i) => Moved(Invariant($"sails.{i}.area"), other.Sails[i].Area, sail.Area)))
            .Where(moved => Math.Abs(moved.Most - moved.Base) > 1e-9 * Math.Abs(moved.Base));
    }
}
