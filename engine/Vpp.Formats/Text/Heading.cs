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
        string words = Humps().Replace(text, "$1 $2").ToLowerInvariant();
        words = Miles().Replace(Kilometres().Replace(Metres().Replace(words, " m/s"), " km/h"), "mph");
        this.text = UnitFirst().Replace(words, "$2 $1");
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

    /// <summary>The lines ahead of a table's first row of data, and the comments after it.</summary>
    public static IEnumerable<(int Line, Heading Text)> Above(TextFile file, int line) =>
        file.Content.Split('\n')
            .Index()
            .Where(one => one.Index < line - 1 || one.Item.StartsWith('#'))
            .Take(200)
            .Select(one => (one.Index + 1, new Heading(one.Item[..Math.Min(one.Item.Length, 2000)])));

    [GeneratedRegex(@"(m/s(ec)?|km/h|ft/s)(?!\p{L})|\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"_m_s|\bmet(er|re)s? (per |/ ?)sec(ond)?\b|\bm[ .·*]?s(\^?-1|⁻¹)")]
    private static partial Regex Metres();

    [GeneratedRegex(@"km_h|\bkilomet(er|re)s? per hour\b|\bkm[ .·*]?h(\^?-1|⁻¹)")]
    private static partial Regex Kilometres();

    [GeneratedRegex(@"(?<!nautical )\bmiles per hour\b")]
    private static partial Regex Miles();

    // "m/s for wind" is "wind m/s".
    [GeneratedRegex(@"\b(m/s|km/h|mph|kn|kts?|knots) +for +(?:the )?((?:wind|boat|tws|bsp)(?: speeds?)?)")]
    private static partial Regex UnitFirst();

    // BoatSpeed is two words, but kN is one.
    [GeneratedRegex(@"(\p{Ll}{2})(\p{Lu})")]
    private static partial Regex Humps();
}
