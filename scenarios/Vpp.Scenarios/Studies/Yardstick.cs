using Vpp.Engine.Boats;
using Vpp.Formats.Results;

namespace Vpp.Scenarios.Studies;

/// <summary>A number that a study reports: its key in JSON and CSV, and how tables and plots show it.</summary>
internal sealed record Reading(string Key, string Label, int Decimals, bool IsPlotted = true);

/// <summary>A variant's readings, condition by condition. What is unknown is NaN, and is never printed as such.</summary>
internal sealed record Outcome(double[][] Rows, IReadOnlyList<string> Warnings)
{
    /// <summary>The mean of the first reading over the conditions. Less is better.</summary>
    public double Cost => Rows.Average(row => row[0]);
}

/// <summary>What the variants of a study are judged by: time round a course, or resistance.</summary>
internal abstract class Yardstick
{
    /// <summary>The wind speeds or boat speeds, in knots.</summary>
    public abstract IReadOnlyList<double> Conditions { get; }

    public abstract Reading Condition { get; }

    /// <summary>The first is the one to make small.</summary>
    public abstract IReadOnlyList<Reading> Readings { get; }

    /// <summary>The method asked for, and then the others of its family.</summary>
    public abstract IReadOnlyList<string> Methods { get; }

    /// <summary>For a subtitle.</summary>
    public abstract string Description { get; }

    public abstract Outcome Measure(BoatSpec spec, string method);

    public abstract void WriteJson(JsonLine json, Outcome outcome);
}
