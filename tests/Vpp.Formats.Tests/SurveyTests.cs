namespace Vpp.Formats.Tests;

public class SurveyTests
{
    [TestCase("offsets-*", InputKind.Mesh)]
    [TestCase("*.obj", InputKind.Mesh)]
    [TestCase("padded.stl", InputKind.Mesh)]
    [TestCase("polar-*", InputKind.Polar)]
    [TestCase("orc-*", InputKind.Certificates)]
    [TestCase("slip-*", InputKind.Boat)]
    public void A_file_is_told_by_its_content_under_any_name(string pattern, InputKind kind) =>
        Assert.That(
            Directory.GetFiles(Files.InRepository("tests/Vpp.Host.Tests/Cases"), pattern)
                .Select(file => Survey(file).Kind)
                .ToArray(),
            Is.Not.Empty.And.All.EqualTo(kind));

    [Test]
    public void A_mesh_in_millimetres_has_the_size_of_its_own_numbers() =>
        Assert.That(
            Survey(Files.InRepository("tests/Vpp.Compatibility.Tests/Inputs/box.obj")).MeshSize.X,
            Is.EqualTo(8000).Within(1e-6));

    private static InputSurvey Survey(string file) =>
        InputSurvey.Of(
            InputSource.InMemory(new Dictionary<string, byte[]> { ["dropped"] = File.ReadAllBytes(file) }), "dropped");
}
