using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Vpp.Compatibility.Tests;

/// <summary>What a real <c>vpp</c> process left behind.</summary>
/// <param name="Status">Its exit status.</param>
/// <param name="Output">Its standard output.</param>
/// <param name="Error">Its standard error.</param>
/// <param name="Written">The files that it made or changed, by their path from its working folder.</param>
/// <param name="Deleted">The files that it took away.</param>
internal sealed record Outcome(
    int Status, string Output, string Error, IReadOnlyDictionary<string, byte[]> Written, string[] Deleted)
{
    public JsonElement[] Documents => JsonShape.Lines(Output);

    /// <summary>Runs it in a temporary folder that has these files.</summary>
    public static Outcome Among(IEnumerable<KeyValuePair<string, byte[]>> files, params string[] args)
    {
        using var scratch = new Scratch();
        Tree.Write(scratch.Folder, files);
        return Of(scratch.Folder, args);
    }

    public static Outcome Of(string folder, params string[] args)
    {
        Dictionary<string, byte[]> before = Tree.Read(folder);
        using Process process = Tool.Start(folder, args);
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Tool.Patience))
        {
            process.Kill();
            throw new TimeoutException($"vpp {string.Join(' ', args)} never ended.");
        }

        Dictionary<string, byte[]> after = Tree.Read(folder);
        var written = after
            .Where(file => !before.TryGetValue(file.Key, out byte[]? old) || !old.SequenceEqual(file.Value))
            .ToDictionary();
        return new Outcome(process.ExitCode, output.Result, error.Result, written, [.. before.Keys.Except(after.Keys)]);
    }

    public string Text(string path) => Encoding.UTF8.GetString(Written[path]);

    public string FirstLine(string path) => Text(path).Split('\n')[0].TrimEnd('\r');
}
