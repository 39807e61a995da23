using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Engine.Forces.ResistanceParts;

namespace Vpp.Engine.Forces;

/// <summary>What the parts below the water are all prepared from.</summary>
/// <param name="Hull">The canoe body at this flotation.</param>
/// <param name="Form">Its ratios, held inside the series.</param>
/// <param name="Draft">With the keel.</param>
/// <param name="Factors">From the tank to the sea.</param>
/// <param name="Options">The methods.</param>
internal sealed record HullInWater(
    Hull Hull, HullForm Form, double Draft, SailingFactors Factors, ModelOptions Options);

/// <summary>
/// The parts of one boat below the water at one flotation, with every regression evaluated once and kept as a curve.
/// </summary>
internal sealed class HydroModel
{
    private readonly double density;
    private readonly double froudePerSpeed;
    private readonly double propellerArea;
    private readonly AddedResistance? waves;

    /// <summary>The hull as drawn or, given the load of crew, gear and water ballast, under sail.</summary>
    public HydroModel(Boat boat, ModelOptions options, double? sailingLoad = null)
    {
        Hull = sailingLoad is double load ? boat.UnderWay(load) : boat.Hull;
        Options = options;
        Draft = Hull.CanoeDraft + (boat.Appendages?.Depth ?? 0);
        HullCount = boat.Measured?.Afloat.HullBreadths.Count ?? 1;
        density = boat.Water.Density;
        froudePerSpeed = 1 / Hull.FroudeSpeed;
        propellerArea = boat.PropellerDragArea;
        HasSlip = boat.Rig is not null && UnitSlips.OfSize(boat) is not null;

        HullForm form = HullForm.Of(Hull, options.Method, Ranges);
        SailingFactors factors =
            sailingLoad is not null && options.Method == ResistanceMethod.DelftBlend
                ? SailingFactors.Of(form, boat.Calibration)
                : SailingFactors.None(boat.Calibration);
        factors = factors with { Friction = factors.Friction * (boat.Spec[Keys.FrictionFactor] ?? 1) };
        (Form, Factors) = (form, factors);
        var afloat = new HullInWater(Hull, form, Draft, factors, options);
        var residuary = new UprightResiduary(form, options.Method, factors);
        HeelResistance heeled = Heeled(boat, afloat, residuary);
        CanoeBody = new CanoeBodyForces(
            Hull, boat.Water, residuary, heeled, factors, boat.Hull, boat.Layout?.YawFactor ?? 1);
        Foils = boat.Appendages is null ? null : new FoilForces(boat, boat.Appendages, afloat, heeled, Ranges);
        waves = options.Sea is { HeightMetres: > 0 } sea ? new AddedResistance(form, Hull.Lwl, density, sea) : null;
    }

    public Hull Hull { get; }

    /// <summary>Its ratios, held inside the series.</summary>
    public HullForm Form { get; }

    public SailingFactors Factors { get; }

    public ModelOptions Options { get; }

    public double Draft { get; }

    public int HullCount { get; }

    /// <summary>Whether her size is probably in the wrong unit, which her own warning says.</summary>
    public bool HasSlip { get; }

    public RangeLog Ranges { get; } = new();

    public CanoeBodyForces CanoeBody { get; }

    /// <summary>Null for a bare hull.</summary>
    public FoilForces? Foils { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow<T> FlowAt<T>(in T logSpeed)
        where T : struct, IScalar<T> => new(logSpeed, froudePerSpeed, density);

    /// <summary>Of canoe body, propeller, foils and waves: everything but what side force adds.</summary>
    public T Resistance<T>(in Flow<T> flow, in T heel, in T waveAngle, ResistanceParts? parts)
        where T : struct, IScalar<T>
    {
        T total =
            CanoeBody.Resistance(flow, heel, parts)
            + Noted(parts, ResistancePart.Propeller, propellerArea * flow.Pressure);
        if (Foils is not null)
        {
            total += Foils.Resistance(flow, heel, parts);
        }

        return waves is null ? total : total + Noted(parts, ResistancePart.Waves, waves.At(flow.Froude, waveAngle));
    }

    private static HeelResistance Heeled(Boat boat, HullInWater afloat, UprightResiduary upright)
    {
        // A bare hull takes the largest share of the series, since the older heel formula needs a keel.
        double canoeShare = Math.Min(afloat.Hull.CanoeDraft / afloat.Draft, 0.45);
        if (afloat.Options.Heel == HeelMethod.Gerritsma1992)
        {
            return HeelResistance.Gerritsma1992(afloat.Hull, afloat.Form, canoeShare);
        }

        double weight = boat.Water.Density * Units.Gravity * afloat.Hull.Volume;
        double keelTerm = FoilForces.KeelWeight(boat) * KeelResiduary.HeelCoefficient(afloat.Form, canoeShare);
        return HeelResistance.Keuning1998(afloat.Form, upright.Curve, weight, keelTerm, afloat.Factors.Heel);
    }
}
