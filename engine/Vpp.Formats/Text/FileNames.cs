using System.Text;

namespace Vpp.Formats.Text;

/// <summary>Turns users' names into file names that are safe on every system, and distinct from each other.</summary>
public sealed class FileNames
{
    private const int LongestInBytes = 80;

    private readonly HashSet<string> taken = [];

    /// <summary>Letters and digits of any script in lower case; everything else becomes a hyphen.</summary>
    public static string Slug(string name)
    {
        var slug = new StringBuilder();
        int bytes = 0;
        foreach (
            Rune rune in name.EnumerateRunes().TakeWhile(rune => (bytes += rune.Utf8SequenceLength) <= LongestInBytes))
        {
            if (Rune.IsLetterOrDigit(rune))
            {
                slug.Append(Rune.ToLowerInvariant(rune).ToString());
            }
            else if (slug.Length > 0 && slug[^1] != '-')
            {
                slug.Append('-');
            }
        }

        string text = slug.ToString().TrimEnd('-');
        bool reservedOnWindows =
            text is "con" or "prn" or "aux" or "nul"
            || (text.Length == 4 && text[..3] is "com" or "lpt" && char.IsDigit(text[3]));
        return text.Length == 0 ? "boat"
            : reservedOnWindows ? text + "-boat"
            : text;
    }

    /// <summary>The slug of this name, with a number if this instance has given it out before.</summary>
    public string Claim(string name)
    {
        string slug = Slug(name),
            unique = slug;
        for (int copy = 2; !taken.Add(unique); copy++)
        {
            unique = Invariant($"{slug}-{copy}");
        }

        return unique;
    }
}
