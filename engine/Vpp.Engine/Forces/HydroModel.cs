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
internal sealed record HydroModel
{
    private readonly Boat boat;
    private readonly HullInWater afloat;
    private readonly HullDrag drag;
    private readonly double waveShare;
    private readonly double density;
    private readonly double froudePerSpeed;
    private readonly double propellerArea;
    private readonly AddedResistance? waves;

    /// <summary>
    /// The hull as drawn or, given the load of crew, gear and water ballast, under sail. A multihull that is to heel
    /// needs her <paramref name="arm"/>.
    /// </summary>
    public HydroModel(Boat boat, ModelOptions options, double? sailingLoad = null, RightingArm? arm = null)
    {
        (this.boat, options) = (boat, boat.Suited(options));
        Hull = sailingLoad is double load ? boat.UnderWay(load) : boat.Towed;
        Options = options;
        Draft = Hull.CanoeDraft + (boat.Appendages?.Depth ?? 0);
        HullCount = boat.Measured?.Body.HullBreadths.Count ?? 1;
        density = boat.Water.Density;
        froudePerSpeed = 1 / Hull.FroudeSpeed;
        propellerArea = boat.PropellerDragArea;

        HullForm form = HullForm.Of(Hull, options.Method, options.IsSlender ? new RangeLog() : Ranges);
        SailingFactors factors =
            sailingLoad is not null && options.Method == ResistanceMethod.DelftBlend
                ? SailingFactors.Of(form, boat.Calibration)
                : SailingFactors.None(boat.Calibration);
        factors = factors with { Friction = factors.Friction * (boat.Spec[Keys.FrictionFactor] ?? 1) };
        (Form, Factors) = (form, factors);
        afloat = new HullInWater(Hull, form, Draft, factors, options);
        SlenderHulls? slender = options.IsSlender
            ? new SlenderHulls(boat, Hull, options.Method, sailingLoad is not null, Ranges)
            : null;
        UprightResiduary residuary = slender?.Residuary ?? new UprightResiduary(form, options.Method, factors);
        drag = new HullDrag(
            slender?.WettedArea ?? Hull.WettedArea,
            slender?.Friction ?? ViscousDrag.Of(Hull, boat.Water),
            residuary,
            boat.Multihull is null ? Heeled(boat, afloat, residuary) : slender!.Heeled(arm));
        CanoeBody = new CanoeBodyForces(Hull, boat, drag, factors);
        Foils = boat.Appendages is null ? null : new FoilForces(boat, boat.Appendages, afloat, drag.Heeled, Ranges);

        // Added resistance goes with the beam squared, which takes the fit's narrowest hull on to a slender one (our
        // own).
        waveShare = options.IsSlender
            ? boat.Spec.HullCount * Math.Pow(Math.Min(1, form.LengthToBeam / Hull.LengthToBeam), 2)
            : 1;
        waves = options.Sea is { HeightMetres: > 0 } sea ? new AddedResistance(form, Hull.Lwl, density, sea) : null;
    }

    public Hull Hull { get; }

    /// <summary>Its ratios, held inside the series.</summary>
    public HullForm Form { get; }

    public SailingFactors Factors { get; }

    public ModelOptions Options { get; }

    public double Draft { get; private init; }

    /// <summary>The share of a board that is down; 1 for a keel.</summary>
    public double BoardDown { get; private init; } = 1;

    /// <summary>Of a mesh whose boat is taken to have one.</summary>
    public int HullCount { get; }

    /// <summary>Whether her size is probably in the wrong unit, which her own warning says.</summary>
    public bool HasSlip => boat.Rig is not null && UnitSlips.OfSize(boat) is not null;

    public RangeLog Ranges { get; } = new();

    public CanoeBodyForces CanoeBody { get; }

    /// <summary>Null for a bare hull.</summary>
    public FoilForces? Foils { get; private init; }

    /// <summary>The same with this share of her board down.</summary>
    public HydroModel WithBoard(double down)
    {
        Appendages raised = boat.Appendages!.WithBoard(down);
        HullInWater shallower = afloat with { Draft = Hull.CanoeDraft + raised.Depth };
        return this with
        {
            BoardDown = down,
            Draft = shallower.Draft,
            Foils = new FoilForces(boat, raised, shallower, drag.Heeled, new RangeLog()),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow<T> FlowAt<T>(in T logSpeed)
        where T : struct, IScalar<T> => new(logSpeed, froudePerSpeed, density);

    /// <summary>Of canoe body, propeller, foils and waves: everything but what side force adds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

        return waves is null
            ? total
            : total + Noted(parts, ResistancePart.Waves, waveShare * waves.At(flow.Froude, waveAngle));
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
