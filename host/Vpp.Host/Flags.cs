using System.CommandLine;
using Vpp.Engine;
using Vpp.Reports.Resistance;

namespace Vpp.Host;

/// <summary>The arguments and options that several commands share. Values stay text until <see cref="Invocation"/> reads them.</summary>
internal static class Flags
{
    public static readonly Argument<string> Boat = new("BOAT") { Description = "A boat file, or ORC JSON" };
    public static readonly Argument<string[]> Boats = new("BOAT")
    {
        Description = "Boat files, or ORC JSON with one or many boats",
        Arity = ArgumentArity.OneOrMore,
    };

    public static readonly Option<string> Pick = Value(
        "--boat", "NAME", "Which boat of an ORC file: its name, sail number or class, or #N for the Nth");

    public static readonly Option<string> Out = Value("--out", "DIR", "Where files go [default: out]");
    public static readonly Option<bool> Json = Switch("--json", "Print JSON, one line for each boat; write no files unless --out is given");
    public static readonly Option<bool> NoPlots = Switch("--no-plots", "Write the data files but no pictures");
    public static readonly Option<string> Threads = Value("--threads", "N", "The most threads to use [default: all cores]");

    public static readonly Option<string> Tws = Value("--tws", "LIST", "True wind speeds in knots, as 6,8,10 or FROM:TO:STEP");
    public static readonly Option<string> Twa = Value("--twa", "LIST", "True wind angles in degrees");

    public static readonly Option<string> Speed = Value("--speed", "LIST", "Boat speeds in knots, for resistance");
    public static readonly Option<string> Fn = Value("--fn", "LIST", "Or Froude numbers on the waterline length");
    public static readonly Option<string> Config = Value(
        "--config", "FILE", "JSON with the cluster's database as ConnectionStrings:Postgres; VPP_POSTGRES overrides it");

    public static readonly Option<string> AnyMethod = Value(
        "--method", "M", $"{string.Join(", ", ResistanceRequest.Methods)} [default: savitsky for a planing boat, else delft-blend]");
    public static readonly Option<string> Method = Choice<ResistanceMethod>("--method", "M", "Resistance method");
    public static readonly Option<string> HeelMethod = Choice<HeelMethod>("--heel-method", "M", "Resistance due to heel");
    public static readonly Option<string> SideForce = Choice<SideForceMethod>("--side-force", "M", "Side force and induced resistance");
    public static readonly Option<string> SailModel = Choice<SailModel>("--sail-model", "M", "Sail forces");
    public static readonly Option<string> MaxHeel = Value("--max-heel", "DEG", "The most heel that the crew accepts [default: 30]");
    public static readonly Option<string> WaveHeight = Value("--wave-height", "M", "Significant wave height [default: flat water]");
    public static readonly Option<string> WavePeriod = Value("--wave-period", "S", "Mean wave period [default: that of a young wind sea]");

    public static Option[] Common => [Out, Json, NoPlots, Threads];

    /// <summary>What a prediction under sail depends on besides the boat and the wind.</summary>
    public static Option[] Model => [Method, .. Conditions];

    public static Option[] Conditions => [MaxHeel, WaveHeight, WavePeriod, SailModel, HeelMethod, SideForce];

    public static Option<string> Value(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> Choice<T>(string name, string placeholder, string description)
        where T : struct, Enum
    {
        string[] names = MethodNames.All<T>();
        return Value(name, placeholder, $"{description}: {names[0]} (default), {string.Join(", ", names[1..])}");
    }
}
