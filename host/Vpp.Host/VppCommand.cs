using System.CommandLine;

namespace Vpp.Host;

/// <summary>One command of <c>vpp</c>.</summary>
internal abstract class VppCommand(string name, string description) : Command(name, description)
{
    /// <summary>Command lines for its help.</summary>
    public abstract string[] Examples { get; }

    /// <summary>Whether it handles the signals to stop itself, and finishes what it has begun.</summary>
    public virtual bool IsService => false;

    /// <summary>Returns the exit status.</summary>
    public abstract int Run(Invocation call);

    /// <summary>Adds its own arguments and flags, and then those of every command.</summary>
    protected void Takes(params IEnumerable<Symbol> symbols)
    {
        foreach (Symbol symbol in symbols.Concat([Flags.Out, Flags.Json, Flags.Threads]))
        {
            if (symbol is Argument argument)
            {
                Arguments.Add(argument);
            }
            else
            {
                Options.Add((Option)symbol);
            }
        }
    }
}
