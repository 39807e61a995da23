using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Engine.Forces.ResistanceParts;

namespace Vpp.Engine.Forces;

/// <summary>The drag of keel, bulb and rudder.</summary>
internal sealed class FoilForces
{
    private readonly ViscousDrag keelFriction;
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
        keelFriction = Scaled(ViscousDrag.Of(appendages.Keel, boat.Water)).Times(appendages.Keels);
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
        boat is { Multihull: null, Appendages: { Type: not KeelType.Centreboard } foils }
            ? boat.Water.Density * Units.Gravity * (foils.Keels * foils.Keel.Volume)
            : 0;

    /// <summary>Without side force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Resistance<T>(in Flow<T> flow, in T heel, ResistanceParts? parts)
        where T : struct, IScalar<T>
    {
        T total =
            Noted(parts, ResistancePart.KeelViscous, keelFriction.At(flow))
            + Noted(parts, ResistancePart.RudderViscous, Balance.WetRudders(heel) * rudderFriction.At(flow))
            + Noted(parts, ResistancePart.KeelHeel, heeled.OfKeel(flow, heel));
        if (keelResiduary is not null)
        {
            total += Noted(parts, ResistancePart.KeelResiduary, keelWaves * keelResiduary.At(flow.Froude));
        }

        return hasBulb ? total + Noted(parts, ResistancePart.BulbViscous, bulbFriction.At(flow)) : total;
    }
}
