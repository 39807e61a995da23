using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>The drag of keel, bulb and rudder without side force.</summary>
internal sealed class FoilForces : Part
{
    private readonly Curve keelArea;
    private readonly Curve keelReynolds;
    private readonly ViscousDrag rudderFriction;
    private readonly ViscousDrag bulbFriction;
    private readonly bool hasBulb;
    private readonly Curve? keelResiduary;
    private readonly double keelWaves;
    private readonly HeelResistance heeled;

    public FoilForces(Boat boat, Appendages appendages, HullInWater afloat, HeelResistance heeled, RangeLog ranges)
    {
        (Hull hull, _, double draft, SailingFactors factors, ModelOptions options) = afloat;
        ViscousDrag Scaled(ViscousDrag drag) => drag.Times(factors.Friction);
        (this.heeled, keelWaves) = (heeled, factors.KeelResiduary * KeelWeight(boat));
        keelArea = appendages.ByBoard(foils => foils.Keels * Scaled(ViscousDrag.Of(foils.Keel, boat.Water)).Area);
        keelReynolds = appendages.ByBoard(foils => ViscousDrag.Of(foils.Keel, boat.Water).Log10ReynoldsAtUnitSpeed);
        rudderFriction = Scaled(ViscousDrag.Of(appendages.Rudder, boat.Water));
        hasBulb = appendages.Bulb is not null;
        bulbFriction = appendages.Bulb is Bulb bulb
            ? Scaled(ViscousDrag.Of(bulb, boat.Water)).Times(appendages.Keels)
            : default;

        // The 1992 polynomial has the series keel in it already.
        keelResiduary =
            options.Method == ResistanceMethod.Gerritsma1992 || keelWaves == 0
                ? null
                : KeelResiduary.Upright(
                    hull,
                    appendages.Keel,
                    factors.IsCalibrated ? KeelResiduary.DraftWithSeriesKeel(hull) : draft,
                    ranges);
        Balance = new FoilBalance(boat, appendages, afloat, ranges);
    }

    public FoilBalance Balance { get; }

    /// <summary>
    /// The weight of the water that her keels displace. A board, or a keel under a slender hull, is taken to make no
    /// waves.
    /// </summary>
    public static double KeelWeight(Boat boat) =>
        boat is { Kind.KeelMakesWaves: true, Appendages: { HasBoard: false } foils }
            ? boat.Water.Density * Units.Gravity * (foils.Keels * foils.Keel.Volume)
            : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddTo<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown)
    {
        ref readonly Flow<T> flow = ref state.Flow;
        ref readonly T board = ref state.Trim[Control.Board];
        T keelStress = ViscousDrag.Stress(flow, keelReynolds.At(board));
        sum.Resist(ResistancePart.KeelViscous, keelArea.At(board) * keelStress, breakdown);
        sum.Resist(ResistancePart.RudderViscous, Balance.WetRudders(state.Heel) * rudderFriction.At(flow), breakdown);
        sum.Resist(ResistancePart.KeelHeel, heeled.OfKeel(flow, state.Heel), breakdown);
        if (keelResiduary is not null)
        {
            sum.Resist(ResistancePart.KeelResiduary, keelWaves * keelResiduary.At(flow.Froude), breakdown);
        }

        if (hasBulb)
        {
            sum.Resist(ResistancePart.BulbViscous, bulbFriction.At(flow), breakdown);
        }
    }
}
