using System.Globalization;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using YamlDotNet.RepresentationModel;

namespace Vpp.Compatibility.Tests;

/// <summary>The boat files that a release's <c>vpp fit</c> wrote open whole.</summary>
[TestFixtureSource(nameof(Boats))]
public class FittedBoatTests(string version, string file)
{
    public const string Folder = "Fitted";

    // These judge the boat or the methods, and may come and go with a correction. The other codes judge the file.
    private static readonly DiagnosticCode[] AboutTheBoat =
        [DiagnosticCode.OutOfRange, DiagnosticCode.Unvalidated, DiagnosticCode.Impractical];

    private static IEnumerable<string[]> Boats =>
        from release in Release.All
        where Directory.Exists(release.PathOf(Folder))
        from path in Directory.GetFiles(release.PathOf(Folder))
        select new[] { release.Version, Path.GetFileName(path) };

    private string Text => File.ReadAllText(Release.Of(version).PathOf($"{Folder}/{file}"));

    [Test]
    public void Every_key_is_written_back_with_its_value()
    {
        string written = Open().Written;

        Assert.That(Values(Text).Select(value => value.Key), Does.Contain("fitted").And.Contain("mass"));
        Assert.That(Values(Text).Where(value => value.Key != "format").Except(Values(written)), Is.Empty);
    }

    [Test]
    public void Every_fitted_value_is_used_and_nothing_in_the_file_is_warned_about()
    {
        var boat = Boat.From(Open().Spec);
        ILookup<string, object> values = Values(Text).ToLookup(value => value.Key, value => value.Value);

        foreach (string key in values["fitted"].Cast<string>())
        {
            Assert.That(boat.Particulars[key], Is.EqualTo(values[key].Single()).Within(1e-9).Percent, key);
        }

        Assert.That(boat.Warnings.Where(warning => !AboutTheBoat.Contains(warning.Code)), Is.Empty);
    }

    private static IEnumerable<(string Key, object Value)> Values(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return Values(string.Empty, stream.Documents.Single().RootNode);
    }

    // A list of words is a set, and any other list is taken by its places.
    private static IEnumerable<(string Key, object Value)> Values(string key, YamlNode node) =>
        node switch
        {
            YamlMappingNode section => section.SelectMany(one => Values($"{key}.{one.Key}".TrimStart('.'), one.Value)),
            YamlSequenceNode list => list.SelectMany((item, place) =>
                Values(item is YamlScalarNode word && Value(word) is string ? key : $"{key}.{place}", item)),
            _ => [(key, Value((YamlScalarNode)node))],
        };

    private static object Value(YamlScalarNode scalar) =>
        double.TryParse(scalar.Value, CultureInfo.InvariantCulture, out double number) ? number : scalar.Value!;

    // The file is put in a folder among the inputs, as the release wrote it, so that it finds its mesh.
    private (BoatSpec Spec, string Written) Open()
    {
        using var scratch = new Scratch();
        Tree.Write(scratch.Folder, Tree.Read(Release.Inputs));
        Directory.CreateDirectory(scratch["results"]);
        string path = scratch.Write($"results/{file}", Text);
        BoatSpec spec = BoatFile.Read(path);
        BoatFile.Write(path, spec);
        return (spec, File.ReadAllText(path));
    }
}
