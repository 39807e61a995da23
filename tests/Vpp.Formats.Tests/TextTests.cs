using System.Globalization;
using CsCheck;
using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Tests;

public class TextTests
{
    [TestCase("6,8,10", new[] { 6.0, 8, 10 })]
    [TestCase("0.1:0.3:0.1", new[] { 0.1, 0.2, 0.3 })]
    [TestCase("4,10:15:2", new[] { 4.0, 10, 12, 14, 15 })]
    [TestCase("8:6:-1", new[] { 8.0, 7, 6 })]
    public void Lists_include_both_ends(string text, double[] values) => Assert.That(List(text), Is.EqualTo(values));

    [Test]
    public void Bad_lists_are_refused(
        [Values("", "6,,8", "1:2", "1:5:0", "5:1:1", "0:100:1e-9", "NaN", "-3", "abc")] string text
    ) => Assert.That(() => List(text), Throws.TypeOf<InputException>());

    [Test]
    [SetCulture("de-DE")]
    public void Numbers_read_back_in_any_locale() =>
        Seeded.Check(
            Gen.Double[-1e6, 1e6],
            300,
            value =>
            {
                Assert.That(Numbers.Readings(Numbers.Exact(value)), Is.EqualTo(new[] { value }));
                Assert.That(
                    Numbers.Readings(value.ToString("N2", CultureInfo.GetCultureInfo("fr-FR")))[0],
                    Is.EqualTo(value).Within(0.0051));
            });

    [TestCase("../../etc/passwd", "etc-passwd")]
    [TestCase("Αίολος II", "αίολος-ii")]
    [TestCase("CON", "con-boat")]
    [TestCase("***", "boat")]
    public void Names_become_safe_file_names(string name, string slug) =>
        Assert.That(FileNames.Slug(name), Is.EqualTo(slug));

    [Test]
    public void Boats_of_one_name_get_files_of_their_own()
    {
        var names = new FileNames();

        Assert.That(new[] { "A", "a", "a-2" }.Select(names.Claim), Is.Unique);
    }

    [Test]
    public void An_unfinished_write_leaves_the_old_file_and_nothing_else()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("result.txt", "old");
        using (var file = new AtomicFile(path))
        {
            file.Append(new byte[] { 1, 2, 3 });
        }

        Assert.That(File.ReadAllText(path), Is.EqualTo("old"));
        Assert.That(Directory.GetFiles(scratch.Folder), Has.Length.EqualTo(1));
    }

    private static double[] List(string text) =>
        NumberList.Parse(text, Limits.WindSpeed, problem => new InputException(problem));
}
