using System.Text.RegularExpressions;
using Vpp.Engine;

namespace Vpp.Formats.Text;

/// <summary>The words of a table's heading or title, and the units among them.</summary>
internal sealed partial class Heading
{
    private readonly string text;
    private readonly Match[] found;

    public Heading(string text)
    {
        this.text = Humps()
            .Replace(text, "$1 $2")
            .ToLowerInvariant()
            .Replace("_m_s", " m/s", StringComparison.Ordinal)
            .Replace("km_h", "km/h", StringComparison.Ordinal);
        found = Word().Matches(this.text).ToArray();
        Words = Array.ConvertAll(found, word => word.Value);
    }

    /// <summary>In lower case. A unit such as m/s is one word.</summary>
    public string[] Words { get; }

    public bool FollowsNumber(int place) => text.AsSpan(0, found[place].Index).TrimEnd(" -") is [.., >= '0' and <= '9'];

    public bool Has(params string[] words) => Words.Any(words.Contains);

    /// <summary>Each unit of this quantity that it states, with its place among the words.</summary>
    public IEnumerable<(int Place, string Name, double Factor)> Units(Quantity quantity) =>
        from word in Words.Index()
        // "in" is a unit only where it ends the heading, and "ms" only after another word, since boats are named so.
        where
            word.Item switch
            {
                "in" => word.Index == Words.Length - 1 && word.Index > 0,
                "ms" => word.Index > 0,
                _ => true,
            }
        let factor = Measures.Factor(quantity, word.Item)
        where factor is not null
        select (word.Index, word.Item, factor.Value);

    /// <summary>What the last unit that it states is worth; null where it states none.</summary>
    public double? Factor(Quantity quantity) => Units(quantity).Select(unit => (double?)unit.Factor).LastOrDefault();

    /// <summary>The lines ahead of a table's first row of data, comments among them.</summary>
    public static IEnumerable<(int Line, Heading Text)> Above(TextFile file, int line) =>
        file.Content.Split('\n', line + 1)
            .Take(Math.Min(line - 1, 200))
            .Select((text, i) => (i + 1, new Heading(text[..Math.Min(text.Length, 2000)])));

    [GeneratedRegex(@"m/s(ec)?(?!\p{L})|km/h(?!\p{L})|\p{L}+")]
    private static partial Regex Word();

    // BoatSpeed is two words, but kN is one.
    [GeneratedRegex(@"(\p{Ll}{2})(\p{Lu})")]
    private static partial Regex Humps();
}
