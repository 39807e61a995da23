using System.CommandLine;
using Vpp.Engine;
using Vpp.Scenarios.Studies;

namespace Vpp.Host.Commands;

/// <summary>What sweep, sensitivity and optimize have in common.</summary>
internal static class StudyFlags
{
    private static readonly Option<string> CourseFlag = Flags.Value("--course", "COURSE", $"{Course.Syntax} [default: windward-leeward]");

    public static Symbol[] All =>
        [Flags.Boat, Flags.Pick, Flags.Tws, Flags.Twa, CourseFlag, Flags.Speed, Flags.Fn, Flags.AnyMethod, .. Flags.Conditions];

    public static Option<string[]> Vary(string placeholder, string description) =>
        new("--vary") { HelpName = placeholder, Description = description, Required = true, AllowMultipleArgumentsPerToken = true };

    public static Study Read(Invocation call)
    {
        var request = new StudyRequest
        {
            Resistance = call.Resistance(),
            Winds = call.List(Flags.Tws, Limits.WindSpeed),
            Angles = call.List(Flags.Twa, Limits.WindAngle),
            Course = call.Get(CourseFlag) is string text
                ? Course.Parse(text, problem => Invocation.Refuse(CourseFlag, problem))
                : Course.WindwardLeeward,
        };
        return call.OneBoat().Use(boat => new Study(boat.ReadSpec(), request));
    }
}
