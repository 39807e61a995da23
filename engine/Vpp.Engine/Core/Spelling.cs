namespace Vpp.Engine;

/// <summary>Matches what a user typed against the names that are known.</summary>
public static class Spelling
{
    /// <summary>Lower case with underscores, so that case, hyphens and spaces do not matter.</summary>
    public static string Normalise(string name) => name.Trim().ToLowerInvariant().Replace('-', '_').Replace(' ', '_');

    internal static string? Match(string typed, IEnumerable<string> known) =>
        known.FirstOrDefault(name => Normalise(name) == Normalise(typed));

    /// <summary>"did you mean …?" where a known name is near, and otherwise the list of them.</summary>
    public static string Hint(string typed, IEnumerable<string> known)
    {
        string[] names = [.. known];
        return Nearest(typed, names) is string nearest
            ? $"did you mean '{nearest}'?"
            : $"expected one of {string.Join(", ", names)}";
    }

    /// <summary>The known name that is at most a few slips of the finger away, if there is one.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        string text = Normalise(typed);
        int allowed =
            text.Length <= 4 ? 1
            : text.Length <= 8 ? 2
            : 3;
        return known.Where(name => Math.Abs(name.Length - text.Length) <= allowed)
            .Select(name => (Name: name, Distance: Distance(text, Normalise(name))))
            .Where(match => match.Distance <= allowed && match.Distance < text.Length)
            .OrderBy(match => match.Distance)
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    /// <summary>The text as a message may quote it: short, and free of control characters.</summary>
    public static string Quote(string text) => $"'{Printable(text.Length > 60 ? text[..57] + "..." : text)}'";

    /// <summary>The text with a space for each control character.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    // Damerau-Levenshtein: a swap of neighbours is the commonest slip, and counts as one edit.
    private static int Distance(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int best = Math.Min(
                    Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                cost[i, j] = swapped ? Math.Min(best, cost[i - 2, j - 2] + 1) : best;
            }
        }

        return cost[a.Length, b.Length];
    }
}
