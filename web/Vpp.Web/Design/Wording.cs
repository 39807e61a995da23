using System.Text.RegularExpressions;
using Vpp.Engine;
using Vpp.Web.Serving;

namespace Vpp.Web.Design;

/// <summary>The library's messages in the words of the page.</summary>
internal static partial class Wording
{
    /// <summary>
    /// Without the file and the option, since the page has neither, and without the key of its own field.
    /// </summary>
    public static string Of(Diagnostic error, string field) =>
        string.Join(
            ' ',
            Problem.Each(error)
                .Select(one =>
                {
                    string name = field.Replace(Draft.Option, string.Empty, StringComparison.Ordinal) + ": ";
                    string text = one.Key is null or "set" or "vary" ? one.Text : $"{one.Key}: {one.Text}";
                    return OnPage(text.StartsWith(name, StringComparison.Ordinal) ? text[name.Length..] : text);
                }));

    /// <summary>An option is named by its field or, where the page has none, as the flag that it is.</summary>
    public static string OnPage(string text) =>
        Option()
            .Replace(
                text,
                found =>
                    found.Groups[1].Value switch
                    {
                        "set" => "a typed value",
                        string name when Form.LabelOf(name) is string label => $"“{label}”",
                        string name => $"the command line's --{name.Replace('_', '-')}",
                    });

    [GeneratedRegex("`([a-z_]+)`")]
    private static partial Regex Option();
}
