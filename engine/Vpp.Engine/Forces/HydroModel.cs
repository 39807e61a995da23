using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;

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
    // Close where the resistance has its hump.
    private static readonly double[] RoughFroude =
        [0.001, 0.05, 0.15, 0.22, 0.27, 0.31, 0.34, 0.37, 0.4, 0.43, 0.46, 0.5, 0.55, 0.6, 0.7, 0.85, 1, 1.4, 2, 4];

    private readonly double density;
    private readonly double froudePerSpeed;

    /// <summary>
    /// The hull as drawn or, given the load of crew, gear and water ballast, under sail. A multihull that is to heel
    /// needs her <paramref name="arm"/>.
    /// </summary>
    public HydroModel(Boat boat, ModelOptions options, double? sailingLoad = null, RightingArm? arm = null)
    {
        options = boat.Suited(options);
        Hull = sailingLoad is double load ? boat.UnderWay(load) : boat.Towed;
        Options = options;
        HasSlip = boat.Rig is not null && UnitSlips.OfSize(boat) is not null;
        HullCount = boat.Measured?.Body.HullBreadths.Count ?? 1;
        density = boat.Water.Density;
        froudePerSpeed = 1 / Hull.FroudeSpeed;

        HullForm form = HullForm.Of(Hull, options.Method, options.IsSlender ? new RangeLog() : Ranges);
        SailingFactors factors =
            sailingLoad is not null && options.Method == ResistanceMethod.DelftBlend
                ? SailingFactors.Of(form, boat.Calibration)
                : SailingFactors.None(boat.Calibration);
        factors = factors with { Friction = factors.Friction * (boat.Spec[Keys.FrictionFactor] ?? 1) };
        (Form, Factors) = (form, factors);
        var afloat = new HullInWater(Hull, form, Hull.CanoeDraft + (boat.Appendages?.Depth ?? 0), factors, options);
        SlenderHulls? slender = options.IsSlender
            ? new SlenderHulls(boat, Hull, options.Method, sailingLoad is not null, Ranges)
            : null;
        UprightResiduary residuary = slender?.Residuary ?? new UprightResiduary(form, options.Method, factors);
        var drag = new HullDrag(
            slender?.WettedArea ?? Hull.WettedArea,
            slender?.Friction ?? ViscousDrag.Of(Hull, boat.Water),
            residuary,
            boat.Kind.HeelShiftsLoad ? slender!.Heeled(arm) : Heeled(boat, afloat, residuary));
        CanoeBody = new CanoeBodyForces(Hull, boat, drag, factors);
        Foils = boat.Appendages is null ? null : new FoilForces(boat, boat.Appendages, afloat, drag.Heeled, Ranges);

        // Added resistance goes with the beam squared, which takes the fit's narrowest hull on to a slender one (our
        // own).
        double waveShare = options.IsSlender
            ? boat.Spec.HullCount * Math.Pow(Math.Min(1, form.LengthToBeam / Hull.LengthToBeam), 2)
            : 1;
        WaveForces? waves = options.Sea is { HeightMetres: > 0 } sea
            ? new WaveForces(new AddedResistance(form, Hull.Lwl, density, sea), waveShare)
            : null;
        Parts = new Parts([.. new Part?[] { CanoeBody, Foils, waves }.OfType<Part>()]);
    }

    public Hull Hull { get; }

    /// <summary>Its ratios, held inside the series.</summary>
    public HullForm Form { get; }

    public SailingFactors Factors { get; }

    public ModelOptions Options { get; }

    /// <summary>Of a mesh whose boat is taken to have one.</summary>
    public int HullCount { get; }

    /// <summary>Whether her size is probably in the wrong unit, which her own warning says.</summary>
    public bool HasSlip { get; }

    public RangeLog Ranges { get; } = new();

    public CanoeBodyForces CanoeBody { get; }

    /// <summary>Null for a bare hull.</summary>
    public FoilForces? Foils { get; }

    /// <summary>Those that resist without side force.</summary>
    public Parts Parts { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow<T> FlowAt<T>(in T logSpeed)
        where T : struct, IScalar<T> => new(logSpeed, froudePerSpeed, density);

    /// <summary>
    /// A rough table, for guesses: ln(resistance) by ln(speed), upright, with any board raised and the waves astern.
    /// </summary>
    public Curve LeastResistance => field ??= TabulatedResistance();

    /// <summary>The resistance without side force, with this share of any board down.</summary>
    public double Resistance(
        double speed, double heel, double waveAngle, ForceBreakdown? breakdown = null, double boardDown = 1)
    {
        var state = new SailingState<Real> { Flow = FlowAt(new Real(Math.Log(speed))) };
        state.SetWind(0, waveAngle);
        state.SetHeel(heel);
        state.Trim[Control.Board] = boardDown;
        Parts.Sum(state, out ForceSum<Real> sum, breakdown);
        return sum.Resistance.Value;
    }

    private Curve TabulatedResistance()
    {
        double[] speeds = Array.ConvertAll(RoughFroude, froude => froude * Hull.FroudeSpeed);
        return Curve.Linear(
            Array.ConvertAll(speeds, Math.Log),
            Array.ConvertAll(speeds, speed => Math.Log(Resistance(speed, 0, Math.PI, null, Appendages.LeastBoard))));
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
