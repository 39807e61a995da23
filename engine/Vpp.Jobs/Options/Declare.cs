using Vpp.Engine;
using Vpp.Formats.Documents;

namespace Vpp.Jobs;

/// <summary>Declares options of each kind.</summary>
internal static class Declare
{
    public static OptionForm<bool> SwitchOption(string name, string description) =>
        new(name, OptionKind.Switch, string.Empty, description, given => given.AsSwitch());

    public static OptionForm<double> NumberOption(
        string name,
        string placeholder,
        InputKey range,
        string description
    ) => new(name, OptionKind.Number, placeholder, description, given => OneNumber(given, range)) { Range = range };

    public static OptionForm<double[]> ListOption(string name, InputKey range, string description) =>
        new(name, OptionKind.Numbers, "LIST", description, given => given.AsNumbers(range)) { Range = range };

    public static OptionForm<string> WordOption(
        string name,
        string placeholder,
        IReadOnlyList<string> choices,
        string description
    ) => new(name, OptionKind.Word, placeholder, description, given => given.AsChoice(choices)) { Choices = choices };

    /// <summary>One of an enum's members, the first by default. A request's getter gives the member's name.</summary>
    public static OptionForm<T> ChoiceOption<T>(string name, string description)
        where T : struct, Enum
    {
        string[] names = MethodNames.All<T>();
        string listed = $"{description}: {names[0]} (default), {string.Join(", ", names[1..])}";
        return new(name, OptionKind.Word, "M", listed, given => MethodNames.Find<T>(given.AsChoice(names))!.Value)
        {
            Choices = names,
        };
    }

    public static OptionForm<string> TextOption(string name, string placeholder, string description) =>
        new(name, OptionKind.Text, placeholder, description, given => given.AsText());

    public static OptionForm<string> FileOption(string name, string placeholder, string description) =>
        new(name, OptionKind.File, placeholder, description, given => given.AsPath())
        {
            Expectation = "the name of a file",
        };

    /// <summary>The file that a job without boats is about.</summary>
    public static OptionForm<string> SubjectOption(string name, string placeholder, string description) =>
        FileOption(name, placeholder, description) with
        {
            IsSubject = true,
            IsRequired = true,
        };

    // A list of one will do, so that a condition with one wind speed can serve a single point.
    private static double OneNumber(Field given, InputKey range) =>
        (given.AsOneOrMore() is [Field only] ? only : given).AsNumber(range);
}
