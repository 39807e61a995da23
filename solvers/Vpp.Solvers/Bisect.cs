namespace Vpp.Solvers;

/// <summary>
/// Bisection for functions that may jump across zero or only touch it, which MathNet's root finders refuse.
/// </summary>
internal static class Bisect
{
    /// <summary>
    /// Where the function stops having the sign that it has at <paramref name="from"/>; at worst <paramref name="to"/>.
    /// </summary>
    public static double Crossing(Func<double, double> function, double from, double to, double tolerance)
    {
        bool positive = function(from) > 0;
        double end = to;
        while (to - from > tolerance)
        {
            double middle = (from + to) / 2;
            (from, to) = function(middle) > 0 == positive ? (middle, to) : (from, middle);
        }

        return to == end ? end : (from + to) / 2;
    }
}
