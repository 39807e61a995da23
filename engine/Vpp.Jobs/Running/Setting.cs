using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using Vpp.Formats.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Jobs;

/// <summary>
/// A value that acts as if it were typed into the boat's file, so that her estimates are made afresh.
/// </summary>
/// <param name="Key">
/// A key of the boat file, <c>sail_area</c>, or a key of one sail such as <c>sails.main.area</c>.
/// </param>
/// <param name="Value">
/// The value as the file would have it, perhaps with a unit. An empty one takes the key out.
/// </param>
public sealed record Setting(string Key, string Value)
{
    private const string Expected = "KEY=VALUE, such as mass=6500";

    internal static readonly OptionForm<Setting[]> Option = new(
        SourceMap.SetOption,
        OptionKind.Assignments,
        "KEY=VALUE",
        "As if typed into the boat file, such as mass=6500 or sails.code0.area=70. May be repeated",
        given => [.. Read(given, string.Empty)])
    {
        IsCondition = true,
    };

    /// <summary>A key with this number, in the key's own unit.</summary>
    public static Setting Of(string key, double value) => new(key, Numbers.Exact(value));

    /// <summary>The form <c>KEY=VALUE</c>.</summary>
    public override string ToString() => $"{Key}={Value}";

    /// <summary>
    /// Refuses a key or a value that no boat could take. Which sails there are depends on the boat.
    /// </summary>
    /// <exception cref="InputException">The key is unknown, or its value cannot be read.</exception>
    public void Check(InputSource source)
    {
        string key = BoatEditor.PathOf(Key).Split('.') is ["sails", _, string part] ? $"sails.0.{part}" : Key;
        BoatEditor.Set(new BoatSpec("Any") { Sails = [new(SailType.Asymmetric, 100)] }, key, Value, source);
    }

    internal static BoatSpec Apply(BoatSpec spec, IReadOnlyList<Setting> settings, InputSource source) =>
        settings.Aggregate(spec, (boat, setting) => BoatEditor.Set(boat, setting.Key, setting.Value, source));

    private static IEnumerable<Setting> Read(Field given, string section)
    {
        if (!given.IsSection)
        {
            return given.AsOneOrMore()
                .Select(item =>
                    item.AsText(Expected).Split('=', 2) is [{ Length: > 0 } key, string value]
                        ? new Setting(key.Trim(), value.Trim())
                        : throw item.Error($"expected {Expected}, but got {Spelling.Quote(item.AsText())}"));
        }

        return given.AsEntries()
            .SelectMany(entry =>
                (section + entry.Key) switch
                {
                    string key when entry.Value.IsSection => Read(entry.Value, key + "."),
                    "hull.mesh" => [new Setting("hull.mesh", entry.Value.AsPath())],
                    string key => [new Setting(key, entry.Value.AsText("a value; put a list in quotes"))],
                });
    }
}
