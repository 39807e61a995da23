using System.Text;

namespace Vpp.Engine;

/// <summary>The names by which users choose among an enum's members: <c>Keuning2008</c> is <c>keuning-2008</c>.</summary>
internal static class MethodNames
{
    public static string Of(Enum value, char separator = '-')
    {
        string name = value.ToString();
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

    public static string[] All<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(value => Of(value))];

    public static T? Find<T>(string text)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(value => Of(value, '_') == Spelling.Normalise(text)).Select(value => (T?)value).FirstOrDefault();

    public static string Refusal(string text, IEnumerable<string> names) => $"{Spelling.Quote(text)} is not known; {Spelling.Hint(text, names)}";
}
