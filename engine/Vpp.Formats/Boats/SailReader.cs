using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Sails;
using Vpp.Formats.Documents;

namespace Vpp.Formats.Boats;

/// <summary>Reads the <c>sails</c> list of a boat file.</summary>
internal static class SailReader
{
    public static readonly string[] Types = [.. Enum.GetValues<SailType>().Select(SailSpec.Word)];
    public static readonly string[] Tacks = ["pole", "centreline", "centerline", "bowsprit"];

    public static readonly InputKey Luff = new("luff", Quantity.Length, 0.05, 130, "Length of the luff");
    public static readonly InputKey Leech = new(
        "leech", Quantity.Length, 0.05, 130, "Length of a spinnaker's leech; by default that of its luff");
    public static readonly InputKey Foot = new("foot", Quantity.Length, 0.05, 80, "Length of the foot");
    public static readonly InputKey MidWidth = new(
        "mid_width", Quantity.Length, 0.05, 80, "A spinnaker's width at half height");
    public static readonly InputKey Perpendicular = new(
        "lp", Quantity.Length, 0.05, 80, "A headsail's perpendicular from clew to luff");
    public static readonly InputKey Widths = new(
        "widths", Quantity.Length, 0, 80, "A main's widths at 1/4, 1/2, 3/4 and 7/8 height and at the head");

    public static readonly string[] Keys =
    [
        "name", "type", "area", "tack", "max_tws", "luff", "leech", "foot", "mid_width", "lp", "widths",
    ];

    // Those that a sail keeps as they are.
    private static readonly string[] OwnKeys = ["name", "area", "tack", "max_tws"];

    public static SailSpec With(SailSpec sail, string key, Field field) =>
        key switch
        {
            "name" => sail with { Name = Spelling.Printable(field.AsText()) },
            "area" => sail with { Area = field.AsNumber(SailSpec.AreaKey), IsEstimate = false },
            "max_tws" => sail with { MaxWindKnots = field.AsNumber(SailSpec.MaxWindKey) },
            "tack" when sail.Type == SailType.Asymmetric => sail with { OnPole = field.AsChoice(Tacks) == "pole" },
            "tack" => throw field.Error("only an asymmetric has a choice of tack"),
            _ => throw field.UnknownKey(key, Spelling.Hint(key, OwnKeys)),
        };

    public static List<SailSpec> ReadAll(Field field, Dictionary<string, int> lines)
    {
        List<SailSpec> sails = [];
        InputException.Collect(
            field.AsList("a list of sails, such as '- { type: main, area: 30 }'")
                .Select<Field, Action>(item =>
                    () =>
                    {
                        Section sail = item.AsSection(Keys);
                        var type = (SailType)
                            Array.IndexOf(Types, ReadType(sail.Required("type", "one of " + string.Join(", ", Types))));
                        lines[Invariant($"sails.{sails.Count}.area")] = sail["area"]?.Line ?? item.Line;
                        double? area = sail.Number(SailSpec.AreaKey) ?? MeasuredArea(sail, type);
                        var bare = new SailSpec(type, area ?? 0) { IsEstimate = area is null };
                        sails.Add(
                            OwnKeys.Aggregate(bare, (so, key) => sail[key] is Field given ? With(so, key, given) : so));
                    }));
        return sails;
    }

    private static string ReadType(Field field) =>
        Spelling.Normalise(field.AsText("one of " + string.Join(", ", Types))) switch
        {
            "genoa" or "headsail" => throw field.Error(
                $"{Spelling.Quote(field.AsText())} is not known; did you mean 'jib'?"),
            "mainsail" => throw field.Error("'mainsail' is not known; did you mean 'main'?"),
            "gennaker" or "asym" => throw field.Error(
                $"{Spelling.Quote(field.AsText())} is not known; did you mean 'asymmetric'?"),
            "code_0" => "code0",
            _ => field.AsChoice(Types),
        };

    // Null where nothing of her size is given.
    private static double? MeasuredArea(Section sail, SailType type)
    {
        if (sail.Number(Luff) is not double luff)
        {
            return sail.Fields.Keys.Except(OwnKeys).Any(key => key != "type") ? sail.RequiredNumber(Luff) : null;
        }

        if (type is SailType.Jib or SailType.Staysail)
        {
            return luff * sail.RequiredNumber(Perpendicular) / 2;
        }

        if (type is not (SailType.Main or SailType.Mizzen))
        {
            return SailArea.Spinnaker(
                luff, sail.Number(Leech) ?? luff, sail.RequiredNumber(Foot), sail.RequiredNumber(MidWidth));
        }

        const string expected = "five widths: at 1/4, 1/2, 3/4 and 7/8 height and at the head";
        Field widths = sail.Required(Widths.Path, expected);
        return SailArea.Main(
            luff,
            sail.RequiredNumber(Foot),
            widths.AsNumbers(Widths) is { Length: 5 } five ? five : throw widths.Error("expected " + expected));
    }
}
