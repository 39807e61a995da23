using System.Globalization;

namespace Vpp.Engine;

/// <summary>One of the tables under Tables/, which are embedded in the assembly. docs/model.md credits each.</summary>
internal sealed class CoefficientTable
{
    private readonly string[] header;
    private readonly List<string[]> rows;

    private CoefficientTable(string[] header, List<string[]> rows)
    {
        this.header = header;
        this.rows = rows;
    }

    public static CoefficientTable Load(string name)
    {
        using Stream stream =
            typeof(CoefficientTable).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"The table {name} is not embedded.");
        using var reader = new StreamReader(stream);
        string[] header = reader.ReadLine()?.Split(',') ?? [];
        var rows = new List<string[]>();
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            rows.Add(line.Split(','));
        }

        return new CoefficientTable(header, rows);
    }

    /// <summary>The rows whose first cell is <paramref name="key"/>.</summary>
    public CoefficientTable Where(string key) => new(header, rows.FindAll(row => row[0] == key));

    public string[] Words(string name) => [.. rows.Select(row => row[Array.IndexOf(header, name)])];

    public double[] Column(string name)
    {
        int index = Array.IndexOf(header, name);
        double[] column = new double[rows.Count];
        for (int i = 0; i < column.Length; i++)
        {
            column[i] = Parse(rows[i][index]);
        }

        return column;
    }

    /// <summary>Every row as numbers, from column <paramref name="skip"/> on.</summary>
    public double[][] Numbers(int skip = 0)
    {
        double[][] numbers = new double[rows.Count][];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = new double[header.Length - skip];
            for (int j = skip; j < header.Length; j++)
            {
                numbers[i][j - skip] = Parse(rows[i][j]);
            }
        }

        return numbers;
    }

    private static double Parse(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
