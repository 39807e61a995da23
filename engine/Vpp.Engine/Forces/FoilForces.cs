using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Engine.Forces.ResistanceParts;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>The drag and the lift of keel, bulb and rudder.</summary>
internal sealed class FoilForces
{
    // The rudder and the hull still lift when the fin lies flat.
    private const double LeastCantedLift = 0.2;

    private readonly double keelWeight;
    private readonly ViscousDrag keelFriction;
    private readonly ViscousDrag rudderFriction;
    private readonly ViscousDrag bulbFriction;
    private readonly bool hasBulb;
    private readonly Curve? keelResiduary;
    private readonly HeelResistance heeled;
    private readonly FoilLift foilLift;

    // Takes the place of the lift of the separate foils, where its method is chosen.
    private readonly WholeBoatLift? wholeBoatLift;

    public FoilForces(Boat boat, Appendages appendages, HullInWater afloat, HeelResistance heeled, RangeLog ranges)
    {
        (Hull hull, HullForm form, double draft, SailingFactors factors, ModelOptions options) = afloat;
        ViscousDrag Scaled(ViscousDrag drag) => drag.Times(factors.Friction);
        this.heeled = heeled;
        keelWeight = KeelWeight(boat);
        keelFriction = Scaled(ViscousDrag.Of(appendages.Keel, boat.Water));
        rudderFriction = Scaled(ViscousDrag.Of(appendages.Rudder, boat.Water));
        hasBulb = appendages.Bulb is not null;
        bulbFriction = appendages.Bulb is Bulb bulb ? Scaled(ViscousDrag.Of(bulb, boat.Water)) : default;

        // The 1992 polynomial has the series keel in it already.
        keelResiduary =
            options.Method == ResistanceMethod.Gerritsma1992
                ? null
                : KeelResiduary.Upright(hull, appendages.Keel, draft, ranges);
        wholeBoatLift =
            options.SideForce == SideForceMethod.Keuning1998
                ? new WholeBoatLift(hull, form, appendages.Keel, draft, ranges)
                : null;
        foilLift = new FoilLift(hull, form, appendages, boat.Calibration);
    }

    /// <summary>The weight of the water that the fin displaces.</summary>
    public static double KeelWeight(Boat boat) =>
        boat.Water.Density * Units.Gravity * (boat.Appendages?.Keel.Volume ?? 0);

    /// <summary>Without side force.</summary>
    public T Resistance<T>(in Flow<T> flow, in T heel, ResistanceParts? parts)
        where T : struct, IScalar<T>
    {
        T total =
            Noted(parts, ResistancePart.KeelViscous, keelFriction.At(flow))
            + Noted(parts, ResistancePart.RudderViscous, rudderFriction.At(flow))
            + Noted(parts, ResistancePart.KeelHeel, heeled.OfKeel(flow, heel));
        if (keelResiduary is not null)
        {
            total += Noted(parts, ResistancePart.KeelResiduary, keelWeight * keelResiduary.At(flow.Froude));
        }

        return hasBulb ? total + Noted(parts, ResistancePart.BulbViscous, bulbFriction.At(flow)) : total;
    }

    /// <summary>
    /// The side force at this leeway, and the induced resistance Fh²/(π·Te²·q) of the heeling force that the foils have
    /// to carry.
    /// </summary>
    public WaterLoad<T> Lift<T>(in Flow<T> flow, in SailingState<T> state, in T heelingForce, ResistanceParts? parts)
        where T : struct, IScalar<T>
    {
        T area = wholeBoatLift is null
            ? foilLift.SideForceArea(state.Heel, state.Leeway)
            : wholeBoatLift.SideForceArea(state.Heel, state.Leeway);
        T draft = wholeBoatLift is null
            ? foilLift.EffectiveDraft(flow.Froude)
            : wholeBoatLift.EffectiveDraft(state.Heel, flow.Froude);
        T induced = Square(heelingForce) / (Math.PI * (Square(draft) * flow.Pressure));
        return new WaterLoad<T>
        {
            Resistance = Noted(parts, ResistancePart.Induced, induced),
            SideForce = flow.Pressure * area,
        };
    }

    /// <summary>
    /// The same with the keel canted. A fin's lift falls with the cosine of its angle from the vertical.
    /// </summary>
    public WaterLoad<T> CantedLift<T>(
        in Flow<T> flow, in SailingState<T> state, in T heelingForce, in T cant, ResistanceParts? parts)
        where T : struct, IScalar<T>
    {
        T upright = SinCos(cant + state.Heel).Cos / SinCos(state.Heel).Cos;
        T efficiency = LeastCantedLift + RoundedRamp(upright - LeastCantedLift, 0.1);
        WaterLoad<T> load = Lift(flow, state, heelingForce / efficiency, parts);
        load.SideForce *= efficiency;
        return load;
    }
}
