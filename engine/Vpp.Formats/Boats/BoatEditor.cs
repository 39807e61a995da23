using System.Globalization;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats.Boats;

/// <summary>Changes one value of a boat that has been read, as if it had been typed into her file.</summary>
internal static class BoatEditor
{
    // Each group says one thing in several ways, so the one that is set takes the place of the others.
    private static readonly InputKey[][] Rivals =
    [
        [Keys.Gm, Keys.Rm1, Keys.Vcg],
        [Keys.Lead, Keys.MastPosition],
    ];

    /// <summary>
    /// A key as a user types it, in the file's spelling: <c>sails[0].Area</c> is <c>sails.0.area</c>.
    /// </summary>
    public static string PathOf(string typed) =>
        Spelling.Normalise(typed.Replace('[', '.').Replace("]", string.Empty, StringComparison.Ordinal));

    /// <summary>By its place, else its name, else its type; negative where there is none.</summary>
    public static int SailIndex(IReadOnlyList<SailSpec> sails, string which)
    {
        if (int.TryParse(which, CultureInfo.InvariantCulture, out int place))
        {
            return place < sails.Count ? place : -1;
        }

        SailSpec[] all = [.. sails];
        int named = Array.FindIndex(all, sail => Spelling.Normalise(sail.Name ?? string.Empty) == which);
        return named >= 0 ? named : Array.FindIndex(all, sail => SailSpec.Word(sail.Type) == which);
    }

    public static BoatSpec Set(BoatSpec spec, string key, string value, InputSource source)
    {
        string path = PathOf(key);
        try
        {
            Field field = FieldOf(path, value);
            BoatSpec set = path.Split('.') switch
            {
                ["sail_area"] when value.Length > 0 && spec.Sails.Any(sail => !sail.IsEstimate) => Scaled(
                    spec.Without(Keys.SailArea), field.AsNumber(SailSpec.AreaKey) / spec.UpwindArea),
                ["sails", string which, string part] => SetSail(spec, which, part, field, value.Length == 0),
                _ when value.Length == 0 && Keys.Find(path) is InputKey known => spec.Without(known),
                ["stability", "gz"] when value.Length == 0 => spec with { GzTable = [] },
                _ => BoatReader.ReadInto(
                    spec.Without([
                        .. Rivals.Where(group => group.Contains(Keys.Find(path))).SelectMany(group => group),
                    ]),
                    path,
                    field,
                    source),
            };
            return SailPlan.Complete(
                set with
                {
                    Source = spec.Source.WithSet(path),
                    Fitted = [.. set.Fitted.Where(other => other.Path != path && set.Has(other))],
                });
        }
        catch (InputException error)
        {
            Diagnostic why = error.Diagnostic;
            throw InputException.OfKey(why.Code, SourceMap.SetOption, $"{Spelling.Printable(path)}: {why.Text}");
        }
    }

    // A list or a section is given in YAML's flow style.
    private static Field FieldOf(string path, string value) =>
        value is ['[' or '{', ..]
            ? Field.Typed(path).Child(path, 0, Document.Parse(new TextFile(string.Empty, value, [])))
            : Field.Typed(path, value);

    private static BoatSpec Scaled(BoatSpec spec, double factor) =>
        spec with
        {
            Sails = [.. spec.Sails.Select(sail => sail with { Area = factor * sail.Area, IsEstimate = false })],
        };

    // An area for a type of sail that she lacks adds the sail, and none takes it away.
    private static BoatSpec SetSail(BoatSpec spec, string which, string part, Field field, bool isEmpty)
    {
        List<SailSpec> sails = [.. spec.Sails];
        int index = SailIndex(sails, which),
            type = Array.IndexOf(SailReader.Types, which);
        if (index < 0)
        {
            sails.Add(
                type >= 0 && part == "area" && !isEmpty
                    ? new SailSpec((SailType)type, field.AsNumber(SailSpec.AreaKey))
                    : throw field.Error(
                        "the boat has no such sail; expected a sail's name, its type, or its place from 0"));
        }
        else if (part == "area" && isEmpty)
        {
            sails.RemoveAt(index);
        }
        else
        {
            sails[index] = SailReader.With(sails[index], part, field);
        }

        return spec with
        {
            Sails = sails,
        };
    }
}
