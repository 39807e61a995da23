namespace Vpp.Engine.Methods.Delft;

/// <summary>A table of regression coefficients with a row for each Froude number or heel angle.</summary>
internal sealed class Regression
{
    private readonly double[][] coefficients;

    public Regression(string table)
    {
        double[][] rows = CoefficientTable.Load(table).Numbers();
        Keys = new double[rows.Length];
        coefficients = new double[rows.Length][];
        for (int i = 0; i < rows.Length; i++)
        {
            Keys[i] = rows[i][0];
            coefficients[i] = rows[i][1..];
        }
    }

    public double[] Keys { get; }

    public double Coefficient(int row, int term) => coefficients[row][term];

    /// <summary>
    /// For each row, the sum of its leading coefficients times these terms, times <paramref name="scale"/>.
    /// </summary>
    public double[] Evaluate(double scale, params ReadOnlySpan<double> terms)
    {
        double[] values = new double[Keys.Length];
        for (int row = 0; row < values.Length; row++)
        {
            for (int term = 0; term < terms.Length; term++)
            {
                values[row] += scale * coefficients[row][term] * terms[term];
            }
        }

        return values;
    }
}
