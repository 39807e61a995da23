namespace Vpp.Engine;

/// <summary>Input that cannot be used. The message is for the user: it says where, and what was expected.</summary>
public sealed class InputException : Exception
{
    /// <summary>Refuses input with this message.</summary>
    public InputException(string message)
        : base(message) => Diagnostic = new Diagnostic(DiagnosticCode.BadValue, message);

    private InputException(Diagnostic diagnostic)
        : base(diagnostic.ToString()) => Diagnostic = diagnostic;

    /// <summary>The same as data: its kind, file, line, key and text.</summary>
    public Diagnostic Diagnostic { get; }

    /// <summary>Refuses input for this reason.</summary>
    public static InputException Of(Diagnostic diagnostic)
    {
        ArgumentNullException.ThrowIfNull(diagnostic);
        return new InputException(diagnostic);
    }

    /// <summary>Runs every step, and then refuses the input for all that they refused, up to twenty.</summary>
    /// <exception cref="InputException">A step threw one.</exception>
    public static void Collect(params IEnumerable<Action> steps)
    {
        const int most = 20;
        List<Diagnostic> errors = [];
        foreach (Action step in steps.TakeWhile(_ => errors.Count < most))
        {
            try
            {
                step();
            }
            catch (InputException error)
            {
                for (Diagnostic? one = error.Diagnostic; one is not null; one = one.Next)
                {
                    errors.Add(one with { Next = null });
                }
            }
        }

        if (errors.Count > 0)
        {
            throw Of(errors.Distinct().Take(most).Reverse().Aggregate((next, one) => one with { Next = next }));
        }
    }

    internal static InputException Of(DiagnosticCode code, string problem) => new(new Diagnostic(code, problem));

    internal static InputException OfFile(DiagnosticCode code, string file, string problem) =>
        new(new Diagnostic(code, problem) { File = file });

    internal static InputException OfKey(DiagnosticCode code, string key, string problem) =>
        new(new Diagnostic(code, problem) { Key = key });
}
