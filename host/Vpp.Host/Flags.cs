using System.CommandLine;

namespace Vpp.Host;

/// <summary>The flags that are no option of a job: where output goes, and how the work is done.</summary>
internal static class Flags
{
    public static readonly Option<string> Out = new("--out", "-o")
    {
        HelpName = "DIR",
        Description = "Where files go [default: out]",
    };
    public static readonly Option<bool> Json = Switch(
        "--json", "Print JSON, one line for each boat; write no files unless --out is given");
    public static readonly Option<string> Threads = Value(
        "--threads", "N", "The most threads to use [default: all cores]");
    public static readonly Option<string> Config = Value(
        "--config",
        "FILE",
        "JSON with the cluster's database as ConnectionStrings:Postgres; VPP_POSTGRES overrides it");

    /// <summary>The commands of scenarios accept it as every other does, and leave it to each job.</summary>
    public static readonly Option<bool> NoPlots = Switch(
        "--no-plots", "No effect here; a job of a scenario takes no_plots");

    /// <summary>The flag of the option with this name.</summary>
    public static string For(string option) => "--" + option.Replace('_', '-');

    public static Option<string> Value(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };

    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };
}
