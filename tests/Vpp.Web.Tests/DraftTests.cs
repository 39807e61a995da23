using Vpp.Jobs;
using Vpp.Web.Design;
using Vpp.Web.Serving;

namespace Vpp.Web.Tests;

/// <summary>A boat on the page, without the page.</summary>
public sealed class DraftTests
{
    [Test]
    public void A_draft_of_format_1_opens_whole()
    {
        string json = File.ReadAllText(Files.InRepository("tests/Vpp.Web.Tests/Samples/draft-1.json")).Trim();

        Settled shown = Open(Draft.FromJson(json)!).Shown;

        Assert.That(shown.Draft.ToJson(), Is.EqualTo(json));
        Assert.That(
            (
                shown.Now.Typed.Spec["mass"],
                shown.Now.Varied["hull.lcb"] - shown.Now.Typed.Sliders["hull.lcb"],
                shown.Now.Times.Count),
            Is.EqualTo((9000, -1, 2)).Within(1e-9));
        Assert.That(shown.Errors.Keys, Is.EqualTo(new[] { "hull.draft" }));
        Assert.That(
            new[] { json.Replace("\"format\":1", "\"format\":2", StringComparison.Ordinal), "{}", "[" }.Select(
                Draft.FromJson),
            Is.All.Null);
    }

    [Test]
    public async Task Values_that_are_refused_alone_are_taken_together()
    {
        Studio studio = Open();

        await studio.Type("hull.lwl", "13");
        Assert.That(studio.Shown.Errors.Keys, Is.EqualTo(new[] { "hull.lwl" }));
        await studio.Type("hull.loa", "14");

        Assert.That(studio.Shown.Errors, Is.Empty);
        Assert.That((studio.Shown.Now.Boat["hull.lwl"], studio.Shown.Now.Boat["hull.loa"]), Is.EqualTo((13, 14)));
    }

    [Test]
    public async Task A_variant_is_no_surer_than_the_boat_that_was_typed()
    {
        Studio studio = Open(boat: "brochure");
        double? stated = studio.Shown.Now.Polar!.Polar.UncertaintyPercent;

        await studio.Slide("crew.mass", 1);

        Assert.That(studio.Shown.Now.Polar!.Polar.UncertaintyPercent, Is.EqualTo(stated).Within(1).Percent);
        Assert.That(studio.Shown.Now.Boat.Name, Is.EqualTo("Brochure 35 variant"));
    }

    [Test]
    public async Task Going_back_to_a_boat_that_cannot_take_a_condition_refuses_the_condition()
    {
        Studio studio = Open(boat: "catamaran");
        await studio.Type("type", "monohull");
        await studio.Type(Draft.Option + "method", "keuning-2008");

        await studio.BackToBaseline();

        Assert.That(studio.Shown.Errors, Has.Count.EqualTo(1).And.ContainKey("option:method"));
    }

    [Test]
    public async Task A_variant_of_a_mesh_says_where_her_curve_is_from_and_keeps_her_doubts()
    {
        Upload[] files =
        [
            new("boat.yaml", "mass: 6000\nsail_area: 60\nhull: { mesh: lines.csv, draft: 2 }"u8.ToArray()),
            new("lines.csv", System.Text.Encoding.UTF8.GetBytes(Hulls.Offsets)),
        ];
        var studio = new Studio(new Draft("id", new Picked("boat.yaml"), []), files, threads: 1);
        StabilityResult Stability() => new JobRunner().Run((StabilityRequest)studio.Request("stability"));
        StabilityResult own = Stability();

        await studio.Slide("sail_area", 1);

        Assert.That(Stability().Source, Does.Contain("mesh"));
        Assert.That(
            Stability().Warnings.Select(one => one.Text),
            Is.EquivalentTo(own.Warnings.Select(one => one.Text)).And.Not.Empty);
    }

    [Test]
    public async Task Any_edits_of_any_example_give_a_form_and_are_undone()
    {
        var random = new Random(15);
        string[] texts = [string.Empty, "0", "1", "2.5", "12", "40", "9000", "-3", "x", "long", "dinghy", "catamaran"];
        foreach (Starter example in new Starters([]).Examples)
        {
            Studio studio = Open(boat: Path.GetFileNameWithoutExtension(example.Files[0].Name));
            await studio.Type(Draft.Option + "tws", "10");
            Settled first = studio.Shown;
            const int edits = 12;
            for (int edit = 0; edit < edits; edit++)
            {
                var form = new Form(studio.Shown, studio.Wanted);
                FormField[] fields = [.. form.Main, .. form.Sections.SelectMany(section => section.Fields)];
                Assert.That(fields.Select(field => field.Id), Is.Unique);
                Assert.That(
                    studio.Shown.Errors.Keys, Is.SubsetOf(fields.Select(field => field.Key)), "an error has no field");
                await (
                    edit % 3 == 0 && form.Main.Any()
                        ? studio.Slide(form.Main.ElementAt(random.Next(form.Main.Count())).Key, random.Next(-50, 51))
                        : studio.Type(fields[random.Next(fields.Length)].Key, texts[random.Next(texts.Length)]));
            }

            for (int edit = 0; edit < edits; edit++)
            {
                await studio.Undo();
            }

            Assert.That(studio.Shown.Draft.ToJson(), Is.EqualTo(first.Draft.ToJson()));
            Assert.That(studio.Shown.Now.Times, Is.EqualTo(first.Now.Times));
        }
    }

    private static Studio Open(Draft? draft = null, string boat = "cruiser") =>
        new(
            draft ?? new Draft("id", new Picked("boat.yaml"), []),
            [new Upload("boat.yaml", File.ReadAllBytes(Files.Boat(boat)))],
            threads: 1);
}
