using System.CommandLine;

namespace Vpp.Host;

/// <summary>One command of <c>vpp</c>.</summary>
internal abstract class VppCommand : Command
{
    protected VppCommand(string name, string description, params Symbol[] symbols)
        : base(name, description)
    {
        foreach (Symbol symbol in symbols.Concat(Flags.Common))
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

    /// <summary>Command lines for its help.</summary>
    public abstract string[] Examples { get; }

    /// <summary>Returns the exit status.</summary>
    public abstract int Run(Invocation call);
}
