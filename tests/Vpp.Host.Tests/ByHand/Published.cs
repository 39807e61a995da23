using System.Collections.Concurrent;
using MathNet.Numerics.Interpolation;

namespace Vpp.Host.Tests.ByHand;

/// <summary>The published coefficient tables, read and interpolated without the engine.</summary>
internal static class Published
{
    private static readonly ConcurrentDictionary<string, string[][]> Tables = [];

    public static string Folder => Files.InRepository("engine/Vpp.Engine/Tables");

    /// <summary>The rows of a table, or the last three numbers of the rows that start with a name.</summary>
    public static double[][] Rows(string table, string? name = null) =>
    [
        .. from cells in Tables.GetOrAdd(table, Read)
           where name is null || cells[0] == name
           select Array.ConvertAll(name is null ? cells : cells[^3..], Files.Number),
    ];

    /// <summary>A calibrated constant of the product, by the name of its row.</summary>
    public static double Fitted(string constant) => Rows("calibration", constant).Single()[^1];

    /// <summary>A monotone cubic in the first column, which runs level into the end values that it holds.</summary>
    public static double At(this double[][] rows, double key, Func<double[], double> value) =>
        CubicSpline.InterpolatePchipSorted(
            [-1000, .. rows.Select(row => row[0]), 1000],
            [value(rows[0]), .. rows.Select(value), value(rows[^1])]).Interpolate(key);

    /// <summary>A regression: the coefficients that follow the row's key, times these terms.</summary>
    public static double Times(this double[] row, params double[] terms) =>
        terms.Select((term, i) => term * row[i + 1]).Sum();

    private static string[][] Read(string table) =>
        [.. File.ReadLines(Path.Combine(Folder, table + ".csv")).Skip(1).Select(line => line.Split(','))];
}
