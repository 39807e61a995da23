using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro.Delft;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Hydro;

/// <summary>The water forces on one hull at one flotation, with every regression evaluated once and kept as a curve.</summary>
internal sealed class HydroModel
{
    private readonly double density;
    private readonly double froudePerSpeed;
    private readonly double weight;
    private readonly double keelWeight;
    private readonly double propellerArea;
    private readonly bool hasBulb;
    private readonly ViscousDrag hullFriction;
    private readonly ViscousDrag keelFriction;
    private readonly ViscousDrag bulbFriction;
    private readonly ViscousDrag rudderFriction;
    private readonly Curve? keelResiduary;
    private readonly HeelResistance heeled;
    private readonly FoilLift? foilLift;
    private readonly WholeBoatLift? wholeBoatLift;
    private readonly AddedResistance? waves;

    /// <summary>The hull as drawn or, given the load of crew and water ballast, under sail.</summary>
    public HydroModel(Boat boat, ModelOptions options, double? sailingLoad = null)
    {
        Hull hull = sailingLoad is double load ? boat.UnderWay(load) : boat.Hull;
        Hull = hull;
        Options = options;
        Draft = hull.CanoeDraft + (boat.Appendages?.Depth ?? 0);
        density = boat.Water.Density;
        froudePerSpeed = 1 / hull.FroudeSpeed;
        weight = density * Units.Gravity * hull.Volume;
        propellerArea = boat.PropellerDragArea;

        HullCount = boat.Measured?.Afloat.HullBreadths.Count ?? 1;
        HullForm form = HullForm.Of(hull, options.Method, Ranges);
        SailingFactors factors = sailingLoad is not null && options.Method == ResistanceMethod.DelftBlend
            ? SailingFactors.Of(form, boat.Calibration)
            : SailingFactors.None(boat.Calibration);
        Residuary = new UprightResiduary(form, options.Method, factors);
        hullFriction = ViscousDrag.Of(hull, boat.Water).Times(factors.Friction);
        waves = options.Sea is { HeightMetres: > 0 } sea ? new AddedResistance(form, hull.Lwl, density, sea) : null;

        if (boat.Appendages is Appendages appendages)
        {
            keelWeight = density * Units.Gravity * appendages.Keel.Volume;
            keelFriction = ViscousDrag.Of(appendages.Keel, boat.Water).Times(factors.Friction);
            rudderFriction = ViscousDrag.Of(appendages.Rudder, boat.Water).Times(factors.Friction);
            hasBulb = appendages.Bulb is not null;
            bulbFriction = appendages.Bulb is Bulb bulb ? ViscousDrag.Of(bulb, boat.Water).Times(factors.Friction) : default;

            // The 1992 polynomial has the series keel in it already.
            keelResiduary = options.Method == ResistanceMethod.Gerritsma1992 ? null : KeelResiduary.Upright(hull, appendages.Keel, Draft, Ranges);
            wholeBoatLift = options.SideForce == SideForceMethod.Keuning1998 ? new WholeBoatLift(hull, form, appendages.Keel, Draft, Ranges) : null;
            foilLift = new FoilLift(hull, form, appendages, boat.Calibration);
        }

        // A bare hull takes the largest share of the series, since the older heel formula needs a keel.
        double canoeShare = Math.Min(hull.CanoeDraft / Draft, 0.45);
        heeled = options.Heel == HeelMethod.Gerritsma1992
            ? HeelResistance.Gerritsma1992(hull, form, canoeShare)
            : HeelResistance.Keuning1998(form, Residuary.Curve, weight, keelWeight * KeelResiduary.HeelCoefficient(form, canoeShare), factors.Heel);
    }

    public Hull Hull { get; }

    public ModelOptions Options { get; }

    public double Draft { get; }

    public int HullCount { get; }

    public RangeLog Ranges { get; } = new();

    public UprightResiduary Residuary { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow<T> FlowAt<T>(in T logSpeed)
        where T : struct, IScalar<T> => new(logSpeed, froudePerSpeed, density);

    public double WettedArea(double heel) => Hull.WettedArea * heeled.WettedShare(new Real(heel)).Value;

    /// <summary>Everything but the induced resistance. <paramref name="parts"/> receives each <see cref="ResistancePart"/>.</summary>
    public T Resistance<T>(in Flow<T> flow, in T heel, in T waveAngle, double[]? parts)
        where T : struct, IScalar<T>
    {
        T total = Part(parts, ResistancePart.Friction, hullFriction.At(flow) * heeled.WettedShare(heel))
            + Part(parts, ResistancePart.Residuary, weight * Residuary.Curve.At(flow.Froude))
            + Part(parts, ResistancePart.HullHeel, heeled.OfHull(flow, heel))
            + Part(parts, ResistancePart.Propeller, propellerArea * flow.Pressure);
        if (foilLift is not null)
        {
            total += AppendageResistance(flow, heel, parts);
        }

        return waves is null ? total : total + Part(parts, ResistancePart.Waves, waves.At(flow.Froude, waveAngle));
    }

    /// <summary>The horizontal side force.</summary>
    public T SideForce<T>(in Flow<T> flow, in T heel, in T leeway)
        where T : struct, IScalar<T> =>
        flow.Pressure * (wholeBoatLift is null ? foilLift!.SideForceArea(heel, leeway) : wholeBoatLift.SideForceArea(heel, leeway));

    /// <summary>Ri = Fh²/(π·Te²·q), for the heeling force that the keel has to carry.</summary>
    public T InducedResistance<T>(in Flow<T> flow, in T heel, in T heelingForce, double[]? parts)
        where T : struct, IScalar<T>
    {
        T draft = wholeBoatLift is null ? foilLift!.EffectiveDraft(flow.Froude) : wholeBoatLift.EffectiveDraft(heel, flow.Froude);
        return Part(parts, ResistancePart.Induced, Square(heelingForce) / (Math.PI * (Square(draft) * flow.Pressure)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Part<T>(double[]? parts, ResistancePart part, in T force)
        where T : struct, IScalar<T>
    {
        parts?[(int)part] = force.Value;
        return force;
    }

    private T AppendageResistance<T>(in Flow<T> flow, in T heel, double[]? parts)
        where T : struct, IScalar<T>
    {
        T total = Part(parts, ResistancePart.KeelViscous, keelFriction.At(flow))
            + Part(parts, ResistancePart.RudderViscous, rudderFriction.At(flow))
            + Part(parts, ResistancePart.KeelHeel, heeled.OfKeel(flow, heel));
        if (keelResiduary is not null)
        {
            total += Part(parts, ResistancePart.KeelResiduary, keelWeight * keelResiduary.At(flow.Froude));
        }

        return hasBulb ? total + Part(parts, ResistancePart.BulbViscous, bulbFriction.At(flow)) : total;
    }
}
