using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Engine.Planing;
using Vpp.Formats;
using Vpp.Formats.Results;

namespace Vpp.Reports.Resistance;

/// <summary>The unit that tables and figures give power in.</summary>
internal sealed record PowerUnit(string Name, double Watts)
{
    public static readonly PowerUnit[] All = [new("kW", 1000), new("PS", Units.MetricHorsepower), new("hp", Units.Horsepower)];

    public double? From(double? kilowatts) => kilowatts * 1000 / Watts;
}

/// <summary>What is asked of a resistance calculation. Whatever is null takes the boat's own default.</summary>
internal sealed record ResistanceRequest
{
    public static readonly string[] Methods = [.. MethodNames.All<ResistanceMethod>(), .. MethodNames.All<PlaningMethod>()];

    /// <summary>One of <see cref="Methods"/>.</summary>
    public string? Method { get; init; }

    public double[]? SpeedsKnots { get; init; }

    public double[]? FroudeNumbers { get; init; }

    public ModelOptions Options { get; init; } = new();

    public Towing Towing { get; init; } = new();

    public Measurements? Measured { get; init; }

    public PowerUnit Power { get; init; } = PowerUnit.All[0];
}

/// <summary>What every method gives at one speed. Only planing methods give a trim.</summary>
internal sealed record ResistanceSample(double Total, double Kilowatts, double? TrimDegrees, double Ct, double Cf);

/// <summary>A method's result at the speeds asked for, in its own full detail.</summary>
internal sealed record ResistanceDetail(
    IReadOnlyList<string> Warnings, Action<JsonLine> WriteJson, Func<IEnumerable<Table>> Tables, IReadOnlyList<Attachment> Attachments);

/// <summary>One boat by one method: what the displacement and the planing methods have in common.</summary>
internal abstract class ResistanceCalculator(BoatSpec spec, ResistanceRequest request)
{
    public BoatSpec Spec => spec;

    public ResistanceRequest Request => request;

    public abstract string Method { get; }

    /// <summary>The conditions, for a subtitle.</summary>
    public abstract string Caption { get; }

    /// <summary>The speed at Froude number 1.</summary>
    public abstract double FroudeKnots { get; }

    /// <summary>The same boat by each method of this one's family.</summary>
    public abstract IEnumerable<ResistanceCalculator> EachMethod { get; }

    public Measurement[] Measured => field ??= request.Measured?.For(spec.Name, FroudeKnots) ?? [];

    public double[] Speeds => request.SpeedsKnots
        ?? request.FroudeNumbers?.Select(froude => froude * FroudeKnots).ToArray()
        ?? (Measured.Length > 0 ? [.. Measured.Select(point => point.SpeedKnots).Distinct()] : DefaultSpeeds);

    /// <summary>The speeds to draw: many over the range asked for and measured, or up to a single speed from half of it.</summary>
    public double[] FineSpeeds
    {
        get
        {
            double[] speeds = [.. Speeds, .. Measured.Select(point => point.SpeedKnots)];
            double to = Math.Max(speeds.Max(), 0.01), from = speeds.Min() < to ? speeds.Min() : to / 2;
            return [.. Enumerable.Range(0, 121).Select(i => double.Lerp(from, to, i / 120.0))];
        }
    }

    protected abstract double[] DefaultSpeeds { get; }

    /// <summary>A boat with a planing section is a planing boat, unless a method says otherwise.</summary>
    public static ResistanceCalculator For(BoatSpec spec, ResistanceRequest request)
    {
        PlaningMethod? planing =
            request.Method is string name ? MethodNames.Find<PlaningMethod>(name)
            : PlaningHull.Describes(spec) ? PlaningMethod.Savitsky
            : null;
        return planing is PlaningMethod method
            ? new PlaningCalculator(new PlaningHull(spec), method, request)
            : new DelftCalculator(
                Boat.From(spec), MethodNames.Find<ResistanceMethod>(request.Method ?? string.Empty) ?? request.Options.Method, request);
    }

    /// <summary>Null where the method has no solution.</summary>
    public abstract ResistanceSample?[] At(double[] knots);

    public abstract ResistanceDetail Detail();

    public abstract IReadOnlyList<string> WarningsAt(double knots);
}
