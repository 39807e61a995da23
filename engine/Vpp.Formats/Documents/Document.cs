using System.Text.Json;
using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Documents;

/// <summary>Parses a file as JSON or YAML, by its content.</summary>
internal static class Document
{
    /// <summary>A whole country's ORC certificates take some tens of megabytes.</summary>
    public const int LargestJson = 128 * InputSource.Megabyte;

    public const int LargestYaml = InputSource.Megabyte;

    public static Node Parse(TextFile file)
    {
        if (!LooksLikeJson(file))
        {
            return file.Content.Length <= LargestYaml
                ? YamlTree.Parse(file)
                : throw InputSource.TooLarge(file.Path, LargestYaml);
        }

        try
        {
            return JsonTree.Parse(file);
        }
        catch (JsonException error)
        {
            // YAML's flow style starts with a brace too, but does not quote its keys.
            if (file.Content.Length <= LargestYaml && !file.Content.AsSpan().TrimStart("{[ \t\n").StartsWith('"'))
            {
                return YamlTree.Parse(file);
            }

            // The parser may quote all the rest of the file.
            string problem = error.Message.Split(" LineNumber:")[0];
            throw file.Error(
                (int)(error.LineNumber ?? 0) + 1,
                "not valid JSON: "
                    + Spelling.Printable(problem.Length > 160 ? $"{problem[..30]}...{problem[^70..]}" : problem)
                    + (file.Warnings.Count > 0 ? " The file is not UTF-8; save it as that." : string.Empty));
        }
    }

    public static bool LooksLikeJson(TextFile file) =>
        file.Content.AsSpan().TrimStart() is ['{' or '[', ..] or ['/', '/' or '*', ..];

    public static InputException TooDeep(TextFile file, int line) =>
        file.TooMuch(line, $"nested too deeply; expected at most {Node.DeepestNesting} levels");
}
