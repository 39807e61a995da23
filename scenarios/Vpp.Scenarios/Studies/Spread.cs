using Vpp.Reports;

namespace Vpp.Scenarios.Studies;

/// <summary>The least and the greatest change of cost that the methods give.</summary>
internal readonly record struct Spread(double Least, double Most)
{
    /// <summary>Whether the methods disagree about the sign, so that the change is smaller than the model's doubt.</summary>
    public bool IsDoubtful => Least < -1e-6 && Most > 1e-6;

    public static Spread? Of(IEnumerable<double>? changes) =>
        changes?.Where(double.IsFinite).ToArray() is { Length: > 0 } known ? new Spread(known.Min(), known.Max()) : null;

    public string Text(int decimals) => $"{Cells.Signed(Least, decimals)} to {Cells.Signed(Most, decimals)}{(IsDoubtful ? " ?" : "  ")}";
}
