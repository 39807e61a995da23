using Vpp.Engine.Boats;
using Vpp.Engine.Planing;
using Vpp.Engine.Stability;

namespace Vpp.Scenarios.Studies;

/// <summary>
/// A boat under study, with every estimate written out so that it moves only where a rule moves it. GM stands for all
/// the ways to give the height of G, and a mesh is replaced by its particulars and its GZ table.
/// </summary>
internal sealed class Design
{
    private readonly BoatSpec original;
    private readonly Dictionary<BoatKey, double> values;
    private readonly IReadOnlyList<GzPoint> table;
    private readonly double tableGm;

    private Design(BoatSpec original, Dictionary<BoatKey, double> values, IReadOnlyList<GzPoint> table, double tableGm, bool isPlaning)
    {
        (this.original, this.values, this.table, this.tableGm, IsPlaning) = (original, values, table, tableGm, isPlaning);
        Sails = [.. original.Sails];
    }

    public string Name => original.Name;

    public bool IsPlaning { get; }

    public SailSpec[] Sails { get; private init; }

    public IReadOnlyDictionary<BoatKey, double> Values => values;

    public double Density => this[Keys.WaterDensity] ?? Water.Sea.Density;

    public Hull Hull
    {
        get => new()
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
            (values[Keys.Loa], values[Keys.Lwl], values[Keys.SailingLength]) = (value.Loa, value.Lwl, value.SailingLength);
            (values[Keys.Beam], values[Keys.Bwl], values[Keys.CanoeDraft], values[Keys.Freeboard]) = (
                value.Beam, value.Bwl, value.CanoeDraft, value.Freeboard);
            (values[Keys.CanoeVolume], values[Keys.WaterplaneArea], values[Keys.WettedArea]) = (value.Volume, value.WaterplaneArea, value.WettedArea);
            (values[Keys.Cp], values[Keys.Cm], values[Keys.Lcb], values[Keys.Lcf]) = (value.Cp, value.Cm, value.Lcb, value.Lcf);
        }
    }

    public double? this[BoatKey key] => values.TryGetValue(key, out double value) ? value : null;

    public static Design Of(BoatSpec spec, bool planing)
    {
        if (planing)
        {
            var hull = new PlaningHull(spec);
            return new Design(
                spec,
                Collect(key => hull.Known[key] ?? (hull.Estimated.TryGetValue(key.Path, out double value) ? value : null)),
                [],
                0,
                isPlaning: true);
        }

        var boat = Boat.From(spec);
        Dictionary<BoatKey, double> values = Collect(key =>
            key == Keys.Rm1 || key == Keys.Vcg || key == Keys.TotalWettedArea ? null : boat.ValueOf(key));
        values[Keys.Gm] = boat.Stability.Gm;
        if (boat.Appendages is Appendages foils)
        {
            values.TryAdd(Keys.KeelMass, Engine.Boats.Estimation.StabilityEstimator.UsualBallastMass(boat.Calibration, boat.Hull, boat.Mass));
            values.TryAdd(Keys.KeelArm, 0.6 * foils.Depth);
        }

        IReadOnlyList<GzPoint> table = spec.GzTable.Count > 0 || boat.Measured is null ? spec.GzTable : RightingArm.MeshTable(boat, lastDegrees: 180);
        return new Design(spec, values, table, boat.Stability.Gm, isPlaning: false);
    }

    public Design Copy() => new(original, new(values), table, tableGm, IsPlaning) { Sails = [.. Sails] };

    public void Set(BoatKey key, double value) => values[key] = value;

    /// <summary>Changes those of the keys that this boat has.</summary>
    public void Change(Func<double, double> change, params BoatKey[] keys)
    {
        foreach (BoatKey key in keys.Where(values.ContainsKey))
        {
            values[key] = change(values[key]);
        }
    }

    public void ScaleSails(double factor, params SailType[] types)
    {
        for (int i = 0; i < Sails.Length; i++)
        {
            Sails[i] = types.Length == 0 || types.Contains(Sails[i].Type) ? Sails[i] with { Area = factor * Sails[i].Area } : Sails[i];
        }
    }

    /// <summary>A change of GM shifts a GZ table as a change in the height of G would.</summary>
    public BoatSpec ToSpec() => original.WithOnlyNumbers(values) with
    {
        Sails = Sails,
        Mesh = null,
        MeshWaterline = null,
        Cg = null,
        GzTable = [.. table.Select(row => row with { Gz = row.Gz + ((values[Keys.Gm] - tableGm) * double.SinPi(row.HeelDegrees / 180)) })],
        Source = SourceMap.None,
    };

    /// <summary>Every value that differs from another design's, by its key.</summary>
    public IEnumerable<(string Key, double From, double To)> ChangesFrom(Design other) => Keys.All
        .Where(values.ContainsKey).Select(key => (Key: key.Path, From: other[key] ?? 0, To: values[key]))
        .Concat(Sails.Select((sail, i) => (Key: Invariant($"sails.{i}.area"), From: other.Sails[i].Area, To: sail.Area)))
        .Where(change => Math.Abs(change.To - change.From) > 1e-9 * Math.Abs(change.From));

    private static Dictionary<BoatKey, double> Collect(Func<BoatKey, double?> valueOf) =>
        Keys.All.Where(key => valueOf(key) is not null).ToDictionary(key => key, key => valueOf(key) ?? 0);
}
