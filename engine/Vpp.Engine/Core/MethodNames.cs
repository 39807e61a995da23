using System.Text;

namespace Vpp.Engine;

/// <summary>
/// The names by which users choose among an enum's members: <c>Keuning2008</c> is <c>keuning-2008</c>.
/// </summary>
public static class MethodNames
{
    /// <summary>The member's name as flags, files and JSON spell it.</summary>
    public static string Of(Enum value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return Words(value.ToString(), '-');
    }

    // By name and not by value: LINQ over an enum's values is compiled at start-up, once for each enum.
    internal static string[] All<T>()
        where T : struct, Enum => All(typeof(T));

    internal static T? Find<T>(string text)
        where T : struct, Enum => Find(typeof(T), text) is string name ? Enum.Parse<T>(name) : null;

    internal static string Refusal(string text, IEnumerable<string> names) =>
        $"{Spelling.Quote(text)} is not known; {Spelling.Hint(text, names)}";

    private static string[] All(Type choices) => [.. Enum.GetNames(choices).Select(name => Words(name, '-'))];

    private static string? Find(Type choices, string text) =>
        Enum.GetNames(choices).FirstOrDefault(name => Words(name, '_') == Spelling.Normalise(text));

    private static string Words(string name, char separator)
    {
        var words = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            if (i > 0 && (char.IsUpper(name[i]) || (char.IsDigit(name[i]) && !char.IsDigit(name[i - 1]))))
            {
                words.Append(separator);
            }

            words.Append(char.ToLowerInvariant(name[i]));
        }

        return words.ToString();
    }
}
